// Scans a file's name, plain, quoted or in braces as web2c allows. TeX: The Program, §526.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { type FileName, NameBuilder } from "../../data/file-name.ts";
import { backInput } from "../../input/stack.ts";
import { showTokens } from "../../printing/show-tokens.ts";
import { getExpanded, getNonBlank, getNonBlankNonRelax } from "../expand.ts";
import { scanInnerText } from "./token-lists.ts";

const SPACE = 32;

function scanBracedName(tex: Engine, command: number): FileName {
  const tokens = scanInnerText(tex, command, true);
  const text = tex.out.collect(() => showTokens(tex, tokens));
  const name = new NameBuilder();
  text.units.forEach((unit, at) => name.add(unit, text.origins[at], false));
  return name.finish();
}

export function scanFileName(tex: Engine): FileName {
  const command = tex.cs;
  getNonBlankNonRelax(tex);
  backInput(tex);
  if (tex.cmd === Cmd.LeftBrace) return scanBracedName(tex, command);
  tex.scanningFileName = true;
  const name = new NameBuilder();
  for (getNonBlank(tex); ; getExpanded(tex)) {
    if (tex.cmd > Cmd.Other && tex.cmd <= Cmd.LastCharacter) {
      for (const unit of tex.characters.unitsOf(tex.code)) name.add(unit, tex.origin, false);
      continue;
    }
    if (tex.cmd > Cmd.Other || tex.cmd === Cmd.Relax || tex.code > 255) {
      backInput(tex);
      break;
    }
    const atLineEnd = tex.code === SPACE && tex.input.source?.exhausted;
    if (atLineEnd || !name.add(tex.code, tex.origin)) break;
  }
  tex.scanningFileName = false;
  return name.finish();
}
