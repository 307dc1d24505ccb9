// Sets a run of characters, with its ligatures and kerns. TeX: The Program, §1032–1040.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { BOUNDARY, findLigKern, type Metrics, NO_INSTRUCTION } from "../../data/fonts/metrics.ts";
import type { AutomaticKerns } from "../../data/hooks.ts";
import { Cost, spend } from "../../data/limits.ts";
import {
  discretionaryNode,
  glyphNode,
  type GlyphNode,
  isEmptyDiscretionary,
  KernKind,
  kernNode,
  type Node,
} from "../../data/nodes/nodes.ts";
import { FontSlot, Page } from "../../data/state/slots.ts";
import { expandCurrent } from "../../expansion/expand.ts";
import { atCharacter, takeCharacter } from "../../expansion/scan/characters.ts";
import { getNext } from "../../input/next-token.ts";
import { followLanguage } from "../hyphenation/languages.ts";
import { carryingMissing, reportMissing } from "./glyphs.ts";
import { type Ligating, LigatureCursor } from "./ligatures.ts";

function adjustSpaceFactor(tex: Engine, code: number): void {
  const { list } = tex;
  const factor = tex.eq.words[Page.Sfcode + code];
  // The factor never jumps from below 1000 to above it, so a full stop after a capital ends no sentence.
  if (factor !== 0) list.spaceFactor = factor > 1000 && list.spaceFactor < 1000 ? 1000 : factor;
}

/** A run of characters of one font on its way from the input to the current list. */
export class Word extends LigatureCursor {
  /** The character that has been read but not yet passed. */
  private ahead: GlyphNode | undefined = undefined;
  /** Characters that ligature instructions have put before it, the nearest last. */
  private readonly inserted: Ligating[] = [];
  private right = BOUNDARY;
  private rightBoundary: number;
  private readonly automaticKerns: AutomaticKerns | undefined;

  constructor(
    protected readonly tex: Engine,
    font: number,
    metrics: Metrics,
    nodes: Node[],
  ) {
    super(font, metrics, nodes);
    this.rightBoundary = metrics.boundaryCharacter;
    this.automaticKerns = tex.typesetting.automaticKerns(tex, font);
  }

  run(code: number, withLeftBoundary: boolean): void {
    this.start = this.nodes.length;
    this.take(code);
    if (this.addAutomaticKern(BOUNDARY, code)) {
      // pdfTeX forgets to use up a \noboundary here.
      this.tex.skipsLeftBoundary = !withLeftBoundary;
      this.start = this.nodes.length;
      if (!this.pass()) return;
    } else if (withLeftBoundary && this.metrics.programStarts[BOUNDARY] !== NO_INSTRUCTION) this.right = code;
    else if (!this.pass()) return;
    while (this.applyInstruction()) spend(this.tex, 1);
  }

  private get atEnd(): boolean {
    return this.ahead === undefined && this.inserted.length === 0;
  }

  /** Goes before the empty discretionary that follows a hyphen. False if there is no such kern. */
  private addAutomaticKern(left: number, right: number): boolean {
    const width = this.automaticKerns?.(left, right) ?? 0;
    if (width === 0) return false;
    const { nodes } = this;
    this.finishLeft(true);
    nodes.splice(nodes.length - Number(isEmptyDiscretionary(nodes.at(-1))), 0, kernNode(width, KernKind.Automatic));
    return true;
  }

  private take(code: number): void {
    const { tex, metrics } = this;
    adjustSpaceFactor(tex, code);
    this.ahead = glyphNode(this.font, code, metrics.widths[code], tex.origin);
    this.right = code === metrics.boundaryCharacter && !metrics.exists[code] ? BOUNDARY : code;
  }

  /** Reads the token after a character. False if that cuts the word off, without a boundary. */
  protected readNext(): boolean {
    getNext(this.tex);
    expandCurrent(this.tex);
    return true;
  }

  private lookAhead(): boolean {
    const { tex } = this;
    if (!this.readNext()) return false;
    if (atCharacter(tex)) this.take(takeCharacter(tex));
    else {
      if (tex.cmd === Cmd.NoBoundary) this.rightBoundary = BOUNDARY;
      this.right = this.rightBoundary;
    }
    return true;
  }

