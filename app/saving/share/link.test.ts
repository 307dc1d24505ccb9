import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { firstVisit } from "../../shell/firstVisit.ts";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { ShareError } from "./description.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { anyDamageTo, anyProject, projectOf, SEEDED } from "./projects.testing.ts";
import { TooLargeError } from "./unpacking.ts";

const linkOf = (content: string | Uint8Array) => `v1=${deflateSync(content).toString("base64url")}`;
const sound = { main: "a.tex", files: [{ name: "a.tex", size: 2 }], settings: { ...DEFAULT_SETTINGS, passes: 1 } };

it("gives back any files, names and settings exactly", async () => {
  const selection = { kind: "output", output: "terminal", offset: 7 } as const;
  await fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      expect(await decodeLink(await encodeLink({ project, selection }))).toEqual({ project, selection });
    }),
    SEEDED,
  );
});

it("still reads a link of version 1", async () => {
  expect(
    await decodeLink(
      "v1=eJxNjsFqwzAQRHsO9CfmLEJsmsse-xshByGvnCXyyng3xdT4f_sZRaWBHIdh5r0NUxQFIR6dVwRkKWygywaNE78UJt8M-ghgTXUQHUFIc9efT9ivAcbuoqOBNrCOom2bbC7tPiDXZYoOgvNa5Ivx9wPy5cEB3BCUY7EWZLz5p_iznKNZU-r3RimcXKo2zF10AMHqY0n8r_4iXHM2dlC374ef98PbLwwBTFA.e",
    ),
  ).toEqual({
    project: {
      main: "a.tex",
      files: [{ name: "a.tex", encoding: "cp1250", bytes: Uint8Array.of(0xe8, 0x0d, 0x0a, 0) }],
      settings: { engine: "csplain", format: "texlive", enc: true, etex: false, eightBit: true, passes: 2 },
    },
    selection: { kind: "source", file: "a.tex", offset: 1 },
  });
});

it("keeps the first example under 2,000 characters", async () => {
  expect((await encodeLink(firstVisit())).length).toBeLessThan(1900);
});

it("reads a link that was wrapped, or took the sentence's punctuation along", async () => {
  const project = projectOf({ "a.tex": "\\bye" });
  const link = await encodeLink({ project });
  const mangled = [`${link}).`, `${link.slice(0, 40)}%20%0A${link.slice(40)}`, link.replace("=", "%3D")];
  for (const text of mangled) expect((await decodeLink(text)).project).toEqual(project);
});

it.each([{ maxPrintLine: 59 }, { maxPrintLine: "99; ls" }, { errorLine: 60 }])(
  "refuses the widths %j",
  async (widths) => {
    const settings = { ...DEFAULT_SETTINGS, ...widths };
    await expect(decodeLink(linkOf(`${JSON.stringify({ ...sound, settings })}\nab`))).rejects.toThrow(ShareError);
  },
);

it("does not let a link raise the reader's limits, or loosen openout_any", async () => {
  const settings = { ...DEFAULT_SETTINGS, limits: { memory: 1e15 }, openout_any: "a", disk: {} };
  const { project } = await decodeLink(linkOf(`${JSON.stringify({ ...sound, settings })}\nab`));
  expect(project.settings).toEqual(DEFAULT_SETTINGS);
});

it("says when a link is from a newer version", async () => {
  await expect(decodeLink("v2=abc")).rejects.toThrow(/newer version/);
});

it.each([
  ["a main file that is not there", { main: "b.tex" }],
  ["a name outside the folder", { main: "../a", files: [{ name: "../a", size: 2 }] }],
  ["one name twice", { files: Array(2).fill({ name: "a.tex", size: 1 }) }],
  ["too few bytes", { files: [{ name: "a.tex", size: 3 }] }],
  ["too many bytes", { files: [{ name: "a.tex", size: 1 }] }],
  ["an unknown engine", { settings: { ...DEFAULT_SETTINGS, engine: "sh" } }],
  ["a million passes", { settings: { ...DEFAULT_SETTINGS, passes: 1e6 } }],
])("refuses %s", async (_, change) => {
  await expect(decodeLink(linkOf(`${JSON.stringify({ ...sound, ...change })}\nab`))).rejects.toThrow(/damaged/);
});

it("stops unpacking at the limit, which can be raised", async () => {
  const link = await encodeLink({ project: projectOf({ "a.tex": new Uint8Array(3e6) }) });
  await expect(decodeLink(link, 1e6)).rejects.toThrow(
    new TooLargeError("This link unpacks to more than the limit of 1.0 MB."),
  );
  expect((await decodeLink(link, 4e6)).project.files[0].bytes.length).toBe(3e6);
});

it("makes no link that a browser would refuse", async () => {
  await expect(encodeLink({ project: projectOf({ a: randomBytes(800_000) }) })).rejects.toThrow(/too large for a link/);
});

it("answers a damaged link with the original or a clear error", async () => {
  const opened = firstVisit();
  const link = new TextEncoder().encode(await encodeLink(opened));
  await fc.assert(
    fc.asyncProperty(anyDamageTo(link), async (damaged) => {
      const outcome = await decodeLink(new TextDecoder().decode(damaged)).catch((error) => error);
      if (!(outcome instanceof ShareError)) expect(outcome).toEqual(opened);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

it("answers any JSON in any field with a project or a clear error", async () => {
  const field = fc.constantFrom("main", "files", "settings", "compare", "selection");
  await fc.assert(
    fc.asyncProperty(field, fc.jsonValue(), async (name, value) => {
      const link = linkOf(`${JSON.stringify({ ...sound, [name]: value })}\nab`);
      const outcome = await decodeLink(link).catch((error) => error);
      if (!(outcome instanceof ShareError)) expect(outcome.project).toEqual(projectOf({ "a.tex": "ab" }));
    }),
    SEEDED,
  );
});
