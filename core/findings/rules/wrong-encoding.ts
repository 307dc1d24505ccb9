import { hexBytes } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { encodingTitle } from "../../encodings/catalog.ts";
import { commonEncoding } from "../../encodings/common.ts";
import { decode, encode } from "../../encodings/text.ts";
import type { Fix } from "../finding.ts";
import { editing } from "../fixes.ts";
import { defeatsGuess, kanjiAt } from "../input-encoding.ts";
import { upTeXFor } from "../japanese.ts";
import {
  type BeyondJis,
  type Misread,
  misreadings,
  type NotUtf8,
  type OtherPage,
  swallowed,
  type UnexpectedUtf8,
  type Utf16,
} from "../misreadings.ts";
import type { Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { isMultiByte } from "../to-utf8.ts";
import { atLine, commandAt, shownAt } from "../wording.ts";

export const wrongEncoding: Rule<Misread> = {
  code: "wrong-encoding",
  severity: "error",
  stage: "file",
  role: "cause",
  hidesAll: true,
  find: misreadings,
  message,
  fix,
};

function message(scene: Scene, fault: Misread): string {
  switch (fault.kind) {
    case "utf-16":
      return utf16Message(scene, fault);
    case "not-utf-8":
      return notUtf8Message(scene, fault);
    case "cp932":
      return beyondJisMessage(scene, fault);
    case "page":
      return otherPageMessage(scene, fault);
    case "utf-8":
      return unexpectedUtf8Message(scene, fault);
  }
}

function utf16Message(scene: Scene, { at, guess }: Utf16): string {
  const opening = hexBytes(scene.bytes({ ...at, end: 4 }));
  return (
    `${inert(at.file)} is in ${guess.title}, with two bytes for each character (it starts with ${opening}), ` +
    "and TeX reads every one of them by itself."
  );
}

function beyondJisMessage(scene: Scene, { at, guess }: BeyondJis): string {
  const character = inert(guess.decode(scene.bytes(at)) ?? hexBytes(scene.bytes(at)));
  const limit = "JIS X 0208, which is all that -kanji=sjis reads";
  return `${inert(at.file)} is ${guess.title}, and its ${character} is outside ${limit}.`;
}

function notUtf8Message(scene: Scene, fault: NotUtf8): string {
  const { first, guess } = fault;
  const extent = scene.file(first.source).survey.legacy ? "" : "Part of ";
  const meant = isMultiByte(guess.name) ? undefined : guess.decode(scene.bytes(first));
  const letter = meant ? ` (${inert(meant)})` : "";
  const reading = defeatsGuess(scene, first)
    ? "so pTeX's guess finds no encoding for the file and converts none of it"
    : "but the job reads it as UTF-8";
  return (
    `${extent}${inert(first.file)} is ${guess.title}, ${reading}: ` +
    `the first bad byte is ${hexBytes(scene.bytes(first))}${letter}${loss(scene, fault)}.`
  );
}

function loss(scene: Scene, { first, eater }: NotUtf8): string {
  if (!eater) return "";
  const subject = eater === first ? "which" : `and ${hexBytes(scene.bytes(eater))}${atLine(scene, eater, first)}`;
  const bytes = swallowed(scene, eater)!;
  const eaten = bytes.end > bytes.start ? shownAt(scene, bytes) : "the line's end";
  return `, ${subject} was taken for the start of a longer character and swallowed ${eaten}`;
}

function otherPageMessage(scene: Scene, { at, guess, declared }: OtherPage): string {
  const read = decode(commonEncoding(declared.name)!, scene.bytes(at));
  const setup = declared.option
    ? `inputenc is told ${inert(declared.option)}`
    : `the fonts hold ${encodingTitle(declared.name)}`;
  const outcome = /[\p{C}\ufffd]/u.test(read) ? "is no character" : `is taken for ${read}`;
  return (
    `${inert(at.file)} is ${guess.title}, but ${setup}, ` +
    `so its ${guess.decode(scene.bytes(at))} (${hexBytes(scene.bytes(at))}) ${outcome}.`
  );
}

function setupForEightBits(scene: Scene, { at, table, loader, stage }: UnexpectedUtf8): string {
  if (table === undefined) return `the job runs with -kanji=${kanjiAt(scene, at)}`;
  if (stage === "input-encoding") return `inputenc is told ${loader ? commandAt(scene, loader) : "an 8-bit encoding"}`;
  if (loader) return `${commandAt(scene, loader)} sets the job up for an 8-bit encoding`;
  return `the table${atLine(scene, table, at)} is for an 8-bit encoding`;
}

function unexpectedUtf8Message(scene: Scene, fault: UnexpectedUtf8): string {
  const { at } = fault;
  return (
    `${inert(at.file)} is UTF-8, but ${setupForEightBits(scene, fault)}, ` +
    `so the one character ${shownAt(scene, at)} is read as several.`
  );
}

function fix(scene: Scene, fault: Misread): Fix | undefined {
  if (fault.kind === "page") return otherPageFix(scene, fault);
  if (fault.kind !== "utf-8") return conversion(scene, fault);
  if (fault.table === undefined) return { title: "Read the files as UTF-8", edits: [], settings: { kanji: "utf8" } };
  if (fault.stage === "input-encoding") return withOption(scene, fault.loader, "utf8");
  return fault.loader && withoutInput(scene, fault.loader);
}

function withOption(scene: Scene, option: Spot | undefined, name: string): Fix | undefined {
  if (!option || !/^[\w-]+$/.test(scene.text(option))) return undefined;
  return editing(scene, `Change the option to ${name}`, [[option, name]]);
}

function withoutInput(scene: Scene, name: Spot): Fix | undefined {
  const [command] = /\\input +$/.exec(scene.before(name)) ?? [];
  const [extension] = /^(\.tex)?/.exec(scene.after(name))!;
  const at = command ? { ...name, start: name.start - command.length, end: name.end + extension.length } : undefined;
  // An empty line in its place would end a paragraph.
  const isAlone = at && (scene.before(at) + scene.after(at)).trim() === "";
  return at && editing(scene, `Take out ${commandAt(scene, at)}`, [[at, isAlone ? `% ${scene.text(at)}` : ""]]);
}

const INPUTENC_OPTIONS: Readonly<Record<string, string>> = {
  "iso8859-1": "latin1",
  "iso8859-2": "latin2",
  "iso8859-15": "latin9",
};

function otherPageFix(scene: Scene, { at, guess, declared }: OtherPage): Fix | undefined {
  if (declared.option) return withOption(scene, declared.at, INPUTENC_OPTIONS[guess.name] ?? guess.name);
  const { bytes } = scene.file(at.source);
  const [text, target] = [guess.decode(bytes), commonEncoding(declared.name)!];
  const converted = text === undefined ? undefined : encode(target, text);
  if (!converted || decode(target, converted) !== text) return undefined;
  const title = `Convert ${at.file} to ${encodingTitle(declared.name)}`;
  return editing(scene, title, [[{ ...at, start: 0, end: bytes.length }, converted]]);
}

/** What Windows adds to Shift_JIS is lost in pTeX even as UTF-8. */
function conversion(scene: Scene, { guess, at }: Utf16 | NotUtf8 | BeyondJis): Fix | undefined {
  const converted = guess.conversion(scene, at);
  if (!converted || guess.name !== "cp932" || !scene.japanese) return converted;
  const engine = upTeXFor(scene.run.job);
  const title = engine ? `${converted.title}, and run it with ${engine}` : converted.title;
  return { ...converted, title, settings: { kanji: undefined, ...(engine && { engine }) } };
}
