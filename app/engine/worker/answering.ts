// Keeps the page's queries answered, about whichever run is on show.
import { excerptOf, type Run } from "../../../core/internal-api.ts";
import type { Later } from "./pageQueries.ts";
import type { Answers, Queries, Query, QueryName } from "./protocol.ts";
import { QUERIES } from "./queries.ts";
import { BRIEF_MILLISECONDS, lull, type Thread } from "./thread.ts";

const LONGEST_AT_ONCE_MILLISECONDS = 40;
/** The lists and tables that the other queries fill would shrink to the first pages, and so wait for the whole run. */
const ASKED_OF_A_FIRST_LOOK: readonly QueryName[] = [
  "trace",
  "converted",
  "source",
  "declaration",
  "drawing",
  "pageGlyphs",
  "glyphPage",
  "glyphsFrom",
  "missingGlyphs",
];
/** Long answers that most edits leave as they were. The page then keeps the one that it has. */
const SENT_ONLY_IF_CHANGED: readonly QueryName[] = ["records", "codes"];

export class Answering {
  /** Absent while a newer request has nothing to show yet. */
  run?: Run;
  private queries: Partial<Queries> = QUERIES;
  private readonly watches = new Map<string, Query>();
  private readonly unanswered = new Set<string>();
  private readonly sent = new Map<string, string>();
  private traceMilliseconds = 0;
  private laterMilliseconds = 0;

  constructor(private readonly thread: Thread) {}

  async watch(slot: string, query: Query | undefined): Promise<void> {
    this.sent.delete(slot);
    if (!query) return void this.watches.delete(slot);
    this.watches.set(slot, query);
    if (!this.queries[query.name]) await this.loadGlyphQueries();
    this.unanswered.add(slot);
    await this.thread.pause();
    if (!this.run || this.unanswered.size === 0) return;
    this.thread.post({ type: "answers", answers: this.answer(this.run, this.unanswered) });
  }

  /** In a long document the first trace of a run takes longer than the run, and then the outputs go ahead of it. */
  async show(run: Run, send: (answers: Answers) => void): Promise<void> {
    const { post, pause } = this.thread;
    const slots = (traces: boolean) =>
      [...this.watches].flatMap(([slot, { name }]) => ((name === "trace") === traces ? slot : []));
    const timedTraces = () => {
      const started = performance.now();
      const answers = this.answer(run, slots(true));
      this.traceMilliseconds = performance.now() - started;
      return answers;
    };
    const together = this.traceMilliseconds <= BRIEF_MILLISECONDS && !excerptOf(run);
    this.run = run;
    send({ ...this.answer(run, slots(false)), ...(together && timedTraces()) });
    if (together) return;
    await pause();
    if (this.run === run)
      post({ type: "answers", answers: excerptOf(run) ? this.answer(run, slots(true)) : timedTraces() });
  }

  /** The page drops its answers when a job fails. */
  forgetAnswers(): void {
    this.sent.clear();
  }

  private isNews(slot: string, { name }: Query, answer: unknown): boolean {
    if (!SENT_ONLY_IF_CHANGED.includes(name)) return true;
    const [before, now] = [this.sent.get(slot), JSON.stringify(answer)];
    this.sent.set(slot, now);
    return now !== before;
  }

  /** After a failure, the next query tries again. */
  private async loadGlyphQueries(): Promise<void> {
    const loaded = await import("./glyphQueries.ts").catch((error: unknown) => console.error(error));
    this.queries = { ...this.queries, ...loaded?.GLYPH_QUERIES };
  }

  private answer(run: Run, slots: Iterable<string>): Answers {
    const answers: Record<string, unknown> = {};
    for (const slot of slots) {
      this.unanswered.delete(slot);
      const query = this.watches.get(slot);
      const ask = query && (this.queries[query.name] as ((run: Run, input: unknown) => unknown) | undefined);
      if (!ask || (excerptOf(run) && !ASKED_OF_A_FIRST_LOOK.includes(query.name))) continue;
      try {
        const answer = ask(run, query.input);
        if (typeof answer === "function") void this.answerLater(run, slot, answer as Later<unknown>);
        else if (this.isNews(slot, query, answer)) answers[slot] = answer;
      } catch (error) {
        // One pane's question must not cost the user the outputs.
        console.error(error);
        this.sent.delete(slot);
        answers[slot] = undefined;
      }
    }
    return answers;
  }

  /** The page keeps the answer before until then. One that would hold up the next keystroke waits for a lull. */
  private async answerLater(run: Run, slot: string, work: Later<unknown>): Promise<void> {
    const { post, pause } = this.thread;
    const isWhole = !excerptOf(run);
    await (isWhole && this.laterMilliseconds > LONGEST_AT_ONCE_MILLISECONDS ? lull() : pause());
    if (this.run !== run || !this.watches.has(slot)) return;
    const started = performance.now();
    const answer = await work();
    if (isWhole) this.laterMilliseconds = performance.now() - started;
    if (this.run === run) post({ type: "answers", answers: { [slot]: answer } });
  }
}
