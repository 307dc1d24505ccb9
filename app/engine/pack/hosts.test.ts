import { gzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { runJob } from "../../../core/internal-api.ts";
import { Pack } from "./pack.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const reply = (status, body = "") => ({ status, bytes: typeof body === "string" ? bytesOf(body) : body });
const FRONT_PAGE = "\n<!doctype html><title>Home</title>";
const INDEX = JSON.stringify({ bundles: [{ folder: "/tex", kind: "tex", files: [["a.tex", 6]] }], preferred: {} });
const SOUND = {
  "manifest.json": reply(200, JSON.stringify({ version: 1, id: "one", formats: { tex: 99 }, tcx: [] })),
  "index.bin": reply(200, gzipSync(bytesOf(INDEX))),
  "0.bin": reply(200, gzipSync(bytesOf("\\relax"))),
};

function hostWith(replies) {
  const kept = [];
  const nameOf = (url) => url.split("/").at(-1);
  const getNow = (url) => ({ ...SOUND, ...replies })[nameOf(url)];
  const transport = { getNow, get: async (url) => getNow(url), keep: (url) => kept.push(nameOf(url)) };
  const pack = new Pack("https://example.org/", undefined, transport);
  return { pack, kept, find: () => pack.findFile("tex")("a.tex", "tex") };
}

describe("a site without a pack", () => {
  it.each([
    ["404", reply(404)],
    ["403", reply(403, "<Error><Code>AccessDenied</Code></Error>")],
    ["410", reply(410)],
    ["its front page", reply(200, FRONT_PAGE)],
    ["a line of text", reply(200, "Not found")],
    ["nothing", reply(204)],
    ["JSON of its own", reply(200, '{"error":"not found"}')],
  ])("may answer with %s", async (_name, answer) => {
    const { pack, find } = hostWith({ "manifest.json": answer });
    expect(find()).toBeUndefined();
    await expect(pack.format("tex", "texlive")).rejects.toMatchObject({ retryable: false });
  });

  it.each([reply(0), reply(429), reply(502, FRONT_PAGE), reply(200, '{"version":1,')])(
    "is not assumed from trouble that may pass: %#",
    (answer) => expect(hostWith({ "manifest.json": answer }).find).toThrow(/list of formats.*try again/),
  );
});

describe("a pack's release", () => {
  const revisionWith = async (manifest) => {
    const format = await hostWith({ "manifest.json": manifest }).pack.format("pdftex", "starter");
    const { outputs } = runJob({ main: "\\message{<\\pdftexrevision>}\\end", format });
    return /<(\d+)>/.exec(new TextDecoder().decode(outputs.find(({ kind }) => kind === "terminal")!.bytes))![1];
  };

  it("is that of the starter format too, which does without it when offline", async () => {
    const manifest = { version: 1, id: "one", formats: {}, tcx: [], release: { year: 2024 } };
    expect([await revisionWith(reply(200, JSON.stringify(manifest))), await revisionWith(reply(0))]).toEqual([
      "26",
      "24",
    ]);
  });
});

describe("a pack's files", () => {
  it.each([
    ["as they were packed", {}],
    ["unpacked by the browser", { "index.bin": reply(200, INDEX), "0.bin": reply(200, "\\relax") }],
  ])("are read %s", (_name, replies) => {
    const { find, kept } = hostWith(replies);
    expect(find()).toEqual({ path: "/tex/a.tex", bytes: bytesOf("\\relax") });
    expect(kept).toEqual(["index.bin", "0.bin"]);
  });

  it.each([
    ["403", reply(403), /no longer has it.*Reload/],
    ["the front page", reply(200, FRONT_PAGE), /no longer has it.*Reload/],
    ["502", reply(502, FRONT_PAGE), /try again/],
    ["half a file", reply(200, "\\re"), /try again/],
  ])("are not replaced by %s", async (_name, answer, advice) => {
    for (const file of ["index.bin", "0.bin"]) {
      const { find, kept } = hostWith({ [file]: answer });
      expect(find).toThrow(advice);
      expect(kept).not.toContain(file);
    }
    await expect(hostWith({ "tex.fmt": answer }).pack.format("tex", "texlive")).rejects.toThrow(advice);
  });
});
