// Font map files: which outline file, encoding and transformation stand for a TFM file.

import { binaryText } from "../binary-text.ts";
import { reader } from "../source-file.ts";

export interface MapEntry {
  readonly tfm: string;
  readonly psName?: string;
  /** Those of the font descriptor. */
  readonly flags?: number;
  readonly encoding?: string;
  /** Absent for a font that the viewer is to supply, and for a bitmap font. */
  readonly file?: string;
  readonly format: "type1" | "truetype" | "opentype" | "bitmap";
  readonly subset: boolean;
  /** In thousandths; 0 for none. */
  readonly slant: number;
  readonly extend: number;
}

export interface MapLine {
  /** Absent for a comment and for an invalid line. */
  readonly entry?: MapEntry;
  readonly warnings: readonly string[];
}

export interface MapFile {
  /** All but the comments. */
  readonly lines: readonly string[];
  /** The first valid line for each TFM name. */
  readonly byName: ReadonlyMap<string, string>;
  /** What reading the file into an empty map has to say, in order. */
  readonly remarks: readonly ({ readonly warning: string } | { readonly duplicate: string })[];
}

type Draft = { -readonly [Key in keyof MapEntry]: MapEntry[Key] } & { embedded?: boolean; hasPlatform?: boolean };

/** The shape of nearly every line, which is sure to be valid and so need not be parsed until its font is used. */
const ORDINARY =
  /^([\w+.-]+) [A-Za-z][\w+.-]*(?: " ?[A-Za-z][\w.-]* ReEncodeFont ?")?(?: <\[?[\w.-]+\.enc)? <[\w.-]+\.pfb$/;
const HEAD = /^([^ <"]*) ?(?:(?!\d)([^ <"]*) ?)?(\d+(?![^ <"]))?/;
const ITEM = / ?(?:"([^"]*)("?)|(PidEid=\d+, ?\d+)|(<[<[]?)?([^ <"]*))/y;
const OPERATION = /(?:^| )([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?([^ ]*)/gi;

const thousandths = (text: string): number => Math.sign(+text) * Math.round(Math.abs(+text) * 1000);

function readInstructions(draft: Draft, text: string, warn: (problem: string) => void): void {
  for (const [, number, name] of text.matchAll(OPERATION)) {
    if (name.startsWith("SlantFont")) draft.slant = thousandths(number);
    else if (name.startsWith("ExtendFont")) draft.extend = thousandths(number) === 1000 ? 0 : thousandths(number);
    else warn(`unknown name \`${name}' ignored`);
  }
}

/** Reads what follows the names. False if the line cannot be used. */
function readItems(draft: Draft, text: string, warn: (problem: string) => void): boolean {
  let waitingPrefix: string | undefined;
  for (let at = 0; at < text.length; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const [, instructions, closingQuote, platform, ownPrefix, name] = ITEM.exec(text)!;
    const prefix = ownPrefix ?? waitingPrefix;
    waitingPrefix = name === "" ? ownPrefix : undefined;
    if (instructions !== undefined) {
      readInstructions(draft, instructions, warn);
      if (closingQuote) continue;
      warn("closing quote missing");
      return false;
    }
    if (platform) draft.hasPlatform = true;
    else if (/.\.enc$/i.test(name)) draft.encoding = name;
    else if (name !== "") {
      draft.file = name;
      draft.embedded ||= prefix !== undefined;
      draft.subset ||= prefix === "<";
    }
  }
  return true;
}

function formatOf({ file, psName }: Draft): MapEntry["format"] {
  if (file === undefined || file.length <= 3) return psName === undefined ? "bitmap" : "type1";
  if (/\.tt[fc]$/i.test(file)) return "truetype";
  return /\.otf$/i.test(file) ? "opentype" : "type1";
}

function problemsOf({ format, encoding, subset, slant, extend, file, hasPlatform }: Draft): string[] {
  const isTrueType = format === "truetype";
  const checks: [boolean, string][] = [
    [isTrueType && !!encoding && !subset, "only subsetted TrueType fonts can be reencoded"],
    [
      (slant !== 0 || extend !== 0) && !(format === "type1" && file),
      "SlantFont/ExtendFont can be used only with embedded Type1 fonts",
    ],
    [Math.abs(slant) > 1000, `SlantFont value too big: ${slant / 1000}`],
    [Math.abs(extend) > 2000, `ExtendFont value too big: ${extend / 1000}`],
    [
      !!hasPlatform && !(isTrueType && subset && !encoding),
      "PidEid can be used only with subsetted non-reencoded TrueType fonts",
    ],
    [format === "bitmap" && !!file, `FontFile cannot be specified for bitmap PK font: ${file}`],
  ];
  return checks.filter(([fails]) => fails).map(([, problem]) => problem);
}

export function parseMapLine(line: string): MapLine {
  const warnings: string[] = [];
  if (/^([*#;%]|$)/.test(line)) return { warnings };
  const [head, tfm, psName, flags] = HEAD.exec(line)!;
  const draft: Draft = { tfm, psName: psName || undefined, format: "type1", subset: false, slant: 0, extend: 0 };
  if (flags) draft.flags = Number(flags);
  const warn = (problem: string): void => void warnings.push(`invalid entry for \`${tfm}': ${problem}`);
  if (!readItems(draft, line.slice(head.length), warn)) return { warnings };
  draft.format = formatOf(draft);
  if (draft.file && !draft.embedded) {
    const outcome = "will be treated as font file not present";
    warnings.push(`ambiguous entry for \`${tfm}': font file present but not included, ${outcome}`);
    draft.file = undefined;
  }
  if (tfm === "") warnings.push("invalid map entry: tfm missing");
  const problems = problemsOf(draft);
  problems.forEach(warn);
  const { embedded, hasPlatform, ...entry } = draft;
  return tfm === "" || problems.length > 0 ? { warnings } : { entry, warnings };
}

export const readMapFile = reader("cannot read font map file", (bytes): MapFile => {
  const lines: string[] = [];
  const byName = new Map<string, string>();
  const remarks: MapFile["remarks"][number][] = [];
  for (const raw of binaryText(bytes).split(/[\r\n]/)) {
    let tfm = ORDINARY.exec(raw)?.[1];
    const line = tfm ? raw : raw.replace(/[ \t]+/g, " ").replace(/^ /, "");
    if (!tfm) {
      const { entry, warnings } = parseMapLine(line);
      if (!entry && warnings.length === 0) continue;
      remarks.push(...warnings.map((warning) => ({ warning })));
      tfm = entry?.tfm ?? "";
    }
    lines.push(line);
    if (byName.has(tfm)) remarks.push({ duplicate: tfm });
    else if (tfm) byName.set(tfm, line);
  }
  return { lines, byName, remarks };
});
