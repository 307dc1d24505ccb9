// What the special `pdf:tounicode` makes dvipdfmx do to a string.
import { announcedLength } from "../../../../bytes/utf8.ts";
import { type CMap, readCMap } from "../../../../pdf/text/cmap.ts";
import type { DecodedString, StringByte, StringCharacter } from "../../../../pdf/text/strings.ts";
import type { Host } from "../../../../tex/data/host.ts";

export interface Conversion {
  /** Whether a byte beyond ASCII takes the next one with it, even a backslash. */
  readonly pairsBytes: boolean;
  convert(bytes: readonly StringByte[]): DecodedString;
}

const UNKNOWN = "\ufffd";
const HAS_BACKSLASH_AS_TRAIL = /RKSJ|B5|GBK|KSC/;

const isShiftJisLead = (byte: number): boolean => byte > 0x80 && (byte < 0xa0 || byte >= 0xe0);

/** Every dvipdfmx has these, so a job without TeX Live gets the runtime's decoders in their place. */
const USUAL_CMAPS = new Map<string, readonly [encoding: string, lengthFor: (lead: number) => number]>([
  ["EUC-UCS2", ["euc-jp", (lead) => (lead < 0x80 ? 1 : 2)]],
  ["90ms-RKSJ-UCS2", ["shift_jis", (lead) => (isShiftJisLead(lead) ? 2 : 1)]],
  ["UTF8-UCS2", ["utf-8", announcedLength]],
  ["UTF8-UTF16", ["utf-8", announcedLength]],
]);

function usualCMap(name: string): CMap | undefined {
  const [encoding, lengthFor] = USUAL_CMAPS.get(name) ?? [];
  if (!lengthFor) return undefined;
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return {
    read(bytes, at) {
      const length = Math.max(1, lengthFor(bytes[at]));
      const text = decoder.decode(bytes.subarray(at, at + length));
      return [text.includes(UNKNOWN) || (text.length > 1 && name.endsWith("UCS2")) ? undefined : text, length];
    },
  };
}

export function findCMap(name: string, findFile: Host["findFile"]): CMap | undefined {
  try {
    const file = findFile(name, "cmap");
    if (file) return readCMap(file);
  } catch {
    // The job did not need the file, so one that is out of reach must not cost the result.
  }
  return usualCMap(name);
}

/** Undefined if there is no such CMap. */
export function findConversion(name: string, findFile: Host["findFile"]): Conversion | undefined {
  const cmap = name === "" ? undefined : findCMap(name, findFile);
  if (!cmap) return undefined;
  const convert = (bytes: readonly StringByte[]): DecodedString => {
    const values = Uint8Array.from(bytes, ({ value }) => value);
    const characters: StringCharacter[] = [];
    for (let at = 0; at < bytes.length;) {
      const [text = UNKNOWN, length] = cmap.read(values, at);
      characters.push({ text, start: bytes[at].start, end: bytes[Math.min(at + length, bytes.length) - 1].end });
      at += length;
    }
    return { encoding: "UTF-16BE", characters };
  };
  return { pairsBytes: HAS_BACKSLASH_AS_TRAIL.test(name), convert };
}
