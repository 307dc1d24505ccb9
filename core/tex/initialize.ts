// The state that -ini starts from, and web2c's character translation. TeX: The Program, §21–24, 232, 240, 552, 1336.
import { parseTcx } from "../conversion/tcx.ts";
import { NO_ORIGIN } from "../origins/origin-table.ts";
import { MacroFlag, Meaning } from "./data/command.ts";
import type { Engine } from "./data/engine.ts";
import { withoutDotSlash } from "./data/file-name.ts";
import { makeFont } from "./data/fonts/font.ts";
import { emptyMetrics } from "./data/fonts/metrics.ts";
import type { FoundFile } from "./data/host.ts";
import { coverNewNames, internName } from "./data/state/intern.ts";
import { IGNORE_DEPTH } from "./data/state/list-state.ts";
import { stringToUnits } from "./data/state/names.ts";
import { Dim, Int, Page, PAGE_SIZE } from "./data/state/slots.ts";
import { Cat, Cs, csToken } from "./data/tokens.ts";

const VARIABLE_FAMILY = 0x7000;

const FROZEN_MEANINGS: readonly (readonly [Cs, string])[] = [
  [Cs.FrozenCr, "cr"],
  [Cs.FrozenEndGroup, "endgroup"],
  [Cs.FrozenRight, "right"],
  [Cs.FrozenFi, "fi"],
  [Cs.EndTemplate, "end template"],
  [Cs.EndV, "end entry"],
  [Cs.FrozenRelax, "relax"],
  [Cs.DontExpand, "dont expand"],
  [Cs.NullFont, "nullfont"],
];

const SPECIAL_CATCODES: readonly (readonly [string, Cat])[] = [
  ["\r", Cat.EndOfLine],
  [" ", Cat.Space],
  ["\\", Cat.Escape],
  ["%", Cat.Comment],
  ["\x7f", Cat.Invalid],
  ["\0", Cat.Ignored],
];

function initializeCodes(words: Int32Array): void {
  for (let code = 0; code < PAGE_SIZE; code++) {
    const character = String.fromCharCode(code);
    const isLetter = /[a-zA-Z]/.test(character);
    words[Page.Catcode + code] = isLetter ? Cat.Letter : Cat.Other;
    words[Page.Mathcode + code] =
      code + (isLetter ? VARIABLE_FAMILY + 0x100 : /\d/.test(character) ? VARIABLE_FAMILY : 0);
    words[Page.Sfcode + code] = /[A-Z]/.test(character) ? 999 : 1000;
    words[Page.Lccode + code] = isLetter ? code | 32 : 0;
    words[Page.Uccode + code] = isLetter ? code & ~32 : 0;
    words[Page.Delcode + code] = character === "." ? 0 : -1;
  }
  for (const [character, category] of SPECIAL_CATCODES) words[Page.Catcode + character.charCodeAt(0)] = category;
}

function resetVectors(tex: Engine, keepsXprn = false): void {
  const { words, causes } = tex.eq;
  causes.fill(NO_ORIGIN, Page.Xord, Page.Xprn + (keepsXprn ? 0 : PAGE_SIZE));
  for (let code = 0; code < PAGE_SIZE; code++) {
    words[Page.Xord + code] = words[Page.Xchr + code] = code;
    if (!keepsXprn) words[Page.Xprn + code] = code >= 32 && code < 127 ? 1 : 0;
  }
}

/** Makes a blank state into what `-ini` starts with. */
export function initialize(tex: Engine): void {
  const { eq, dialect } = tex;
  coverNewNames(tex);
  for (const { name, hidden, meaning } of dialect.commands.values()) {
    if (!hidden) eq.setMeaning(internName(tex, stringToUnits(name)), meaning);
  }
  for (const [cs, name] of FROZEN_MEANINGS) eq.setMeaning(cs, dialect.meaning(name));
  eq.setMeaning(Cs.EndWrite, new Meaning(tex.macroCommand, MacroFlag.Outer));
  const { words } = eq;
  initializeCodes(words);
  resetVectors(tex);
  words[Int.Mag] = 1000;
  words[Int.Tolerance] = 10000;
  words[Int.HangAfter] = 1;
  words[Int.MaxDeadCycles] = 25;
  words[Int.EscapeChar] = 92;
  words[Int.EndLineChar] = 13;
  words[Int.ShowStream] = -1;
  words[Int.ParToken] = csToken(Cs.Par);
  words[Dim.IgnoredDepth] = IGNORE_DEPTH;
  const metrics = emptyMetrics();
  const { params } = metrics;
  tex.fonts.push(
    makeFont({ folder: "", name: "nullfont", metrics, params, hyphenChar: 45, skewChar: -1, identifier: Cs.NullFont }),
  );
  dialect.spec.initialize?.(tex);
}

/** Applies `-8bit` and a TCX file. The latter replaces whatever the format had in xord, xchr and xprn. */
export function applyTranslation(tex: Engine, tcx: FoundFile | undefined, eightBit: boolean): void {
  const { eq, origins } = tex;
  const isFixed = tex.dialect.spec.printabilityIsDumped && tex.host.formatName !== undefined;
  if (tcx) resetVectors(tex, isFixed);
  if (eightBit && !isFixed) eq.words.fill(1, Page.Xprn, Page.Xprn + PAGE_SIZE);
  if (!tcx) return;
  const source =
    origins.sources.push({
      name: withoutDotSlash(tcx.path),
      bytes: tcx.bytes,
      stream: -1,
      inherited: false,
      own: false,
    }) - 1;
  for (const { external, internal, printable, line, start, end } of parseTcx(tcx.bytes)) {
    const cause = origins.span(origins.addLine(source, line, start, end - start), end - start);
    const changes = isFixed ? [] : [[Page.Xprn + (internal ?? external), Number(printable)]];
    if (internal !== undefined) changes.push([Page.Xord + external, internal], [Page.Xchr + internal, external]);
    for (const [slot, value] of changes) [eq.words[slot], eq.causes[slot]] = [value, cause];
  }
}
