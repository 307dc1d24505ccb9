import { memo, type ReactNode } from "react";
import { sameBytes, type Encoding } from "../../../core/internal-api.ts";
import { cellsOf, type Cell } from "./cells.ts";
import { classesAt, type Mark } from "./marks.ts";

export interface TextRowProps {
  /** The whole output, of which the row is the half-open range from `start` to `end`. */
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  readonly encoding: Encoding;
  readonly className: string;
  readonly label: string | number;
  readonly marks: readonly Mark[];
  /** Tells whether the other side of Compare has something else in this range. */
  readonly differs?: (start: number, end: number) => boolean;
}

const TITLES: Partial<Record<Cell["kind"], string>> = {
  hats: "TeX's form for a byte that is not printable",
  invalid: "Not valid in the encoding shown",
};

/** One element for each cell, except that ASCII with the same marks shares one. */
function spansOf(cells: readonly Cell[], marks: readonly Mark[], differs: TextRowProps["differs"]): ReactNode[] {
  const spans: { start: number; text: string; kind: Cell["kind"]; classes: string }[] = [];
  for (const { start, end, text, kind } of cells) {
    const classes = kind + classesAt(marks, start, end) + (differs?.(start, end) ? " differs" : "");
    const last = spans.at(-1);
    if (kind === "ascii" && last?.classes === classes) last.text += text;
    else spans.push({ start, text, kind, classes });
  }
  return spans.map(({ start, text, kind, classes }, index) => (
    <span
      key={index}
      className={classes}
      data-at={start}
      data-run={kind === "ascii" ? text.length : undefined}
      title={TITLES[kind]}
    >
      {text}
    </span>
  ));
}

/** Each run brings new bytes for rows that have not changed. */
function looksTheSame(a: TextRowProps, b: TextRowProps): boolean {
  return (
    (["start", "encoding", "className", "label", "differs"] as const).every((key) => a[key] === b[key]) &&
    JSON.stringify(a.marks) === JSON.stringify(b.marks) &&
    sameBytes(a.bytes.subarray(a.start, a.end), b.bytes.subarray(b.start, b.end))
  );
}

export const TextRow = memo(function TextRow(props: TextRowProps) {
  const { bytes, start, end, encoding, className, label, marks, differs } = props;
  return (
    <div className={className} data-label={label}>
      {spansOf(cellsOf(bytes, start, end, encoding), marks, differs)}
    </div>
  );
}, looksTheSame);
