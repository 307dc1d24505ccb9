import { useEffect, useEffectEvent, useMemo, useRef, useState, type CSSProperties, type MouseEvent } from "react";
import type { GlyphBox, LetterRun } from "../../../core/internal-api.ts";
import { fromColumns } from "../../engine/worker/glyphColumns.ts";
import { useQuery } from "../../store/runner.ts";
import { glyphAt, type Paper } from "./layout.ts";
import { Lettering } from "./Lettering.tsx";
import { marksOn, type PageMark } from "./pageMarks.ts";
import type { PdfFile } from "./pdfFile.ts";
import type { Placement } from "./pdfjs.ts";

interface Props {
  readonly file: PdfFile;
  readonly page: number;
  readonly isOutOfDate: boolean;
  /** Likely to be drawn again at the next key. */
  readonly isDraft: boolean;
  readonly scale: number;
  readonly style: CSSProperties;
  readonly marks: readonly PageMark[];
  readonly blankFonts: readonly string[];
  readonly lettering: readonly LetterRun[] | undefined;
  /** A glyph of this page that is to be scrolled into sight. */
  readonly sought: number | undefined;
  readonly onFound: (box: GlyphBox | undefined) => void;
  readonly onPaper: (paper: Paper) => void;
  readonly onPoint: (offset: number | undefined) => void;
  readonly onPick: (offset: number) => void;
}

/** From the top of TeX's paper to the picture, which a page's own attributes may have cropped or turned. */
function placed(box: GlyphBox, { transform: [a, b, c, d, e, f], top }: Placement, paperHeight = top): GlyphBox {
  const corner = (x: number, y: number) => [a * x + c * y + e, b * x + d * y + f];
  const [x0, y0] = corner(box.left, paperHeight - box.top);
  const [x1, y1] = corner(box.right, paperHeight - box.bottom);
  return { ...box, left: Math.min(x0, x1), right: Math.max(x0, x1), top: Math.min(y0, y1), bottom: Math.max(y0, y1) };
}

/** One page: its picture, which stays until the next is ready, and the marks on its glyphs. */
export function Sheet({
  file,
  page,
  isOutOfDate,
  isDraft,
  scale,
  style,
  marks,
  blankFonts,
  lettering,
  sought,
  ...on
}: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [placement, setPlacement] = useState<Placement>();
  const [failure, setFailure] = useState<string>();
  const glyphs = useQuery("pageGlyphs", { page });
  const boxes = useMemo(
    () => placement && glyphs && fromColumns(glyphs.columns).map((box) => placed(box, placement, glyphs.paperHeight)),
    [glyphs, placement],
  );
  const reportPaper = useEffectEvent(on.onPaper);
  const reportFound = useEffectEvent(on.onFound);

  useEffect(() => {
    const control = new AbortController();
    // Computer Modern's hairlines fade at one pixel to the screen's, but four take too long while typing.
    const fineness = isDraft ? 1 : Math.max(1, 2 / devicePixelRatio);
    const draw = async () => {
      const { bitmap, ...drawn } = await file.paint(
        { page, scale: scale * devicePixelRatio, fineness },
        control.signal,
      );
      if (control.signal.aborted) return bitmap.close();
      [canvas.current!.width, canvas.current!.height] = [bitmap.width, bitmap.height];
      canvas.current!.getContext("bitmaprenderer", { alpha: false })!.transferFromImageBitmap(bitmap);
      setPlacement((before) => (JSON.stringify(before) === JSON.stringify(drawn) ? before : drawn));
      setFailure(undefined);
    };
    draw().catch((error: Error) => control.signal.aborted || setFailure(error.message));
    return () => control.abort();
  }, [file, page, scale, isDraft]);

  useEffect(() => {
    if (placement) reportPaper(placement.paper);
  }, [placement]);

  useEffect(() => {
    if (sought !== undefined && boxes) reportFound(boxes.find(({ offset }) => offset === sought));
  }, [sought, boxes]);

  const under = ({ currentTarget, clientX, clientY }: MouseEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return glyphAt(boxes ?? [], (clientX - left) / scale, (clientY - top) / scale)?.offset;
  };
  const area = ({ left, top, right, bottom }: GlyphBox): CSSProperties => ({
    left: left * scale,
    top: top * scale,
    width: (right - left) * scale,
    height: (bottom - top) * scale,
  });
  const standIns = boxes?.filter(({ font, missing }) => !missing && blankFonts.includes(font));
  const standInStyle = (box: GlyphBox): CSSProperties => ({
    ...area(box),
    fontSize: (box.angle ? box.right - box.left : box.bottom - box.top) * scale,
    ...(box.angle && { writingMode: "vertical-rl", textOrientation: "sideways", rotate: `${box.angle - 90}deg` }),
  });

  return (
    <div
      className={isOutOfDate ? "sheet out-of-date" : "sheet"}
      role="img"
      aria-label={`Page ${page + 1}${isOutOfDate ? ", out of date" : ""}`}
      style={{ ...style, fontSize: 10 * scale }}
      onMouseMove={(event) => on.onPoint(under(event))}
      onMouseLeave={() => on.onPoint(undefined)}
      onClick={(event) => {
        const offset = under(event);
        if (offset !== undefined) on.onPick(offset);
      }}
    >
      <canvas ref={canvas} className="picture" hidden={!placement} />
      {placement && lettering?.[0] && <Lettering runs={lettering} {...placement.paper} />}
      {standIns?.map((box) => (
        <span key={box.offset} className="stand-in" style={standInStyle(box)}>
          {box.text ?? "□"}
        </span>
      ))}
      {marksOn(boxes ?? [], marks).map(({ kind, box, title }, index) => (
        <span
          key={index}
          className={`glyph-mark ${kind}${box.angle ? " vertical" : ""}`}
          style={area(box)}
          title={title}
        />
      ))}
      {failure && <p className="notice error">This page could not be drawn. {failure}</p>}
    </div>
  );
}
