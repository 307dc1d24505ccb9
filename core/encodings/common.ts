import { builtInName } from "./catalog.ts";
import { eucJp, shiftJis } from "./east-asian.ts";
import type { Encoding } from "./encoding.ts";
import { iso2022Jp } from "./iso-2022.ts";
import { runtimeJisX0208 } from "./jis.ts";
import { ownEncoding } from "./own-encodings.ts";
import { GAP, singleByte } from "./table.ts";

/** No runtime decodes this page, and Czech files from DOS are too common to leave undetected. */
const CP852 =
  "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»" +
  "░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀" +
  "ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0";

const RUNTIME_LABELS: ReadonlyMap<string, string> = new Map([
  ["iso8859-2", "iso-8859-2"],
  ["iso8859-15", "iso-8859-15"],
  ["cp1250", "windows-1250"],
  ["cp1251", "windows-1251"],
  ["cp1252", "windows-1252"],
  ["cp866", "ibm866"],
  ["koi8-r", "koi8-r"],
]);

function runtimePage(name: string, label: string): Encoding {
  const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  // `stream` avoids a shortcut in Node 20 that takes Windows-1252 for Latin-1.
  const characters = new TextDecoder(label).decode(upperHalf, { stream: true });
  // The Web fills the gaps of Windows pages with C1 controls.
  return singleByte(name, label.startsWith("windows") ? characters.replace(/\p{Cc}/gu, GAP) : characters);
}

/**
 * The encodings that TeX's users meet most, at once and with no download, for code that cannot wait for the registry.
 * The Japanese ones lack JIS X 0212. Each call builds its tables anew, so keep the result.
 */
export function commonEncoding(nameOrAlias: string): Encoding | undefined {
  const name = builtInName(nameOrAlias) ?? nameOrAlias;
  const label = RUNTIME_LABELS.get(name);
  if (label) return runtimePage(name, label);
  if (name === "cp852") return singleByte(name, CP852);
  if (name === "shiftjis") return shiftJis(runtimeJisX0208());
  if (name === "euc-jp") return eucJp(runtimeJisX0208());
  if (name === "iso2022-jp") return iso2022Jp(runtimeJisX0208());
  return ownEncoding(name);
}
