// A run that stops at the page of an edit, so that the page can be shown before the rest has been set.
import { Tie } from "../origins/ties.ts";
import { type State, StreamId } from "../tex/data/state/state.ts";
import { type EditPoint, readUpTo } from "./edit-point.ts";

/** How far a first look goes. In a job that had no pages before the edit, there is none to wait for. */
export type Reach = "page" | "line";

/** The part of a job that a run has done anew, before it stopped. */
export interface Excerpt {
  /** The first page that it shipped, from 0, and the count of pages when it stopped. */
  readonly pages: readonly [from: number, to: number];
  /** The bytes of the edited file that those pages answer for. Endless if the job has ended. */
  readonly source: { readonly file: string; readonly start: number; readonly end: number };
  /** The length of each of the engine's streams when it began, and the count of origins' steps. */
  readonly streamStarts: readonly number[];
  readonly earlierSteps: number;
}

/** An edit may leave no glyph, and no text may follow it in its file. */
const MOST_PAGES_AFTER_READING = 3;
/** In a job without pages, time for the edited line to print what it has to say. */
const STEPS_AFTER_READING = 50_000;

/** Follows a run from where it resumed until the edit is on a page. */
export class EditWatch {
  private readonly firstPage: number;
  private readonly start: number;
  private readonly streamStarts: readonly number[];
  private readonly earlierSteps: number;
  private pagesSeen: number;
  private pagesAfterReading = 0;
  private shownUpTo = 0;
  private stepsAtReading = Infinity;

  constructor(
    tex: State,
    private readonly edit: EditPoint,
    private readonly reach: Reach,
  ) {
    this.pagesSeen = this.firstPage = tex.shipped.length;
    this.start = readUpTo(tex, edit);
    this.streamStarts = tex.streams.map(({ length }) => length);
    this.earlierSteps = tex.origins.stepCount;
  }

  /** Called between commands. */
  isReached(tex: State): boolean {
    if (tex.shipped.length === this.pagesSeen) return this.reach === "line" && this.hasHadItsSay(tex);
    const from = tex.shipped[this.pagesSeen - 1]?.glyphsEnd ?? 0;
    this.pagesSeen = tex.shipped.length;
    if (readUpTo(tex, this.edit) < this.edit.offset) return false;
    this.shownUpTo = Math.max(this.shownUpTo, this.lastTyped(tex, from));
    return this.shownUpTo >= this.edit.offset || ++this.pagesAfterReading === MOST_PAGES_AFTER_READING;
  }

  excerpt(tex: State, hasEnded: boolean): Excerpt {
    const { edit, streamStarts, earlierSteps } = this;
    const end = hasEnded ? Infinity : Math.max(edit.offset, this.shownUpTo);
    const source = { file: edit.file, start: Math.min(this.start, edit.offset), end };
    return { pages: [this.firstPage, tex.shipped.length], source, streamStarts, earlierSteps };
  }

  private hasHadItsSay(tex: State): boolean {
    if (readUpTo(tex, this.edit) >= this.edit.offset) this.stepsAtReading = Math.min(this.stepsAtReading, tex.steps);
    return tex.steps > this.stepsAtReading + STEPS_AFTER_READING;
  }

  /** The furthest byte of the edited file that is among the glyphs from this one on. */
  private lastTyped({ origins, streams }: State, from: number): number {
    const glyphs = streams[StreamId.Typeset];
    let last = 0;
    for (let at = from; at < glyphs.length; at++) {
      const origin = glyphs.origin(at);
      // A page number belongs to wherever the job had got to.
      const span = origin > 0 || origins.tie(origin) > Tie.Place ? origins.resolve(origin) : undefined;
      if (span && origins.sources[span.source].name === this.edit.file) last = Math.max(last, span.end);
    }
    return last;
  }
}
