// The primitives that add to the dictionaries of the whole file: information, catalogue, names and trailer.
import type { CommandSpec } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { spend } from "../../../../tex/data/limits.ts";
import { pdfError } from "../messages.ts";
import { inPdfMode } from "../mode.ts";
import { newNumber, writeObject } from "../objects.ts";
import { recordPart } from "../state.ts";
import { actionText, scanAction } from "./actions.ts";
import { type Family, pdfCommand, scanString, scanTokens, scanWord, warnInDviMode } from "./scanning.ts";
import { keepShownText, type ShownText } from "./shown-strings.ts";

export const DOCUMENT_ENTRIES = recordPart("PDF document", () => ({
  information: [] as readonly ShownText[],
  catalog: "",
  names: "",
  trailer: "",
  /** What the file's identifier is made from; an empty text asks for none. */
  identity: undefined as string | undefined,
  /** The object of what a viewer does on opening the file, or 0. */
  openAction: 0,
}));

function addInformation(tex: Engine): void {
  const { origin } = tex;
  const entries = tex.part(DOCUMENT_ENTRIES);
  const tokens = scanTokens(tex);
  spend(tex, entries.information.length >> 3);
  if (inPdfMode(tex)) entries.information = [...entries.information, keepShownText(tex, tokens, origin)];
}

function addTo(tex: Engine, field: "catalog" | "names" | "trailer" | "identity"): void {
  const entries = tex.part(DOCUMENT_ENTRIES);
  const text = scanString(tex);
  if (inPdfMode(tex)) entries[field] = (entries[field] ?? "") + text;
}

function addToCatalog(tex: Engine): void {
  const entries = tex.part(DOCUMENT_ENTRIES);
  addTo(tex, "catalog");
  if (!scanWord(tex, "openaction")) return;
  if (entries.openAction !== 0) pdfError(tex, "ext1", "duplicate of openaction");
  const action = scanAction(tex);
  if (inPdfMode(tex)) entries.openAction = writeObject(tex, newNumber(tex), () => actionText(tex, action));
}

/** In DVI mode it only warns. */
function tolerant(name: string, run: (tex: Engine) => void): CommandSpec {
  return {
    name,
    execute(tex) {
      warnInDviMode(tex, name);
      run(tex);
    },
  };
}

export const DOCUMENT: Family = {
  commands: [
    tolerant("pdfinfo", addInformation),
    tolerant("pdfcatalog", addToCatalog),
    tolerant("pdftrailer", (tex) => addTo(tex, "trailer")),
    tolerant("pdftrailerid", (tex) => addTo(tex, "identity")),
    pdfCommand("pdfnames", (tex) => addTo(tex, "names")),
  ],
};
