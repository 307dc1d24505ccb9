// What is typed is not what is drawn, or sets off an error, in plain TeX and csplain.
import type { FaultyJob } from "./faulty-job.ts";

const t = String.raw;
const cs = { engine: "csplain" } as const;
/** The text is on line 2, and the log shows the page. */
const shown = (text: string) => t`\tracingoutput=1 \showboxbreadth=99 \showboxdepth=9 \nopagenumbers` + `\n${text}`;

export const PAGE_FAULTS: readonly FaultyJob[] = [
  {
    code: "wrong-sign",
    text: shown("a | b"),
    at: 2,
    says: "| is drawn as —",
    symptom: t`\tenrm |`,
    cured: t`\tensy j`,
  },
  { code: "wrong-sign", text: shown(t`\it 5\$`), at: 2, says: "drawn as £", symptom: t`\tenit $`, cured: t`\tenrm $` },
  { code: "wrong-sign", text: shown(t`\string\a`), at: 2, says: "\\ is drawn as “", symptom: "\\tenrm \\" },
  {
    // Its metrics name a scheme for which we have no layout.
    code: "wrong-glyph",
    ...cs,
    text: shown(t`\font\f=texnansi-lmr10 \f řeka`),
    at: 2,
    says: "has ø in that slot",
    symptom: t`\f ř`,
  },
  {
    code: "wrong-glyph",
    text: shown(t`\font\f=ec-lmr10 \f caf\'e`),
    at: 2,
    says: "has « in that slot",
    symptom: t`\f ^^S`,
  },
  {
    code: "unwanted-ligature",
    text: shown("use --help"),
    at: 2,
    says: "start a word",
    symptom: "(ligature --)",
    cured: t`\tenrm -`,
  },
  {
    code: "lost-character",
    text: shown("50% of it"),
    at: 2,
    says: "starts a comment",
    symptom: "0\n...\\penalty",
    cured: t`\tenrm %`,
  },
  {
    code: "lost-character",
    text: shown("a.org/~bob"),
    at: 2,
    says: "no tilde",
    symptom: "/\n...\\penalty",
    cured: t`\tenrm ~`,
  },
  {
    code: "lost-character",
    text: shown("for $5 or $6"),
    at: 2,
    says: "enclose a formula",
    symptom: t`\teni o`,
    cured: t`\tenrm $`,
  },
  { code: "wrong-sign", text: shown(t`$\cal x$`), at: 2, says: "x is drawn as §", symptom: t`\tensy x` },
  {
    code: "active-shorthand",
    text: shown(t`\input german.sty` + '\nDer "Ufer" ist'),
    at: 3,
    says: '"U becomes Ü and " i becomes ï',
    symptom: t`\tenrm ^^?`,
    cured: t`\tenrm U`,
  },
  {
    code: "no-record",
    ...cs,
    text: "v С++",
    at: 1,
    says: "U+0421 CYRILLIC CAPITAL LETTER ES, which looks like the ASCII C",
    symptom: "WARNING",
    cured: "1 page",
  },
  {
    code: "bytes-as-glyphs",
    text: "$a +\n é$",
    at: 2,
    says: "é (C3 A9)",
    symptom: "Missing character",
  },
  {
    code: "character-error",
    ...cs,
    text: t`\input opmac \input utf8lat1` + "\n\\label[señal]\\sec A\n\n\\ref[señal] señal",
    passes: 2,
    at: 2,
    says: "U+00F1 LATIN SMALL LETTER N WITH TILDE",
    symptom: "Missing \\endcsname",
    cured: "1 page",
  },
  {
    code: "wrong-encoding",
    ...cs,
    text: t`\input style` + "\nPříliš",
    files: { "style.tex": "% ours\n\\input utf8off\n" },
    at: "style.tex:2",
    says: "job.tex is UTF-8, but utf8off",
    symptom: "Missing character",
    cured: "1 page",
  },
  {
    code: "wrong-encoding",
    ...cs,
    text: "Žluťoučký ka<E8>\nxy",
    at: 1,
    says: "E8 (č), which was taken for the start of a longer character and swallowed the line's end",
    symptom: "CORRUPTED",
    cured: "1 page",
  },
  {
    // A command in its place would be printed.
    code: "no-record",
    ...cs,
    text: "\\input opmac\n\\begtt\nseñal\n\\endtt",
    at: 3,
    says: "ñ (C3 B1)",
    symptom: "WARNING",
  },
  { code: "cut-character", ...cs, text: "Autor <C5>. Vzorek", at: 1, says: "only the start", symptom: "CORRUPTED" },
];
