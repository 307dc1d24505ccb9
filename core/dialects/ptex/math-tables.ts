// e-pTeX's \mathcode and \delcode. They are stored with a byte for the family, as tracing shows, and are read and
// assigned in TeX's form or in Omega's.
import { codeTable } from "../../tex/commands/codes.ts";
import { type CommandSpec, integer, type Quantity } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { MathTables, StatePart } from "../../tex/data/hooks.ts";
import { type MathCode, widenDelimiterCode, widenMathCode } from "../../tex/data/nodes/noads.ts";
import { Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { defineTwoWords, defineWord } from "../../tex/expansion/define.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanCharacterCode, scanInt } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";

const LARGEST_VARIANT = 0xffffff;

/** Omega has 16 bits for the character, of which e-pTeX keeps the lower 8. */
export const fromOmega = (code: number): MathCode => Math.trunc(code / 0x10000) * 0x100 + (code % 0x100);

const toOmega = (code: MathCode): number => ((code >> 8) << 16) | (code & 0xff);

const hasHighFamily = (code: MathCode): boolean => code > 0 && (code & 0xf000) !== 0;

export const WIDE_MATH_TABLES: MathTables = {
  families: 256,
  mathCodeOf: (tex, character) => tex.int(Page.Mathcode + character),
  delimiterOf(tex, character) {
    const small = tex.int(Page.Delcode + character);
    return small < 0 ? undefined : { small, large: Math.max(0, tex.eq.secondWord(Page.Delcode + character)) };
  },
};

export function widenMathCodes({ eq: { words } }: Engine): void {
  for (let slot = Page.Mathcode; slot < Page.Mathcode + PAGE_SIZE; slot++) words[slot] = widenMathCode(words[slot]);
}

/** Whether one of these tables has been read since the last `\mathcode` assignment began. */
const READING: StatePart<{ happened: boolean }> = {
  name: "math code read",
  initial: () => ({ happened: false }),
  clone: (reading) => ({ ...reading }),
};

const entry = (page: Page, read: (tex: Engine, slot: number) => number): Quantity =>
  integer((tex) => {
    tex.part(READING).happened = true;
    return read(tex, page + scanCharacterCode(tex));
  });

function readMathCode(tex: Engine, slot: number): number {
  const code = tex.int(slot);
  if (hasHighFamily(code)) error(tex, `Extended mathchar used as mathchar (${code})`);
  return ((code >> 16) << 12) | (code & 0xfff);
}

function readDelimiterCode(tex: Engine, slot: number): number {
  const [small, large] = [tex.int(slot), tex.eq.secondWord(slot)];
  if (!hasHighFamily(small) && !hasHighFamily(large)) return small < 0 ? large : (small << 12) + large;
  error(tex, "Extended delimiter code used as delcode");
  return 0;
}

function storeDelimiterCode(tex: Engine, slot: number, code: number, global: boolean): void {
  const { small, large } = code < 0 ? { small: -1, large: code } : widenDelimiterCode(code);
  defineTwoWords(tex, slot, small, large, global);
}

function assignVariants(tex: Engine, global: boolean): void {
  const slot = Page.Delcode + scanCharacterCode(tex);
  scanOptionalEquals(tex);
  const [small, large] = [scanInt(tex), scanInt(tex)];
  const valid = small <= LARGEST_VARIANT && large <= LARGEST_VARIANT;
  if (!valid) error(tex, `Invalid code (${small} ${large}), should be at most "FFFFFF "FFFFFF`);
  defineTwoWords(tex, slot, valid ? fromOmega(small) : 0, valid ? fromOmega(large) : 0, global);
}

/** In `\mathcode1=\mathcode2` e-pTeX forgets to widen the value, whose class then becomes part of the family. */
const MATH_CODE = codeTable("mathcode", Page.Mathcode, 0x8000, (tex, slot, code, global) =>
  defineWord(tex, slot, tex.part(READING).happened ? code : widenMathCode(code), global),
);

function assignMathCode(tex: Engine, global: boolean): void {
  tex.part(READING).happened = false;
  MATH_CODE.assign?.(tex, global, 0);
}

const storeOmegaCode = (tex: Engine, slot: number, code: number, global: boolean): void =>
  defineWord(tex, slot, fromOmega(code), global);

export const MATH_TABLE_COMMANDS: CommandSpec[] = [
  { name: "mathcode", quantity: entry(Page.Mathcode, readMathCode), assign: assignMathCode },
  {
    ...codeTable("omathcode", Page.Mathcode, 0x8000000, storeOmegaCode),
    quantity: entry(Page.Mathcode, (tex, slot) => toOmega(tex.int(slot))),
  },
  {
    ...codeTable("delcode", Page.Delcode, LARGEST_VARIANT, storeDelimiterCode),
    quantity: entry(Page.Delcode, readDelimiterCode),
  },
  // One number cannot hold both variants.
  { name: "odelcode", quantity: entry(Page.Delcode, () => -1), assign: assignVariants },
];
