import { lineRange, textRangeOf, type TextDocument, type TextOffset } from "../document/document.ts";
import { carryOver, type Annotations, type Decoration } from "./decorations.ts";
import { texTokens } from "./tex-tokens.ts";

interface Props {
  readonly document: TextDocument;
  /** From 0. */
  readonly line: number;
  readonly decorations: readonly Decoration[];
  readonly caret: TextOffset | undefined;
}

/** As in Monaco, the rest of a longer line is not drawn. */
const LONGEST_LINE = 10_000;

export function markerDecorations(document: TextDocument, { markers = [], annotatedBytes }: Annotations): Decoration[] {
  const carry = carryOver(annotatedBytes, document.bytes);
  return markers.flatMap((marker) => {
    const range = carry(marker);
    return range ? { ...textRangeOf(document, range.start, range.end), className: `source-${marker.severity}` } : [];
  });
}

/** Each span knows where its text starts, which is how the pointer finds a character. */
export function LightLine({ document, line, decorations, caret }: Props) {
  const { start, end: fullEnd } = lineRange(document, line);
  const end = Math.min(fullEnd, start + LONGEST_LINE);
  const tokens = texTokens(document.text.slice(start, end));
  const layers: readonly { start: number; end: number; className: string; label?: string }[] = [
    ...tokens.map((token) => ({ start: start + token.start, end: start + token.end, className: `tex-${token.kind}` })),
    ...decorations.filter((decoration) => decoration.start <= end && decoration.end >= start),
  ];
  const edges = [start, end, caret ?? start, ...layers.flatMap((layer) => [layer.start, layer.end])];
  const cuts = [...new Set(edges)].filter((cut) => cut >= start && cut <= end).sort((a, b) => a - b);
  return (
    <div className="light-line" data-line={line + 1}>
      <span className="light-text">
        {cuts.map((from, index) => {
          const over = layers.filter((layer) => layer.start === from || (layer.start < from && layer.end > from));
          const mark = over.find(({ label }) => label);
          const classes = (mark ? [mark] : over).map(({ className }) => className).join(" ");
          return (
            <span key={from} data-at={from} className={from === caret ? `${classes} light-caret` : classes}>
              {mark?.label ?? document.text.slice(from, cuts[index + 1] ?? from)}
            </span>
          );
        })}
        {end < fullEnd && "…"}
      </span>
    </div>
  );
}
