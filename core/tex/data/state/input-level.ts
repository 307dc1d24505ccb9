// The entries of the input stack. TeX: The Program, §300–307.
import { NO_ORIGIN, type Origin } from "../../../origins/origin-table.ts";
import { Cs, NO_TOKENS, type TokenList } from "../tokens.ts";
import { LineSource } from "./line-source.ts";

export const enum ListKind {
  Argument,
  BeforeEntry,
  AfterEntry,
  BackedUp,
  Inserted,
  Macro,
  /** A token parameter, mark or `\write`; `label` says which. */
  Named,
}

export const NO_ARGUMENTS: readonly TokenList[] = [];

/** One entry of the input stack: a source of lines, or a token list and how far it has been read. */
export class InputLevel {
  source: LineSource | undefined = undefined;
  tokens: TokenList = NO_TOKENS;
  position = 0;
  kind = ListKind.Inserted;
  macro: number = Cs.None;
  parameters = NO_ARGUMENTS;
  /** If set, the origin that every token takes in place of its own. */
  caller: Origin = NO_ORIGIN;
  label = "";
  /** Reused for a single token that is put back, which is the commonest push of all. */
  single: number[] = [0, 0];

  static terminal(): InputLevel {
    const level = new InputLevel();
    level.source = new LineSource("terminal");
    return level;
  }

  get exhausted(): boolean {
    return this.position >= this.tokens.length;
  }

  get isMacro(): boolean {
    return this.kind === ListKind.Macro;
  }

  clone(): InputLevel {
    const copy = Object.assign(new InputLevel(), this);
    copy.source = this.source?.clone();
    copy.single = this.single.slice();
    if (this.tokens === this.single) copy.tokens = copy.single;
    return copy;
  }
}
