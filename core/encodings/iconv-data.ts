// Only iconv-lite's data is used: its code needs Node's Buffer, and shows neither offsets nor state.
// These files are private to it and may change in any release, so package.json names one exact version.

/** A first code in hex, then characters for the codes from there; a number continues the last one that many times. */
type Run = readonly (string | number)[];

/** Each of these is a download of its own. */
const TABLES = {
  shiftjis: () => import("iconv-lite/encodings/tables/shiftjis.json"),
  eucjp: () => import("iconv-lite/encodings/tables/eucjp.json"),
  cp936: () => import("iconv-lite/encodings/tables/cp936.json"),
  gbkAdded: () => import("iconv-lite/encodings/tables/gbk-added.json"),
  cp949: () => import("iconv-lite/encodings/tables/cp949.json"),
  cp950: () => import("iconv-lite/encodings/tables/cp950.json"),
};

/** The code point of each code of one or two bytes; or, with a `prefix`, of each pair that follows that byte. */
export async function loadMultiByte(name: keyof typeof TABLES, prefix = 0): Promise<Uint16Array> {
  const runs: readonly Run[] = (await TABLES[name]()).default;
  const toUnicode = new Uint16Array(0x10000);
  for (const [first, ...parts] of runs) {
    const start = parseInt(String(first), 16);
    if (Math.floor(start / 0x10000) !== prefix) continue;
    let code = start & 0xffff;
    for (const part of parts) {
      if (typeof part === "string")
        for (const character of part) toUnicode[code++] = character.length === 1 ? character.charCodeAt(0) : 0;
      else for (const end = code + part; code < end; code++) toUnicode[code] = toUnicode[code - 1] + 1;
    }
  }
  return toUnicode;
}

export async function loadFourByteRanges(): Promise<{ uChars: number[]; gbChars: number[] }> {
  return (await import("iconv-lite/encodings/tables/gb18030-ranges.json")).default;
}

/** The characters of a page's upper half, or of all of it, with U+FFFD in the gaps. */
export async function loadSingleByte(name: string): Promise<string> {
  const modules = await Promise.all([
    import("iconv-lite/encodings/sbcs-data.js"),
    import("iconv-lite/encodings/sbcs-data-generated.js"),
  ]);
  const pages = { ...modules[0].default, ...modules[1].default };
  let page = pages[name.toLowerCase().replace(/[^a-z\d]/g, "")];
  while (typeof page === "string") page = pages[page];
  return page.chars;
}
