// Works out from a source line what made TeX part the bytes of a UTF-8 character.

import type { Origin } from "../origins/origin-table.ts";
import { Cmd } from "../tex/data/command.ts";
import { Page } from "../tex/data/state/slots.ts";
import { Cat, Tok } from "../tex/data/tokens.ts";
import type { Scene, Spot } from "./scene.ts";
import { meaningOf } from "./spelling.ts";

const TEARING_CATEGORIES = [Cat.Active, Cat.Ignored, Cat.Space, Cat.Comment, Cat.EndOfLine, Cat.Invalid] as const;

export type TearingCategory = (typeof TEARING_CATEGORIES)[number];

/** One of its bytes has a category of its own, or something before it takes a single token. */
export type Tear =
  | { readonly kind: "category"; readonly byte: number; readonly category: TearingCategory; readonly cause: Origin }
  | { readonly kind: "script"; readonly sign: string }
  | { readonly kind: "name" | "argument" | "unknown" };

function byCategory(scene: Scene, at: Spot): Tear | undefined {
  for (const byte of scene.bytes(at)) {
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
  return category === Cat.Superscript || category === Cat.Subscript ? { kind: "script", sign } : { kind: "unknown" };
}

/** For a character that is known to be torn. */
export const tearAt = (scene: Scene, at: Spot): Tear => byCategory(scene, at) ?? byWhatPrecedes(scene, at);

/** Whether the line gives reason to think that a character is torn. */
export function invitesTear(scene: Scene, at: Spot): boolean {
  const before = scene.before(at);
  return /[\\^_]$/.test(before) || awaitsArgument(scene, before) || byCategory(scene, at) !== undefined;
}
