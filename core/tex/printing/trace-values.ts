// Prints a slot or meaning for \tracingrestores and e-TeX's \tracingassigns. TeX: The Program, §252, 284.
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { PAGE_SIZE, Shape, Skip } from "../data/state/slots.ts";
import { formatGlue } from "../data/nodes/glue.ts";
import { diagnostic } from "./diagnostics.ts";
import { printFontId, showNodes } from "./show-nodes.ts";
import { printCommand, printName, showTokens } from "./show-tokens.ts";

const SHOWN_CHARACTERS = 32;

/** A parameter's code is its slot, and parameters come first among the commands. */
function parameterName(tex: Engine, slot: number): string {
  return [...tex.dialect.commands.values()].find(({ assign, meaning }) => assign && meaning.code === slot)?.name ?? "";
}

export function printSlotName(tex: Engine, slot: number): void {
  const { out } = tex;
  const page = tex.eq.pageOf(slot);
  const asFont = tex.dialect.spec.describeFontSlot?.(slot);
  if (asFont !== undefined) out.phrase(asFont);
  else if (page.name !== "") out.escaped(page.name).int(page.first + (slot % PAGE_SIZE));
  else if (page.type !== "font") out.escaped(parameterName(tex, slot));
  else out.text("current font");
}

function printShape(tex: Engine, slot: number): void {
  const values = tex.eq.shape(slot);
  if (slot === Shape.Paragraph) tex.out.int(values.length / 2);
  else if (values.length === 0) tex.out.int(0);
  else tex.out.text(`${values[0]} ${values[1]}`);
  if (slot !== Shape.Paragraph && values[0] > 1) tex.out.escaped("ETC.");
}

function printValue(tex: Engine, slot: number): unknown {
  const { out, eq } = tex;
  switch (tex.dialect.spec.describeFontSlot?.(slot) === undefined ? eq.pageOf(slot).type : "font") {
    case "integer":
      return out.int(eq.words[slot]);
    case "dimension":
      return out.scaled(eq.words[slot]).text("pt");
    case "glue":
      return out.text(formatGlue(eq.glue(slot), slot >= Skip.ThinMuSkip && slot <= Skip.ThickMuSkip ? "mu" : "pt"));
    case "muglue":
      return out.text(formatGlue(eq.glue(slot), "mu"));
    case "tokens":
      return showTokens(tex, eq.tokens(slot), SHOWN_CHARACTERS);
    case "shape":
      return printShape(tex, slot);
    case "font":
      return eq.words[slot] < tex.fonts.length ? printFontId(tex, eq.words[slot]) : out.escaped("\0");
    case "box": {
      const box = eq.box(slot);
      return box ? showNodes(tex, [box], 0, 1) : out.text("void");
    }
  }
}

export function traceSlot(tex: Engine, slot: number, action: string): void {
  diagnostic(tex, false, (out) => {
    out.text(`{${action} `);
    const entry = tex.dialect.spec.describeEntry?.(tex, slot);
    if (entry === undefined) {
      printSlotName(tex, slot);
      out.text("=");
      printValue(tex, slot);
    } else out.phrase(entry);
    out.text("}");
  });
}

export function traceMeaning(tex: Engine, cs: number, action: string): void {
  const meaning = tex.eq.meanings[cs];
  diagnostic(tex, false, (out) => {
    out.text(`{${action} `);
    printName(tex, cs);
    out.text("=");
    printCommand(tex, meaning);
    if (meaning.cmd >= Cmd.Macro) {
      out.text(":");
      showTokens(tex, meaning.tokens, SHOWN_CHARACTERS);
    }
    out.text("}");
  });
}
