import { describe, expect, it } from "vitest";
import { LineSource } from "../../tex/data/state/line-source.ts";
import { bytesOf } from "../../tex/jobs.testing.ts";
import { runAs, textOf, typesetBy, writtenBy } from "./jobs.testing.ts";

// The examples of Hironori Kitagawa, "Distinguishing 8-bit characters and Japanese characters in (u)pTeX",
// by section. Its "trunk" is our -2021 engines, and its "experimental" the others.

const tex = String.raw;
const ZZ = tex`\def\ZZ#1{#1 (\string#1) }`;
const ALL_PRINTABLE = { tcx: "high.tcx", files: new Map([["high.tcx", bytesOf(highTcx())]]) };

function highTcx() {
  return Array.from({ length: 128 }, (_, index) => `${128 + index} ${128 + index} 1\n`).join("");
}

const engineAfter = (engine, text) => runAs(engine, text).provenance.tex;

function converted(engine, text) {
  const line = new LineSource("terminal");
  line.setLine(Array.from(bytesOf(text)));
  engine.hooks.convertLine(engine, line);
  return line;
}

const notation = (units) =>
  Array.from(units, (unit) => (unit < 128 ? String.fromCharCode(unit) : `<${unit.toString(16).toUpperCase()}>`)).join(
    "",
  );

const nameOf = (engine, cs) => notation(Array.from(engine.names.texts[cs], (unit) => unit.charCodeAt(0)));

const namesIn = (engine) => engine.names.texts.map((_, cs) => nameOf(engine, cs)).filter((name) => /<.*></.test(name));

describe("pTeX before TeX Live 2022", () => {
  it("1: makes 顛 of ſ in the name that inputenc builds", () => {
    const text = tex`\def\two#1#2{\out{\expandafter\string\csname u8:\string#1\string#2\endcsname}}\two ſ`;
    expect(writtenBy("ptex-2021", text)).toBe("\\u8:顛");
    expect(writtenBy("ptex", text)).toBe("\\u8:^^c5^^bf");
  });

  it("2.1: puts invalid UTF-8 in ^^ notation", () => {
    const files = new Map([["bad.tex", Uint8Array.from([...bytesOf("\\show\\x "), 0xe3, 0x81, 0x61])]]);
    expect(textOf(runAs("ptex-2021", "\\input bad", { files }), "terminal")).toContain("^^e3^^81a");
  });

  it("2.3: converts a line, and makes tokens of it", () => {
    expect(notation(converted(engineAfter("ptex-2021", ""), "aß漢ſ§").units)).toBe("a^^c3^^9f<B4><C1>^^c5^^bf<A1><F8>");
    const { eq, names } = engineAfter("ptex-2021", tex`\def\tokens{aß漢ſ§}`);
    const { tokens } = eq.meanings[names.texts.indexOf("tokens")];
    const listed = tokens.filter((_, at) => at > 0 && at % 2 === 0).map((token) => [token >> 24, token & 0xffff]);
    const [letter, other, japanese] = [11, 12, 16].map((category) => (code) => [category, code]);
    expect(listed).toEqual([
      ...[letter(0x61), other(0xc3), other(0x9f), japanese(0xb4c1), other(0xc5), other(0xbf), japanese(0xa1f8)],
    ]);
  });

  const names = tex`\expandafter\def\csname uſ\endcsname{AA}\expandafter\def\csname u顛\endcsname{BB}${ZZ}`;
  const uses = ["u^^c5^^bf", "uſ", "u顛"].map((name) => tex`\expandafter\ZZ\csname ${name}\endcsname`);

  it.each(uses)("3.2: has one name for %s", (use) => {
    expect(typesetBy("ptex-2021", names + use)).toBe("BB(\\u顛)");
    expect(namesIn(engineAfter("ptex-2021", names))).toEqual(["u<C5><BF>"]);
  });

  it("6.3: has two since", () => {
    expect(uses.map((use) => typesetBy("ptex", names + use))).toEqual(["AA(\\uÅ£)", "AA(\\uÅ£)", "BB(\\u顛)"]);
    expect(namesIn(engineAfter("ptex", names))).toEqual(["u<C5><BF>", "u<1C5><1BF>"]);
  });

  it.each([
    ["3.3", "tex", "macro:->Å£éąŻÅ£"],
    ["3.3", "ptex-2021", "macro:->顛顛顛"],
    ["6.2", "ptex", "macro:->Å£顛Å£"],
  ])("%s: gives \\meaning in %s as %s", (_, engine, shown) => {
    expect(typesetBy(engine, tex`\def\fuga{^^c5^^bf顛ſ}\meaning\fuga`)).toBe(shown);
  });

  it("3.4: makes a Japanese token of its two bytes, where \\Uchar does so now", () => {
    const text = tex`\escapechar=-1 \def\tkchar#1#2{\expandafter\string\csname#1#2\endcsname}
      \edef\A{\tkchar^^b4^^c1\tkchar^^bb^^fa}\out{\meaning\A}\expandafter\each\A\stop`;
    expect(writtenBy("ptex-2021", text)).toBe("macro:->漢字\nkanji character 漢\nkanji character 字");
    expect(writtenBy("eptex", "\\edef\\A{\\Uchar`漢\\Uchar`字}\\out{\\meaning\\A}")).toBe("macro:->漢字");
  });

  it("4.2: writes ſ as 顛", () => {
    expect(writtenBy("ptex-2021", "\\out{顛ſß}")).toBe("顛顛<C3>^^9f");
  });

  it("4.3: garbles a message", () => {
    expect(textOf(runAs("ptex-2021", "\\message{^^fe^^f3:𪚲:}"), "terminal")).toContain(" <00>:險^^9a<B2>:");
  });

  it("4.4: takes printability from a TCX file under -ini", () => {
    expect(writtenBy("ptex-2021", "\\out{^^9f}", ALL_PRINTABLE)).toBe("<9F>");
  });
});

