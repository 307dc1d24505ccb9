// The bookmarks and document information that dvipdfmx makes of a job's specials.
import { binaryText } from "../../../../pdf/binary-text.ts";
import {
  decodeString,
  dictionaryStrings,
  readString,
  type StringByte,
  type StringCharacter,
} from "../../../../pdf/text/strings.ts";
import type { CMapChoice, DocumentString } from "../../../../run/pdf-view.ts";
import type { Special } from "../../../../run/run.ts";
import type { Host } from "../../../../tex/data/host.ts";
import { findConversion, type Conversion } from "./conversions.ts";

const OUTPUT = "specials";
/** Only the strings of these keys are converted. */
const TEXT_KEYS = ["Title", "Author", "Subject", "Keywords", "Creator", "Producer"];
const COMMAND = /^\s*pdf:\s*([a-z]+)\s*/;
const LEVEL = /^(?:\[-?\]\s*)?([+-]?[\d.]+)\s*(?=<<)/;
const NAMED_TARGET = /\/D(?:est)?\s*(?=\(|<[^<])/;
const PAGE_TARGET = /\/D(?:est)?\s*\[\s*@(?:(this|prev|next)page|page(\d+))/;
const PAGE_STEPS: Readonly<Record<string, number>> = { prev: -1, this: 0, next: 1 };

const isMarked = ([first, second]: readonly StringByte[]): boolean => first?.value === 0xfe && second?.value === 0xff;
const nameAt = (text: string, opening: number): string =>
  binaryText(Uint8Array.from(readString(text, opening).bytes, ({ value }) => value));

/** What follows a special's command. */
interface Arguments {
  readonly text: string;
  /** In the output `specials`. */
  readonly start: number;
  readonly page: number;
}

class Driver {
  private readonly information = new Map<string, DocumentString>();
  private readonly bookmarks: { readonly title: DocumentString; readonly target: string | number | undefined }[] = [];
  private readonly destinations = new Map<string, number>();
  private chosen: { readonly choice: CMapChoice; readonly conversion: Conversion | undefined } | undefined = undefined;
  private topLevel = Infinity;

  constructor(private readonly findFile: Host["findFile"]) {}

  perform(special: string, { start, end, page }: Special): void {
    const [head = "", command] = COMMAND.exec(special) ?? [];
    const given = { text: special.slice(head.length), start: start + head.length, page };
    if (command === "tounicode") this.choose(given.text, { output: OUTPUT, start, end });
    else if (command === "out" || command === "outline") this.addBookmark(given);
    else if (command === "docinfo") this.addInformation(given, /^(?=<<)/, true);
    else if (command === "put") this.addInformation(given, /^@docinfo\s*(?=<<)/, false);
    else if (command === "dest" && /^[(<]/.test(given.text)) this.addDestination(given);
  }

  finish(pageCount: number): DocumentString[] {
    const bookmarks = this.bookmarks.map(({ title, target }) => {
      const page = typeof target === "string" ? this.destinations.get(target) : target;
      return page !== undefined && page >= 0 && page < pageCount ? { ...title, page } : title;
    });
    return [...this.information.values(), ...bookmarks];
  }

  private choose(text: string, special: CMapChoice["special"]): void {
    const name = /^[!-~]*/.exec(text)![0];
    const conversion = findConversion(name, this.findFile);
    this.chosen = { choice: { name, special, found: conversion !== undefined }, conversion };
  }

  private addDestination({ text, page }: Arguments): void {
    const name = nameAt(text, 0);
    if (!this.destinations.has(name)) this.destinations.set(name, page);
  }

  private addBookmark(given: Arguments): void {
    const [head, written] = LEVEL.exec(given.text) ?? [];
    const level = Math.trunc(Number(written));
    if (head === undefined || Number.isNaN(level)) return;
    this.topLevel = Math.min(this.topLevel, level);
    const title = this.stringsOf(given, head.length, true).find(({ key }) => key === "Title");
    const depth = level - this.topLevel;
    if (title) this.bookmarks.push({ title: { ...title, kind: "bookmark", depth }, target: targetOf(given) });
  }

  private addInformation(given: Arguments, head: RegExp, converts: boolean): void {
    const opening = head.exec(given.text)?.[0].length;
    if (opening === undefined) return;
    for (const string of this.stringsOf(given, opening, converts)) this.information.set(string.key, string);
  }

  /** Those of the dictionary whose `<<` stands at `opening`. */
  private stringsOf({ text, start }: Arguments, opening: number, converts: boolean): DocumentString[] {
    const { choice, conversion } = (converts && this.chosen) || {};
    const inside = opening + "<<".length;
    const locate = ({ text, start: from, end: to }: StringCharacter) => ({
      text,
      output: { output: OUTPUT, start: start + inside + from, end: start + inside + to },
    });
    const entries = [...dictionaryStrings(text.slice(inside), conversion?.pairsBytes)];
    // A string that is never closed costs the whole special.
    if (entries.some(([, bytes]) => bytes.at(-1)?.end === text.length - inside)) return [];
    return entries.map(([key, bytes]) => {
      const converted = TEXT_KEYS.includes(key) && !isMarked(bytes) ? conversion?.convert(bytes) : undefined;
      const { encoding, characters } = converted ?? decodeString(bytes);
      return {
        kind: "information",
        key,
        text: characters.map(({ text }) => text).join(""),
        encoding,
        characters: characters.map(locate),
        ...(converted && { cmap: choice }),
        ...(this.chosen && !converted && { unusedCmap: this.chosen.choice }),
      };
    });
  }
}

/** A destination's name, or a page's index. */
function targetOf({ text, page }: Arguments): string | number | undefined {
  const [direct, step, number] = PAGE_TARGET.exec(text) ?? [];
  if (direct) return step ? page + PAGE_STEPS[step] : Number(number) - 1;
  const named = NAMED_TARGET.exec(text);
  return named ? nameAt(text, named.index + named[0].length) : undefined;
}

export function stringsOfSpecials(
  bytes: Uint8Array,
  specials: readonly Special[],
  pageCount: number,
  findFile: Host["findFile"],
): DocumentString[] {
  const driver = new Driver(findFile);
  for (const special of specials) driver.perform(binaryText(bytes.subarray(special.start, special.end)), special);
  return driver.finish(pageCount);
}
