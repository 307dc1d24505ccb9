import { useContext } from "react";
import type { Place } from "../../core/index.ts";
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
        void openPlace(place, runner);
      }}
    >
      {placeText(place)}
    </button>
  );
}
