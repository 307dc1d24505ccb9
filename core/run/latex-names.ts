// What LaTeX's names for its characters and encodings mean. The engine knows nothing of them.

import type { Engine } from "../tex/data/engine.ts";
import { stringToUnits } from "../tex/data/state/names.ts";

/** A text command as one font encoding defines it. */
export interface EncodedCommand {
  /** Such as `T1`, or `?` for the default of all encodings. */
  readonly encoding: string;
  /** As a user would type it, such as `\v c`. */
  readonly command: string;
  /** Whether the encoding has the accent and its letter as one. */
  readonly isComposite: boolean;
}

/** `\u8:č`, which holds what UTF-8 input makes of that character. */
export const UTF8_PREFIX = "u8:";

/** `\T1\ss`, `\OT1\v`, or the composite `\\T1\v-c`. */
const ENCODED = /^\\?([A-Z][A-Z0-9]*|\?)(\\(?:[A-Za-z@]+|[^A-Za-z]))(?:-(.+))?$/;

export function isLatex({ names }: Engine): boolean {
  return names.find(stringToUnits("cf@encoding")) > 0;
}

/** `name` is without its first backslash. */
export function encodedCommand(name: string): EncodedCommand | undefined {
  const [, encoding, command, letter] = (ENCODED.exec(name) ?? []) as (string | undefined)[];
  if (encoding === undefined || command === undefined) return undefined;
  if (letter === undefined) return { encoding, command, isComposite: false };
  const gap = /[a-z]$/i.test(command) && !letter.startsWith("\\") ? " " : "";
  return { encoding, command: command + gap + letter, isComposite: true };
}

/** Whether this, the text of an active character, only gathers the bytes of a UTF-8 character or rejects one. */
export const isUtf8Lead = (text: string): boolean => text.includes("\\UTFviii@");
