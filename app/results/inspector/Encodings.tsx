import type { EncodingChoice } from "../../../core/internal-api.ts";
import { openPlace } from "../../store/runner.ts";
import { placeText } from "../../ui/PlaceLink.tsx";

/** LaTeX's input and font encodings, each leading to the line that chose it. */
export function Encodings({ input, font }: { input: EncodingChoice; font: EncodingChoice }) {
  return (
    <span className="switches">
      {Object.entries({ inputenc: input, fontenc: font }).map(([label, { name, chosen }]) =>
        chosen ? (
          <button
            key={label}
            type="button"
            className="switch on"
            title={`Chosen at ${placeText(chosen)}`}
            onClick={() => void openPlace(chosen)}
          >
            {label} {name}
          </button>
        ) : (
          <span key={label} className="switch">
            {label} {name} (default)
          </span>
        ),
      )}
    </span>
  );
}
