// Box displays, long and short. TeX: The Program, §173–198, 1355–1356.
import { Channel, NO_ORIGIN, StepKind } from "../../origins/origin-table.ts";
import { round, UNITY } from "../data/arithmetic.ts";
import type { Engine } from "../data/engine.ts";
import { NULL_FONT } from "../data/fonts/font.ts";
import { descend, spend } from "../data/limits.ts";
import { formatAmount, formatGlue, ZERO_GLUE } from "../data/nodes/glue.ts";
import {
  type BoxNode,
  BoxRole,
  type DialectNode,
  type GlueNode,
  GlueSign,
  type GlyphNode,
  isBox,
  isDirection,
  isMarginKern,
  isWide,
  KernKind,
  type KernNode,
  Kind,
  type LigatureNode,
  type MathNode,
  type Node,
  type OutputText,
  RUNNING,
  type UnsetNode,
  type WhatsitNode,
} from "../data/nodes/nodes.ts";
import { Int } from "../data/state/slots.ts";
import type { TokenList } from "../data/tokens.ts";
import { diagnostic } from "./diagnostics.ts";
import { printFileName } from "./file-names.ts";
import { showNoad } from "./show-noads.ts";
import { showTokens } from "./show-tokens.ts";

/** What is shown of a mark or a whatsit ends this far before `max_print_line`. */
const ROOM_FOR_ETC = 10;
const LARGEST_RATIO = 20000;

const KERN_NOTES = new Map([
  [KernKind.Accent, " (for accent)"],
  [KernKind.Automatic, " (for \\pdfprependkern/\\pdfappendkern)"],
  [KernKind.LeftMargin, " (left margin)"],
  [KernKind.RightMargin, " (right margin)"],
]);

export function printFontId(tex: Engine, font: number): void {
  tex.out.escaped(tex.names.texts[tex.fonts[font].identifier]);
}

const printFont = (tex: Engine, font: number): void => (tex.dialect.spec.printFont ?? printFontId)(tex, font);

function printGlyph(tex: Engine, { font, code, origin }: GlyphNode | LigatureNode): void {
  tex.out.glyph(code, tex.origins.note(tex.origins.add(StepKind.Glyph, origin, code, font, NO_ORIGIN)));
}

/** Prints the text of a list on one line. `font` is the one last named; returns the new one. */
export function showShort(tex: Engine, list: readonly Node[], font = NULL_FONT): number {
  const { out } = tex;
  let named = font;
  for (let at = 0; at < list.length; at++) {
    const node = list[at];
    if (node.kind === Kind.Glyph) {
      if (node.font !== named) {
        printFont(tex, (named = node.font));
        out.text(" ");
      }
      printGlyph(tex, node);
    } else if (node.kind === Kind.Ligature) named = showShort(tex, node.letters, named);
    else if (node.kind === Kind.Discretionary) {
      named = showShort(tex, node.postBreak, showShort(tex, node.preBreak, named));
      at += node.replaceCount;
    } else if (node.kind === Kind.Rule) out.text("|");
    else if (node.kind === Kind.Glue) out.text(node.glue === ZERO_GLUE ? "" : " ");
    else if (node.kind === Kind.Math) out.text(isDirection(node) ? "[]" : "$");
    else if (node.kind <= Kind.Unset && node.kind !== Kind.Displacement) out.text("[]");
  }
  return named;
}

/** A wide glyph counts twice. */
const countReplaced = (nodes: readonly Node[], at: number, count: number): number =>
  count + nodes.slice(at + 1, at + 1 + count).filter(isWide).length;

function prefixOf(box: BoxNode | UnsetNode): string {
  if (box.kind === Kind.Unset) return "unset";
  return box.role === BoxRole.Turned ? "dir" : box.kind === Kind.HBox ? "h" : "v";
}

/** Prints lists a node to a line, with a prefix that shows how deep each is. */
export class NodeDisplay {
  constructor(
    readonly tex: Engine,
    readonly maxDepth: number,
    private readonly maxBreadth: number,
  ) {}

