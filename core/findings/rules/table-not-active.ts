import { Int } from "../../tex/data/state/slots.ts";
import { isSpelledOut, ownRecords } from "../declarations.ts";
import { editing, endOf, type Replacement, startOf } from "../fixes.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Spot } from "../scene.ts";
import { atLine, shown, targetOf } from "../wording.ts";

export const tableNotActive: Rule = {
  code: "table-not-active",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  *find(scene) {
    const { tex, format } = scene;
    const records = tex.mubyte.declarations.filter(({ input }) => input);
    if (
      records.length === 0 ||
      tex.int(Int.MubyteIn) !== 0 ||
      format?.eq.words[Int.MubyteIn] ||
      scene.wasChanged(Int.MubyteIn)
    )
      return;
    const declarations = scene.once(ownRecords);
    const isDeclaration = (at: Spot): boolean =>
      declarations.some(
        ({ at: { source, start, end } }) => source === at.source && start <= at.start && at.start < end,
      );
    let count = 0;
    for (const file of scene.ownFiles) {
      const { roots } = tex.mubyte;
      const matches = new Map<number, (typeof records)[number]>();
      file.bytes.forEach((byte, start) => {
        for (let node = roots[byte], at = start + 1; node; node = node.children[node.keys.indexOf(file.bytes[at++])]) {
          if (node.record) matches.set(start, tex.mubyte.declarations[node.record.id]);
        }
      });
      for (const first of file.live([...matches.keys()])) {
        const record = matches.get(first.start)!;
        const at = { ...first, end: first.start + record.bytes.length };
        const declared = scene.spot(record.origin);
        if (
          isDeclaration(at) ||
          record.clock > at.clock + 1 ||
          (declared?.clock === at.clock && declared.start > at.start)
        )
          continue;
        count++;
        const explain = (): Explanation => {
          const last = declarations.findLast(
            (each) => each.at.clock < at.clock || (each.at.clock === at.clock && each.at.start < at.start),
          )?.at;
          const off = ["mubytein", "mubyteout", "mubytelog"].filter(
            (_, index) => tex.int(Int.MubyteIn + index) === 0 && !scene.wasChanged(Int.MubyteIn + index),
          );
          const text = off.map((name) => `\\global\\${name}=1`).join(" ");
          // After the last declaration, so that no record converts the bytes of another.
          const isLast = last === declarations.at(-1)?.at;
          const lineStart = startOf({ ...at, start: at.start - scene.before(at).length });
          const where: Replacement =
            last && isSpelledOut(scene, last) ? [endOf(last), ` ${text}\\relax`] : [lineStart, `${text}\n`];
          return {
            message: `The \\mubyte record${atLine(scene, record.origin, at)} would turn ${shown(record.bytes)} into ${targetOf(scene, record)}, but \\mubytein is still 0, so the table is never used.`,
            fix: isLast ? editing(scene, "Switch the table on", [where]) : undefined,
          };
        };
        yield { at, explain };
      }
    }
    const unused = declarations.find(({ record }) => record.input);
    if (count > 0 || !unused || tex.ending === "dump") return;
    const message = `The record for ${shown(unused.record.bytes)} will not convert any input while \\mubytein is still 0.`;
    yield { at: unused.at, severity: "note", explain: () => ({ message }) };
  },
};
