// Turns a graph of state into JSON and columns, and back, keeping which objects are one and the same. TeX dumps its
// arrays instead.
// TeX: The Program, §1311–1325.
import { Deflated } from "../../bytes/deflated.ts";
import { MubyteTable } from "../../conversion/mubyte-table.ts";
import { IntLog } from "../../origins/int-log.ts";
import { Notes } from "../../origins/notes.ts";
import { OriginTable } from "../../origins/origin-table.ts";
import { OwnText } from "../../origins/own-text.ts";
import { StepStore } from "../../origins/step-store.ts";
import { type Command, Meaning } from "../data/command.ts";
import type { Dialect } from "../data/dialect.ts";
import { Hyphenation } from "../data/fonts/patterns.ts";
import { ZERO_GLUE } from "../data/nodes/glue.ts";
import { Equivalents } from "../data/state/equivalents.ts";
import { Names } from "../data/state/names.ts";
import { NO_TOKENS } from "../data/tokens.ts";
import { type ColumnReader, ColumnWriter } from "./columns.ts";
import { DumpedSource } from "./dumped-source.ts";

/** A plain value, `[]` for undefined, or `[n]` for the nth object. */
type Value = number | string | boolean | null | [] | [number];

/** Each object comes after those that it refers to. A type alone stands for the next such thing in the columns. */
export type Entry =
  | "ints"
  | "words"
  | "macro"
  | "bytes"
  | [type: "plain array", items: (number | string)[]]
  | [type: "array" | "map", items: Value[]]
  | [type: "deflated", index: number]
  | [type: "source", name: string, own: boolean, text: Value]
  | [type: "meaning", command: string, code: number]
  | [type: "object", className: string, fields: Record<string, Value>];

const CLASSES: Record<string, new () => object> = {
  Equivalents,
  Hyphenation,
  IntLog,
  MubyteTable,
  Names,
  Notes,
  OriginTable,
  OwnText,
  StepStore,
};

/** Objects whose identity matters across formats. They take the first numbers. */
const WELL_KNOWN: readonly object[] = [ZERO_GLUE, NO_TOKENS];

const isInt32 = (item: unknown): item is number => typeof item === "number" && (item | 0) === item;

export class GraphWriter {
  readonly entries: Entry[] = [];
  readonly columns = new ColumnWriter();
  /** These are not compressed again, and stay as they are when the format is loaded. */
  readonly deflated: Deflated[] = [];
  private readonly numbers = new Map<object, number>(WELL_KNOWN.map((object, index) => [object, index]));

  write(value: unknown): Value {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null) return value as Value;
    let number = this.numbers.get(value);
    if (number === undefined) {
      number = WELL_KNOWN.length + this.entries.push(this.entryFor(value)) - 1;
      this.numbers.set(value, number);
    }
    return [number];
  }

  private entryFor(object: object): Entry {
    if (Array.isArray(object)) {
      const items = Array.from(object as unknown[]);
      if (items.every(isInt32)) return this.inColumns("ints", () => this.columns.writeInts(items));
      const isPlain = items.every((item) => typeof item === "number" || typeof item === "string");
      return isPlain ? ["plain array", items] : ["array", items.map((item) => this.write(item))];
    }
    if (object instanceof Int32Array) return this.inColumns("words", () => this.columns.writeInts(object));
    if (object instanceof Uint8Array) return this.inColumns("bytes", () => this.columns.writeBytes(object));
    if (object instanceof Deflated) return ["deflated", this.deflated.push(object) - 1];
    if (object instanceof DumpedSource) return ["source", object.name, object.own, this.write(object.text)];
    if (object instanceof Map)
      return ["map", [...(object as Map<unknown, unknown>)].flat().map((item) => this.write(item))];
    if (object instanceof Meaning && object.isMacro) return this.inColumns("macro", () => this.writeMacro(object));
    if (object instanceof Meaning) return ["meaning", object.command.name, object.code];
    const className = Object.keys(CLASSES).find((name) => object instanceof CLASSES[name]) ?? "";
    return [
      "object",
      className,
      Object.fromEntries(Object.entries(object).map(([key, field]) => [key, this.write(field)])),
    ];
  }

  private writeMacro({ code, tokens, newestStep }: Meaning): void {
    this.columns.writeInt(code);
    this.columns.writeTokens(tokens);
    // Without it, the first search for origins in use would unpack every macro.
    this.columns.writeInt(newestStep);
  }

  private inColumns(type: Entry, write: () => void): Entry {
    write();
    return type;
  }
}

function readMacro(columns: ColumnReader, command: Command): Meaning {
  const macro = new Meaning(command, columns.readInt(), columns.readTokens());
  macro.newestStep = columns.readInt();
  return macro;
}

/** `Array.from` would go through an iterator, which takes several times as long. */
function toArray(words: Int32Array): number[] {
  const array: number[] = [];
  for (let at = 0; at < words.length; at++) array.push(words[at]);
  return array.slice();
}

/** Returns the last object, which is the root. */
export function readGraph(
  entries: readonly Entry[],
  columns: ColumnReader,
  deflated: readonly Deflated[],
  dialect: Dialect,
): unknown {
  const objects: unknown[] = [...WELL_KNOWN];
  const macroCommand = dialect.command("macro");
  const read = (value: Value): unknown =>
    !Array.isArray(value) ? value : value.length === 0 ? undefined : objects[value[0]];
  const revive = (entry: Entry): unknown => {
    if (entry === "macro") return readMacro(columns, macroCommand);
    if (entry === "ints") return toArray(columns.readInts());
    if (entry === "words") return columns.readInts();
    if (entry === "bytes") return columns.readBytes();
    switch (entry[0]) {
      case "plain array":
        return entry[1];
      case "array":
        return entry[1].map(read);
      case "map":
        return new Map(
          entry[1].flatMap((key, at, items) => (at % 2 === 0 ? [[read(key), read(items[at + 1])] as const] : [])),
        );
      case "deflated":
        return deflated[entry[1]];
      case "source":
        return new DumpedSource(entry[1], entry[2], read(entry[3]) as Deflated);
      case "meaning":
        return new Meaning(dialect.command(entry[1]), entry[2]);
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
