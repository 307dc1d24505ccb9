// What a TeX file says about its own encoding, outright or by its language.
import { builtInName } from "./catalog.ts";

/** Such lines stand in the preamble. */
const HEAD_SIZE = 4000;
const DECLARED = /^%+\s*!\s*TEX\s+encoding\s*=[ \t]*([^\r\n]*)|^%.*-\*-.*\bcoding:\s*([\w-]+)/im;
const INPUT_SETUP = /\[(\w+)\]\s*\{inputenc\}|translate-file[= ](cp\d+|il\d)|-kanji[= ](\w+)/;

const LANGUAGES: readonly (readonly [RegExp, readonly string[]])[] = [
  [
    /\\(chyph|shyph|cslang|sklang|prefixing)\b|\b(opmac|czech|slovak|polish|polski|magyar|croatian|slovene)\b/,
    ["iso8859-2", "cp1250", "cp852", "kamenicky"],
  ],
  [/\b(russian|ukrainian|bulgarian|T2A)\b/, ["cp1251", "koi8-r", "cp866"]],
  [/\b(n?german|french|spanish|italian|portuguese?|brazil|swedish|danish|norsk|finnish|dutch)\b/, ["cp1252"]],
  [/\{u?[jt]s?(article|book|report)\}|\\(jfont|kanjiskip)\b|\bu?platex\b/, ["shiftjis", "euc-jp"]],
];

const headOf = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes.subarray(0, HEAD_SIZE));

/** Takes TeXShop's names, as `IsoLatin2`, and Emacs's, as `latin-2-dos`. */
function nameOf(written: string): string | undefined {
  const name = written.trim().replace(/^iso-?(?=latin)|^japanese-|-(dos|unix|mac)$/gi, "");
  return builtInName(name.replace(/^WindowsCentralEurRoman$/i, "cp1250").replace(/^MacOSRoman$/i, "macRoman"));
}

/** The encoding that a comment for the editor names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, forTexEditors, forEmacs] = DECLARED.exec(headOf(bytes)) ?? [];
  return nameOf(forTexEditors ?? forEmacs ?? "");
}

/** The encodings that suit the file's language and input set-up. The latter is often wrong, so it is only a hint. */
export function hintedEncodings(bytes: Uint8Array): string[] {
  const head = headOf(bytes);
  const setUp = nameOf(INPUT_SETUP.exec(head)?.slice(1).find(Boolean) ?? "");
  return [...LANGUAGES.flatMap(([sign, names]) => (sign.test(head) ? names : [])), ...(setUp ? [setUp] : [])];
}
