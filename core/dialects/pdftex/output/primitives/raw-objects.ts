// \pdfobj and \pdfrefobj: objects whose whole text the document gives.
import { binaryBytes, binaryText } from "../../../../pdf/binary-text.ts";
import { integer } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { QUOTE } from "../../../../tex/data/file-name.ts";
import { stringToUnits } from "../../../../tex/data/state/names.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanOptionalSpace } from "../../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { noteMissing } from "../../../../tex/input/file-lookup.ts";
import { openTextFile } from "../../../../tex/input/files.ts";
import type { NodeDisplay } from "../../../../tex/printing/show-nodes.ts";
import { pdfError, pdfWarning } from "../messages.ts";
import {
  define,
  definitionOf,
  isReserved,
  isWritten,
  newDefinition,
  scanDefined,
  writeObject,
  writeStream,
} from "../objects.ts";
import { systemName } from "../resources.ts";
import { pdfState } from "../state.ts";
import {
  type Family,
  pdfCommand,
  scanTokens,
  scanTokensAfter,
  scanWord,
  showLabelled,
  textOf,
  Whatsit,
} from "./scanning.ts";

export interface RawObject {
  readonly kind: "object";
  /** Absent while the number is only reserved. */
  readonly content?: {
    readonly isStream: boolean;
    readonly attributes: TokenList | undefined;
    readonly isFile: boolean;
    /** The object's text, or the name of the file that has it. */
    readonly tokens: TokenList;
  };
}

function scanOwnNumber(tex: Engine): number | undefined {
  if (!scanWord(tex, "useobjnum")) return undefined;
  const number = scanInt(tex);
  if (isReserved(tex, number)) return number;
  pdfWarning(tex, "\\pdfobj", "invalid object number being ignored");
  pdfState(tex).returnValue = -1;
  return undefined;
}

function defineObject(tex: Engine): void {
  if (scanWord(tex, "reserveobjnum")) {
    scanOptionalSpace(tex);
    return define(tex, newDefinition(tex, "object")[0], { kind: "object" });
  }
  const number = scanOwnNumber(tex) ?? newDefinition(tex, "object")[0];
  const isStream = scanWord(tex, "stream");
  const attributes = isStream ? scanTokensAfter(tex, "attr") : undefined;
  const content = { isStream, attributes, isFile: scanWord(tex, "file"), tokens: scanTokens(tex) };
  define(tex, number, { kind: "object", content });
}

function embeddedFile(tex: Engine, name: string): Uint8Array {
  const spelling = { units: stringToUnits(name).filter((unit) => unit !== QUOTE), origins: [] };
  const opened = openTextFile(tex, spelling, "read");
  if (!opened) {
    noteMissing(tex, systemName(name), "tex", spelling);
    tex.out.fresh(`! ${name} not found.`);
    pdfError(tex, "ext5", "cannot open file for embedding");
  }
  tex.out.text(`<<${name}>>`);
  return opened.bytes;
}

export function writeRawObject(tex: Engine, number: number): void {
  const { content } = definitionOf(tex, "object", number);
  if (!content) return;
  const text = textOf(tex, content.tokens);
  const file = content.isFile ? embeddedFile(tex, text) : undefined;
  if (!content.isStream) writeObject(tex, number, () => (file ? binaryText(file) : text));
  else writeStream(tex, number, textOf(tex, content.attributes), file ?? binaryBytes(text), text.length);
}

function writeLatest(tex: Engine): void {
  const { last } = pdfState(tex).made.object;
  if (definitionOf(tex, "object", last).content) writeRawObject(tex, last);
  else pdfError(tex, "ext1", "`\\pdfobj reserveobjnum' cannot be used with \\immediate");
}

/** pdfTeX has let go of the text of an object that is written. */
function showObject(display: NodeDisplay, { number }: { number: number }): void {
  const { tex } = display;
  const { content } = definitionOf(tex, "object", number);
  const kept = isWritten(tex, number) ? undefined : content;
  showLabelled(display, " attr", kept?.attributes);
  tex.out.text(content?.isStream ? " stream" : "").text(content?.isFile ? " file" : "");
  if (kept) display.tokens(kept.tokens);
  else tex.out.phrase("{\\CLOBBERED.}");
}

const REFERENCE = new Whatsit<{ number: number }>("pdfrefobj", {
  show: showObject,
  ship: (writer, { number }) => writer.used.object.add(number),
});

export const RAW_OBJECTS: Family = {
  nodeTypes: [REFERENCE],
  commands: [
    pdfCommand("pdfobj", defineObject, writeLatest),
    REFERENCE.command((tex) => ({ number: scanDefined(tex, "object")[0] })),
    { name: "pdflastobj", quantity: integer((tex) => pdfState(tex).made.object.last) },
    { name: "pdfretval", quantity: integer((tex) => pdfState(tex).returnValue) },
  ],
};
