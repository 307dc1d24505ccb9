import { expect, test, vi } from "vitest";
import { EncodingRegistry } from "./registry.ts";
import { bytes, tableFile } from "./test-support.ts";
import { decode } from "./text.ts";
import { UTF8 } from "./unicode.ts";

const folder = (files) => ({
  names: () => Object.keys(files),
  read: vi.fn((name) => ({ path: `${name}.enc`, bytes: new TextEncoder().encode(files[name]) })),
});
const mapsA = (codePoint) => tableFile("S", { 0x41: codePoint });

test.each([
  ["UTF8", "utf-8"],
  ["ISO-8859-2", "iso8859-2"],
  ["latin2", "iso8859-2"],
  ["latin9", "iso8859-15"],
  ["Windows-1250", "cp1250"],
  ["Shift_JIS", "shiftjis"],
  ["ISO-2022-JP", "iso2022-jp"],
  ["Kamenický", "kamenicky"],
  ["GBK", "cp936"],
  ["unicode", "utf-16le"],
  ["Cork", "t1"],
])("%s is %s", async (alias, name) => {
  const registry = new EncodingRegistry();
  expect(await registry.get(alias)).toBe(await registry.get(name));
  expect((await registry.get(alias)).name).toBe(name);
});

test.each(["nonsense", "constructor", ""])("%j is unknown", async (name) => {
  await expect(new EncodingRegistry().get(name)).rejects.toThrow(`unknown encoding "${name}"`);
});

test("the search path is tried in order, before the built-in encodings, and read only on demand", async () => {
  const first = folder({ cp1250: mapsA(0x3b1), broken: "?" });
  const registry = new EncodingRegistry([first, folder({ cp1250: mapsA(0x3b2), own: mapsA(0x3b3) })]);
  expect(await registry.names()).toEqual(expect.arrayContaining(["broken", "own", "utf-8"]));
  expect(first.read).not.toHaveBeenCalled();
  expect(decode(await registry.get("windows-1250"), bytes("41"))).toBe("α");
  expect(decode(await registry.get("own"), bytes("41"))).toBe("γ");
  await registry.get("cp1250");
  expect(first.read).toHaveBeenCalledTimes(1);
});

test("calls that overlap share one encoding", async () => {
  const registry = new EncodingRegistry();
  const [one, other] = await Promise.all([registry.get("koi8-r"), registry.get("KOI8R")]);
  expect(one).toBe(other);
});

test("holders of a replaced encoding keep it, and it is disposed of with the last release", async () => {
  const registry = new EncodingRegistry();
  const dispose = vi.fn();
  const old = registry.create({ ...UTF8, name: "mine", dispose });
  expect(await registry.get("mine")).toBe(old);
  const next = registry.create({ ...UTF8, name: "mine" });
  registry.release(old);
  expect(dispose).not.toHaveBeenCalled();
  registry.release(old);
  registry.release(old);
  expect(dispose).toHaveBeenCalledTimes(1);
  expect(await registry.get("mine")).toBe(next);
  registry.release(next);
  registry.release(next);
  expect(await registry.names()).not.toContain("mine");
});

test("a null size is 1 or 2", () => {
  expect(() => new EncodingRegistry().create({ ...UTF8, nullSize: 3 })).toThrow("must be 1 or 2");
});

test("the system encoding is binary until it is set, and survives a failed change", async () => {
  const registry = new EncodingRegistry();
  expect(decode(await registry.get(), bytes("E8"))).toBe("è");
  await registry.setSystem("latin2");
  await expect(registry.setSystem("nonsense")).rejects.toThrow("unknown");
  expect(decode(await registry.get(), bytes("E8"))).toBe("č");
  await registry.setSystem();
  expect(registry.system.name).toBe("binary");
});
