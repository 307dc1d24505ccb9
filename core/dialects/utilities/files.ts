// The primitives that tell of a file: its size, date, bytes and checksum. A file that is not there gives nothing.
import { md5 } from "@noble/hashes/legacy.js";
import { hex } from "../../bytes/hex.ts";
import { generator } from "../../tex/commands/expansion.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { NameBuilder } from "../../tex/data/file-name.ts";
import type { Moment } from "../../tex/data/host.ts";
import { exceed, spend } from "../../tex/data/limits.ts";
import { scanKeyword } from "../../tex/expansion/scan/keywords.ts";
import { openTextFile } from "../../tex/input/files.ts";
import type { Text } from "../../tex/printing/printer.ts";
import { pdfDate, startOfJob } from "./clock.ts";
import { scanNatural, scanString, type ToBytes } from "./strings.ts";

interface FileFacts {
  readonly bytes: Uint8Array;
  readonly modified: Moment;
}

function fileNamed(tex: Engine, { units, origins }: Text): FileFacts | undefined {
  const name = new NameBuilder();
  units.forEach((unit, at) => name.add(unit, origins[at], false));
  const opened = openTextFile(tex, name.finish(), "inspect");
  return opened && { bytes: opened.bytes, modified: opened.modified ?? startOfJob(tex) };
}

function inHex(tex: Engine, bytes: Uint8Array): string {
  if (2 * bytes.length > tex.host.limits.memory) exceed(tex, "memory");
  return Array.from(bytes, (byte) => hex(byte)).join("");
}

function fileDate(tex: Engine): string {
  const file = fileNamed(tex, scanString(tex, tex.cs));
  return file ? pdfDate(file.modified) : "";
}

function fileDump(tex: Engine): string {
  const offset = scanKeyword(tex, "offset") ? scanNatural(tex, "file offset") : 0;
  const length = scanKeyword(tex, "length") ? scanNatural(tex, "dump length") : 0;
  const file = fileNamed(tex, scanString(tex, tex.cs));
  return file ? inHex(tex, file.bytes.subarray(offset, offset + length)) : "";
}

function checksum(tex: Engine, toBytes: ToBytes): string {
  const ofFile = scanKeyword(tex, "file");
  const text = scanString(tex, tex.cs);
  const bytes = ofFile ? fileNamed(tex, text)?.bytes : Uint8Array.from(toBytes(text.units));
  if (!bytes) return "";
  spend(tex, bytes.length >> 3);
  return inHex(tex, md5(bytes));
}

export const fileCommands = (toBytes: ToBytes): CommandSpec[] => [
  generator("pdffilesize", (tex) => String(fileNamed(tex, scanString(tex, tex.cs))?.bytes.length ?? "")),
  generator("pdffilemoddate", fileDate),
  generator("pdffiledump", fileDump),
  generator("pdfmdfivesum", (tex) => checksum(tex, toBytes)),
];
