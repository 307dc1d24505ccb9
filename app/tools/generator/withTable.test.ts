import { expect, it } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { withTable } from "./withTable.ts";

function added(text, name) {
  const files = [{ name: "job.tex", bytes: Buffer.from(text) }];
  const { project } = withTable(
    { files, main: "job.tex", settings: DEFAULT_SETTINGS },
    { name, bytes: Buffer.from("") },
  );
  expect(project.files[1].name).toBe(name);
  return [Buffer.from(project.files[0].bytes).toString(), project.settings.tcx];
}

it.for([
  ["č\n\\bye", "\\input a-to-b\nč\n\\bye"],
  ["%&csplain\r\nč", "%&csplain\r\n\\input a-to-b\r\nč"],
  ["% \\input a-to-b\n", "\\input a-to-b\n% \\input a-to-b\n"],
  ["x\n\\input a-to-b.tex\n", "x\n\\input a-to-b.tex\n"],
])("loads the table once, at the top of %j", ([text, after]) => {
  expect(added(text, "a-to-b.tex")).toEqual([after, undefined]);
});

it("chooses a TCX file", () => {
  expect(added("x", "a-to-b.tcx")).toEqual(["x", "a-to-b.tcx"]);
});
