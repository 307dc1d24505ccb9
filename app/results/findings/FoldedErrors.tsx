import type { TexError } from "../../../core/internal-api.ts";
import { counted } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";

/** TeX's own errors that follow from one finding. */
export function FoldedErrors({ errors }: { errors: readonly TexError[] }) {
  return (
    <details className="folded-errors">
      <summary>Leads to {counted(errors.length, "TeX error")}</summary>
      <ul>
        {errors.map(({ message, place }, index) => (
          <li key={index}>
            <span className="mono">{message.replace(/ *See the .* for explanation.*$/, "")}</span>{" "}
            {place && <PlaceLink place={place} />}
          </li>
        ))}
      </ul>
    </details>
  );
}
