import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { decode, encode, EncodingRegistry, runJob, starterFormat, UTF8 } from "../../../core/internal-api.ts";
import { traceConversion } from "../converter/trace.ts";
import { encodeLink } from "../../saving/share/link.ts";
import { EXAMPLES, exampleNamed, TOPICS } from "./catalog/catalog.ts";
import { shown, sidesOf, versionsOf } from "./examples.testing.ts";
import { withExperiment } from "./project.ts";
import { findFaults } from "../../../core/find-faults.ts";

const formats = new Map();

function run({ files, main }, { format, ...settings }) {
  if (!formats.has(settings.engine)) formats.set(settings.engine, starterFormat(settings.engine));
  return runJob({
    ...settings,
    main,
    files: new Map(files.map(({ name, bytes }) => [name, bytes])),
    format: format === "starter" ? formats.get(settings.engine) : undefined,
  });
}

function outputOf(result, output = "terminal") {
  const { bytes } = result.outputs.find(({ name, kind }) => name === output || kind === output);
  if (output !== "specials") return shown(bytes);
  return result.specials.map(({ start, end }) => shown(bytes.subarray(start, end))).join("\n");
}

const byId = (examples) => examples.map((example) => [example.id, example]);

// Those that need TeX Live are run by e2e/live/examples.test.ts.
describe.for(byId(EXAMPLES.filter(({ needs }) => !needs)))("%s", ([, example]) => {
  it("makes its point, and another after the experiment", async () => {
    const [opened, tried] = await versionsOf(example);
    for (const version of [opened, tried]) {
      for (const { settings, shows } of sidesOf(version)) {
        expect(outputOf(run(version.project, settings), example.output)).toContain(shows);
      }
    }
    const holdsAlready = sidesOf({ project: opened.project, point: tried.point }).every(({ settings, shows }) =>
      outputOf(run(opened.project, settings), example.output).includes(shows),
    );
    expect(holdsAlready).toBe(false);
  });

  it("opens on a character that is converted or reaches an output", async () => {
    const [{ project, selection }] = await versionsOf(example);
    const journeys = run(project, project.settings).journeysFrom(selection.file, selection.offset);
    expect(journeys.some(({ output, steps }) => output || steps.some(({ changed }) => changed))).toBe(true);
  });

  if (example.finding) {
    it("is diagnosed, until the experiment mends it", async () => {
      const codes = ({ project }) => findFaults(run(project, project.settings)).map(({ code }) => code);
      const [before, after] = (await versionsOf(example)).map(codes);
      expect(before).toContain(example.finding);
      expect(after).not.toContain(example.finding);
    });
  }
});

describe("the .enc examples", () => {
  async function converterOf(id) {
    const [{ project, selection }] = await versionsOf(exampleNamed(id));
    const bytesOf = (name) => project.files.find((file) => file.name === name).bytes;
    const names = project.files.flatMap(({ name }) => /(.*)\.enc$/.exec(name)?.[1] ?? []);
    const read = (name) => ({ path: name, bytes: bytesOf(`${name}.enc`) });
    return {
      encoding: await new EncodingRegistry([{ names: () => names, read }]).get(names[0]),
      type: decode(UTF8, read(names[0]).bytes).split("\n")[1],
      sample: bytesOf(selection.file),
    };
  }
  const firstResult = (from, to, input, chunk, capacity) =>
    traceConversion(from, to, input, { chunk, capacity, strict: false }).steps[0].call.result;

  it.for([
    ["enc-single-byte", "S", "<81>d1 takes <85>d7"],
    ["enc-double-byte", "D", "A1A2A3B2"],
    ["enc-multi-byte", "M", ":ot k/av/e"],
    ["enc-escape", "E", "angles <A1A2A3> here"],
  ])("%s converts its sample both ways", async ([id, expectedType, expected]) => {
    const { encoding, type, sample } = await converterOf(id);
    const converted = encode(encoding, decode(UTF8, sample), { strict: true });
    expect([type, shown(converted)]).toEqual([expectedType, expected]);
    expect(decode(encoding, converted)).toBe(decode(UTF8, sample));
  });

  it("do in the Converter what their guides say", async () => {
    const ids = ["enc-single-byte", "enc-double-byte", "enc-multi-byte", "enc-escape"];
    const [single, double, multi, escape] = await Promise.all(ids.map(converterOf));
    expect(shown(encode(single.encoding, "é"))).toBe("?");
    expect(shown(encode(double.encoding, " "))).toBe("??");
    expect(firstResult(UTF8, double.encoding, double.sample, 4, 3)).toBe("NOSPACE");
    expect(firstResult(multi.encoding, UTF8, encode(multi.encoding, "kávé"), 2, 5)).toBe("MULTIBYTE");
    expect(shown(encode(escape.encoding, "α, β"))).toBe("<A1>, <A2>");
  });
});

