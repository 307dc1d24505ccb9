// The fix that spells a label's or a command's name in ASCII, wherever it is used.

import { stringToUnits } from "../../tex/data/state/names.ts";
import type { Fix } from "../finding.ts";
import { editing } from "../fixes.ts";
import { guessFor } from "../legacy.ts";
import type { Scene, Spot } from "../scene.ts";

const WITHOUT_DECOMPOSITION: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
};

export function inAscii(name: string): string | undefined {
  const bare = name.normalize("NFD").replace(/\p{M}/gu, "");
  const spelled = [...bare].map((letter) => WITHOUT_DECOMPOSITION[letter] ?? letter).join("");
  return /^[ -~]+$/.test(spelled) ? spelled : undefined;
}

/** A command, or what stands between the brackets or commas of an argument. */
function nameAround(scene: Scene, at: Spot): { name: Spot; isCommand: boolean } {
  const [before, after] = [scene.before(at), scene.after(at)];
  const command = /\\[a-z\x80-\xff]*$/i.exec(before)?.[0];
  const left = command ?? /[^{[,\\]*$/.exec(before)![0];
  const [right] = (command ? /^[a-z\x80-\xff]*/i : /^[^}\],\\]*/).exec(after)!;
  return {
    name: { ...at, start: at.start - left.length, end: at.end + right.length },
    isCommand: command !== undefined,
  };
}

/** The same word in running text, or in a heading, stays as it is. */
const AS_KEY =
  /\\[a-z]*(label|ref|cite|bib|item|link|target|color|counter|gls)[a-z]*\*?(\[[^\]]*\])?[{[]([^{}[\]]*,)?$/i;

/** Each place in the user's files of the name that a character is part of, in their order. */
export function usesOfName(scene: Scene, at: Spot): Spot[] {
  const { name, isCommand } = nameAround(scene, at);
  const written = new Set(scene.run.streams.map((stream) => stream.name));
  const files = new Map(scene.ownFiles.filter((each) => !written.has(each.name)).map((each) => [each.name, each]));
  const isUse = (use: Spot): boolean =>
    isCommand
      ? !/^[a-z\x80-\xff]/i.test(scene.after(use))
      : /^[}\],]/.test(scene.after(use)) && (use.start === name.start || AS_KEY.test(scene.before(use)));
  return [...files.values()]
    .flatMap((each) => [...each.live(each.offsetsOf(stringToUnits(scene.text(name))))])
    .map((first) => ({ ...first, end: first.start + name.end - name.start }))
    .filter(isUse);
}

export function renaming(scene: Scene, at: Spot): Fix | undefined {
  const uses = usesOfName(scene, at);
  const file = scene.file(at.source);
  const text =
    uses[0] && (file.survey.legacy ? guessFor(scene, file).decode(scene.bytes(uses[0])) : scene.unicode(uses[0]));
  const renamed = text && inAscii(text);
  return renamed
    ? editing(
        scene,
        `Rename it to ${renamed}`,
        uses.map((use) => [use, renamed]),
      )
    : undefined;
}
