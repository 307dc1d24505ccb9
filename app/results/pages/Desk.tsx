import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type KeyboardEvent } from "react";
import type { GlyphBox } from "../../../core/internal-api.ts";
import type { DrawingAnswer } from "../../engine/worker/pageQueries.ts";
import { useQuery } from "../../store/runner.ts";
import { GAP, pageAt, scaleOf, TEXT_MARGIN, topsOf, type Paper, type Zoom } from "./layout.ts";
import type { PageMark } from "./pageMarks.ts";
import { Sheet } from "./Sheet.tsx";
import type { OpenPdf } from "./usePdf.ts";

/** Each new `key` scrolls to a glyph, or to the top of a page. */
export type Destination = { readonly key: number } & (
  { readonly offset: number; readonly followsCaret?: boolean } | { readonly page: number }
);

interface Props {
  readonly pdf: OpenPdf;
  /** Has some of the pages anew. */
  readonly firstLook: OpenPdf | undefined;
  readonly textArea: DrawingAnswer["textArea"];
  readonly zoom: Zoom;
  readonly marks: readonly PageMark[];
  readonly destination: Destination | undefined;
  readonly onView: (page: number, scale: number) => void;
  readonly onPoint: (offset: number | undefined) => void;
  readonly onPick: (offset: number) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** Pages that are this close to the pane's edge are drawn already. */
const AHEAD = 200;
const LABEL = "Drawn pages. Left and right arrows select a glyph, Enter goes to its source. Typeset has the text";

/** The pages one below another. Only those in sight exist. */
export function Desk({ pdf, firstLook, textArea, zoom, marks, destination, ...on }: Props) {
  const desk = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [scrollTop, setScrollTop] = useState(0);
  const [knownPapers, setKnownPapers] = useState<Readonly<Record<number, Paper>>>({});
  const [reached, setReached] = useState<number>();
  const [firstNew, firstOld] = firstLook?.drawing.pages ?? [0, Infinity];
  const isNew = (page: number) => page < firstOld && page >= Math.min(firstNew, pdf.file.count);
  const fileOf = (page: number) => (firstLook && isNew(page) ? firstLook : pdf);
  const count = Math.max(pdf.file.count, firstLook?.file.count ?? 0);
  const papers = Array.from({ length: count }, (_, page) => (page && knownPapers[page]) || pdf.file.paper);
  const scale = scaleOf(zoom, size.width, pdf.file.paper, textArea);
  const tops = topsOf(papers, scale);
  const width = papers.reduce(
    (widest, paper) => Math.max(widest, Math.floor(paper.width * scale) + 2 * GAP),
    size.width,
  );
  const leftOf = (page: number) => Math.round((width - papers[page].width * scale) / 2);
  const glyph = destination && "offset" in destination && destination.key !== reached ? destination : undefined;
  const located = useQuery("glyphPage", glyph);
  const soughtPage = glyph && located?.key === glyph.key ? located.page : -1;

  useLayoutEffect(() => {
    const element = desk.current!;
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  // The first view starts at the text and not at the margin; a later zoom keeps the place.
  const shownScale = useRef<number>(undefined);
  const keepPlace = useEffectEvent(() => {
    const element = desk.current!;
    const before = shownScale.current;
    if (size.width === 0) return;
    shownScale.current = scale;
    const textTop = textArea && textArea.top * scale > size.height / 4 ? (textArea.top - TEXT_MARGIN) * scale : 0;
    const page = before ? pageAt(topsOf(papers, before), scrollTop) : 0;
    element.scrollTop = before ? tops[page] + ((scrollTop - topsOf(papers, before)[page]) * scale) / before : textTop;
    setScrollTop(element.scrollTop);
    if (!textArea) return;
    const spare = Math.max(TEXT_MARGIN * scale, (size.width - (textArea.right - textArea.left) * scale) / 2);
    element.scrollLeft = leftOf(0) + textArea.left * scale - spare;
  });
  useLayoutEffect(() => keepPlace(), [scale, size.width]);

  const goToPage = useEffectEvent(() => {
    if (destination && "page" in destination) desk.current!.scrollTop = tops[destination.page] - GAP / 2;
  });
  useEffect(() => goToPage(), [destination]);

  const isAtEnd = scrollTop > 0 && scrollTop + size.height >= tops[papers.length] - 1;
  const current = isAtEnd ? papers.length - 1 : pageAt(tops, scrollTop + Math.min(size.height / 3, 100));
  const reportView = useEffectEvent(on.onView);
  useEffect(() => reportView(current, scale), [current, scale]);

  const reveal = (page: number, box: GlyphBox | undefined) => {
    const element = desk.current!;
    const [x, y] = [leftOf(page) + (box?.left ?? 0) * scale, tops[page] + (box?.top ?? 0) * scale];
    const extent = box ? (box.bottom - box.top) * scale : 0;
    if (y < element.scrollTop || y + extent > element.scrollTop + size.height) element.scrollTop = y - size.height / 3;
    if (x < element.scrollLeft || x + extent > element.scrollLeft + size.width) element.scrollLeft = x - size.width / 2;
    setScrollTop(element.scrollTop);
    setReached(destination?.key);
  };
  const [first, last] = [pageAt(tops, scrollTop - AHEAD), pageAt(tops, scrollTop + size.height + AHEAD)];
  const shown = [...papers.keys()].filter((page) => (first <= page && page <= last) || page === soughtPage);

  return (
    <div
      ref={desk}
      className="desk"
      role="group"
      aria-label={LABEL}
      tabIndex={0}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
      onKeyDown={on.onKeyDown}
    >
      <div style={{ width, height: tops[papers.length] }}>
        {size.width > 0 &&
          shown.map((page) => (
            <Sheet
              key={page}
              file={fileOf(page).file}
              isDraft={fileOf(page) !== pdf}
              isOutOfDate={page >= firstOld}
              page={page}
              scale={scale}
              style={{
                left: leftOf(page),
                top: tops[page],
                // As many pixels as its picture has, which would blur if it were stretched.
                width: Math.ceil(papers[page].width * scale),
                height: Math.ceil(papers[page].height * scale),
              }}
              marks={marks}
              blankFonts={fileOf(page).drawing.blankFonts}
              lettering={fileOf(page).drawing.lettering?.[page]}
              sought={page === soughtPage ? glyph?.offset : undefined}
              onFound={(box) => reveal(page, box)}
              onPaper={(paper) => setKnownPapers((known) => ({ ...known, [page]: paper }))}
              onPoint={on.onPoint}
              onPick={on.onPick}
            />
          ))}
      </div>
    </div>
  );
}
