import { hexBytes, type MubyteRecord, type Run, type Tables } from "../../../core/internal-api.ts";
import { utf8Text } from "../../ui/bytes.ts";
import { charactersOf, type CharacterRecord } from "./characterQueries.ts";

/** A line of a file, or undefined for the end of the job. */
export type Moment = { readonly file: string; readonly line: number } | undefined;

const lastTables = new WeakMap<Run, { key: string; tables: Tables }>();

export function tablesAt(run: Run, after: Moment): Tables {
  const key = JSON.stringify(after ?? null);
  let last = lastTables.get(run);
  if (last?.key !== key) lastTables.set(run, (last = { key, tables: run.tables(after) }));
  return last.tables;
}

export function codeTables(run: Run, input: { after: Moment; table: "xord" | "xchr" | "xprn" | "catcodes" }) {
  const tables = tablesAt(run, input.after);
  return { table: input.table, entries: tables[input.table], kcatcodes: tables.kcatcodes };
}

/** A side of the `\mubyte` table, or LaTeX's characters. */
export type TableSide = MubyteRecord["side"] | "characters";

interface RecordsInput {
  readonly after: Moment;
  readonly side: TableSide;
  readonly search: string;
  readonly from: number;
  readonly to: number;
  /** The id of a record whose row is wanted. */
  readonly locate?: number;
}

export function recordRows(run: Run, { after, side, search, from, to, locate }: RecordsInput) {
  const { records, switches } = tablesAt(run, after);
  const latex = side === "characters" ? charactersOf(run) : undefined;
  const ofSide: readonly (MubyteRecord | CharacterRecord)[] =
    latex?.records ?? records.filter((record) => record.side === side);
  const found = search.trim() === "" ? ofSide : ofSide.filter(recordMatcher(search.trim()));
  return {
    side,
    total: ofSide.length,
    count: found.length,
    from,
    rows: found.slice(from, to),
    located: { id: locate, index: locate === undefined ? -1 : found.findIndex(({ id }) => id === locate) },
    switches,
    encodings: latex?.encodings,
  };
}

/** Matches a character or its U+ number, bytes in hex or ^^ form, a control sequence, a kind, a status or `file:line`. */
export function recordMatcher(search: string): (record: MubyteRecord) => boolean {
  const words = search.toLowerCase();
  const digits = search.replace(/\^\^|0x|"|\s/g, "");
  const hex = /^([0-9a-f]{2})+$/i.test(digits) ? digits.toUpperCase().replace(/(..)(?=.)/g, "$1 ") : undefined;
  const codePoint = /^U\+[0-9a-f]{4,5}$/i.test(search) ? parseInt(search.slice(2), 16) : undefined;
  const character = codePoint === undefined ? search : String.fromCodePoint(codePoint);
  return ({ bytes, target, kind, status, declared }) => {
    if (hex && (hexBytes(bytes).includes(hex) || (typeof target === "number" && hexBytes([target]) === hex))) {
      return true;
    }
    if (utf8Text(bytes)?.includes(character)) return true;
    if (typeof target === "string" ? target.includes(search) : String.fromCharCode(target) === search && target < 128) {
      return true;
    }
    if (search.length < 3) return false;
    const place = declared ? `${declared.file.slice(declared.file.lastIndexOf("/") + 1)}:${declared.line}` : "";
    return kind.startsWith(words) || status.startsWith(words) || place.toLowerCase().includes(words);
  };
}
