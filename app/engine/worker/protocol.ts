import type {
  Excerpt,
  Finding,
  Limits,
  MissingFile,
  Output,
  Stop,
  TexError,
  UnmetNeed,
} from "../../../core/internal-api.ts";
import type { FormatProgress } from "../pack/source.ts";
import type { Settings } from "../../store/project.ts";
import type { GLYPH_QUERIES } from "./glyphQueries.ts";
import type { Later } from "./pageQueries.ts";
import type { QUERIES } from "./queries.ts";

export type Queries = typeof QUERIES & typeof GLYPH_QUERIES;
export type QueryName = keyof Queries;
export type QueryInput<Name extends QueryName> = Parameters<Queries[Name]>[1];
export type QueryAnswer<Name extends QueryName> = Settled<ReturnType<Queries[Name]>>;
type Settled<Answer> = Answer extends Later<infer Value> ? Value : Answer;

export interface Query {
  readonly name: QueryName;
  readonly input: unknown;
}

export interface RunRequest {
  readonly type: "run";
  readonly id: number;
  /** Without bytes where they are those of the request before. */
  readonly files: readonly { readonly name: string; readonly bytes?: Uint8Array; readonly encoding?: string }[];
  readonly main: string;
  readonly settings: Settings;
  /** Whether a long job may show the page of the edit before the rest. */
  readonly wantsFirstLook?: boolean;
}

export type ToWorker =
  | { readonly type: "start"; readonly siteUrl: string }
  | RunRequest
  /** A result is on screen, so fetching the rest of the code no longer delays one. */
  | { readonly type: "shown" }
  | { readonly type: "ping" }
  /** A watched query is answered now and again with each run, so that all panes change in one paint. */
  | { readonly type: "watch"; readonly slot: string; readonly query: Query | undefined };

/** An output cut into the rows that the page shows. */
export interface OutputView extends Output {
  /** Where each row starts, and one more entry for the end. */
  readonly rowStarts: Uint32Array;
  /** The line, or for specials the page, that each row begins; 0 where a long one continues. */
  readonly rowNumbers: Uint32Array;
  /** During a first look: the rows from this one on are still those of the run before. */
  readonly firstOldRow?: number;
}

export interface RunSummary {
  readonly id: number;
  readonly milliseconds: number;
  readonly exitCode: number;
  readonly outputs: readonly OutputView[];
  /** The first ones only. */
  readonly errors: readonly TexError[];
  readonly errorCount: number;
  readonly stop?: Stop;
  readonly limits: Limits;
  readonly missingFiles: readonly MissingFile[];
  readonly unmetNeeds: readonly UnmetNeed[];
  /** It has pages, and fonts to draw them in. */
  readonly hasDrawing: boolean;
  /** Its specials give dvipdfmx bookmarks or document information. */
  readonly hasDriverStrings: boolean;
  /** Which of the tables of characters the job has. */
  readonly tables: { readonly latex: boolean; readonly mubyte: boolean };
  /** How many passes ran. */
  readonly passes: number;
  /** The written files that one more pass would find changed. */
  readonly unsettled: readonly string[];
}

/** The job as far as the page of an edit. The whole result follows. */
export interface FirstLook extends Pick<RunSummary, "id" | "outputs" | "errors" | "errorCount"> {
  readonly hasEnded: boolean;
}

export interface Failure {
  /** `pack`: a fetch failed; `settings`: the job cannot start as it is set up; `crash`: our own fault. */
  readonly kind: "pack" | "settings" | "crash";
  readonly message: string;
}

export type Answers = Readonly<Record<string, unknown>>;

export type FromWorker =
  | { readonly type: "loading"; readonly id: number; readonly progress: FormatProgress }
  /** Sent before the engine gets the thread; while it keeps the thread, the worker cannot hear of a newer edit. */
  | { readonly type: "running"; readonly id: number }
  /** The worker waits for the network, so its silence is no sign of a loop. */
  | { readonly type: "fetching"; readonly id: number; readonly what: string }
  | {
      readonly type: "result";
      readonly result: RunSummary;
      readonly answers: Answers;
      /** Those of a short job come with it, so that both are painted in one frame. */
      readonly findings?: readonly Finding[];
    }
  | { readonly type: "first look"; readonly look: FirstLook; readonly answers: Answers }
  /** The findings of a first look, which say nothing of the text beyond `within`. */
  | { readonly type: "first findings"; readonly findings: readonly Finding[]; readonly within: Excerpt["source"] }
  | { readonly type: "failed"; readonly id: number; readonly failure: Failure }
  | { readonly type: "answers"; readonly answers: Answers }
  | { readonly type: "pong" }
  | {
      readonly type: "findings";
      readonly id: number;
      readonly findings: readonly Finding[];
      /** Their fixes are still being tried, and follow in another message. */
      readonly isTrying?: boolean;
      readonly failure?: string;
    };
