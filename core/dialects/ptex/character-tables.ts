// The tables of \prebreakpenalty, \postbreakpenalty and \inhibitxspcode. Each has room for 256 or 1,024 characters, which
// are hashed as the real engines hash them, since tracing names an entry by its place.
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { SINCE } from "../../tex/data/release.ts";
import { PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { Tok } from "../../tex/data/tokens.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";
import { within } from "./codes.ts";
import type { Japanese } from "./japanese.ts";
import { japaneseOf } from "./japanese-of.ts";
import { Table } from "./slots.ts";
import { hexOrNegative } from "./strings.ts";

export const enum Side {
  Before = 1,
  After,
}

/** An entry is a character and a kind, which is one of `kinds`. A search ends at one that was never used. */
interface CharacterTable {
  readonly page: Table;
  readonly name: string;
  readonly title: string;
  /** The last marks an entry that has been given back. */
  readonly kinds: readonly string[];
}

const KINSOKU = { page: Table.Kinsoku, name: "kinsoku", title: "KINSOKU", kinds: ["no", "pre", "post", "unused"] };
const INHIBIT = {
  page: Table.Inhibit,
  name: "inhibitxspcode",
  title: "Inhibit",
  kinds: ["both", "before", "after", "none", "unused"],
};

const ROOM = Table.Kinsoku - Table.Inhibit;
const NEVER_USED = 0;
const NO_INHIBITION = 3;

const entryOf = (code: number, kind: number): number => ((code & Tok.CodeMask) << 3) | kind;
const codeIn = (entry: number): number => entry >> 3;
const kindIn = (entry: number): number => entry & 7;
const freeKind = ({ kinds }: CharacterTable): number => kinds.length - 1;

function firstPlace(tex: Engine, code: number): number {
  if (code < 256) return code;
  const row = (code >> 8) - (japaneseOf(tex)?.upTeX ? 0 : 1);
  return ((row & 3) << 6) | (code & 63);
}

/** The slot of a character's entry, else the one that it would get; undefined where the table is full. */
function slotFor(tex: Engine, table: CharacterTable, code: number): number | undefined {
  const first = firstPlace(tex, code);
  let free: number | undefined;
  const size = tex.dialect.has(SINCE.largeCharacterTables) ? ROOM : PAGE_SIZE;
  for (let step = 0; step < size; step++) {
    const slot = table.page + ((first + step) % size);
    const entry = tex.int(slot);
    if (codeIn(entry) === code) return slot;
    if (entry === NEVER_USED) return free ?? slot;
    if (kindIn(entry) === freeKind(table)) free ??= slot;
  }
  return free;
}

export function breakPenalty(tex: Engine, code: number, side: Side): number {
  const slot = slotFor(tex, KINSOKU, code & Tok.CodeMask);
  return slot !== undefined && tex.int(slot) === entryOf(code, side) ? tex.int(slot + ROOM) : 0;
}

function inhibition(tex: Engine, code: number): number {
  const slot = slotFor(tex, INHIBIT, code & Tok.CodeMask);
  const entry = slot === undefined ? NEVER_USED : tex.int(slot);
  return entry !== NEVER_USED && codeIn(entry) === code ? Math.min(kindIn(entry), NO_INHIBITION) : NO_INHIBITION;
}

/** Whether `\inhibitxspcode` lets `\xkanjiskip` stand on this side of a Japanese character. */
export const allowsLatinSpace = (tex: Engine, code: number, side: Side): boolean =>
  (inhibition(tex, code) & (side === Side.Before ? 2 : 1)) !== 0;

/** What tracing prints for a slot of these tables. */
export function describeEntry(tex: Engine, slot: number): string | undefined {
  const [place, value] = [(slot - Table.Inhibit) % ROOM, tex.int(slot)];
  if (place < 0) return undefined;
  if (slot - place === Table.KinsokuPenalty) return `kinsoku table ${place}, penalty=${value}`;
  const table = [KINSOKU, INHIBIT].find(({ page }) => page === slot - place);
  return table && `${table.name} table ${place}, type=${table.kinds[kindIn(value)]}, code=${codeIn(value)}`;
}

/** Scans the rest of an assignment. Undefined after an error. */
function scanEntry(tex: Engine, table: CharacterTable, accepts: (code: number) => boolean, purpose = "") {
  const code = scanInt(tex);
  scanOptionalEquals(tex);
  const value = scanInt(tex);
  if (!accepts(code)) return void error(tex, `Invalid KANJI code${purpose} (${hexOrNegative(code)})`);
  const slot = slotFor(tex, table, code & Tok.CodeMask);
  if (slot === undefined) return void error(tex, `${table.title} table is full!!`);
  return { slot, code, value };
}

/** Only where no group's end can bring the old value back is an entry given up. */
const isLasting = (tex: Engine, global: boolean): boolean => global || tex.groups.length === 0;

export function characterTableCommands(japanese: Japanese): CommandSpec[] {
  const isJapanese = (code: number): boolean => japanese.code.isCharacter(code);
  const penalty = (name: string, side: Side): CommandSpec => ({
    name,
    quantity: integer((tex) => breakPenalty(tex, scanInt(tex), side)),
    assign(tex, global) {
      const given = scanEntry(tex, KINSOKU, (code) => within(code, 0, 255) || isJapanese(code), ` for ${name}`);
      if (!given) return;
      const { slot, code, value } = given;
      if (value === 0 && isLasting(tex, global)) return defineWord(tex, slot, entryOf(0, freeKind(KINSOKU)), global);
      defineWord(tex, slot, entryOf(code, side), global);
      defineWord(tex, slot + ROOM, value, global);
    },
  });
  return [
    penalty("prebreakpenalty", Side.Before),
    penalty("postbreakpenalty", Side.After),
    {
      name: "inhibitxspcode",
      quantity: integer((tex) => inhibition(tex, scanInt(tex))),
      assign(tex, global) {
        const given = scanEntry(tex, INHIBIT, isJapanese);
        if (!given) return;
        const { slot, code, value } = given;
        const none = value > 0 && isLasting(tex, global) ? freeKind(INHIBIT) : NO_INHIBITION;
        defineWord(tex, slot, entryOf(code, within(value, 0, 2) ? value : none), global);
      },
    },
  ];
}
