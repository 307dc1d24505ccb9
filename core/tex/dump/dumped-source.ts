// A file that a format was made from. Most jobs never look at its text again. TeX keeps none.
import type { Deflated } from "../../bytes/deflated.ts";
import type { Source } from "../../origins/origin-table.ts";

export class DumpedSource implements Source {
  readonly stream = -1;
  readonly inherited = false;
  #bytes: Uint8Array | undefined = undefined;

  constructor(
    readonly name: string,
    readonly own: boolean,
    readonly text: Deflated,
  ) {}

  get bytes(): Uint8Array {
    return (this.#bytes ??= this.text.inflate());
  }
}
