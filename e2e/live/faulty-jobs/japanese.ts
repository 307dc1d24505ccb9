import type { FaultyJob } from "./faulty-job.ts";

const t = String.raw;
const p = { engine: "ptex" } as const;
const BACKTICK = "`";

export const JAPANESE_FAULTS: readonly FaultyJob[] = [
  {
    code: "wrong-encoding",
    ...p,
    text: t`\message{[<82><B1><82><F1><82><C9><82><BF><82><CD>]}`,
    at: 1,
    says: "Shift_JIS",
    symptom: "^^82",
    cured: "[こんにちは]",
  },
  {
    code: "wrong-encoding",
    ...p,
    kanji: "euc",
    text: t`\message{[日本語]}`,
    at: 1,
    says: "-kanji=euc",
    symptom: "^^97",
    cured: "[日本語]",
  },
  {
    code: "bytes-as-japanese",
    engine: "eptex",
    text: "\n" + t`\scantokens{\message{[für]}}`,
    at: 2,
    says: "C3 BC for the Japanese character 端",
    symptom: "[f端r]",
  },
  {
    code: "japanese-as-bytes",
    ...p,
    text: t`\message{[髙橋]}`,
    at: 1,
    says: "髙 (E9 AB 99) is not in JIS X 0208",
    symptom: "^^e9^^ab",
    cured: "[髙橋]",
  },
  {
    code: "character-error",
    ...p,
    text: t`a\hskip １０pt b`,
    at: 1,
    says: "U+FF11",
    symptom: "Missing number",
    cured: "1 page",
  },
  {
    code: "torn-character",
    ...p,
    text: t`\message{[x^ñ]}`,
    at: 1,
    says: "makes ^^^ of the start",
    symptom: "^^^c3",
  },
  {
    code: "kcatcode-reach",
    engine: "uptex",
    text: t`\kcatcode${BACKTICK}、=15` + "\n" + t`\message{[「はい」]}`,
    at: 1,
    says: "not only 、, so 「 (E3 80 8C) at line 2",
    symptom: "^^e3",
    cured: "[「はい」]",
  },
  {
    code: "japanese-special",
    ...p,
    text: t`\shipout\hbox{\special{title=猫}}`,
    at: 1,
    says: "EUC-JP, as C7 AD",
    symptom: "title=ǭ",
    cured: "title=猫",
  },
];
