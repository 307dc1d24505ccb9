// Turns a graph of state into JSON and raw bytes, and back, keeping which objects are one and the same. TeX dumps its
// arrays instead.
// TeX: The Program, §1311–1325.
import { MubyteTable } from "../../conversion/mubyte-table.ts";
import { IntLog } from "../../origins/int-log.ts";
import { Notes } from "../../origins/notes.ts";
import { OriginTable } from "../../origins/origin-table.ts";
import { StepStore } from "../../origins/step-store.ts";
import { Meaning } from "../data/command.ts";
import type { Dialect } from "../data/dialect.ts";
import { Hyphenation } from "../data/fonts/patterns.ts";
import { ZERO_GLUE } from "../data/nodes/glue.ts";
import { Equivalents } from "../data/state/equivalents.ts";
import { Names } from "../data/state/names.ts";
import { NO_TOKENS, type TokenList } from "../data/tokens.ts";

/** A plain value, `[]` for undefined, or `[n]` for the nth object. */
type Value = number | string | boolean | null | [] | [number];

/** Each object comes after those that it refers to. */
export type Entry =
  | [type: "plain array", items: (number | string)[]]
  | [type: "tokens", items: number[]]
  | [type: "array" | "map", items: Value[]]
  | [type: "bytes" | "words", start: number, length: number]
  | [type: "meaning", command: string, code: number, tokens: Value]
  | [type: "object", className: string, fields: Record<string, Value>];

const CLASSES: Record<string, new () => object> = {
  Equivalents,
  Hyphenation,
  IntLog,
  MubyteTable,
  Names,
  Notes,
  OriginTable,
  StepStore,
};

/** Objects whose identity matters across formats. They take the first numbers. */
const WELL_KNOWN: readonly object[] = [ZERO_GLUE, NO_TOKENS];

/** Neighbouring tokens have neighbouring origins, so their distances compress far better. */
function withOriginsAsDistances(tokens: TokenList): number[] {
  return tokens.map((item, at) => (at % 2 === 1 && at > 1 ? item - tokens[at - 2] : item));
}

function restoreOrigins(tokens: number[]): TokenList {
  for (let at = 3; at < tokens.length; at += 2) tokens[at] += tokens[at - 2];
  return tokens;
}

export class GraphWriter {
  readonly entries: Entry[] = [];
  readonly blobs: Uint8Array[] = [];
  private blobSize = 0;
  private readonly numbers = new Map<object, number>(WELL_KNOWN.map((object, index) => [object, index]));

  write(value: unknown, entryFor = (object: object) => this.entryFor(object)): Value {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null) return value as Value;
    let number = this.numbers.get(value);
    if (number === undefined) {
      number = WELL_KNOWN.length + this.entries.push(entryFor(value)) - 1;
      this.numbers.set(value, number);
    }
    return [number];
  }

  private entryFor(object: object): Entry {
    if (Array.isArray(object)) {
      const items = Array.from(object as unknown[]);
      const isPlain = items.every((item) => typeof item === "number" || typeof item === "string");
      return isPlain ? ["plain array", items] : ["array", items.map((item) => this.write(item))];
    }
    if (object instanceof Uint8Array || object instanceof Int32Array) {
      this.blobs.push(new Uint8Array(object.buffer, object.byteOffset, object.byteLength));
      this.blobSize += object.byteLength;
      return [object instanceof Uint8Array ? "bytes" : "words", this.blobSize - object.byteLength, object.byteLength];
    }
    if (object instanceof Map)
      return ["map", [...(object as Map<unknown, unknown>)].flat().map((item) => this.write(item))];
    if (object instanceof Meaning) {
      const tokens = this.write(object.tokens, () => ["tokens", withOriginsAsDistances(object.tokens)]);
      return ["meaning", object.command.name, object.code, tokens];
    }
    const className = Object.keys(CLASSES).find((name) => object instanceof CLASSES[name]) ?? "";
    return [
      "object",
      className,
      Object.fromEntries(Object.entries(object).map(([key, field]) => [key, this.write(field)])),
    ];
  }
}

/** Returns the last object, which is the root. */
export function readGraph(entries: readonly Entry[], blob: Uint8Array, dialect: Dialect): unknown {
  const objects: unknown[] = [...WELL_KNOWN];
  const read = (value: Value): unknown =>
    !Array.isArray(value) ? value : value.length === 0 ? undefined : objects[value[0]];
  const revive = (entry: Entry): unknown => {
    switch (entry[0]) {
      case "plain array":
        return entry[1];
      case "tokens":
        return restoreOrigins(entry[1]);
      case "array":
        return entry[1].map(read);
      case "map":
        return new Map(
          entry[1].flatMap((key, at, items) => (at % 2 === 0 ? [[read(key), read(items[at + 1])] as const] : [])),
        );
      case "bytes":
      case "words": {
        const bytes = blob.slice(entry[1], entry[1] + entry[2]);
        return entry[0] === "bytes" ? bytes : new Int32Array(bytes.buffer);
      }
      case "meaning":
        return new Meaning(dialect.command(entry[1]), entry[2], read(entry[3]) as TokenList);
      case "object": {
        // Parsed objects have the shape that literals with these keys have, so they are filled in and not copied.
        const fields: Record<string, unknown> = entry[2];
        for (const key of Object.keys(fields)) fields[key] = read(entry[2][key]);
        return entry[1] === "" ? fields : Object.assign(new CLASSES[entry[1]](), fields);
      }
    }
  };
  for (const entry of entries) objects.push(revive(entry));
  return objects.at(-1);
}
