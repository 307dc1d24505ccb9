// Room to put short lists together in. An array that grows by `push` is copied on the way, and ends with room to spare.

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

  /** Gives the list as an array of its own, and makes room for the next. */
  finish(): number[] {
    const list = this.values.slice(0, this.length);
    this.length = 0;
    return list;
  }
}
