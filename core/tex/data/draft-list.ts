// Room to put lists together in. An array that grows by `push` is copied on the way, and ends with room to spare.
// TeX links a list's tokens, and needs no such thing.
import { copyOf } from "./tokens.ts";

export class DraftList {
  length = 0;
  readonly values: number[] = [];

  push(value: number): void {
    this.values[this.length++] = value;
  }

  pushToken(token: number, origin: number): void {
    const { values, length } = this;
    values[length] = token;
    values[length + 1] = origin;
    this.length = length + 2;
  }

  append(tokens: readonly number[]): void {
    for (let at = 0; at < tokens.length; at += 2) this.pushToken(tokens[at], tokens[at + 1]);
  }

  /** Gives what it has from `start` on as an array of its own, and makes room for the next. */
  finish(start = 0): number[] {
    const list = copyOf(this.values, start, this.length);
    this.length = start;
    return list;
  }
}
