import { FileDown } from "lucide-react";
import { useContext, useState } from "react";
import type { Drawing, GlyphSpan } from "../../../core/internal-api.ts";
import { hover, select } from "../../store/actions.ts";
import { RunnerContext, useIsFirstLook, useQuery, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { download } from "../../ui/download.ts";
import { useOutputLinks } from "../outputs/marks.ts";
import { Cause } from "./Cause.tsx";
import { PageJump, SearchBox, ZoomControl } from "./Controls.tsx";
import { Desk, type Destination } from "./Desk.tsx";
import type { Zoom } from "./layout.ts";
import { merged, type PageMark } from "./pageMarks.ts";
import { useFaults, useSelectedGlyphs } from "./useGlyphMarks.ts";
import { usePdfs } from "./usePdf.ts";
import "./pages.css";

const asMarks = (kind: PageMark["kind"], spans: readonly GlyphSpan[]): PageMark[] =>
  spans.map((span) => ({ ...span, kind }));

/** Calls back, during the render, when `key` changes while there is an offset to go to. */
function useArrival(key: unknown, offset: number | undefined, goTo: (offset: number) => void): void {
  const [seen, setSeen] = useState<unknown>();
  if (offset === undefined || key === seen) return;
  setSeen(key);
  goTo(offset);
}

/** The shipped pages as they would print. In Compare, `differences` are the glyphs that the other side lacks. */
export default function PagesView({ differences }: { differences?: readonly GlyphSpan[] }) {
  const side = useContext(RunnerContext).side === "b" ? "b" : undefined;
  const answer = useQuery("drawing", {});
  const { pdf, firstLook, failure = answer?.failure } = usePdfs(answer?.drawing);
  const isPartly = useIsFirstLook();
  const glyphCount = useRunner(({ result }) => result?.outputs.find(({ kind }) => kind === "typeset")?.bytes.length);
  const zoom = useStore((state) => state.zoom);
  const [view, setView] = useState({ page: 0, scale: 1 });
  const [destination, setDestination] = useState<Destination>();
  const [search, setSearch] = useState({ text: "", step: 0 });
  const { marks: linked, cursor, revealKey, handlers } = useOutputLinks("typeset");
  const selected = useSelectedGlyphs();
  const { missing, faulty } = useFaults();
  const found = useQuery("matches", search.text.trim() ? { text: search.text } : undefined);
  const matches = found?.spans ?? [];
  const index = ((search.step % matches.length) + matches.length) % matches.length;

  const go = (place: { offset: number; followsCaret?: boolean } | { page: number }) =>
    setDestination((last) => ({ ...place, key: (last?.key ?? 0) + 1 }));
  const followsCaret = useStore(({ selection }) => selection?.kind === "source");
  useArrival(revealKey, cursor, (offset) => go({ offset, followsCaret }));
  useArrival(selected[0]?.start, selected[0]?.start, (offset) => go({ offset }));
  useArrival(`${search.step} ${found?.text}`, matches[index]?.start, (offset) => go({ offset }));

  const pointerAt = (offset: number) => ({ kind: "output", output: "typeset", offset, side }) as const;
  const pick = (offset: number) => select(pointerAt(offset));
  const pickNext = (offsets: readonly number[]) => pick(offsets.find((each) => each > (cursor ?? -1)) ?? offsets[0]);
  const move = (key: string, offset: number) => {
    if (key === "ArrowLeft") return Math.max(0, offset - 1);
    return key === "ArrowRight" ? Math.min((glyphCount ?? 1) - 1, offset + 1) : undefined;
  };
  const isMissing = new Set(missing);
  const wrong = faulty
    .flatMap(({ start, end }) => Array.from({ length: end - start }, (_, at) => start + at))
    .filter((offset) => !isMissing.has(offset));
  const marks = [
    ...asMarks("in-range", selected),
    ...asMarks("match", matches),
    ...asMarks("current-match", matches.slice(index, index + 1)),
    ...asMarks("differs", differences ?? []),
    ...asMarks("wrong", faulty),
    // A character's other glyphs share one frame with the selected one.
    ...linked.filter(({ kind }) => kind === "hovered"),
    ...asMarks("selected", merged(linked.filter(({ kind }) => kind !== "hovered"))),
  ];
  const drawing = answer?.drawing?.pages ? pdf?.drawing : answer?.drawing;

  return (
    <div className="pages">
      {failure && (
        <p className="notice error" role="alert">
          The pages could not be drawn. {failure}
        </p>
      )}
      {drawing && <Omissions drawing={drawing} />}
      {pdf && answer ? (
        <Desk
          pdf={pdf}
          firstLook={firstLook}
          textArea={answer.textArea}
          zoom={zoom}
          marks={marks}
          destination={destination}
          onView={(page, scale) => setView({ page, scale })}
          onPoint={(offset) => hover(offset === undefined ? undefined : pointerAt(offset))}
          onPick={pick}
          onKeyDown={handlers(move).onKeyDown}
        />
      ) : (
        <p className="empty">{!failure && "Drawing the pages…"}</p>
      )}
      {missing.length + wrong.length > 0 && (
        <Cause>
          <Stepper tone="error" what="missing" offsets={missing} onNext={pickNext} />
          <Stepper tone="warning" what="wrong" offsets={wrong} onNext={pickNext} />
        </Cause>
      )}
      <div className="pane-foot">
        {differences && differences.length > 0 && (
          <button
            type="button"
            className="button quiet"
            onClick={() => pickNext(differences.map(({ start }) => start))}
          >
            Next difference
          </button>
        )}
        <PageJump page={view.page} count={pdf?.file.count ?? 0} onJump={(page) => go({ page })} />
        <ZoomControl zoom={zoom} scale={view.scale} onZoom={(chosen: Zoom) => useStore.setState({ zoom: chosen })} />
        <SearchBox
          text={search.text}
          count={found?.spans.length}
          index={index}
          onText={(text) => setSearch({ text, step: 0 })}
          onStep={(by) => setSearch({ ...search, step: search.step + by })}
        />
        <button
          type="button"
          className="button"
          aria-label="Download the PDF"
          title="Download the PDF"
          disabled={!drawing || isPartly || drawing !== answer?.drawing}
          onClick={() => drawing && download(drawing.name, drawing.bytes)}
        >
          <FileDown />
          <span className="optional">PDF</span>
        </button>
      </div>
    </div>
  );
}

interface StepperProps {
  readonly tone: "error" | "warning";
  readonly what: string;
  readonly offsets: readonly number[];
  readonly onNext: (offsets: readonly number[]) => void;
}

function Stepper({ tone, what, offsets, onNext }: StepperProps) {
  if (offsets.length === 0) return null;
  return (
    <button
      type="button"
      className={`badge ${tone}`}
      title={`Go to the next ${what} glyph`}
      onClick={() => onNext(offsets)}
    >
      {offsets.length} {what}
    </button>
  );
}

function Omissions({ drawing: { blankFonts, omitsPictures, lettering } }: { drawing: Drawing }) {
  const isJapanese = lettering?.some((page) => page.length > 0);
  if (blankFonts.length === 0 && !omitsPictures) return null;
  return (
    <p className="notice">
      {blankFonts.length > 0 &&
        `No outlines were found for ${blankFonts.join(", ")}: a system font stands in here, and the PDF has blanks. `}
      {omitsPictures && "A DVI file’s pictures and PostScript are not drawn. "}
      {omitsPictures && !isJapanese && "Choose a pdf engine to see pictures."}
    </p>
  );
}
