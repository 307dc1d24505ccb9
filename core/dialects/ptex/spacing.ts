// pTeX's commands for spacing and against line breaks. The folder `setting` applies their values.
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import { codeTable } from "../../tex/commands/codes.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { error, finishShow } from "../../tex/input/errors.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { within } from "./codes.ts";
import type { Japanese } from "./japanese.ts";
import { Slot, Table } from "./slots.ts";
import { hexOrNegative } from "./strings.ts";

const FREE = 0;
const NO_INHIBITION = 3;

export const enum Side {
  Before,
  After,
}

const keysOf = (tex: Engine, page: Table): Int32Array => tex.eq.words.subarray(page, page + PAGE_SIZE);

const keyOf = (code: number, side: Side): number => 2 * (code + 1) + side;

function lookUp(tex: Engine, page: Table, code: number, side: Side): number | undefined {
  const key = keyOf(code, side);
  const entry = key === FREE ? -1 : keysOf(tex, page).indexOf(key);
  return entry < 0 ? undefined : tex.int(page + PAGE_SIZE + entry);
}

export const breakPenalty = (tex: Engine, code: number, side: Side): number =>
  lookUp(tex, Table.Kinsoku, code, side) ?? 0;

/** Whether `\inhibitxspcode` lets `\xkanjiskip` stand on this side of a Japanese character. */
export function allowsLatinSpace(tex: Engine, code: number, side: Side): boolean {
  const allowed = lookUp(tex, Table.Inhibit, code, Side.Before) ?? NO_INHIBITION;
  return (allowed & (side === Side.Before ? 2 : 1)) !== 0;
}

/** A table with room for 256 characters. Of the commands that share one, a character belongs to the last used. */
interface CharacterTable {
  readonly name: string;
  readonly page: Table;
  readonly title: string;
  /** Tells apart the two commands that share a table. It is the lowest bit of a key. */
  readonly side: Side;
  readonly initial: number;
  readonly accepts: (code: number) => boolean;
  /** What "Invalid KANJI code" goes on with. */
  readonly purpose: string;
}

function characterTable({ name, page, title, side, initial, accepts, purpose }: CharacterTable): CommandSpec {
  return {
    name,
    quantity: integer((tex) => lookUp(tex, page, scanInt(tex), side) ?? initial),
    assign(tex, global) {
      const code = scanInt(tex);
      scanOptionalEquals(tex);
      const given = scanInt(tex);
      const value = page === Table.Inhibit && !within(given, 0, NO_INHIBITION) ? NO_INHIBITION : given;
      if (!accepts(code)) return error(tex, `Invalid KANJI code${purpose} (${hexOrNegative(code)})`);
      const known = keysOf(tex, page).findIndex((key) => key >> 1 === code + 1);
      const entry = known < 0 ? keysOf(tex, page).indexOf(FREE) : known;
      if (entry < 0) return error(tex, `${title} table is full!!`);
      const frees = value === initial && (global || tex.groups.length === 0);
      defineWord(tex, page + entry, frees ? FREE : keyOf(code, side), global);
      defineWord(tex, page + PAGE_SIZE + entry, value, global);
    },
  };
}

/** Commands that each give a slot their own index in the list. */
export function switches(slot: Slot, names: readonly string[]): CommandSpec[] {
  return names.map((name, value) => ({ name, code: slot, assign: (tex, all) => defineWord(tex, slot, value, all) }));
}

function showMode(tex: Engine): void {
  tex.out.fresh(`> ${tex.int(Slot.AutoSpacing) ? "" : "no "}auto spacing mode; `);
  tex.out.fresh(`> ${tex.int(Slot.AutoXSpacing) ? "" : "no "}auto xspacing mode`);
  finishShow(tex);
}

export function spacingCommands({ code }: Japanese): CommandSpec[] {
  const isJapanese = (value: number): boolean => code.isCharacter(value);
  const penalty = (name: string, side: Side): CommandSpec =>
    characterTable({
      name,
      side,
      page: Table.Kinsoku,
      title: "KINSOKU",
      initial: 0,
      purpose: ` for ${name}`,
      accepts: (value) => within(value, 0, 255) || isJapanese(value),
    });
  return [
    ...parameters(
      "integer",
      Slot.JFam,
      "jfam jcharwidowpenalty textbaselineshiftfactor scriptbaselineshiftfactor scriptscriptbaselineshiftfactor",
    ),
    ...parameters("dimension", Slot.TBaselineShift, "tbaselineshift ybaselineshift"),
    ...parameters("glue", Slot.KanjiSkip, "kanjiskip xkanjiskip"),
    ...switches(Slot.AutoSpacing, ["noautospacing", "autospacing"]),
    ...switches(Slot.AutoXSpacing, ["noautoxspacing", "autoxspacing"]),
    codeTable("xspcode", Table.Xspcode as number, 255),
    penalty("prebreakpenalty", Side.Before),
    penalty("postbreakpenalty", Side.After),
    characterTable({
      name: "inhibitxspcode",
      side: Side.Before,
      page: Table.Inhibit,
      title: "Inhibit",
      initial: NO_INHIBITION,
      purpose: "",
      accepts: isJapanese,
    }),
    { name: "showmode", execute: showMode },
  ];
}
