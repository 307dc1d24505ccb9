// An open conditional. TeX: The Program, §489.

/** What may come next: this or anything before it. The last three are also the codes of those commands. */
export const enum Awaiting {
  Nothing,
  Test,
  Fi,
  Else,
  Or,
}

export interface Condition {
  readonly name: string;
  /** For `\currentiftype`. */
  readonly type: number;
  readonly negated: boolean;
  readonly line: number;
  awaiting: Awaiting;
}
