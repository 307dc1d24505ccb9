// The list in which a journey's steps are built, and the steps that all engines share.

import { hex, hexBytes } from "../bytes/hex.ts";
import { type Origin, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import { isMadeByMacros } from "../origins/ties.ts";
import { Int, Page } from "../tex/data/state/slots.ts";
import { Cat } from "../tex/data/tokens.ts";
import { MacroWay } from "./journey-macros.ts";
import type { Provenance } from "./provenance.ts";
import type { Place, Stage, Step } from "./run.ts";

const CATEGORY_NAMES = [
  "escape",
  "begin group",
  "end group",
  "math shift",
  "alignment tab",
  "end of line",
  "parameter",
  "superscript",
  "subscript",
  "ignored",
  "space",
  "letter",
  "other",
  "active",
  "comment",
  "invalid",
];

/** " at line 7", with the file if that is not the one where the journey starts. */
export function atPlace(place: Place | undefined, start: Place | null): string {
  if (!place) return "";
  const file = place.file === start?.file ? "" : ` of ${place.file.split("/").at(-1)}`;
  return ` at line ${place.line}${file}`;
}

export interface StepDetails extends Partial<
  Pick<Step, "bytes" | "controlSequence" | "record" | "changed" | "script" | "text">
> {
  readonly cause?: Origin;
}

/** Builds the steps of a journey in order, each from the value that the one before it left. */
export class StepList {
  readonly steps: Step[] = [];
  bytes: readonly number[] = [];
  controlSequence: string | undefined = undefined;
  /** The macros since the character was last read. */
  readonly macros: MacroWay;

  constructor(
    readonly provenance: Provenance,
    origin: Origin,
  ) {
    this.macros = new MacroWay(provenance, chainTo(provenance, origin));
  }

  add(stage: Stage, rule: string, { cause, changed, bytes, controlSequence, ...more }: StepDetails = {}): void {
    const isNew = controlSequence !== undefined || (bytes !== undefined && hexBytes(bytes) !== hexBytes(this.bytes));
    if (bytes ?? controlSequence) [this.bytes, this.controlSequence] = [bytes ?? [], controlSequence];
    const place = cause ? this.provenance.place(cause) : null;
    this.steps.push({
      stage,
      bytes: this.bytes,
      ...(this.controlSequence === undefined ? {} : { controlSequence: this.controlSequence }),
      rule,
      changed: changed ?? (isNew && this.steps.length > 0),
      ...(place ? { cause: place } : {}),
      ...more,
    });
  }

  has(stage: Stage): boolean {
    return this.steps.some((step) => step.stage === stage);
  }

  /** The source text of a command, such as `\meaning`. Empty where macros supplied the command. */
  textOf(origin: Origin): string {
    if (isMadeByMacros(this.provenance.tex.origins, origin)) return "";
    const span = this.provenance.tex.origins.resolve(origin);
    const bytes = span && this.provenance.tex.origins.sources[span.source].bytes.subarray(span.start, span.end);
    return bytes ? new TextDecoder().decode(bytes) : "";
  }
}

/** The steps that lead to an origin, the earliest first. */
export function chainTo(provenance: Provenance, origin: Origin): Origin[] {
  const { origins } = provenance.tex;
  const chain: Origin[] = [];
  for (let at = origin; origins.kind(at) !== StepKind.Span; at = origins.parent(at)) chain.push(at);
  return chain.reverse();
}

function addXord(list: StepList, chain: readonly Origin[], span: SourceSpan): void {
  const { tex, timeline } = list.provenance;
  const changes = chain.some((step) => [StepKind.Xord, StepKind.Parts].includes(tex.origins.kind(step)));
  const settings = changes ? list.bytes.map((byte) => timeline.at(Page.Xord + byte, span.clock)) : [];
  const changed = settings.findIndex(({ value }, at) => value !== list.bytes[at]);
  if (changed < 0) return list.provenance.isLatex && !list.provenance.hasEncTex ? undefined : list.add("xord", "same");
  const rule = `\\xordcode"${hex(list.bytes[changed])}="${hex(settings[changed].value)}`;
  list.add("xord", rule, { bytes: settings.map(({ value }) => value), cause: settings[changed].cause });
}

function addMubyteIn(list: StepList, step: Origin | undefined, span: SourceSpan): void {
  const { tex, timeline } = list.provenance;
  if (step !== undefined) {
    const { id, target, toControlSequence, keep, origin } = tex.mubyte.declarations[tex.origins.detail(step)];
    const value = toControlSequence
      ? { controlSequence: list.provenance.controlSequence(target) }
      : { bytes: [target] };
    return list.add("mubyte-in", keep < 0 ? "\\mubyte" : `\\mubyte, inserted by #${keep}`, {
      ...value,
      record: id,
      cause: origin,
    });
  }
  if (!list.provenance.hasEncTex || list.bytes.every((byte) => byte < 128)) return;
  const { value, cause } = timeline.whenRead(Int.MubyteIn, span);
  list.add("mubyte-in", value === 0 ? "\\mubytein=0" : "no record", value === 0 ? { cause } : {});
}

/** `category` is known where the token itself was printed. */
export function addToken(list: StepList, span: SourceSpan, category: number | undefined): void {
  const { bytes, provenance } = list;
  if (list.controlSequence !== undefined || category === Cat.Escape) return list.add("token", "control sequence");
  if (list.macros.startsActive) return list.add("token", "active");
  const isCharacter = bytes.length === 1 || (list.macros.isMade && bytes[0] >= 0x80);
  if (!isCharacter) {
    return list.add("token", "control sequence", {
      controlSequence: new TextDecoder().decode(Uint8Array.from(bytes)),
      changed: false,
    });
  }
  const setting = provenance.timeline.whenRead(Page.Catcode + bytes[0], span);
  const actual = category ?? setting.value;
  list.add("token", CATEGORY_NAMES[actual] ?? "other", actual === setting.value ? { cause: setting.cause } : {});
}

const INPUT_KINDS = new Set([StepKind.Parts, StepKind.Name, StepKind.Xord, StepKind.MubyteIn, StepKind.Hats]);

/** From the bytes of a file, which the list ends with, to a token. Returns the rest of the chain. */
export function addInputSteps(
  list: StepList,
  chain: readonly Origin[],
  span: SourceSpan,
  token: { category?: number } | undefined,
): Origin[] {
  const { origins } = list.provenance.tex;
  const later = chain.findIndex((step) => !INPUT_KINDS.has(origins.kind(step)));
  const own = later < 0 ? chain : chain.slice(0, later);
  const ofKind = (kind: StepKind): Origin | undefined => own.findLast((step) => origins.kind(step) === kind);
  addXord(list, own, span);
  addMubyteIn(list, ofKind(StepKind.MubyteIn), span);
  const hats = ofKind(StepKind.Hats);
  if (hats !== undefined) list.add("hats", "^^ notation", { bytes: [origins.code(hats)] });
  const isLigature = later >= 0 && origins.kind(chain[later]) === StepKind.Ligature;
  if (token && !isLigature && !list.macros.isForPlace) addToken(list, span, token.category);
  return chain.slice(own.length);
}

/** A step between reading and printing. */
export function addInnerStep(list: StepList, step: Origin): void {
  const { origins, fonts, mubyte } = list.provenance.tex;
  const [code, detail, cause] = [origins.code(step), origins.detail(step), origins.cause(step)];
  switch (origins.kind(step)) {
    case StepKind.CaseChange: {
      const [command, table] = code & 256 ? ["\\uppercase", "\\uccode"] : ["\\lowercase", "\\lccode"];
      const rule = `${command}, ${table}"${hex(code >> 16)}="${hex(code & 255)}`;
      return list.add("case-change", rule, { bytes: [code & 255], cause: cause || detail });
    }
    case StepKind.Expanded:
    case StepKind.Computed:
      return list.macros.addStep(list, step);
    case StepKind.Ligature:
      return list.add("ligature", `${code} characters as one`, { changed: true });
    case StepKind.Stringized:
      if (!list.macros.showsString(step)) return;
      list.add("string-pool", list.textOf(cause) || "made a string", { bytes: [code], cause, changed: false });
      return list.add("retokenization", code === 32 ? "space" : "other");
    case StepKind.MubyteIn: {
      const { id, target, toControlSequence, origin } = mubyte.declarations[detail];
      const value = toControlSequence
        ? { controlSequence: list.provenance.controlSequence(target) }
        : { bytes: [target] };
      return list.add("mubyte-in", "\\mubyte", { ...value, record: id, cause: origin });
    }
    case StepKind.Hats:
      return list.add("hats", "^^ notation", { bytes: [code] });
    case StepKind.Glyph:
    case StepKind.MissingGlyph:
      return addFontStep(list, fonts[detail].name, code, origins.kind(step) === StepKind.MissingGlyph);
  }
}

export function fontSummary(font: string, slot: number, missing: boolean): string {
  return missing
    ? `Left out, because the font ${font} has nothing in slot ${hex(slot)}.`
    : `Set from slot ${hex(slot)} of the font ${font}.`;
}

export function addFontStep(list: StepList, font: string, slot: number, missing: boolean): void {
  list.add("font", `${font} ${missing ? "lacks" : "has"} slot "${hex(slot)}`, {
    bytes: [slot],
    ...(missing ? { changed: true } : {}),
  });
}
