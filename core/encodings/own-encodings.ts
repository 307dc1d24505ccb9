import type { Encoding } from "./encoding.ts";
import { fontEncoding } from "./font-layouts.ts";
import { GAP, singleByte } from "./table.ts";
import { UTF8, utf16 } from "./unicode.ts";

/** The Kamenický brothers put Czech and Slovak letters in the first three rows of CP437's upper half. */
const KAMENICKY =
  "ČüéďäĎŤčěĚĹÍľĺÄÁÉžŽôöÓůÚýÖÜŠĽÝŘťáíóúňŇŮÔšřŕŔ¼§«»" +
  "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The encodings that need no data from elsewhere. */
export function ownEncoding(name: string): Encoding | undefined {
  switch (name) {
    case "utf-8":
      return UTF8;
    case "utf-16le":
    case "utf-16be":
      return utf16(name);
    case "ascii":
      return singleByte(name, GAP.repeat(128));
    case "binary":
    case "iso8859-1":
      return singleByte(name, "");
    case "kamenicky":
      return singleByte(name, KAMENICKY);
    case "ot1":
    case "t1":
    case "cs":
      return fontEncoding(name);
    default:
      return undefined;
  }
}
