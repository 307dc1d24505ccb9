// The shape of a rule: `find` detects faults as data, `message` words one, and `fix` mends it.

import type { OutputSpan, Place, Stage } from "../run/run.ts";
import type { Finding, Fix } from "./finding.ts";
import type { Scene, Spot } from "./scene.ts";

/** One occurrence, as plain data. Each rule extends it with what its message and its fix need. */
export interface Fault {
  readonly at: Spot | undefined;
  /** Where it is reported and can be changed, if that is not where it shows. */
  readonly place?: Place;
  /** Faults of one rule and one group make one finding. */
  readonly group?: string | number;
  /** Default: the rule's. */
  readonly severity?: Finding["severity"];
  /** Default: the rule's. */
  readonly stage?: Stage;
  readonly output?: OutputSpan;
  /** What should stand at `at`. */
  readonly replacement?: string;
  /** Further source bytes that this fault accounts for. */
  readonly covers?: readonly Spot[];
  /** Makes it a suspicion, which is reported only if its fix cures the error of this index. */
  readonly suspectedOf?: number;
  /** The index of the error that it reports, without knowing a cause. */
  readonly reports?: number;
}

/** A fault whose place is known. */
export interface PlacedFault extends Fault {
  readonly at: Spot;
}

/** A title alone stands for the fix that makes the `replacement` of every fault in the group. */
export type Offer = Fix | string | undefined;

export interface Rule<Found extends Fault = Fault> {
  /** Stable across releases, and a heading of docs/findings.md. */
  readonly code: string;
  readonly severity: Finding["severity"];
  /** The first stage of the journey that goes wrong. */
  readonly stage?: Stage;
  /** A `cause` silences later rules at its places; a `report` is made whatever came before. Default: neither. */
  readonly role?: "cause" | "report";
  /** Its faults leave a whole file unread, so its fix may bring others to light. */
  readonly hidesAll?: boolean;
  /** Detects, and words nothing. */
  find(scene: Scene): Iterable<Found>;
  /** One sentence. Like `fix`, it is asked only for the first fault of a group, so that repeats cost little. */
  message(scene: Scene, fault: Found, group: readonly Found[]): string;
  /** Of several, the first that a trial run proves is offered. */
  fix?(scene: Scene, fault: Found, group: readonly Found[]): Offer | Offer[];
}
