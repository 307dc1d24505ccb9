// Ties what a package's macros produce to the user's character or command that called them. TeX has nothing like it.
//
// A macro's input level has one origin, its `caller`, which each token of the body takes in place of its own. So the
// tie is handed down from macro to macro at no cost for each token, and only a few calls add a step.
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import { expandedBy, expansionCode, isMadeByMacros, Tie } from "../../origins/ties.ts";
import type { Meaning } from "./command.ts";
import type { Engine } from "./engine.ts";
import type { InputLevel } from "./state/input-level.ts";
import { Cs, NO_TOKENS, Tok, type Token, type TokenList } from "./tokens.ts";

/** Macros that lie deeper than this below the user's token leave no step. */
export const MAX_DEPTH = 12;
const FIRST_WIDE = 128;

const enum Naming {
  Unknown,
  Public,
  /** It has `@` or `_` in it, as is the custom for a package's inner macros. */
  Private,
}

const isActive = (cs: number): boolean => cs < Cs.FirstSingle;
const isWideActive = (cs: number): boolean => isActive(cs) && cs >= Cs.FirstActive + FIRST_WIDE;

/** The last token of a definition that is no brace. What comes before and around it may be the declaring macro's. */
export function declaredAt(body: TokenList): Origin {
  let at = body.length - 2;
  while (at > 0 && body[at] < Tok.BraceLimit) at -= 2;
  return at < 0 ? NO_ORIGIN : body[at + 1];
}

export class Callers {
  /** The user's character whose code went into the number being scanned. */
  measured: Origin = NO_ORIGIN;

  /** The latest origin that `follow` gave, which is nearly always the next one that it is asked about. */
  private latest: Origin = NO_ORIGIN;
  private tie = Tie.None;
  private isDeep = false;
  /** The macro being called is the very definition of a character. */
  private definesCharacter = false;
  private namings = new Uint8Array(0);

  constructor(private readonly tex: Engine) {}

  /** The origin for what the control sequence `cs`, read with this origin, stands for. None outside the user's text. */
  follow(cs: number, origin: Origin, body: TokenList = NO_TOKENS): Origin {
    const { origins, source } = this.tex;
    this.definesCharacter = false;
    if (origin < 0 && origin === this.latest) return this.descend(cs);
    const kind = origins.kind(origin);
    if (kind === StepKind.Expanded) return this.resume(origin).descend(cs);
    const tie = origins.tie(origin);
    if (tie === Tie.None) {
      return origins.isOwn(source.lastOrigin) ? this.add(cs, source.lastOrigin, Tie.Place) : NO_ORIGIN;
    }
    if (kind === StepKind.Name && tie !== Tie.Typed) return this.followName(cs, origin, tie, body);
    if (tie !== Tie.Typed) return this.add(cs, origin, tie);
    if (isWideActive(cs)) return this.addDefinition(cs, origin, body);
    return this.add(cs, origin, isActive(cs) || kind === StepKind.MubyteIn ? Tie.Character : Tie.Command);
  }

  /** Sets up the level of a macro that has just been called by a token of this origin. */
  enter(level: InputLevel, macro: Meaning, origin: Origin): void {
    const caller = this.follow(level.macro, origin, macro.tokens);
    if (caller === NO_ORIGIN) return;
    if (macro.ties === 0) macro.ties = this.tiesIn(level);
    // A command takes over what was made for a place, and a character also what was made for a command.
    const weaker = (1 << this.tie) - 1;
    if ((macro.ties & ~weaker) === 0 || this.definesCharacter) level.caller = caller;
    else if ((macro.ties & weaker) !== 0) level.tokens = this.retied(level, caller);
  }

  /** Notes the current token, whose code is being taken as a number. */
  measureCharacter(): void {
    const { origins, origin } = this.tex;
    if (origins.tie(origin) >= Tie.Character) this.measured = origin;
  }

  /** Notes the current token, the first digit of a number, if it stands for a character's code. */
  measureDigit(): void {
    const { origins, origin } = this.tex;
    if (origin >= 0 || origin === this.latest) return;
    const kind = origins.kind(origin);
    if (kind === StepKind.Computed) this.measured = origins.parent(origin);
    else if (kind === StepKind.Stringized) this.measureCharacter();
  }

  /** Starts on a number. Returns what `endNumber` needs to go on with the one around it. */
  beginNumber(): Origin {
    const outer = this.measured;
    this.measured = NO_ORIGIN;
    return outer;
  }

  /** The origin for the digits that `command` makes of the number just scanned. */
  endNumber(outer: Origin, command: Origin): Origin {
    const { measured } = this;
    const { origins } = this.tex;
    this.measured = outer;
    if (measured === NO_ORIGIN || origins.tie(command) === Tie.Typed) return command;
    return origins.addPass(StepKind.Computed, measured, 0, 0, NO_ORIGIN);
  }

  /** After an `\ifcase`: where a character's code chose the branch, the rest of that macro is for the character. */
  choose(computed: Origin): void {
    const { origins, input } = this.tex;
    if (computed === NO_ORIGIN || input.caller === NO_ORIGIN) return;
    if (origins.tie(input.caller) < Tie.Character) input.caller = computed;
  }

  /** The origin that `\let` has kept with a character, if that is the user's. */
  heldCharacter(origin: Origin): Origin {
    return this.tex.origins.tie(origin) >= Tie.Character ? origin : NO_ORIGIN;
  }

