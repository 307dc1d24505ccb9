import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EngineClient, PATIENCE_MILLISECONDS } from "./engineClient.ts";
import { DEFAULT_SETTINGS } from "./project.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const table = { name: "table.tex", bytes: new Uint8Array([1]) };
const work = (byte) => ({
  files: [{ name: "job.tex", bytes: new Uint8Array([byte]) }, table],
  main: "job.tex",
  settings: DEFAULT_SETTINGS,
});

function start() {
  const workers = [];
  const spawn = () => {
    const postMessage = vi.fn((messages) => worker.received.push(...messages));
    const worker = { received: [], postMessage, terminate: vi.fn() };
    workers.push(worker);
    return worker;
  };
  const client = new EngineClient("a", spawn, "http://localhost/");
  client.run(work(1));
  return { client, workers, say: (data) => workers.at(-1).onmessage({ data }) };
}

const delivery = () => vi.advanceTimersByTimeAsync(0);

test("sends an edit and the selection that follows it in one piece", async () => {
  const { client, workers } = start();
  await delivery();
  client.run(work(2));
  client.watch("selection", "trace", { kind: "source", file: "job.tex", offset: 1 });
  await delivery();
  expect(workers[0].postMessage.mock.lastCall[0].map(({ type }) => type)).toEqual(["run", "watch"]);
});

test("sends only the files that changed, and nothing for a new way to show one", async () => {
  const { client, workers } = start();
  const second = work(2);
  client.run(second);
  client.run({ ...second, files: second.files.map((file) => ({ ...file })) });
  await delivery();
  expect(workers[0].received.slice(2).map(({ files }) => files)).toEqual([[second.files[0], { name: "table.tex" }]]);
  client.run({ ...second, files: second.files.map((file) => ({ ...file, encoding: "cp1250" })) });
  await delivery();
  expect(workers[0].received.at(-1).files[1]).toEqual({ name: "table.tex", encoding: "cp1250" });
});

test("replaces a worker that stays in the engine past a newer edit, and tells the new one everything", async () => {
  const { client, workers, say } = start();
  client.watch("tint", "converted", { file: "job.tex" });
  say({ type: "running", id: 1 });
  vi.advanceTimersByTime(10 * PATIENCE_MILLISECONDS);
  expect(workers).toHaveLength(1);
  client.run(work(2));
  vi.advanceTimersByTime(PATIENCE_MILLISECONDS);
  expect(workers[0].terminate).toHaveBeenCalled();
  await delivery();
  expect(workers[1].received).toMatchObject([{ type: "start" }, { slot: "tint" }, { files: work(2).files }]);
});

test.each([
  ["takes the edit up", { type: "running", id: 2 }],
  ["waits for the network", { type: "fetching", id: 1, what: "opmac.tex" }],
])("keeps a worker that %s", (_, message) => {
  const { client, workers, say } = start();
  say({ type: "running", id: 1 });
  client.run(work(2));
  say(message);
  vi.advanceTimersByTime(10 * PATIENCE_MILLISECONDS);
  expect(workers).toHaveLength(1);
});

test("shows an older result while the newer is under way, but offers none of its fixes", () => {
  const { client, say } = start();
  client.run(work(2));
  say({ type: "result", result: { id: 1 }, answers: {} });
  say({ type: "findings", id: 1, findings: [] });
  expect(client.store.getState()).toMatchObject({ busy: true, files: work(1).files, findingsFresh: false });
});

test("restarts a crashed worker twice, then reports it, and starts again when asked", async () => {
  const { client, workers } = start();
  for (let crash = 0; crash < 3; crash++) workers[crash].onerror({ message: "broken" });
  expect(workers).toHaveLength(3);
  expect(client.store.getState().failure).toEqual({ kind: "crash", message: "broken" });
  client.retry();
  await delivery();
  expect(workers[3].received.at(-1).files).toEqual(work(1).files);
});

test.each([
  ["replaces a worker whose fetch never ends", [], 2],
  ["keeps a worker that answers", [{ type: "pong" }], 1],
])("when asked to check, %s", async (_, replies, count) => {
  const { client, workers, say } = start();
  say({ type: "fetching", id: 1, what: "rsfs7.tfm" });
  client.replaceIfStuck();
  replies.forEach(say);
  vi.advanceTimersByTime(PATIENCE_MILLISECONDS);
  expect(workers).toHaveLength(count);
  await delivery();
  expect(workers.at(-1).received).toContainEqual(expect.objectContaining({ type: "run", files: work(1).files }));
});

test("when asked to check, replaces a worker that gets stuck just after its answer", () => {
  const { client, workers, say } = start();
  client.replaceIfStuck();
  say({ type: "pong" });
  say({ type: "fetching", id: 1, what: "msam7.tfm" });
  vi.advanceTimersByTime(2 * PATIENCE_MILLISECONDS);
  expect(workers).toHaveLength(2);
  vi.advanceTimersByTime(20 * PATIENCE_MILLISECONDS);
  expect(workers).toHaveLength(2);
});
