import type { PageViewport, PDFDocumentProxy, RenderTask } from "pdfjs-dist";
import { useEffect, useEffectEvent, useMemo, useRef, useState, type CSSProperties, type MouseEvent } from "react";
import type { GlyphBox, LetterRun } from "../../../core/internal-api.ts";
import { useQuery } from "../../store/runner.ts";
import { glyphAt, type Paper } from "./layout.ts";
import { Lettering } from "./Lettering.tsx";
import { marksOn, type PageMark } from "./pageMarks.ts";

/** Some browsers refuse a larger canvas. */
const MOST_PIXELS = 1 << 24;

interface Props {
  readonly document: PDFDocumentProxy;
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
function placed(box: GlyphBox, viewport: PageViewport, paperHeight = viewport.viewBox[3]): GlyphBox {
  const corners = [box.left, paperHeight - box.top, box.right, paperHeight - box.bottom];
  const [x0, y0, x1, y1] = viewport.convertToViewportRectangle(corners) as number[];
  return { ...box, left: Math.min(x0, x1), right: Math.max(x0, x1), top: Math.min(y0, y1), bottom: Math.max(y0, y1) };
}

/** One page: its picture, which stays until the next is ready, and the marks on its glyphs. */
export function Sheet({
  document,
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
  const picture = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState<PageViewport>();
  const [failure, setFailure] = useState<string>();
  const glyphs = useQuery("pageGlyphs", { page });
  const boxes = useMemo(
    () => viewport && glyphs?.boxes.map((box) => placed(box, viewport, glyphs.paperHeight)),
    [glyphs, viewport],
  );
  const reportPaper = useEffectEvent(on.onPaper);
  const reportFound = useEffectEvent(on.onFound);

  useEffect(() => {
    let task: RenderTask | undefined;
    let isWanted = true;
    const draw = async () => {
      const source = await document.getPage(page + 1);
      if (!isWanted) return;
      const natural = source.getViewport({ scale: 1 });
      const finest = Math.sqrt(MOST_PIXELS / (natural.width * natural.height));
      // Computer Modern's hairlines fade at one pixel to the screen's, but four take too long while typing.
      const density = isDraft ? devicePixelRatio : Math.max(2, devicePixelRatio);
      const enlarged = source.getViewport({ scale: Math.min(finest, scale * density) });
      const canvas = window.document.createElement("canvas");
      [canvas.width, canvas.height] = [Math.ceil(enlarged.width), Math.ceil(enlarged.height)];
      task = source.render({ canvas, viewport: enlarged });
      await task.promise;
      if (!isWanted) return;
      picture.current?.replaceChildren(canvas);
      reportPaper({ width: natural.width, height: natural.height });
      setViewport(natural);
      setFailure(undefined);
    };
    draw().catch((error: Error) => isWanted && setFailure(error.message));
    return () => {
      isWanted = false;
      task?.cancel();
    };
  }, [document, page, scale, isDraft]);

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
      <div ref={picture} className="picture" />
      {viewport && lettering?.[0] && <Lettering runs={lettering} width={viewport.width} height={viewport.height} />}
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