  /** The origin for the character that the current control sequence stands for, by `\chardef` or `\let`. */
  namedCharacter(): Origin {
    const { origins, origin, meaning, cs } = this.tex;
    if (!isMadeByMacros(origins, origin)) return origin;
    const held = origins.tie(origin) < Tie.Character ? this.heldCharacter(meaning.origin) : NO_ORIGIN;
    return held || this.follow(cs, origin);
  }

  private resume(step: Origin): this {
    const { origins } = this.tex;
    this.latest = step;
    this.tie = origins.tie(step);
    this.isDeep = this.tie === Tie.Place || origins.passes(step) >= MAX_DEPTH;
    return this;
  }

  private descend(cs: number): Origin {
    const { latest } = this;
    if (this.isDeep || this.isPrivate(cs) || expandedBy(this.tex.origins, latest) === cs) return latest;
    return this.add(cs, latest, this.tie);
  }

  private add(cs: number, parent: Origin, tie: Tie, partner = NO_ORIGIN, cause = NO_ORIGIN): Origin {
    const step = this.tex.origins.addPass(StepKind.Expanded, parent, expansionCode(cs, tie), partner, cause);
    return this.resume(step).latest;
  }

  private addDefinition(cs: number, character: Origin, body: TokenList, partner = NO_ORIGIN): Origin {
    this.definesCharacter = true;
    return this.tex.origins.noteOnce(this.add(cs, character, Tie.Character, partner, declaredAt(body)));
  }

  /** A name that macros put together with `\csname` is how they look up a character: see which one went into it. */
  private followName(cs: number, name: Origin, tie: Tie, body: TokenList): Origin {
    const { origins, names } = this.tex;
    const command = origins.parent(name);
    const text = names.texts[cs];
    let [first, last] = [NO_ORIGIN, NO_ORIGIN];
    let isWide = true;
    for (let at = 0, before = command; at < origins.code(name); at++) {
      const part = origins.part(name, at);
      if (part === before) continue;
      before = part;
      if (tie < Tie.Character && origins.kind(part) === StepKind.Computed) return this.add(cs, part, Tie.Character);
      const partTie = origins.tie(part);
      if (partTie < Tie.Character) continue;
      // An accent finds its letter by a name that ends in it. Only the letter may still know the user's character.
      const isSoleLetter = tie < Tie.Character && first === NO_ORIGIN && at === origins.code(name) - 1;
      if (isSoleLetter && this.comesOfDefinition(part)) return this.add(cs, part, Tie.Character);
      first ||= part;
      if (partTie === Tie.Typed) last = part;
      isWide &&= text.charCodeAt(at) >= FIRST_WIDE;
    }
    if (first !== NO_ORIGIN && isWide) {
      if (tie === Tie.Character) return this.addDefinition(cs, command, body, last);
      return this.add(cs, first, Tie.Character, last);
    }
    if (last !== NO_ORIGIN) return this.add(cs, command, tie, last);
    return origins.kind(command) === StepKind.Expanded ? this.resume(command).descend(cs) : this.add(cs, command, tie);
  }

  /** Whether it goes back to the definition of an 8-bit character, and not to a letter that the user typed for itself. */
  private comesOfDefinition(origin: Origin): boolean {
    const { origins } = this.tex;
    for (let step = origin; ; step = origins.parent(step)) {
      const kind = origins.kind(step);
      if (kind === StepKind.Expanded && isWideActive(expandedBy(origins, step))) return true;
      if (kind !== StepKind.Expanded && kind !== StepKind.Stringized && kind !== StepKind.Computed) return false;
    }
  }

  private isPrivate(cs: number): boolean {
    const { texts } = this.tex.names;
    if (cs >= this.namings.length) this.namings = new Uint8Array(2 * texts.length);
    this.namings[cs] ||= cs >= Cs.FirstFree && /[@_]/.test(texts[cs]) ? Naming.Private : Naming.Public;
    return this.namings[cs] === Naming.Private;
  }

  /** A bit for each tie that some token of the body has. */
  private tiesIn({ tokens, position }: InputLevel): number {
    let ties = 0;
    for (let at = position + 1; at < tokens.length; at += 2) {
      ties |= 1 << this.tieOfStored(tokens[at - 1], tokens[at]);
    }
    return ties;
  }

  /** A control sequence that a command has stored is code for later commands, unless it is that command itself. */
  private tieOfStored(token: Token, origin: Origin): Tie {
    const { origins, names } = this.tex;
    const tie = origins.tie(origin);
    if (tie !== Tie.Command || token < Tok.CsFlag) return tie;
    const maker = origins.kind(origin) === StepKind.Expanded && names.texts[expandedBy(origins, origin)];
    return maker && !this.isPrivate(token - Tok.CsFlag) && names.texts[token - Tok.CsFlag].startsWith(maker)
      ? tie
      : Tie.Place;
  }

  /** For a body that mixes the user's text with a package's. */
  private retied({ tokens, position }: InputLevel, caller: Origin): number[] {
    const copy = tokens.slice();
    for (let at = position + 1; at < copy.length; at += 2) {
      if (this.tieOfStored(copy[at - 1], copy[at]) < this.tie) copy[at] = caller;
    }
    return copy;
  }
}
