import { symlinkSync } from "node:fs";
import { expect, it } from "vitest";
import { FileSearch } from "./file-search.ts";
import { scratch } from "./scratch.testing.ts";

const LS_R =
  "% ls-R\n./:\nls-R\n\n./tex/b:\nx.tex\ngone.tex\n\n./tex/a/deep:\nx.tex\nY.tex\n\n./tex/.git:\nhidden.tex\n";
const FILES = ["tex/b/x.tex", "tex/a/deep/x.tex", "tex/a/deep/Y.tex", "tex/a/unlisted.tex", "tex/.git/hidden.tex"];

function finder(path: string[], own: string[] = [], casefold = true) {
  const names = [...FILES.map((name) => `tree/${name}`), ...own];
  const root = scratch({ "tree/ls-R": LS_R, ...Object.fromEntries(names.map((name) => [name, ""])) });
  const paths = { tex: path.map((element) => element.replace("$", `${root}/tree`)), tfm: [], tcx: [] };
  const search = new FileSearch(
    { hasTexLive: true, paths, databases: [`${root}/tree`], fontMaps: [], casefold, parseFirstLine: false },
    root,
  );
  return { root, find: (name: string) => search.find(name, "tex")?.replace(`${root}/tree`, "$") };
}

it("goes by the path's order, and within an element by ls-R's", () => {
  expect(finder(["!!$/tex//"]).find("x.tex")).toBe("$/tex/b/x.tex");
  expect(finder(["!!$/tex/a//", "!!$/tex//"]).find("x.tex")).toBe("$/tex/a/deep/x.tex");
  expect(finder(["!!$//deep"]).find("x.tex")).toBe("$/tex/a/deep/x.tex");
  expect(finder(["!!$/tex/a"]).find("x.tex")).toBeUndefined();
  expect(finder([".", "!!$/tex//"], ["x.tex"]).find("x.tex")).toBe("./x.tex");
});

it("looks beyond ls-R only without !!, and never into hidden folders", () => {
  const { find } = finder(["!!$/tex//"]);
  expect(["unlisted.tex", "gone.tex", "hidden.tex"].map(find)).toEqual([undefined, undefined, undefined]);
  expect(["unlisted.tex", "hidden.tex"].map(finder(["$/tex//"]).find)).toEqual(["$/tex/a/unlisted.tex", undefined]);
});

it("takes a folder in the name as the end of the path, unless it begins with a dot", () => {
  const { find } = finder([".", "!!$/tex//"]);
  expect(["deep/x.tex", "./x.tex", "tree"].map(find)).toEqual(["$/tex/a/deep/x.tex", undefined, undefined]);
});

it.runIf(process.platform === "linux")("ignores ASCII case on disk, but not in ls-R", () => {
  const { find } = finder([".", "!!$/tex//"], ["Job.TEX", "Č.tex", "\udce8.tex"]);
  expect(["job.tex", "./JOB.tex", "č.tex", "y.tex"].map(find)).toEqual([
    "./Job.TEX",
    "./Job.TEX",
    undefined,
    undefined,
  ]);
  expect(find("\udce8.TEX")).toBe("./\udce8.tex");
  expect(finder(["."], ["Job.tex"], false).find("job.tex")).toBeUndefined();
});

it.skipIf(process.platform === "win32")("is not trapped by a cycle of links", () => {
  const { root, find } = finder([".//"], ["d/a.tex"]);
  symlinkSync(root, `${root}/d/loop`);
  expect(["a.tex", "none.tex"].map(find)).toEqual(["./d/a.tex", undefined]);
});
