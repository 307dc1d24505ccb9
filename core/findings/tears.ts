// Words what made TeX part the bytes of a UTF-8 character, once origins have shown that it did.

import type { Origin } from "../origins/origin-table.ts";
import { Tie } from "../origins/ties.ts";
import { Cmd } from "../tex/data/command.ts";
import { Page } from "../tex/data/state/slots.ts";
import { Cat, Tok } from "../tex/data/tokens.ts";
import { firstErrors } from "./errors/in-play.ts";
import { readsUtf8 } from "./input-encoding.ts";
import { isDefined, meaningOf } from "./remedies/spelling.ts";
import { keyOf, type Scene, type Spot } from "./scene.ts";
import { typedFor } from "./typed.ts";

const TEARING_CATEGORIES = [Cat.Active, Cat.Ignored, Cat.Space, Cat.Comment, Cat.EndOfLine, Cat.Invalid] as const;

export type TearingCategory = (typeof TEARING_CATEGORIES)[number];

/** One of its bytes has a category of its own, or something before it takes a single token. */
export type Tear =
  | { readonly kind: "category"; readonly byte: number; readonly category: TearingCategory; readonly cause: Origin }
  | { readonly kind: "script"; readonly sign: string }
  | { readonly kind: "loop"; readonly command: string }
  | { readonly kind: "name" | "argument" | "unknown" };

function byCategory(scene: Scene, at: Spot): Tear | undefined {
  // LaTeX's decoder needs them all active.
  for (const byte of scene.once(readsUtf8) ? [] : scene.bytes(at)) {
    const { value, cause } = scene.setting(Page.Catcode + byte, at);
    const category = TEARING_CATEGORIES.find((each) => each === value);
    if (category !== undefined) return { kind: "category", byte, category, cause };
  }
  return undefined;
}

/** Whether the line so far ends in a macro, and the arguments before one that has no delimiter. */
function awaitsArgument(scene: Scene, before: string): boolean {
  const [, name, given] = /\\([a-zA-Z]+|[^a-zA-Z]) *((?:\{[^{}]*\} *)*)$/.exec(before) ?? [];
  const { cmd, tokens } = meaningOf(scene, name ?? "");
  const count = (given ?? "").split("{").length;
  const isParameter = (index: number): boolean => tokens[2 * index] >= Tok.Match && tokens[2 * index] < Tok.EndMatch;
  return (
    cmd >= Cmd.Macro &&
    [...Array(count).keys()].every(isParameter) &&
    (isParameter(count) || tokens[2 * count] === Tok.EndMatch)
  );
}

function byWhatPrecedes(scene: Scene, at: Spot): Tear {
  const before = scene.before(at);
  const sign = before.slice(-1);
  const category = sign === "" ? Cat.Other : scene.catcode(sign.charCodeAt(0), at);
  if (category === Cat.Escape) return { kind: "name" };
  if (awaitsArgument(scene, before)) return { kind: "argument" };
  return category === Cat.Superscript || category === Cat.Subscript ? { kind: "script", sign } : byCommand(scene, at);
}

/** The user's command that was under way when the character set off an error. */
function byCommand(scene: Scene, at: Spot): Tear {
  const error = scene.tex.errors[scene.once(firstErrors).get(keyOf(at)) ?? -1];
  const typed = error?.calls.flatMap((call) => typedFor(scene, call) ?? []).find(({ tie }) => tie === Tie.Command);
  if (typed) return { kind: "loop", command: scene.unicode(typed.at) };
  // The lines of a listing are read with no command under way.
  return error && isDefined(scene, "lstset") ? { kind: "loop", command: "the package listings" } : { kind: "unknown" };
}

/** For a character that is known to be torn. */
export const tearAt = (scene: Scene, at: Spot): Tear => byCategory(scene, at) ?? byWhatPrecedes(scene, at);

/** Whether the line gives reason to think that a character is torn. */
export function invitesTear(scene: Scene, at: Spot): boolean {
  const before = scene.before(at);
  return /[\\^_]$/.test(before) || awaitsArgument(scene, before) || byCategory(scene, at) !== undefined;
}
