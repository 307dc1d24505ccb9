import type { OutputSpan, Stage } from "../run/run.ts";
import type { Finding, Fix } from "./finding.ts";
import type { Scene, Spot } from "./scene.ts";

export interface Explanation {
  /** One sentence. */
  readonly message: string;
  /** A title alone stands for the fix that makes the `replacement` of every fault in the group. */
  readonly fix?: Fix | string;
  /** Default: the rule's. */
  readonly stage?: Stage;
}

/** One occurrence. Only the first of a group is explained, so that repeats cost little. */
export interface Fault {
  readonly at: Spot | undefined;
  /** Faults of one rule and one group make one finding. */
  readonly group?: string | number;
  /** Default: the rule's. */
  readonly severity?: Finding["severity"];
  readonly output?: OutputSpan;
  /** What should stand at `at`. */
  readonly replacement?: string;
  /** Further source bytes that this fault accounts for. */
  readonly covers?: readonly Spot[];
  explain(): Explanation;
}

export interface Rule {
  /** Stable across releases, and a heading of docs/findings.md. */
  readonly code: string;
  readonly severity: Finding["severity"];
  /** The first stage of the journey that goes wrong. */
  readonly stage?: Stage;
  /** A `cause` silences later rules at its places; a `report` is made whatever came before. Default: neither. */
  readonly role?: "cause" | "report";
  find(scene: Scene): Iterable<Fault>;
}
