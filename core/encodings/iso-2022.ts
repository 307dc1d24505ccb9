// The encodings that switch between character sets with escape sequences.
import { addKatakana, OVERLINE, rawSet, YEN } from "./east-asian.ts";
import type { Encoding } from "./encoding.ts";
import { EscapeEncoding, type EscapeTable } from "./escape.ts";
import { GAP, singleByte, TableEncoding } from "./table.ts";

const ascii = (): TableEncoding => singleByte("ascii", GAP.repeat(128));
const escape = (text: string): number[] => [0x1b, ...Array.from(text, (character) => character.charCodeAt(0))];

/** A national variant of ASCII. Tcl gives each the control codes up to `end`, and half-width katakana above them. */
function nationalSet(name: string, changes: Readonly<Record<number, number>>, end: number): TableEncoding {
  const toUnicode = Uint16Array.from({ length: 256 }, (_, byte) => (byte < end ? byte : 0));
  return new TableEncoding({ name, width: "single", toUnicode: Object.assign(addKatakana(toUnicode, 0), changes) });
}

const jisRoman = (end: number): TableEncoding => nationalSet("jis0201", { 0x7e: OVERLINE }, end);
export const gb1988 = (): TableEncoding => nationalSet("gb1988", { 0x24: YEN, 0x7e: OVERLINE }, 0xa0);

function sevenBitKatakana(): TableEncoding {
  const toUnicode = addKatakana(new Uint16Array(256), 0).slice(0x80);
  for (let byte = 0; byte <= 0x20; byte++) toUnicode[byte] = byte;
  return new TableEncoding({ name: "jis0201-kana", width: "single", toUnicode });
}

/** RFC 1468's sets, and JIS X 0212 where it is given. Katakana are written as by Tcl; the Web's form is read too. */
export function iso2022Jp(jisX0208: Uint16Array, jisX0212?: Uint16Array): Encoding {
  const kanji = rawSet("jis0208", jisX0208);
  const tables: EscapeTable[] = [
    { table: ascii(), sequence: escape("(B") },
    { table: jisRoman(0x80), sequence: escape("(J") },
    { table: kanji, sequence: escape("$B") },
    { table: kanji, sequence: escape("$@") },
  ];
  if (jisX0212) tables.push({ table: rawSet("jis0212", jisX0212), sequence: escape("$(D") });
  tables.push({ table: sevenBitKatakana(), sequence: escape("(I") });
  return new EscapeEncoding("iso2022-jp", tables);
}

export function iso2022Kr(ksX1001: Uint16Array): Encoding {
  const tables = [
    { table: ascii(), sequence: [0x0f] },
    { table: rawSet("ksc5601", ksX1001), sequence: [0x0e] },
  ];
  return new EscapeEncoding("iso2022-kr", tables, escape("$)C"));
}

interface WideSets {
  readonly jisX0208: Uint16Array;
  readonly jisX0212: Uint16Array;
  readonly eucCn: TableEncoding;
  readonly ksX1001: Uint16Array;
}

/** Tcl's own mixture: it starts in Latin-1, and has Chinese in the bytes of EUC. */
export function tclIso2022({ jisX0208, jisX0212, eucCn, ksX1001 }: WideSets): Encoding {
  const kanji = rawSet("jis0208", jisX0208);
  return new EscapeEncoding("iso2022", [
    { table: singleByte("iso8859-1", ""), sequence: escape("(B") },
    { table: jisRoman(0xa0), sequence: escape("(J") },
    { table: gb1988(), sequence: escape("(T") },
    { table: kanji, sequence: escape("$B") },
    { table: kanji, sequence: escape("$@") },
    { table: rawSet("jis0212", jisX0212), sequence: escape("$(D") },
    { table: eucCn, sequence: escape("$A") },
    { table: rawSet("ksc5601", ksX1001), sequence: escape("$(C") },
    { table: kanji, sequence: [...escape("&@"), ...escape("$B")] },
  ]);
}
