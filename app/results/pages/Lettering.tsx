import { memo } from "react";
import type { LetterRun } from "../../../core/internal-api.ts";

interface Props {
  readonly runs: readonly LetterRun[];
  /** The paper's, in big points. */
  readonly width: number;
  readonly height: number;
}

const listed = (lengths: readonly number[]): string => lengths.map((length) => length.toFixed(2)).join(" ");

/** A page's Japanese text, in the system's fonts. */
export const Lettering = memo(function Lettering({ runs, width, height }: Props) {
  return (
    <svg className="lettering" lang="ja" viewBox={`0 0 ${width} ${height}`} aria-hidden>
      {runs.map(({ text, xs, ys, size, gothic, vertical, angle, colour }, index) => (
        <text
          key={index}
          className={`${gothic ? "gothic" : "mincho"}${vertical ? " vertical" : ""}`}
          x={listed(xs)}
          y={listed(ys)}
          fontSize={size}
          fill={`rgb(${colour.map((part) => `${100 * part}%`).join(" ")})`}
          transform={angle ? `rotate(${angle})` : undefined}
        >
          {text}
        </text>
      ))}
    </svg>
  );
});
