import { DEFAULT_WIDTHS, WIDTH_BOUNDS, WIDTH_VARIABLES, type LineWidths } from "../../core/internal-api.ts";
import { WIDTHS, widthSettings } from "../store/widths.ts";
import type { SettingsProps } from "./MainChoices.tsx";
import { NumberField } from "./NumberField.tsx";

const { shortestLine, longestErrorLine, shortestFirstHalf, shortestSecondHalf } = WIDTH_BOUNDS;

const MEANINGS: Readonly<Record<keyof LineWidths, string>> = {
  maxPrintLine: "where a line is broken",
  errorLine: "an error's context",
  halfErrorLine: "the first line of that",
};

/** Only widths that TeX accepts together can be entered: a shorter `error_line` takes its first half down with it. */
export function LineWidthFields({ settings, onChange }: SettingsProps) {
  const valueOf = (width: keyof LineWidths): number => settings[width] ?? DEFAULT_WIDTHS[width];
  const ranges = {
    maxPrintLine: { min: shortestLine, max: 1_000_000_000 },
    errorLine: { min: shortestFirstHalf + shortestSecondHalf, max: longestErrorLine },
    halfErrorLine: {
      min: shortestFirstHalf,
      max: Math.min(valueOf("errorLine"), longestErrorLine) - shortestSecondHalf,
    },
  };
  const set = (widths: Partial<LineWidths>): void => {
    const unusual = (width: keyof LineWidths) => (widths[width] === DEFAULT_WIDTHS[width] ? undefined : widths[width]);
    onChange(Object.fromEntries(WIDTHS.filter((width) => width in widths).map((width) => [width, unusual(width)])));
  };
  const change = (width: keyof LineWidths, value: number): void => {
    const halfErrorLine = Math.min(valueOf("halfErrorLine"), value - shortestSecondHalf);
    set(width === "errorLine" ? { errorLine: value, halfErrorLine } : { [width]: value });
  };
  return (
    <>
      <h3>Line widths of the log (bytes)</h3>
      {WIDTHS.map((width) => (
        <NumberField
          key={width}
          label={
            <>
              <code>{WIDTH_VARIABLES[width]}</code> <small className="muted">{MEANINGS[width]}</small>
            </>
          }
          value={valueOf(width)}
          {...ranges[width]}
          onChange={(value) => change(width, value)}
        />
      ))}
      {widthSettings(settings).length > 0 && (
        <button type="button" className="button" onClick={() => set(DEFAULT_WIDTHS)}>
          Reset the widths
        </button>
      )}
    </>
  );
}
