// What the samples in this folder hold. Commit b6fb22b's code wrote them, and they are never made anew.
const utf8 = (text) => new TextEncoder().encode(text);

export const project = {
  main: "kniha.tex",
  files: [
    { name: "části/úvod.tex", encoding: "cp1250", bytes: Uint8Array.of(0xe8, 0x61, 0x6a, 0x0d, 0x0a) },
    { name: "kniha.tex", encoding: "utf-8", bytes: utf8("\ufeff% Příliš 顛\n\\input části/úvod \\bye\n") },
    // The name is Shift JIS, and its second byte is a backslash.
    { name: "\udc95\\.tex", encoding: "shiftjis", bytes: Uint8Array.of(0x95, 0x5c, 0x0d) },
    { name: "bytes.bin", bytes: Uint8Array.from({ length: 256 }, (_, byte) => byte) },
    { name: "latin.tcx", bytes: utf8("0xe8 0xe8 1\n") },
    { name: "empty.tex", bytes: new Uint8Array() },
  ],
  settings: {
    engine: "euptex",
    format: "none",
    enc: false,
    etex: true,
    eightBit: true,
    tcx: "latin.tcx",
    kanji: "sjis",
    kanjiInternal: "euc",
    passes: 3,
  },
  compare: { engine: "ptex-2021", format: "texlive", enc: true, etex: false, eightBit: false, kanji: "jis", passes: 2 },
  example: "ptex-message",
};

/** A zip has no selection. */
export const selection = { kind: "source", file: "části/úvod.tex", offset: 2 };

/** Only saved work has limits. */
export const limits = { steps: 4e9, memory: 1e9 };