describe("the catalog", () => {
  it("lists exactly the files of public/examples", () => {
    const listed = EXAMPLES.flatMap(({ id, files = [] }) => [id, ...["job.tex", ...files].map((to) => `${id}/${to}`)]);
    const stored = readdirSync("public/examples", { recursive: true }).map((path) => path.replace("\\", "/"));
    expect(stored.sort()).toEqual(listed.sort());
  });

  it.for([
    ["enctex", "1 1.3 1.4 2.1 2.2 3 3.1 3.2 3.3 3.4 3.5 3.6 3.7 3.8 3.9 3.10 4 5 7"],
    ["japanese", "1 2.1 2.2 2.3 3.1 3.2 3.3 3.4 4.1 4.2 4.3 4.4 5.1 5.2 5.3 6.1 6.2 6.3 6.4"],
  ])("covers each section of the %s source that has behaviour", ([topic, sections]) => {
    const covered = TOPICS.find(({ id }) => id === topic).examples.flatMap(({ sections = [] }) => sections);
    expect(new Set(covered)).toEqual(new Set(sections.split(" ")));
  });

  it("has the jobs that the guides debug, and each trap that the reference lists", () => {
    const job = readFileSync("public/examples/contents-lose-letters/job.tex", "utf8");
    expect(readFileSync("docs/guide.md", "utf8")).toContain(job);
    const latex = new TextDecoder("iso-8859-2").decode(readFileSync("public/examples/latex-wrong-code-page/job.tex"));
    expect(readFileSync("docs/latex.md", "utf8")).toContain(latex);
    const listed = [...readFileSync("docs/enctex.md", "utf8").matchAll(/`([a-z-]+)` +\|$/gm)].map(([, id]) => id);
    const traps = TOPICS.find(({ id }) => id === "traps").examples.map(({ id }) => id);
    expect(new Set(listed)).toEqual(new Set(traps));
  });

  it("gives every example a selection, an experiment that applies, and a short link", async () => {
    for (const example of EXAMPLES) {
      const [opened, tried] = await versionsOf(example);
      expect([example.id, opened.selection?.kind, tried.selection?.kind]).toEqual([example.id, "source", "source"]);
      expect((await encodeLink(opened)).length, example.id).toBeLessThan(1900);
    }
  });
});

describe("an experiment", () => {
  const example = exampleNamed("byte-record");
  const edited = async (change) => {
    const [{ project }] = await versionsOf(example);
    const bytes = Buffer.from(change(Buffer.from(project.files[0].bytes).toString("latin1")), "latin1");
    return withExperiment({ ...project, files: [{ ...project.files[0], bytes }] }, example);
  };

  it("keeps the reader's other edits", async () => {
    const { project } = await edited((text) => `% mine\n${text}`);
    expect(decode(UTF8, project.files[0].bytes)).toMatch(/^% mine\n[^]*\\mubytein=0/);
  });

  it("is refused where its place is gone or ambiguous, or bytes would be lost", async () => {
    expect(await edited((text) => text.replace("\\mubytein=1", ""))).toBeUndefined();
    expect(await edited((text) => `${text}\\mubytein=1`)).toBeUndefined();
    expect(await edited((text) => `${text}% \xe8`)).toBeUndefined();
  });
});
