// Picks, of the macros that a character went through, the few that a reader needs, and words them.

import { codePointLabel, hex } from "../bytes/hex.ts";
import { type Origin, StepKind } from "../origins/origin-table.ts";
import { expandedBy, Tie } from "../origins/ties.ts";
import { declaredAt, MAX_DEPTH } from "../tex/data/callers.ts";
import { Cs } from "../tex/data/tokens.ts";
import type { StepList } from "./journey-steps.ts";
import { type EncodedCommand, encodedCommand, isUtf8Lead, UTF8_PREFIX } from "./latex-names.ts";
import { macroText } from "./macro-text.ts";
import type { Provenance } from "./provenance.ts";
import type { Stage, Step } from "./run.ts";

interface Call {
  readonly step: Origin;
  readonly cs: number;
  /** With its backslash. */
  readonly name: string;
  readonly encoded: EncodedCommand | undefined;
}

export const MACRO_STAGES: readonly Stage[] = ["macro", "input-encoding", "text-command", "font-encoding"];
const FROM_CODE = "worked out from its code";
const AT_PLACE = "run by TeX at this point";

const isWideActive = ({ cs }: Call): boolean => cs >= Cs.FirstActive + 128 && cs < Cs.FirstSingle;
const isUtf8 = ({ name }: Call): boolean => name.startsWith(`\\${UTF8_PREFIX}`);

/** The macros on one character's way from being read to being set or printed. */
export class MacroWay {
  private readonly calls: Call[];
  /** The macro that says what the input character stands for. */
  private readonly definition: Call | undefined;
  /** The macro that says how the font encoding makes it. */
  private readonly encoding: Call | undefined;
  private readonly lastString: Origin | undefined;
  private readonly lastComputed: Origin | undefined;

  constructor(
    private readonly provenance: Provenance,
    chain: readonly Origin[],
  ) {
    const { origins } = provenance.tex;
    const ofKind = (kind: StepKind): Origin[] => chain.filter((step) => origins.kind(step) === kind);
    this.calls = ofKind(StepKind.Expanded).map((step) => {
      const cs = expandedBy(origins, step);
      const name = provenance.controlSequence(cs);
      return { step, cs, name, encoded: encodedCommand(name.slice(1)) };
    });
    const encoded = this.calls.filter((call) => call.encoded && call.encoded.encoding !== "?");
    this.definition = this.calls.find(isUtf8) ?? this.calls.find(isWideActive);
    this.encoding = encoded.findLast((call) => call.encoded?.isComposite) ?? encoded.at(-1);
    this.lastString = ofKind(StepKind.Stringized).at(-1);
    this.lastComputed = ofKind(StepKind.Computed).at(-1);
  }

  /** Whether macros made it, so that it is no longer the token that was read. */
  get isMade(): boolean {
    return this.calls.length > 0 || this.lastComputed !== undefined;
  }

  /** Whether the user typed an active character, of one byte or several. */
  get startsActive(): boolean {
    return this.calls.length > 0 && this.calls[0].cs < Cs.FirstSingle && !this.isForPlace;
  }

  /** Whether nothing asked for it in particular: TeX just stood at that place, as when it ends a page. */
  get isForPlace(): boolean {
    return this.calls.length > 0 && this.provenance.tex.origins.tie(this.calls[0].step) === Tie.Place;
  }

  /** A package may make a string of a character many times over. Only the user's own commands are all shown. */
  showsString(step: Origin): boolean {
    const { origins } = this.provenance.tex;
    if (origins.tie(origins.cause(step)) === Tie.Typed) return true;
    return step === this.lastString && !this.isMade && !this.provenance.isLatex;
  }

  /** Adds what there is to say of an `Expanded` or `Computed` step. */
  addStep(list: StepList, step: Origin): void {
    const { calls, definition, encoding } = this;
    if (step === definition?.step) this.addDefinition(list, definition);
    else if (step === encoding?.step) this.addEncoding(list, encoding, encoding.encoded!);
    else if (encoding || list.has("input-encoding")) return;
    else if (step === this.lastComputed) list.add("macro", FROM_CODE, { changed: true });
    else if (step === calls[0]?.step && !this.lastComputed) this.addCommand(list);
  }

  private addCommand(list: StepList): void {
    const { calls } = this;
    if (this.isForPlace) return list.add("macro", AT_PLACE, { controlSequence: calls[0].name });
    const first = calls[0].name.trim();
    const last = calls.findLast(({ name }) => /^\\[A-Za-z]+ ?$/.test(name))?.name.trim() ?? first;
    // Deeper macros left no step, so the last one known is not the one that made the text.
    const isCut = this.provenance.tex.origins.passes(calls[calls.length - 1].step) >= MAX_DEPTH;
    if (last === first || isCut) list.add("macro", "expanded", { changed: false });
    else list.add("macro", `called by ${first}`, { controlSequence: last });
  }

  private addDefinition(list: StepList, call: Call): void {
    const cause = this.provenance.tex.origins.cause(call.step);
    const command = this.declaredText(call);
    if (isUtf8(call)) {
      const codePoint = call.name.codePointAt(1 + UTF8_PREFIX.length) ?? 0;
      list.add("input-encoding", `UTF-8, ${codePointLabel(codePoint)}`, { controlSequence: call.name });
    } else if (command !== undefined) {
      list.add("input-encoding", `active character "${hex(call.cs - Cs.FirstActive)}`, { cause, changed: true });
    }
    const stage = this.provenance.isLatex ? "text-command" : "macro";
    if (command !== undefined) list.add(stage, "as declared", { controlSequence: command, cause });
  }

  /** What the character was declared as. Undefined for the first byte of a UTF-8 character, which says nothing yet. */
  private declaredText({ cs, step }: Call): string | undefined {
    const { origins, eq } = this.provenance.tex;
    const { tokens } = eq.meanings[cs];
    const isStillSo = declaredAt(tokens) === origins.cause(step);
    const text = isStillSo ? macroText(this.provenance, tokens) : this.encoding?.encoded?.command;
    return text === undefined || isUtf8Lead(text) ? undefined : text;
  }

  private addEncoding(list: StepList, { name }: Call, { encoding, command, isComposite }: EncodedCommand): void {
    const rule = isComposite ? `${encoding} has ${command} as one` : `${command} in ${encoding}`;
    list.add("font-encoding", rule, { controlSequence: isComposite ? name.slice(1) : name });
  }
}

/** A sentence on what macros made of the source, if they did: the steps are those of a whole journey. */
export function macroSummary(steps: readonly Step[]): string | undefined {
  const find = (stage: Stage): Step | undefined => steps.findLast((step) => step.stage === stage);
  const [command, encoding, macro] = [find("text-command"), find("font-encoding"), find("macro")];
  const defined = encoding && encodedCommand(encoding.controlSequence!.slice(1))?.encoding;
  if (command) return `LaTeX reads it as ${command.controlSequence}${defined ? `, which ${defined} defines` : ""}.`;
  if (encoding) return `The encoding ${defined} defines it.`;
  if (macro?.rule === AT_PLACE) return "Macros that TeX ran at this point made it, such as the output routine's.";
  if (!macro) return undefined;
  if (macro.rule === FROM_CODE) return "Macros worked it out from the character's code.";
  const typed = steps[0].bytes.every((byte) => byte < 0x80) ? String.fromCharCode(...steps[0].bytes) : "the character";
  return `Macros made it for ${typed}.`;
}
