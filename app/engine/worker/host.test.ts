import { expect, test, vi } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { Host } from "./host.ts";

function start(findFaults = () => []) {
  const said = [];
  const host = new Host({
    post: (message) => said.push(message),
    pause: () => new Promise(setImmediate),
    loadFindFaults: async () => findFaults,
  });
  host.receive({ type: "start", siteUrl: "http://localhost/" });
  host.receive({ type: "shown" });
  const run = (id, text, settings = {}) => {
    const files = [{ name: "job.tex", bytes: new TextEncoder().encode(text) }];
    host.receive({ type: "run", id, files, main: "job.tex", settings: { ...DEFAULT_SETTINGS, ...settings } });
  };
  const heard = (type) => vi.waitUntil(() => said.find((message) => message.type === type), { timeout: 30_000 });
  return { host, run, heard };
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

test("a failing diagnosis is reported, and does not cost the outputs", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { run, heard } = start(() => {
    throw new Error("broken rule");
  });
  run(1, "\\message{fine}\\bye");
  expect(await heard("findings")).toMatchObject({ findings: [], failure: "broken rule" });
  expect(terminalOf(await heard("result"))).toContain("fine");
  logged.mockRestore();
});