  list(nodes: readonly Node[], prefix: string): void {
    const { tex } = this;
    if (prefix.length > this.maxDepth) {
      if (nodes.length > 0) tex.out.text(" []");
      return;
    }
    descend(tex);
    for (let at = 0; at < nodes.length && at <= this.maxBreadth; at++) {
      spend(tex, 1);
      tex.out.newline().text(prefix);
      if (at === this.maxBreadth) tex.out.text("etc.");
      else this.node(nodes, at, prefix);
    }
    tex.nesting--;
  }

  private node(nodes: readonly Node[], at: number, prefix: string): unknown {
    const { out, dialect } = this.tex;
    const node = nodes[at];
    switch (node.kind) {
      case Kind.Glyph:
      case Kind.Ligature:
        return this.glyph(node);
      case Kind.HBox:
      case Kind.VBox:
      case Kind.Unset:
        return this.box(node, prefix);
      case Kind.Rule:
        out.escaped("rule(");
        return [node.height, node.depth, node.width].forEach((size, index) =>
          (size === RUNNING ? out.text("*") : out.scaled(size)).text(["+", ")x", ""][index]),
        );
      case Kind.Insert:
        out.escaped("insert").int(node.box);
        out.text(dialect.spec.describeDirection?.(node.direction)[0].toUpperCase() ?? "");
        out.text(", natural size ").scaled(node.size);
        out.text(`; split(${formatGlue(node.splitTopSkip, "")},`).scaled(node.splitMaxDepth);
        out.text(`); float cost ${node.floatCost}`);
        return this.list(node.list, `${prefix}.`);
      case Kind.Whatsit:
        return node.action === "dialect" ? dialect.typeOf(node).show(this, node, prefix) : this.whatsit(node);
      case Kind.Glue:
        return this.glue(node, prefix);
      case Kind.Kern:
        return this.kern(node);
      case Kind.Math:
        return this.math(node);
      case Kind.Penalty:
        return out
          .escaped("penalty ")
          .int(node.penalty)
          .text(node.reason ? `(for ${node.reason})` : "");
      case Kind.Displacement:
        return out.escaped("displace ").scaled(node.shift);
      case Kind.Discretionary:
        out
          .escaped("discretionary")
          .text(node.replaceCount > 0 ? ` replacing ${countReplaced(nodes, at, node.replaceCount)}` : "");
        this.list(node.preBreak, `${prefix}.`);
        return this.list(node.postBreak, `${prefix}|`);
      case Kind.Mark:
        out.escaped("mark").text(node.markClass === 0 ? "" : `s${node.markClass}`);
        return this.tokens(node.tokens);
      case Kind.Adjust:
        out.escaped("vadjust").text(node.before ? " pre " : "");
        return this.list(node.list, `${prefix}.`);
      default:
        return showNoad(this, node, prefix);
    }
  }

  private glyph(node: GlyphNode | LigatureNode): void {
    const { tex } = this;
    printFont(tex, node.font);
    tex.out.text(" ");
    printGlyph(tex, node);
    if (node.kind === Kind.Glyph) return;
    tex.out.text(` (ligature ${node.leftBoundary ? "|" : ""}`);
    showShort(tex, node.letters, node.font);
    tex.out.text(`${node.rightBoundary ? "|" : ""})`);
  }

  private box(box: BoxNode | UnsetNode, prefix: string): void {
    const { out } = this.tex;
    out.escaped(prefixOf(box)).text("box(");
    out.scaled(box.height).text("+").scaled(box.depth).text(")x").scaled(box.width);
    if (box.kind === Kind.Unset) {
      const { stretch, stretchOrder, shrink, shrinkOrder } = box.flexibility;
      if (box.extraColumns > 0) out.text(` (${box.extraColumns + 1} columns)`);
      if (stretch !== 0) out.text(`, stretch ${formatAmount(stretch, stretchOrder, "")}`);
      if (shrink !== 0) out.text(`, shrink ${formatAmount(shrink, shrinkOrder, "")}`);
    } else {
      this.glueSetting(box);
      if (box.shift !== 0) out.text(", shifted ").scaled(box.shift);
      if (this.tex.extended && box.kind === Kind.HBox && box.role === BoxRole.Display) out.text(", display");
      const { describeDirection } = this.tex.dialect.spec;
      if (describeDirection && box.direction >= 0) out.text(`, ${describeDirection(box.direction)}`);
    }
    this.list(box.list, `${prefix}.`);
  }

