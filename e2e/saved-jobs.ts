import iconv from "iconv-lite";

export const CZECH_TEXT = "Příliš žluťoučký kůň úpěl ďábelské ódy";
export const JAPANESE_TEXT = "ながい文章で表とパンを書く";

const job = (text) =>
  [
    "% A saved job",
    "\\immediate\\openout1=out.txt",
    `\\immediate\\write1{${text}}`,
    `\\message{${text}}`,
    text,
    "\\end",
    "",
  ].join("\n");

function variants(text, codePages) {
  const source = job(text);
  const lineEnds = ["\r\n", "\n", "\r"];
  return [
    { name: "UTF-8", bytes: Buffer.from(source), bar: "UTF-8 · LF" },
    { name: "a BOM", bytes: Buffer.from(`\ufeff${source}`), bar: "UTF-8 with BOM · LF" },
    { name: "CRLF", bytes: Buffer.from(source.replaceAll("\n", "\r\n")), bar: "UTF-8 · CRLF" },
    { name: "CR", bytes: Buffer.from(source.replaceAll("\n", "\r")), bar: "UTF-8 · CR" },
    {
      name: "mixed line ends",
      bytes: Buffer.from(source.replace(/\n/g, (_, at) => lineEnds[at % 3])),
      bar: "UTF-8 · mixed",
    },
    { name: "NFD", bytes: Buffer.from(source.normalize("NFD")), bar: "UTF-8 · LF" },
    { name: "UTF-16", bytes: Buffer.from(`\ufeff${source}`, "utf16le"), bar: "UTF-16 LE with BOM · LF" },
    ...codePages.map(([name, kanji]) => ({
      name,
      kanji,
      bytes: iconv.encode(source.replaceAll("\n", "\r\n"), name),
      bar: `${name} · CRLF`,
    })),
  ];
}

/** One job as people save it. `bar` is what the editor should say of it, and `kanji` how pTeX should be told. */
export const CZECH_JOBS = variants(CZECH_TEXT, [["ISO 8859-2"], ["Windows-1250"], ["CP852"]]);
export const JAPANESE_JOBS = [
  ...variants(JAPANESE_TEXT, [
    ["Shift_JIS", "sjis"],
    ["EUC-JP", "euc"],
  ]),
  {
    name: "ISO-2022-JP",
    kanji: "jis",
    bar: "ISO-2022-JP · LF",
    bytes: Buffer.from(job(`\x1b$B${iconv.encode(JAPANESE_TEXT, "euc-jp").toString("ascii")}\x1b(B`)),
  },
];
