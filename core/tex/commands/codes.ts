// The code tables, and changes of case. TeX: The Program, §1230–1233, 1285–1289.
import { StepKind } from "../../origins/origin-table.ts";
import { type CommandSpec, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { backList } from "../input/stack.ts";
import { error } from "../input/errors.ts";
import { scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanCharacterCode, scanInt } from "../expansion/scan/numbers.ts";
import { scanText } from "../expansion/scan/token-lists.ts";
import { defineWord } from "../expansion/define.ts";
import { Page } from "../data/state/slots.ts";
import { Cs, csToken, Tok, type Token } from "../data/tokens.ts";

type Store = (tex: Engine, slot: number, value: number, global: boolean) => void;

/** A table with an entry from 0 to `max` for each character. Only `\delcode` may be negative. */
export function codeTable(name: string, page: Page, max: number, store: Store = defineWord): CommandSpec {
  return {
    name,
    quantity: integer((tex) => tex.int(page + scanCharacterCode(tex))),
    assign(tex, global) {
      const slot = page + scanCharacterCode(tex);
      scanOptionalEquals(tex);
      const value = scanInt(tex);
      const valid = value <= max && (value >= 0 || page === Page.Delcode);
      const range = page === Page.Delcode ? "at most " : "in the range 0..";
      if (!valid) error(tex, `Invalid code (${value}), should be ${range}${max}`);
      store(tex, slot, valid ? value : 0, global);
    },
  };
}

/** The code that a case change looks up for this token, or -1. */
function caseIndex(token: Token): number {
  if (token >= Tok.CsFlag) return token < csToken(Cs.FirstSingle) ? token - csToken(Cs.FirstActive) : -1;
  return token >> Tok.CatShift < 16 ? token & Tok.CodeMask : -1;
}

function changeCase(tex: Engine, page: Page): void {
  const command = tex.origin;
  const tokens = scanText(tex, tex.cs, false).slice();
  const { words, causes } = tex.eq;
  for (let at = 0; at < tokens.length; at += 2) {
    const old = caseIndex(tokens[at]);
    const code = old < 0 ? 0 : words[page + old];
    if (code === 0 || code === old) continue;
    tokens[at] += code - old;
    const detail = page === Page.Uccode ? 1 << 8 : 0;
    tokens[at + 1] = tex.origins.addPass(
      StepKind.CaseChange,
      tokens[at + 1],
      code | detail | (old << 16),
      command,
      causes[page + old],
    );
    if (old >= 128) tex.origins.noteOnce(tokens[at + 1]);
  }
  backList(tex, tokens);
}

export const CODE_COMMANDS: CommandSpec[] = [
  codeTable("catcode", Page.Catcode, 15),
  codeTable("lccode", Page.Lccode, 255),
  codeTable("uccode", Page.Uccode, 255),
  codeTable("sfcode", Page.Sfcode, 0x7fff),
  codeTable("mathcode", Page.Mathcode, 0x8000),
  codeTable("delcode", Page.Delcode, 0xffffff),
  { name: "lowercase", execute: (tex) => changeCase(tex, Page.Lccode) },
  { name: "uppercase", execute: (tex) => changeCase(tex, Page.Uccode) },
];
