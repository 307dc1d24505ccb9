// The settings of one Japanese engine, and the steps that it adds to origins.
import { type Origin, type OriginTable, StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { Release } from "../../tex/data/release.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { characterToken, Tok, type Token } from "../../tex/data/tokens.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";
import { InternalCode, type InternalEncoding, within } from "./codes.ts";
import { KcatcodeRanges } from "./kcatcodes.ts";
import { CjkTokens, JAPANESE_FLAG, JapaneseStep, Kcat, Slot, Table } from "./slots.ts";

export interface Variant {
  readonly upTeX: boolean;
  readonly year: 2021 | Release["year"];
  /** Whether the program has e-pTeX's primitives. */
  readonly epTeX: boolean;
}

/** What sets one Japanese engine apart from another. It holds no state of a job. */
export class Japanese {
  readonly upTeX: boolean;
  readonly year: Variant["year"];
  /** Whether strings keep track of which bytes are Japanese, as they do since TeX Live 2022. */
  readonly distinguishes: boolean;
  readonly code: InternalCode;
  readonly ranges: KcatcodeRanges;

  constructor({ upTeX, year }: Variant, internal: InternalEncoding) {
    this.upTeX = upTeX;
    this.year = year;
    this.distinguishes = year >= 2022;
    this.code = new InternalCode(internal, year);
    this.ranges = new KcatcodeRanges(this.code, year);
  }

  /** What is added to each byte of a Japanese character. */
  get flag(): number {
    return this.distinguishes ? JAPANESE_FLAG : 0;
  }

  unitsOf(character: number): number[] {
    return this.code.bytesOf(character).map((byte) => byte + this.flag);
  }

  /** The Japanese character that is all of a name. */
  soleCharacter(name: string): number | undefined {
    const units = stringToUnits(name);
    const isOne = units[0] >= JAPANESE_FLAG && this.code.lengthAt(units, 0) === units.length;
    return isOne ? this.code.codeAt(units, 0, units.length) : undefined;
  }

  slotOf(character: number): number {
    return Table.Kcatcode + this.ranges.keyOf(character);
  }

  /** The category of a character that is known to be Japanese. */
  categoryOf(tex: Engine, character: number): Kcat {
    const category: Kcat = tex.int(this.slotOf(character));
    return category === Kcat.NotCjk ? Kcat.Other : category;
  }

  /** Whether bytes that spell this character are now taken for it. */
  accepts(tex: Engine, character: number): boolean {
    const mode: CjkTokens = tex.int(Slot.CjkTokens);
    return mode === CjkTokens.Enabled ? tex.int(this.slotOf(character)) !== Kcat.NotCjk : mode === CjkTokens.Forced;
  }

  /** pTeX's tokens hold no category; it is looked up when it matters. */
  token(character: number, category: Kcat): Token {
    return characterToken(this.upTeX ? category : Kcat.Kanji, character & Tok.CodeMask);
  }
}

export const isJapaneseToken = (token: Token): boolean => token < Tok.CsFlag && token >> Tok.CatShift >= Kcat.Kanji;

/** The commands that `\chardef` and `\kchardef` make of a Japanese character are named so. */
export const GIVEN_JAPANESE = "given Japanese";

/** Whether the current command is a Japanese character, or stands for one. */
export const atJapanese = ({ cmd, meaning }: Engine): boolean =>
  within(cmd, Kcat.Kanji, Kcat.Hangul) || meaning.command.name.startsWith(GIVEN_JAPANESE);

/** Scans the code of an 8-bit or of a Japanese character. */
export function scanAnyCode({ code }: Japanese, tex: Engine): number {
  const value = scanInt(tex);
  if (within(value, 0, 255) || code.isCharacter(value)) return value;
  error(tex, `Bad character code (${value})`);
  return 0;
}

/** One origin for the bytes of a character, which often share theirs. */
export function joinOrigins(origins: OriginTable, parts: readonly Origin[]): Origin {
  return parts.every((part) => part === parts[0]) ? parts[0] : origins.join(parts);
}

export function addStep(
  tex: Engine,
  kind: JapaneseStep,
  parent: Origin,
  code: number,
  detail = 0,
  cause: Origin = 0,
): Origin {
  const { origins } = tex;
  const isPass = kind === JapaneseStep.Retokenized;
  const step = origins[isPass ? "addPass" : "add"](kind as number, parent, code, detail, cause);
  if (kind === JapaneseStep.Glyph || kind === JapaneseStep.Shift) return step;
  return origins.passes(step) > 0 ? origins.noteOnce(step) : origins.note(step);
}

/** Before TeX Live 2022, a Japanese name can have the same bytes as an 8-bit one, which findings look for. */
export function noteName({ distinguishes }: Japanese, { origins, names }: Engine, cs: number, origin: Origin): void {
  const mayClash = !distinguishes && origins.kind(origin) === StepKind.Name && /[^\0-\x7f]/.test(names.texts[cs]);
  if (mayClash) origins.noteOnce(origin);
}
