import { useContext } from "react";
import type { Place } from "../../core/internal-api.ts";
import { openPlace, RunnerContext } from "../store/runner.ts";
import { baseName } from "./bytes.ts";

export function placeText(place: Place): string {
  return `${baseName(place.file)}:${place.line}`;
}

export function PlaceLink({ place, tabIndex }: { place: Place; tabIndex?: number }) {
  const runner = useContext(RunnerContext);
  return (
    <button
      type="button"
      className="link place"
      title={`Show line ${place.line} of ${place.file}`}
      tabIndex={tabIndex}
      onClick={(event) => {
        event.stopPropagation();
        // A keyboard user is taken along to the editor; a pointer can go there by itself.
        void openPlace(place, runner, event.detail === 0);
      }}
    >
      {placeText(place)}
    </button>
  );
}