describe("upTeX before TeX Live 2022", () => {
  it("5.1: reads a character as bytes where its \\kcatcode is 15", () => {
    const listed = writtenBy("uptex-2021", tex`\each 顛\stop \kcatcode"985B=15 \each 顛\stop`).split("\n");
    expect(listed[0]).toBe("kanji character 顛");
    expect(listed.join().match(/the character/g)).toHaveLength(3);
  });

  it("5.2: leaves ſ alone", () => {
    expect(writtenBy("uptex-2021", tex`\out{\expandafter\string\csname u8:ſ\endcsname}`)).toBe("\\u8:ſ");
  });

  it.each([
    [15, "macro:->ãĄĆãĄĆ"],
    [17, "macro:->ああ"],
  ])("5.3: retokenizes by \\kcatcode %i", (value, shown) => {
    expect(typesetBy("uptex-2021", tex`\def\hoge{^^e3^^81^^82あ}\kcatcode"3042=${value} \meaning\hoge`)).toBe(shown);
  });
});

describe("since TeX Live 2022", () => {
  it("6.1: writes 8-bit characters unconverted", () => {
    expect(writtenBy("ptex", "\\out{顛ſß}")).toBe("顛^^c5^^bf^^c3^^9f");
    expect(writtenBy("ptex", "\\out{顛ſß}", ALL_PRINTABLE)).toBe("顛ſß");
  });

  it.each([
    ["uptex-2021", 17, "<E3><81><82>", "BB(\\あ)"],
    ["uptex-2021", 15, "<E3><81><82>", "BB(\\ãĄĆ)"],
    ["uptex", 17, "<1E3><181><182>", "BB(\\あ)"],
    ["uptex", 15, "<E3><81><82>", "AA(\\ãĄĆ)"],
  ])("Table 2: in %s with \\kcatcode %i the name is %s", (engine, value, name, shown) => {
    const define = (kcatcode, body) => tex`\kcatcode"3042=${kcatcode} \expandafter\def\csname あ\endcsname{${body}}`;
    const use = tex`\kcatcode"3042=${value} \expandafter\ZZ\csname あ\endcsname`;
    expect(typesetBy(engine, ZZ + define(15, "AA") + define(17, "BB") + use)).toBe(shown);
    expect(namesIn(engineAfter(engine, define(value, "")))).toEqual([name]);
  });

  it.each([
    ["\\顛^^c5^^bf", [0, 1, 1, 0, 0], "<1C5><1BF><C5><BF>"],
    ["\\顛ſ", [0, 1, 1, 0, 0], "<1C5><1BF><C5><BF>"],
    ["\\顛顛", [0, 1, 1, 1, 1], "<1C5><1BF><1C5><1BF>"],
  ])("Table 3: flags the line %s", (text, flags, name) => {
    const engine = engineAfter("ptex", tex`\catcode"C5=11 \catcode"BF=11`);
    const line = Object.assign(converted(engine, text), { position: 1 });
    expect(nameOf(engine, engine.hooks.scanName(engine, line))).toBe(name);
    expect(notation(line.units.map((unit) => unit & 0xff))).toBe("\\<C5><BF><C5><BF>");
    expect(line.units.map((unit) => unit >> 8)).toEqual(flags);
  });

  it("6.4: shows in a context how each character was read", () => {
    const text = tex`\def\J{\kcatcode"3042=17 }\def\L{\kcatcode"3042=15 }
\J あ\L あ\undefined あ\J あ`;
    expect(textOf(runAs("uptex", text), "terminal")).toMatch(
      /! Undefined control sequence\.\nl\.4 \\J あ\\L \^\^e3\^\^81\^\^82\\undefined\n +あ\\J あ\n/,
    );
  });
});
