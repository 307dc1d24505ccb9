// The labels of the WHATWG Encoding Standard. The runtime has the list, so it is asked.

/** Where the Web's name stands for a vendor's wider set, or is not one of ours. */
const MEANINGS: Readonly<Record<string, string>> = {
  shift_jis: "cp932",
  "euc-kr": "cp949",
  big5: "cp950",
  "iso-8859-8-i": "iso8859-8",
  "x-mac-cyrillic": "macCyrillic",
};

/** A name from our catalog for what a browser reads under that label. */
export function meaningOnTheWeb(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return MEANINGS[encoding] ?? encoding;
  } catch {
    return undefined;
  }
}
