import fc from "fast-check";
import { expect, it } from "vitest";
import { NO_ORIGIN, OriginTable, StepKind } from "./origin-table.ts";
import { expansionCode, Tie } from "./ties.ts";

const LINE_LENGTH = 100;

/** Lines of the user's file and of a package, as they come. */
function tableWith(owners) {
  const table = new OriginTable();
  table.sources = [false, true].map((own) => ({
    name: String(own),
    bytes: new Uint8Array(LINE_LENGTH),
    stream: -1,
    inherited: false,
    own,
  }));
  const lines = owners.map((own, index) => ({ own, address: table.addLine(Number(own), index + 1, 0, LINE_LENGTH) }));
  return { table, lines };
}

const owners = fc.array(fc.boolean(), { minLength: 1, maxLength: 12 });

it("finds the line and the owner of each address, in any order", () => {
  fc.assert(
    fc.property(owners, fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, LINE_LENGTH))), (given, places) => {
      const { table, lines } = tableWith(given);
      for (const [pick, start] of places) {
        const index = pick % lines.length;
        const origin = table.span(lines[index].address + start, 1);
        expect(table.resolve(origin)).toMatchObject({ line: index + 1, start });
        expect(table.isOwn(origin)).toBe(lines[index].own);
      }
    }),
    { seed: 1 },
  );
});

it("gives a step the tie of the nearest expansion, computation or source text on its way", () => {
  fc.assert(
    fc.property(owners, fc.array(fc.tuple(fc.nat(4), fc.nat()), { minLength: 30, maxLength: 60 }), (given, moves) => {
      const { table, lines } = tableWith(given);
      const made = [[NO_ORIGIN, Tie.None]];
      for (const [move, pick] of moves) {
        const [parent, inherited] = made[pick % made.length];
        const { own, address } = lines[pick % lines.length];
        const chosen = [Tie.Place, Tie.Command, Tie.Character][pick % 3];
        const makers = [
          () => [table.span(address, pick % 2 ? 1 : LINE_LENGTH), own ? Tie.Typed : Tie.None],
          () => [table.addPass(StepKind.Expanded, parent, expansionCode(600, chosen), 0, NO_ORIGIN), chosen],
          () => [table.addPass(StepKind.Computed, parent, 0, 0, NO_ORIGIN), Tie.Character],
          () => [table.add(StepKind.Hats, parent, 7, 0, NO_ORIGIN), inherited],
          () => [table.addList(StepKind.Name, parent, [NO_ORIGIN, parent]), inherited],
        ];
        made.push(makers[move]());
      }
      expect(made.map(([origin]) => table.tie(origin))).toEqual(made.map(([, tie]) => tie));
    }),
    { seed: 1 },
  );
});
