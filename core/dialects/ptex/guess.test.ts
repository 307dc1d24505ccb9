// The values are those of pTeX p4.1.1 in TeX Live 2024.
import { describe, expect, it } from "vitest";
import { type Job, runJob, Session, starterFormat } from "../../internal-api.ts";
import { InternalCode } from "./codes.ts";
import { guessEncoding } from "./guess.ts";
import { runAs, textOf } from "./jobs.testing.ts";

const latin1 = (text: string) => Uint8Array.from(Buffer.from(text, "latin1"));
const utf8 = (text: string) => Buffer.from(text).toString("latin1");

/** 日本語 */
const [SJIS, EUC, JIS, UTF8] = [
  "\x93\xfa\x96{\x8c\xea",
  "\xc6\xfc\xcb\xdc\xb8\xec",
  "\x1b$BF|K\\8l\x1b(B",
  utf8("日本語"),
];

const reading = (text: string, options: Partial<Job> = {}, engine: Job["engine"] = "ptex") =>
  runAs(engine, "\\input part ", { guessInputEnc: true, files: new Map([["part.tex", latin1(text)]]), ...options });

describe("the guess at a file's encoding", () => {
  it.each([
    ["Shift_JIS", SJIS, "utf8", "sjis one"],
    ["EUC-JP", EUC, "sjis", "euc one"],
    ["ISO-2022-JP", JIS + UTF8, "utf8", "jis one"],
    ["UTF-8", utf8("あ"), "euc", "utf8 one"],
    ["EUC-JP or UTF-8, under -kanji=euc", "\xc5\xbf", "euc", "euc several"],
    ["EUC-JP or UTF-8, under another -kanji", "\xc5\xbf", "sjis", "utf8 several"],
    ["Latin-1", "caf\xe9 ", "utf8", "jis none"],
    ["Windows' ① in Shift_JIS", `${SJIS}\x87\x40`, "sjis", "jis none"],
    ["a null byte", `\0${UTF8}`, "utf8", "jis none"],
    ["a character cut off by the end", `${UTF8}\xe3\x81`, "utf8", "jis none"],
    ["a bad byte among the first 320", `${utf8("あ")}${" ".repeat(316)}\xff `, "utf8", "jis none"],
    ["a bad byte after them", `${utf8("あ")}${" ".repeat(317)}\xff `, "utf8", "utf8 one"],
    ["Japanese after 10,000 bytes of ASCII", "x".repeat(10_000) + SJIS, "euc", "sjis one"],
    ["Japanese after more", "x".repeat(10_001) + SJIS, "euc", "euc ascii"],
  ] as const)("takes %s", (_, text, kanji, expected) => {
    const { encoding, fit } = guessEncoding(latin1(text), kanji, new InternalCode("euc"));
    expect(`${encoding} ${fit}`).toBe(expected);
  });

  it.each(["ptex", "uptex"] as const)("lets %s read each file in its own encoding, and write in -kanji's", (engine) => {
    for (const text of [SJIS, EUC, JIS, UTF8]) expect(textOf(reading(`\\out{${text}}`, {}, engine))).toBe("日本語");
  });

  it("is made only when asked for, and never in 2021", () => {
    const text = "\\out{\x82\xa0}";
    expect(textOf(reading(text, { guessInputEnc: undefined }))).toBe("^^82^^a0");
    expect(textOf(reading(text, {}, "ptex-2021"))).not.toContain("あ");
    expect(textOf(reading(text))).toBe("あ");
  });

  it("is told in the journey of a character that it decided", () => {
    const run = reading(`\\out{a${SJIS}}`);
    expect(run.journey("job.out", 0).summary).toBe("Printed as it was read.");
    const { steps, summary } = run.journey("job.out", 1);
    expect(steps[1]).toMatchObject({ stage: "input-conversion", rule: "Shift_JIS to EUC-JP; guessed: Shift_JIS" });
    expect(summary).toBe("Printed as the Japanese character 日. The file's encoding was guessed to be Shift_JIS.");
    expect(reading("\\out{\xe9 }").journey("job.out", 0).summary).toContain(
      "none fits, so its bytes are not converted",
    );
  });

  it("gives way to \\epTeXinputencoding from the next line", () => {
    const run = reading(`\\out{\xc5\xbf}\\epTeXinputencoding euc\n\\out{\xc5\xbf}`, {}, "eptex");
    expect(textOf(run)).toBe("^^c5^^bf\n顛");
    expect(run.journey("job.out", 0).summary).toContain("several fit, and UTF-8 was taken");
    expect(run.journey("job.out", 9).summary).not.toContain("guessed");
  });

  it("is made again after an edit beyond the last checkpoint", () => {
    const format = starterFormat("ptex");
    const jobEnding = (ending: string) => {
      const text = `\\message{\xc5\xbf}\n${"\\relax\\relax\\relax\n".repeat(9000)}%${ending}\n\\end`;
      return { format, guessInputEnc: true, main: "job.tex", files: new Map([["job.tex", latin1(text)]]) };
    };
    const session = new Session();
    expect(textOf(session.run(jobEnding("")), "terminal")).toContain("^^c5^^bf");
    expect(textOf(session.run(jobEnding(EUC)), "terminal")).toContain("顛");
    expect(textOf(runJob(jobEnding(EUC)), "terminal")).toContain("顛");
  });
});
