// Reads the character that a letter, \char or their like stands for. TeX: The Program, §935, 1030, 1124.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { Tok } from "../../data/tokens.ts";
import { scanCharacterCode } from "./numbers.ts";

export const isCharacterCommand = (cmd: Cmd): boolean =>
  cmd === Cmd.Letter || cmd === Cmd.Other || cmd === Cmd.CharGiven || cmd === Cmd.CharNumber;

/** Whether the current command gives an 8-bit character. Where there are wide ones, only its number tells for `\char`. */
export function atCharacter(tex: Engine): boolean {
  if (tex.cmd === Cmd.CharNumber) tex.characters.readCharNumber(tex);
  return isCharacterCommand(tex.cmd);
}

/** The code of the current character command, whose origin stays the current one. */
export function takeCharacter(tex: Engine): number {
  if (tex.cmd !== Cmd.CharNumber) {
    if (tex.token >= Tok.CsFlag) tex.origin = tex.callers.namedCharacter();
    return tex.code;
  }
  const { origin } = tex;
  const code = scanCharacterCode(tex);
  tex.origin = origin;
  return code;
}
