import type { Stream } from "../origins/stream.ts";
import type { Provenance } from "./provenance.ts";

const WIDTH = 3;

/** The first source of every output byte, resolved once, for going from a source to the outputs. */
export class SourceIndex {
  private readonly fileNumbers = new Map<string, number>();
  /** For each byte: the file's number from 1, and the start and end in it. */
  private readonly places = new Map<Stream, Int32Array>();

  /** `startOf` gives the offset in a stream before which nothing is to be found. */
  constructor(
    private readonly provenance: Provenance,
    private readonly startOf: (stream: Stream) => number,
  ) {}

  /** The first offset from `from` on whose byte comes from this source byte, or -1. */
  next(stream: Stream, from: number, file: string, offset: number): number {
    const places = this.places.get(stream) ?? this.resolve(stream);
    const number = this.fileNumbers.get(file);
    for (let at = Math.max(from, this.startOf(stream)) * WIDTH; at < places.length; at += WIDTH) {
      if (places[at] === number && places[at + 1] <= offset && offset < places[at + 2]) return at / WIDTH;
    }
    return -1;
  }

  private resolve(stream: Stream): Int32Array {
    const { fileNumbers } = this;
    const places = new Int32Array(stream.length * WIDTH);
    for (let offset = this.startOf(stream); offset < stream.length; offset++) {
      const place = this.provenance.firstPlace(stream.origin(offset));
      if (!place) continue;
      const number = fileNumbers.get(place.file) ?? fileNumbers.size + 1;
      fileNumbers.set(place.file, number);
      places[offset * WIDTH] = number;
      places[offset * WIDTH + 1] = place.start;
      places[offset * WIDTH + 2] = place.end;
    }
    this.places.set(stream, places);
    return places;
  }
}