  /** Makes the character on the right the one on the left, within the same ligature. False if the word ends there. */
  private pass(keepLeft = false): boolean {
    const item = this.inserted.pop();
    const glyph = item ? item.original : this.ahead;
    if (item) this.isLigature = true;
    else this.ahead = undefined;
    if (!keepLeft) this.left = item?.code ?? glyph?.code ?? BOUNDARY;
    if (glyph && !item && !this.metrics.exists[glyph.code]) {
      reportMissing(this.tex, this.font, glyph.code, glyph.origin);
      return false;
    }
    if (glyph) this.nodes.push(carryingMissing(this.tex, glyph));
    if (!this.atEnd) this.right = this.inserted.at(-1)?.code ?? this.ahead?.code ?? BOUNDARY;
    else if (glyph) return this.lookAhead();
    else this.right = this.rightBoundary;
    return true;
  }

  private finishLeft(mayHitRight: boolean): void {
    if (this.left === BOUNDARY) return;
    const { nodes, tex } = this;
    const last = nodes.length > this.start ? (nodes[nodes.length - 1] as GlyphNode) : undefined;
    const kern = this.isLigature ? (this.automaticKerns?.(BOUNDARY, this.left) ?? 0) : 0;
    this.packLigature(mayHitRight && this.atEnd);
    if (kern !== 0) nodes.splice(this.start, 0, kernNode(kern, KernKind.Automatic));
    // A paragraph may break after an explicit hyphen.
    if (last?.code === tex.fonts[this.font].hyphenChar && !tex.list.inner) nodes.push(discretionaryNode());
  }

  private moveRight(kern?: number): boolean {
    this.finishLeft(true);
    if (kern !== undefined) this.nodes.push(kernNode(kern));
    return this.startNext();
  }

  private startNext(): boolean {
    if (this.atEnd) {
      this.tex.keepToken = true;
      return false;
    }
    this.start = this.nodes.length;
    return this.pass();
  }

  private replaceRight(code: number): void {
    this.right = code;
    const top = this.inserted.at(-1);
    if (top) top.code = code;
    else {
      if (this.ahead === undefined) this.rightBoundary = BOUNDARY;
      this.inserted.push({ code, original: this.ahead });
      this.ahead = undefined;
    }
  }

  /** Does what the font says for the two characters at the cursor. False when the word is over. */
  private applyInstruction(): boolean {
    if (this.left !== BOUNDARY && this.addAutomaticKern(this.left, this.right)) return this.startNext();
    const instruction = findLigKern(this.metrics, this.left, this.right);
    if (instruction === undefined) return this.moveRight();
    if (instruction.kern !== undefined) return this.moveRight(instruction.kern);
    const { code, keepsLeft, keepsRight, passes } = instruction;
    this.noteBoundaryHit(this.atEnd);
    if (!keepsLeft) {
      this.becomeLigature(code);
      if (!keepsRight) return this.atEnd ? this.moveRight() : this.pass(true);
    } else if (!keepsRight) this.replaceRight(code);
    else if (passes === 0) this.inserted.push({ code: (this.right = code), original: undefined });
    else {
      this.finishLeft(false);
      this.start = this.nodes.length;
      this.becomeLigature(code);
      return passes === 1 || this.moveRight();
    }
    return passes === 0 || this.moveRight();
  }
}

/** Typesets the current character and those that follow it, with their ligatures and kerns. */
export function appendWord(tex: Engine): void {
  const font = tex.int(FontSlot.Current);
  setWord(tex, new Word(tex, font, tex.fonts[font].metrics, tex.list.nodes));
}

export function setWord(tex: Engine, word: Word): void {
  const withLeftBoundary = !tex.skipsLeftBoundary;
  tex.skipsLeftBoundary = false;
  const code = takeCharacter(tex);
  if (!tex.list.inner) followLanguage(tex);
  tex.steps += Cost.Word;
  word.run(code, withLeftBoundary);
}
