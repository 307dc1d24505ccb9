import { joinBytes } from "../../../core/internal-api.ts";
import { sizeText } from "../../ui/bytes.ts";
import { ShareError } from "./description.ts";

/** For all that a link or a zip unpacks to. */
export const UNPACKED_LIMIT = 64_000_000;

export class TooLargeError extends ShareError {}

/** Counts what a decompressor gives, since the sizes that compressed data declares cannot be trusted. */
export class Allowance {
  private used = 0;

  constructor(
    private readonly what: string,
    private readonly limit: number,
  ) {}

  checkRoomFor(size: number): void {
    if (this.used + size <= this.limit) return;
    throw new TooLargeError(`This ${this.what} unpacks to more than the limit of ${sizeText(this.limit)}.`);
  }

  async collect(unpack: (sink: WritableStream<Uint8Array>) => Promise<unknown>): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    const write = (chunk: Uint8Array): void => {
      this.checkRoomFor(chunk.length);
      this.used += chunk.length;
      chunks.push(chunk);
    };
    await unpack(new WritableStream({ write }));
    return joinBytes(chunks);
  }
}
