// The seams at which a dialect changes the engine by more than its primitives. TeX has no such thing; tex-dialect.ts
// has the defaults.
import type { Channel, Origin } from "../../origins/origin-table.ts";
import type { Printer, Text } from "../printing/printer.ts";
import type { NodeDisplay } from "../printing/show-nodes.ts";
import type { MathStyle } from "../typesetting/math/math-style.ts";
import type { PageWriter } from "../typesetting/shipout/page-writer.ts";
import type { Engine } from "./engine.ts";
import type { BinaryFile } from "./host.ts";
import type { AtomNoad, DelimiterCode, MathCode } from "./nodes/noads.ts";
import type { BoxNode, DialectNode, GlyphNode, LigatureNode, Migrants, Node, Setting } from "./nodes/nodes.ts";
import type { LineSource } from "./state/line-source.ts";
import type { Token, TokenList } from "./tokens.ts";

/** How a line becomes tokens, and how text is printed. */
export interface Hooks {
  /** Turns the raw bytes of a line just read into what the tokenizer sees. The terminal has no `file`. */
  readonly convertLine: (tex: Engine, line: LineSource, file?: LineSource) => void;
  /** Takes the next character off the line, as a token of its category, and sets `tex.origin`. */
  readonly nextCharacter: (tex: Engine, line: LineSource) => Token;
  /** Takes what follows an escape character off the line, sets `tex.origin`, and gives the control sequence. */
  readonly scanName: (tex: Engine, line: LineSource) => number;
  /** Prints a line up to `end`, and calls `atPosition` on getting to where the tokenizer stands. */
  readonly reprint: (tex: Engine, line: LineSource, end: number, atPosition: () => void) => void;
  /** Turns what `\string` or `\meaning` printed into tokens. The text is lent, and counts only up to its `length`. */
  readonly retokenize: (tex: Engine, text: Text, command: Origin) => number[];
  readonly createPrinter: (tex: Engine) => Printer;
}

/** What a character is. Tokens of characters of several bytes have categories above 15. */
export interface CharacterSet {
  /** The error for a long name after a backquote. */
  readonly improperConstant: string;
  /** The code of the character that makes up a longer name, where a backquote takes such a one. */
  readonly codeOfName?: (name: string) => number | undefined;
  /** How a character is spelled in names and printed strings. */
  readonly unitsOf: (code: number) => number[];
  /** Where the number after `\char` decides the kind of character: scans it, and makes that the current token. */
  readonly readCharNumber: (tex: Engine) => void;
  /** A glyph's number in the output file. */
  readonly outputCode: (tex: Engine, glyph: GlyphNode | LigatureNode) => number;
  /** Convert a file's name to and from that in the file system. xord is left to the caller. */
  readonly externalName: (tex: Engine, units: readonly number[]) => string;
  readonly unitsOfName: (name: string) => number[];
  /** Gives the bytes of a name from outside the spelling of `unitsOf`, wherever they make a character. */
  readonly recognize?: (bytes: readonly number[]) => number[];
}

/** For a dialect that keeps `\mathcode` and `\delcode` in a form of its own. */
export interface MathTables {
  readonly families: number;
  readonly mathCodeOf: (tex: Engine, character: number) => MathCode;
  readonly delimiterOf: (tex: Engine, character: number) => DelimiterCode | undefined;
}

/** For switches that govern the text of a `\write` or `\special` as they stood when the command was read. */
export interface TextSwitches {
  readonly capture: (tex: Engine, channel: Channel) => readonly Setting[];
  /** What a box display shows of them, before the text. */
  readonly label: (switches: readonly Setting[], channel: Channel) => string;
  /** Calls `expand`, with the switches in force. */
  readonly whileExpanding: (
    tex: Engine,
    switches: readonly Setting[],
    channel: Channel,
    expand: () => TokenList,
  ) => TokenList;
}

/** What a dialect's own kind of node does. To the rest of TeX it is a whatsit, with or without a size. */
export interface NodeType<Own extends DialectNode = DialectNode> {
  readonly name: Own["type"];
  /** Prints its line of a box display. */
  show(display: NodeDisplay, node: Own, prefix: string): unknown;
  /** Called with the writer at its reference point on a page. Default: does nothing. */
  ship?(writer: PageWriter, node: Own): void;
}

/** A kind of file that pages are shipped to. */
export interface PageFormat {
  /** Called for each page before it is announced. Default: does nothing. */
  readonly prepare?: (tex: Engine) => void;
  /** Writes a page, or reports why it cannot. `counts` are the values of `\count0` to `\count9`. */
  readonly writePage: (tex: Engine, box: BoxNode, counts: Int32Array) => void;
  /** Completes the file at the end of the job, and says so in terminal and log. */
  readonly finish: (tex: Engine) => BinaryFile | undefined;
}

/** Corrects the room left on the line between two nodes. `from` is -1 at the start of the paragraph. */
export type LineAdjuster = (from: number, to: number, shortfall: number) => number;

export interface LinePlan {
  readonly width: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly migrants: Migrants;
}

/** The kern between two characters that takes the place of the font's own ligature or kern, or 0. */
export type AutomaticKerns = (left: number, right: number) => number;

/** Where a dialect takes part in packing, line breaking and shipping out. */
export interface TypesettingHooks {
  /** Gives the horizontal list to use in place of the one that has been built. */
  readonly finishList: (tex: Engine, nodes: Node[], use: "box" | "entry" | "paragraph" | "formula") => Node[];
  /** Gives what stands for a box in the current list, or as a page. */
  readonly placeBox: (tex: Engine, box: BoxNode, place: "list" | "page") => BoxNode;
  /** Called for each pass over a paragraph. Nodes up to `to` no longer change within that pass. */
  readonly lineAdjuster: (tex: Engine, nodes: readonly Node[]) => LineAdjuster | undefined;
  /** May add to the list of a line, before it gets its skips. The last line has no `breakNode`. */
  readonly finishLine: (tex: Engine, line: Node[], breakNode: Node | undefined) => void;
  /** Makes the box of a line, whose list ends in `\rightskip`. */
  readonly packLine: (tex: Engine, nodes: readonly Node[], line: LinePlan) => BoxNode;
  /** Called for each word. */
  readonly automaticKerns: (tex: Engine, font: number) => AutomaticKerns | undefined;
  /** Called with the family of each 8-bit character that is put into a formula. */
  readonly checkMathFamily?: (tex: Engine, family: number) => void;
  /** May change the fields of an atom that is about to be converted, and give a node to follow it. */
  readonly prepareAtom?: (style: MathStyle, atom: AtomNoad, next: Node | undefined) => Node | undefined;
  readonly pageFormat: (tex: Engine) => PageFormat;
}

/** Something that a dialect keeps beside the equivalents. `State.part` gives the job's own. */
export interface StatePart<Value> {
  readonly name: string;
  initial(): Value;
  /** For a snapshot: a copy that later changes to the original do not reach. */
  clone(value: Value): Value;
  /** What a format keeps, as plain objects, arrays and maps. Default: nothing. */
  dump?(value: Value): Value;
}
