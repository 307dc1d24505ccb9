import { expect, test, vi } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { Host, loadDiagnosis } from "./host.ts";

// A site without a pack.
vi.mock("../pack/transport.ts", () => ({ HTTP: { getNow: () => ({ status: 404, bytes: new Uint8Array() }) } }));

function start(diagnosis = {}) {
  const said = [];
  const host = new Host({
    post: (message) => said.push(message),
    pause: () => new Promise(setImmediate),
    loadDiagnosis: async () => ({ ...(await loadDiagnosis()), ...diagnosis }),
  });
  host.receive({ type: "start", siteUrl: "http://localhost/" });
  host.receive({ type: "shown" });
  const run = (id, text, settings = {}) => {
    const files = [{ name: "job.tex", bytes: new TextEncoder().encode(text) }];
    host.receive({ type: "run", id, files, main: "job.tex", settings: { ...DEFAULT_SETTINGS, ...settings } });
  };
  const heard = (type) => vi.waitUntil(() => said.find((message) => message.type === type), { timeout: 30_000 });
  return { host, run, heard, said };
}

const terminalOf = ({ result }) =>
  new TextDecoder().decode(result.outputs.find(({ kind }) => kind === "terminal").bytes);

test("a newer edit ends an endless run, and its result brings the answers to the watched queries", async () => {
  const { host, run, heard } = start();
  host.receive({
    type: "watch",
    slot: "table",
    query: { name: "records", input: { side: "input", search: "", from: 0, to: 9 } },
  });
  run(1, "\\def\\a{\\relax\\a}\\a", { limits: { steps: 1e15 } });
  await heard("running");
  run(2, "\\mubyte X ab\\endmubyte \\message{second}\\bye");
  const message = await heard("result");
  expect(terminalOf(message)).toContain("second");
  expect(message.answers.table.rows).toMatchObject([{ bytes: [97, 98], target: 88 }]);
});

test("a table is sent again only if it has changed, or the page has dropped it", async () => {
  const { host, run, said } = start();
  const input = { side: "input", search: "", from: 0, to: 9 };
  const watch = () => host.receive({ type: "watch", slot: "table", query: { name: "records", input } });
  const sendsTable = async (id, text, settings) => {
    said.length = 0;
    run(id, text, settings);
    await vi.waitUntil(() => said.some(({ type }) => type === "result" || type === "failed"), { timeout: 30_000 });
    return said.some(({ answers }) => answers?.table);
  };
  const [one, other] = ["\\mubyte X ab\\endmubyte \\bye", "\\mubyte Y ab\\endmubyte \\bye"];
  watch();
  expect([await sendsTable(1, one), await sendsTable(2, `${one} `), await sendsTable(3, other)]).toEqual([
    true,
    false,
    true,
  ]);
  await sendsTable(4, other, { format: "texlive" });
  expect(await sendsTable(5, other)).toBe(true);
  watch();
  expect(await sendsTable(6, other)).toBe(true);
});

test("a query about glyphs is answered once its code has been loaded", async () => {
  const { host, run, heard } = start();
  run(1, "\\shipout\\hbox{a}\\bye");
  await heard("result");
  host.receive({ type: "watch", slot: "text", query: { name: "typeset", input: { from: 0, to: 9 } } });
  expect((await heard("answers")).answers.text).toMatchObject({ pages: 1, from: 0, missing: 0 });
});

const countsTo = (most) => String.raw`\openin1=n.txt \ifeof1 \else \read1 to\n \count1=\n \fi
\ifnum\count1<${most} \advance\count1 1 \fi \immediate\openout1=n.txt \immediate\write1{\the\count1}\bye`;

test.each([
  ["reads nothing that it wrote", "\\immediate\\openout1=n.txt \\bye", "auto", 1, []],
  ["settles", countsTo(2), "auto", 3, []],
  ["never settles", countsTo(99), "auto", 5, ["n.txt"]],
  ["is set to two passes", countsTo(99), 2, 2, ["n.txt"]],
  ["is set to more passes than it needs", countsTo(1), 4, 4, []],
])("the passes of a job that %s", async (_, text, setting, passes, unsettled) => {
  const { run, heard } = start();
  run(1, text, { passes: setting });
  expect((await heard("result")).result).toMatchObject({ passes, unsettled });
});

test("a failing diagnosis is reported, and does not cost the outputs", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { run, heard } = start({
    diagnosedIn() {
      throw new Error("broken rule");
    },
  });
  run(1, "\\message{fine}\\bye");
  expect(await heard("findings")).toMatchObject({ findings: [], failure: "broken rule" });
  expect(terminalOf(await heard("result"))).toContain("fine");
  logged.mockRestore();
});

test("a short job's findings come with its result, unless a fix has to be tried", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const { run, heard, said } = start();
  const resultOf = (id, text) => {
    said.length = 0;
    run(id, text);
    return heard("result");
  };
  expect((await resultOf(1, "\\bye")).findings).toBeUndefined();
  await heard("findings");
  expect((await resultOf(2, "\\relax\\bye")).findings).toEqual([]);
  expect((await resultOf(3, "\\def\\a{a\u00a0b}\\bye")).findings).toBeUndefined();
  expect(await heard("findings")).toMatchObject({ id: 3, findings: [{ code: "invisible-character" }] });
  clock.mockRestore();
});

test("findings come with a fix only once a trial has proven it", async () => {
  const { run, said } = start();
  run(1, "\\def\\a{a\u00a0b}\\bye");
  const told = () => said.filter(({ type }) => type === "findings");
  await vi.waitUntil(() => told().some(({ isTrying }) => !isTrying), { timeout: 30_000 });
  expect(told().at(-1).findings).toMatchObject([{ code: "invisible-character", fix: { edits: [{ start: 8 }] } }]);
  for (const { findings } of told().slice(0, -1)) expect(findings[0]).not.toHaveProperty("fix");
});