  private glueSetting({ glueRatio, glueSign, glueOrder }: BoxNode): void {
    if (glueRatio === 0 || glueSign === GlueSign.Rigid) return;
    const tooLarge = Math.abs(glueRatio) > LARGEST_RATIO;
    const bound = !tooLarge ? "" : glueRatio > 0 ? ">" : "< -";
    const amount = formatAmount(tooLarge ? LARGEST_RATIO * UNITY : round(UNITY * glueRatio), glueOrder, "");
    this.tex.out.text(`, glue set ${glueSign === GlueSign.Shrinking ? "- " : ""}${bound}${amount}`);
  }

  private glue({ glue, name, leaders }: GlueNode, prefix: string): void {
    const { out } = this.tex;
    if (leaders) {
      out.escapeCharacter().text(`${leaders.style}leaders ${formatGlue(glue, "")}`);
      return this.list([leaders.box], `${prefix}.`);
    }
    out.escaped("glue");
    if (name.includes(" ")) out.text(`(${name})`);
    else if (name !== "") out.text("(").escaped(name).text(")");
    if (name !== "nonscript") out.text(` ${formatGlue(glue, name === "mskip" ? "mu" : "")}`);
  }

  private kern({ width, source }: KernNode): void {
    const { out } = this.tex;
    if (source === KernKind.Mu) out.escaped("mkern").scaled(width).text("mu");
    else
      out
        .escaped("kern")
        .text(source === KernKind.Font || isMarginKern(source) ? "" : " ")
        .scaled(width);
    out.text(KERN_NOTES.get(source) ?? "");
  }

  private math({ segment, closes, width }: MathNode): void {
    const { out } = this.tex;
    if (segment !== "formula") out.escaped(closes ? "end" : "begin").text(segment);
    else out.escaped("math").text(closes ? "off" : "on");
    if (segment === "formula" && width !== 0) out.text(", surrounded ").scaled(width);
  }

  private whatsit(node: Exclude<WhatsitNode, DialectNode>): unknown {
    const { out } = this.tex;
    if (node.action === "language") {
      return out.escaped("setlanguage").text(`${node.language} (hyphenmin ${node.leftMin},${node.rightMin})`);
    }
    if (node.action === "special") {
      out.escaped("special");
      if (node.isLate) {
        out.text(" shipout");
        return this.tokens(node.tokens);
      }
      return this.outputText(node, Channel.Special);
    }
    out.escaped(node.action === "write" ? "write" : `${node.action}out`);
    out.text(node.stream < 16 ? String(node.stream) : node.stream === 16 ? "*" : "-");
    if (node.action === "close") return;
    if (node.action === "open") {
      out.text("=");
      return printFileName(this.tex, node.file);
    }
    return this.outputText(node, Channel.Write);
  }

  private outputText({ tokens, switches }: OutputText, channel: Channel): void {
    this.tex.out.text(this.tex.dialect.spec.textSwitches?.label(switches, channel) ?? "");
    this.tokens(tokens);
  }

  /** Prints the start of a text, in braces. */
  tokens(tokens: TokenList): void {
    this.tex.out.text("{");
    showTokens(this.tex, tokens, this.tex.host.widths.maxPrintLine - ROOM_FOR_ETC);
    this.tex.out.text("}");
  }
}

export function showNodes(tex: Engine, list: readonly Node[], depth: number, breadth: number): void {
  const [first] = list;
  const nodes = isBox(first) && first.turnings.length > 0 ? [first, ...first.turnings] : list;
  new NodeDisplay(tex, depth, breadth).list(nodes, "");
}

export function showBox(tex: Engine, list: readonly Node[]): void {
  const breadth = tex.int(Int.ShowBoxBreadth);
  showNodes(tex, list, tex.int(Int.ShowBoxDepth), breadth > 0 ? breadth : 5);
  tex.out.newline();
}

export function showDeletedBox(tex: Engine, box: BoxNode): void {
  diagnostic(tex, true, (out) => {
    out.fresh("The following box has been deleted:");
    showBox(tex, [box]);
  });
}
