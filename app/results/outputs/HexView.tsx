import { hex } from "../../../core/internal-api.ts";
import { useMediaQuery } from "../../ui/useMediaQuery.ts";
import { VirtualList } from "../../ui/VirtualList.tsx";
import { classesAt, KEYBOARD_HINT, marksWithin, ROW_MOVES, useOutputLinks } from "./marks.ts";
import { ROW_HEIGHT, type ByteViewProps } from "./TextView.tsx";

export default function HexView({ output: { name, bytes }, differs }: ByteViewProps) {
  const { marks, cursor, revealKey, handlers } = useOutputLinks(name);
  const width = useMediaQuery("(max-width: 1200px)") || differs ? 8 : 16;

  const move = (key: string, offset: number): number | undefined => {
    const rowStart = offset - (offset % width);
    const targets: Record<string, number> = {
      ArrowLeft: offset - 1,
      ArrowRight: offset + 1,
      Home: rowStart,
      End: rowStart + width - 1,
      "Control+Home": 0,
      "Control+End": bytes.length,
    };
    const target = key in ROW_MOVES ? offset + ROW_MOVES[key] * width : targets[key];
    return target === undefined ? undefined : Math.max(0, Math.min(bytes.length - 1, target));
  };

  const column = (start: number, textOf: (byte: number) => string) => {
    const inRow = marksWithin(marks, start, start + width);
    return Array.from(bytes.subarray(start, start + width), (byte, index) => {
      const at = start + index;
      const range = byte > 0x7e ? "high" : byte < 0x20 ? "control" : "";
      const classes = range + classesAt(inRow, at, at + 1) + (differs?.(at, at + 1) ? " differs" : "");
      return (
        <span key={index} className={classes} data-at={at}>
          {textOf(byte)}
        </span>
      );
    });
  };

  return (
    <VirtualList
      className="byte-view hex"
      role="group"
      aria-label={`Bytes of ${name}. ${KEYBOARD_HINT}`}
      count={Math.ceil(bytes.length / width)}
      rowHeight={ROW_HEIGHT}
      reveal={cursor === undefined ? undefined : Math.floor(cursor / width)}
      revealKey={revealKey}
      {...handlers(move)}
    >
      {(row) => (
        <div key={row} className="row" data-label={hex(row * width, 6)}>
          <div className="hex-digits" style={{ width: `${3 * width + 2}ch` }}>
            {column(row * width, hex)}
          </div>
          <div aria-hidden>
            {column(row * width, (byte) => (byte < 0x20 || byte > 0x7e ? "·" : String.fromCharCode(byte)))}
          </div>
        </div>
      )}
    </VirtualList>
  );
}
