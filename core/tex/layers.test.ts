import { buildSync } from "esbuild";
import { ESLint } from "eslint";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { bundleOptions } from "../../scripts/bundle.mjs";

it("has at most 25 files in a cycle of imports at run time", () => {
  const options = { entryPoints: ["core/tex/tex-dialect.ts"], write: false, metafile: true, format: "esm" };
  const { inputs } = buildSync({ ...bundleOptions(), ...options }).metafile;
  const importsOf = (file) => inputs[file].imports.filter(({ external }) => !external).map(({ path }) => path);
  const reach = (file) => {
    const reached = new Set(importsOf(file));
    for (const each of reached) importsOf(each).forEach((next) => reached.add(next));
    return reached;
  };
  const reached = new Map(Object.keys(inputs).map((file) => [file, reach(file)]));
  const cycles = [...reached].map(([file, others]) => [...others].filter((other) => reached.get(other).has(file)));
  const largest = Math.max(...cycles.map((cycle) => cycle.length));
  // Reading a token can raise an error, whose dialogue reads tokens, so finding no cycle would be this test's fault.
  expect(largest).toBeGreaterThan(1);
  expect(largest).toBeLessThanOrEqual(25);
});

it.each([
  ["core/tex/input/x.ts", "../typesetting/align/entries.ts", 1],
  ["core/tex/data/fonts/x.ts", "../../input/errors.ts", 1],
  ["core/tex/commands/x.ts", "../../dialects/etex/etex.ts", 1],
  ["core/origins/x.ts", "../tex/data/tokens.ts", 1],
  ["core/tex/typesetting/page/x.ts", "../../input/errors.ts", 0],
])("lets the linter judge an import in %s of %s", async (filePath, from, faults) => {
  const [{ messages }] = await new ESLint().lintText(`import { a } from "${from}";\na();\n`, { filePath });
  expect(messages.filter(({ message }) => /imports go down/i.test(message))).toHaveLength(faults);
});

it("opens each of its files with a comment on its job", () => {
  const sources = readdirSync("core/tex", { recursive: true }).filter((name) =>
    /(?<!\.test|\.testing)\.ts$/.test(name),
  );
  expect(sources.filter((name) => !readFileSync(`core/tex/${name}`, "utf8").startsWith("// "))).toEqual([]);
});
