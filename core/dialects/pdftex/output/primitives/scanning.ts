// What the primitives of PDF mode share: refusing DVI mode, their common arguments, and their whatsits.
import { generator } from "../../../../tex/commands/expansion.ts";
import type { CommandSpec, Handler } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { NodeType } from "../../../../tex/data/hooks.ts";
import { type DialectNode, Kind, RUNNING, type Size } from "../../../../tex/data/nodes/nodes.ts";
import { unitsToString } from "../../../../tex/data/state/names.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanDimen } from "../../../../tex/expansion/scan/dimensions.ts";
import { scanKeyword } from "../../../../tex/expansion/scan/keywords.ts";
import { scanInnerText } from "../../../../tex/expansion/scan/token-lists.ts";
import type { Text } from "../../../../tex/printing/printer.ts";
import type { NodeDisplay } from "../../../../tex/printing/show-nodes.ts";
import { showTokens } from "../../../../tex/printing/show-tokens.ts";
import { append } from "../../../../tex/typesetting/lists/nest.ts";
import type { PageWriter } from "../../../../tex/typesetting/shipout/page-writer.ts";
import { pdfError, pdfWarning } from "../messages.ts";
import { inPdfMode, isPdfWriter } from "../mode.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";

/** A family of primitives, with the whatsits that they make. */
export interface Family {
  readonly commands: readonly CommandSpec[];
  readonly nodeTypes?: readonly NodeType[];
}

const NOT_IN_DVI_MODE = "not allowed in DVI mode (\\pdfoutput <= 0)";

/** A command that ends the job in DVI mode. `afterImmediate` follows it after `\immediate`. */
export function pdfCommand(name: string, run: Handler, afterImmediate?: Handler): CommandSpec {
  const execute: Handler = (tex) => (inPdfMode(tex) ? run(tex) : pdfError(tex, `\\${name}`, NOT_IN_DVI_MODE));
  const immediate: Handler = (tex) => {
    execute(tex);
    afterImmediate?.(tex);
  };
  return { name, execute, immediate: afterImmediate && immediate };
}

export function warnInDviMode(tex: Engine, name: string): void {
  if (!inPdfMode(tex)) pdfWarning(tex, `\\${name}`, `${NOT_IN_DVI_MODE}; ignoring it`);
}

/** A command that expands to a number or a length. */
export const conversion = (name: string, convert: (tex: Engine) => number | string): CommandSpec =>
  generator(name, (tex) => String(convert(tex)));

/** A keyword that is not there leaves the current token as it was, since a runaway text is named after that. */
export function scanWord(tex: Engine, word: string): boolean {
  const { token } = tex;
  const isThere = scanKeyword(tex, word);
  if (!isThere) tex.token = token;
  return isThere;
}

export const scanTokens = (tex: Engine): TokenList => scanInnerText(tex, tex.cs, true);

export const printed = (tex: Engine, tokens: TokenList): Text => tex.out.collect(() => showTokens(tex, tokens));

/** The bytes that tokens put into the PDF file. */
export const textOf = (tex: Engine, tokens: TokenList | undefined): string =>
  tokens ? unitsToString(printed(tex, tokens).units) : "";

export const scanString = (tex: Engine): string => textOf(tex, scanTokens(tex));

export const scanTokensAfter = (tex: Engine, keyword: string): TokenList | undefined =>
  scanWord(tex, keyword) ? scanTokens(tex) : undefined;

/** The first of these keywords that comes next. */
export const scanChoice = <Word extends string>(tex: Engine, words: readonly Word[]): Word | undefined =>
  words.find((word) => scanWord(tex, word));

export const RUNNING_SIZE: Size = { width: RUNNING, height: RUNNING, depth: RUNNING };

export function scanSize(tex: Engine): Size {
  const size = { ...RUNNING_SIZE };
  for (;;) {
    const side = scanChoice(tex, ["width", "height", "depth"]);
    if (side === undefined) return size;
    size[side] = scanDimen(tex);
  }
}

export function showSize({ tex: { out } }: NodeDisplay, { height, depth, width }: Size): void {
  const side = (length: number): typeof out => (length === RUNNING ? out.text("*") : out.scaled(length));
  out.text("(");
  side(height).text("+");
  side(depth).text(")x");
  side(width);
}

export function showLabelled(display: NodeDisplay, label: string, tokens: TokenList | undefined): void {
  if (!tokens) return;
  display.tex.out.text(label);
  display.tokens(tokens);
}

/** A kind of whatsit that is named after its primitive and belongs on a PDF page. */
export class Whatsit<Data extends object = object> {
  constructor(
    readonly name: string,
    private readonly handlers: {
      /** Prints what follows the name in a box display. */
      readonly show?: (display: NodeDisplay, node: Data) => unknown;
      readonly ship: (writer: PdfWriter, node: Data) => unknown;
    },
  ) {}

  /** The primitive that scans one and appends it. */
  command(scan: (tex: Engine) => Data | undefined): CommandSpec {
    return pdfCommand(this.name, (tex) => {
      const data = scan(tex);
      if (data) append(tex, { kind: Kind.Whatsit, action: "dialect", type: this.name, ...data });
    });
  }

  show(display: NodeDisplay, node: DialectNode & Data): void {
    display.tex.out.escaped(this.name);
    this.handlers.show?.(display, node);
  }

  ship(writer: PageWriter, node: DialectNode & Data): void {
    if (!isPdfWriter(writer)) pdfError(writer.tex, "ext4", "pdf node ended up in DVI mode");
    this.handlers.ship(writer, node);
  }
}

/** Primitives without arguments, each of which only acts as its whatsit is shipped. */
export function bareWhatsits(actions: Readonly<Record<string, (writer: PdfWriter) => unknown>>): Required<Family> {
  const nodeTypes = Object.entries(actions).map(([name, ship]) => new Whatsit(name, { ship }));
  return { nodeTypes, commands: nodeTypes.map((type) => type.command(() => ({}))) };
}
