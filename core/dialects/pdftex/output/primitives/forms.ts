// \pdfxform and \pdfrefxform: a box that is written once and drawn any number of times.
import { integer } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { BoxNode, Size } from "../../../../tex/data/nodes/nodes.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanBoxSlot } from "../../../../tex/expansion/scan/numbers.ts";
import { pdfError } from "../messages.ts";
import { define, definitionOf, newDefinition, scanDefined } from "../objects.ts";
import { shipForm } from "../page/ship.ts";
import { pdfState } from "../state.ts";
import { conversion, type Family, pdfCommand, scanTokensAfter, showSize, Whatsit } from "./scanning.ts";

export interface Form {
  readonly kind: "form";
  /** Its name among a page's resources is `Fm` and this. */
  readonly ordinal: number;
  readonly attributes: TokenList | undefined;
  readonly resources: TokenList | undefined;
  readonly box: BoxNode;
}

const lastForm = (tex: Engine): number => pdfState(tex).made.form.last;

function defineForm(tex: Engine): void {
  const [number, ordinal] = newDefinition(tex, "form");
  const [attributes, resources] = [scanTokensAfter(tex, "attr"), scanTokensAfter(tex, "resources")];
  const slot = scanBoxSlot(tex);
  const box = tex.eq.box(slot) ?? pdfError(tex, "ext1", "\\pdfxform cannot be used with a void box");
  tex.eq.objects[slot] = null;
  define(tex, number, { kind: "form", ordinal, attributes, resources, box });
}

const REFERENCE = new Whatsit<{ number: number; size: Size }>("pdfrefxform", {
  show: (display, { size }) => showSize(display, size),
  ship(writer, { number, size }) {
    const { ordinal } = definitionOf(writer.tex, "form", number);
    writer.used.form.add(number);
    writer.literal(`q 1 0 0 1 ${writer.content.point(writer.h, writer.v + size.depth)} cm /Fm${ordinal} Do Q`, "page");
  },
});

function scanReference(tex: Engine): { number: number; size: Size } {
  const [number, { box }] = scanDefined(tex, "form");
  return { number, size: { width: box.width, height: box.height, depth: box.depth } };
}

export const FORMS: Family = {
  nodeTypes: [REFERENCE],
  commands: [
    pdfCommand("pdfxform", defineForm, (tex) => shipForm(tex, lastForm(tex))),
    REFERENCE.command(scanReference),
    { name: "pdflastxform", quantity: integer(lastForm) },
    conversion("pdfxformname", (tex) => scanDefined(tex, "form")[1].ordinal),
  ],
};
