import { expect, test } from "vitest";
import { EncodingRegistry } from "../../core/encodings/registry.ts";
import { generateTable } from "../../core/encodings/table-generator.ts";
import { describeLive, runReal } from "./compare.ts";

const registry = new EncodingRegistry();
const INTERNAL = ["t1", "cs", "ot1", "iso8859-2", "iso8859-1", "koi8-r"];
const SINGLE_BYTE = ["iso8859-2", "cp1250", "cp852", "kamenicky", "cp1252", "macRoman", "cp866"];
const MULTI_BYTE = ["utf-8", "shiftjis", "euc-jp", "gb18030", "big5"];
const pairs = (externals, form) =>
  externals.flatMap((external) => INTERNAL.map((internal) => [external, internal, form]));
const latin1 = (bytes) => String.fromCharCode(...bytes);

describeLive("generated tables in real encTeX", ["tex", "plain.tex"], () => {
  test.each([
    ...pairs([...SINGLE_BYTE, ...MULTI_BYTE], "mubyte"),
    ...pairs(SINGLE_BYTE, "xord"),
    ...pairs(SINGLE_BYTE, "tcx"),
  ])(
    "%s as %s by %s: each character is read as its code and written as its bytes",
    async (external, internal, form) => {
      const { fileName, text, entries } = generateTable(
        await registry.get(external),
        await registry.get(internal),
        form,
      );
      const load =
        form === "tcx"
          ? [...text.matchAll(/^% +(\\catcode.*)/gm)].map((match) => match[1]).join(" ")
          : `\\input ${fileName}`;
      const job = [
        "\\input plain",
        `${load} \\immediate\\openout1=out.txt`,
        "\\def\\try#1{\\immediate\\write1{\\number`#1:#1}}",
        ...entries.map(({ bytes }) => `\\try ${latin1(bytes)}%`),
        "\\end",
      ];
      const tcx = form === "tcx" ? `-translate-file=./${fileName} ` : "";
      const outcome = runReal({
        commands: [`tex -ini -enc ${tcx}-interaction=nonstopmode job.tex`],
        files: { [fileName]: text, "job.tex": Buffer.from(job.join("\n"), "latin1") },
      });
      expect(outcome["terminal-1"]).not.toMatch(/^!/m);
      expect(outcome["out.txt"]).toBe(entries.map(({ slot, bytes }) => `${slot}:${latin1(bytes)}\n`).join(""));
    },
  );
});
