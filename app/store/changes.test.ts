import { describe, expect, test } from "vitest";
import { nameProblem, reverted, withFiles, withFix } from "./changes.ts";
import { DEFAULT_SETTINGS } from "./project.ts";

const bytes = (text) => new TextEncoder().encode(text);
const file = (name, text) => ({ name, bytes: bytes(text) });
const texts = (project) => project.files.map(({ name, bytes }) => `${name}=${new TextDecoder().decode(bytes)}`);
const project = { files: [file("a", "one two"), file("b", "x")], main: "a", settings: DEFAULT_SETTINGS };

describe("a fix", () => {
  test("counts every edit's offsets from before any is applied", () => {
    const edits = [
      { file: "a", start: 4, end: 7, bytes: bytes("2") },
      { file: "a", start: 0, end: 3, bytes: bytes("first") },
      { file: "a", start: 0, end: 0, bytes: bytes(">") },
    ];
    expect(texts(withFix(project, { title: "", edits }))).toEqual(["a=>first 2", "b=x"]);
  });

  test("removes a setting that it names as undefined", () => {
    const withTcx = { ...project, settings: { ...DEFAULT_SETTINGS, tcx: "il2-cs.tcx" } };
    const fixed = withFix(withTcx, { title: "", edits: [], settings: { tcx: undefined, eightBit: true } });
    expect(fixed.settings).toEqual({ ...DEFAULT_SETTINGS, eightBit: true });
  });
});

describe("undoing", () => {
  const replaced = withFiles(project, [file("a", "new"), file("c", "added")]);

  test("keeps later edits to other files", () => {
    const later = withFiles(replaced, [file("b", "edited")]);
    expect(texts(reverted(project, replaced, later))).toEqual(["a=one two", "b=edited"]);
  });

  test.each(["a", "c"])("refuses to lose a later edit to %s", (name) => {
    expect(reverted(project, replaced, withFiles(replaced, [file(name, "edited")]))).toBeUndefined();
  });

  test("puts a deleted main file back in its place", () => {
    const deleted = { ...project, files: [project.files[1]], main: "b" };
    expect(reverted(project, deleted, deleted)).toEqual(project);
  });
});

test.each(["", "a", "../a", "/a", "x//y"])("the name “%s” is refused", (name) => {
  expect(nameProblem(project, name)).toBeTypeOf("string");
});
