import { encodingTitle } from "../encodings/catalog.ts";
import { commonEncoding } from "../encodings/common.ts";
import { detectEncoding } from "../encodings/detect.ts";
import { decode } from "../encodings/text.ts";
import type { Fix } from "./finding.ts";
import { editing, type Replacement } from "./fixes.ts";
import type { Scene, Spot } from "./scene.ts";
import type { SourceFile } from "./source-file.ts";

/** The likely encoding of what is not UTF-8 in a file. */
export class Guess {
  readonly name: string;
  /** Such as `probably Windows-1250`. */
  readonly title: string;
  private readonly encoding;

  constructor(private readonly file: SourceFile) {
    const { name, certain, alternatives } = detectEncoding(file.bytes);
    this.name = name === "utf-8" ? (alternatives[0] ?? "cp1252") : name;
    this.title = `${certain && name === this.name ? "" : "probably "}${encodingTitle(this.name)}`;
    this.encoding = commonEncoding(this.name);
  }

  decode(bytes: Uint8Array): string | undefined {
    try {
      return this.encoding && decode(this.encoding, bytes, { strict: true });
    } catch {
      return undefined;
    }
  }

  /** Leaves alone what is UTF-8 already: whole lines of it and, in a file that is mostly so, every character. */
  conversion(scene: Scene, at: Spot): Fix | undefined {
    const { bytes, survey } = this.file;
    const isSingleByte = !/jis|jp|16/.test(this.name);
    const stretches = isSingleByte || (!survey.legacy && survey.wide.length > 0) ? [] : [[0, bytes.length]];
    const staysIn = (byte: number | undefined): boolean =>
      (survey.legacy || !isSingleByte) && byte !== undefined && byte !== 10 && byte !== 13;
    for (const offset of survey.invalid) {
      if (offset < (stretches.at(-1)?.[1] ?? 0)) continue;
      let [start, end] = [offset, offset + 1];
      while (staysIn(bytes[start - 1])) start--;
      while (staysIn(bytes[end])) end++;
      stretches.push([start, end]);
    }
    const replacements = stretches.map(([start, end]): Replacement => {
      const text = this.decode(bytes.subarray(start, end))?.replace(/^\ufeff/, "");
      return [text === undefined ? undefined : { ...at, start, end }, text ?? ""];
    });
    return editing(scene, `Convert ${at.file} from ${encodingTitle(this.name)} to UTF-8`, replacements);
  }
}
