import type { FaultyJob } from "./faulty-job.ts";

const t = String.raw;
const cs = { engine: "csplain" } as const;
const BACKTICK = "`";

export const TABLE_FAULTS: readonly FaultyJob[] = [
  {
    code: "tcx-overrides-format",
    engine: "etex",
    tcx: "empty.tcx",
    text: t`\message{[blåbær]}`,
    at: 1,
    says: "in which C3 was printable",
    symptom: "^^c3^^a5",
    cured: "[blåbær]",
  },
  {
    code: "xord-before-mubyte",
    ...cs,
    tcx: "il2-t1.tcx",
    text: "\nžena",
    at: 2,
    says: "changes C5 to 88 before \\mubyte sees it",
    symptom: "Missing character",
    cured: "1 page",
  },
  {
    code: "record-overridden",
    ...cs,
    text:
      t`\mubytein=0 \mubyte A <->\endmubyte` +
      "\n" +
      t`\mubyte B <->\endmubyte` +
      "\n" +
      t`\mubytein=1 \mubytelog=0 \message{[<->]}`,
    at: 1,
    says: "the one at line 2 gives the same bytes to B",
    symptom: "[B]",
  },
  {
    code: "record-cleared",
    ...cs,
    text: t`\mubyte\arrow _->\endmubyte \def\arrow{to}` + "\n" + t`\mubyte --\endmubyte` + "\n" + t`\message{[->]}`,
    at: 2,
    says: "such as the one for -> (2D 3E) at line 1",
    symptom: "[->]",
    cured: "[to]",
  },
  {
    code: "record-unreachable",
    ...cs,
    text: t`\def\word{tea}` + "\n" + t`\mubyte\word čaj\endmubyte` + "\n" + t`\message{[čaj]}`,
    at: 2,
    says: "waits for E8 61 6A",
    symptom: "[čaj]",
    cured: "[tea]",
  },
  {
    code: "record-unreachable",
    ...cs,
    text: t`\mubyte 1 _|\endmubyte` + "\n" + t`\mubyte 2 _||\endmubyte` + "\n" + t`\message{[||]}`,
    at: 2,
    says: "waits for 31 31",
    symptom: "[11]",
    cured: "[2]",
  },
  {
    code: "no-round-trip",
    ...cs,
    text: t`\mubyte ^^80 <<\endmubyte` + "\n" + t`\mubyte ^^80 >>\endmubyte` + "\n" + t`\message{[<<]}`,
    at: 1,
    says: "writes that as >> (3E 3E)",
    symptom: "[>>]",
  },
  {
    code: "doubled-control-sequence",
    ...cs,
    text: t`\mubyte\sum SUM\endmubyte \def\sum{+}` + "\n" + t`\message{[\SUM]}`,
    at: 2,
    says: "\\sum twice",
    symptom: "[++]",
    cured: "[+]",
  },
  {
    code: "negative-mubytein",
    ...cs,
    text: t`\mubyte\x _XY\endmubyte \def\x{on}` + "\n" + t`\mubytein=-1` + "\n" + t`\message{[XY]}`,
    at: 2,
    says: "\\mubytein=-1",
    symptom: "[on]",
    cured: "[XY]",
  },
  {
    code: "insert-without-number",
    ...cs,
    text: t`\def\x{!}\mubyte\x #QR\endmubyte` + "\n" + t`\message{[QR]}`,
    at: 1,
    says: "needs the number",
    symptom: "Missing number",
    cured: "[!QR]",
  },
  {
    code: "xordcode-same-line",
    ...cs,
    text: t`\xordcode${BACKTICK}+=${BACKTICK}* \message{[+]}`,
    at: 1,
    says: "+ (2B) is not read as * (2A)",
    symptom: "[+]",
    cured: "[*]",
  },
  {
    code: "corrupt-token",
    ...cs,
    text: t`\mubyte 3 _|||\endmubyte \mubyte 1 _|\endmubyte \endlinechar=-1` + "\n" + t`\message{[|` + "\n]}",
    at: 2,
    says: "corrupt token",
    symptom: "\\BAD.",
    cured: "[1]",
  },
  {
    code: "match-at-line-end",
    ...cs,
    text:
      t`\def\x{2}\mubyte\y _::::\endmubyte \mubyte\x _::\endmubyte \endlinechar=-1` + "\n" + t`\message{[::` + "\n]}",
    at: 2,
    says: "for the first byte alone",
    symptom: "[2:]",
    cured: "[2]",
  },
  {
    code: "lost-insertion",
    ...cs,
    text: t`\def\x{-}\def\why{y}\mubyte\x #1 !\endmubyte` + "\n" + t`\message{[\why!]}`,
    at: 2,
    says: "\\x is not inserted",
    symptom: "[y!]",
    cured: "[y-!]",
  },
  {
    code: "tex-error",
    text: "\n" + t`\mubytein=1`,
    at: 2,
    says: "\\mubytein belongs to encTeX",
    symptom: "Undefined control",
  },
  {
    code: "tex-error",
    text: t`\def\a{\a.}\a`,
    at: 1,
    says: "a macro keeps calling itself",
    symptom: "capacity exceeded",
  },
];
