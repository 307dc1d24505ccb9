// What a link or a bookmark does: scanning it, showing it and writing it.
import { reference } from "../../../../pdf/binary-text.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanOptionalSpace } from "../../../../tex/expansion/scan/keywords.ts";
import type { NodeDisplay } from "../../../../tex/printing/show-nodes.ts";
import { pdfError } from "../messages.ts";
import { dictionary, pageObject } from "../objects.ts";
import { scanChoice, scanTokens, scanTokensAfter, scanWord, showLabelled, textOf } from "./scanning.ts";
import { type Identifier, idOf, pdfString, scanPositive, showIdentifier, useTarget } from "./targets.ts";

type Goal =
  | { readonly type: "goto" | "thread"; readonly id: Identifier }
  | { readonly type: "page"; readonly page: number; readonly view: TokenList };

type Jump = Goal & {
  readonly file: TokenList | undefined;
  /** A structure destination: one of this file, or the text for one of the other. */
  readonly structure: Identifier | undefined;
  readonly newWindow: boolean | undefined;
};

export type Action = Jump | { readonly type: "user"; readonly tokens: TokenList };

const refuse = (tex: Engine, message: string): never => pdfError(tex, "ext1", message);

function scanReferredId(tex: Engine, allowsNumber = true): Identifier {
  if (scanWord(tex, "name")) return scanTokens(tex);
  if (!scanWord(tex, "num")) refuse(tex, "identifier type missing");
  if (!allowsNumber) refuse(tex, "`goto' option cannot be used with both `file' and `num'");
  return scanPositive(tex, "num identifier");
}

export function scanAction(tex: Engine): Action {
  const type = scanChoice(tex, ["user", "goto", "thread"]) ?? refuse(tex, "action type missing");
  if (type === "user") return { type, tokens: scanTokens(tex) };
  const scanGotoOption = (word: string): boolean =>
    scanWord(tex, word) && (type === "goto" || refuse(tex, `only GoTo action can be used with \`${word}'`));
  const file = scanTokensAfter(tex, "file");
  const scanStructure = file ? scanTokens : scanReferredId;
  const structure = scanGotoOption("struct") ? scanStructure(tex) : undefined;
  const goal: Goal = scanGotoOption("page")
    ? { type: "page", page: scanPositive(tex, "page number"), view: scanTokens(tex) }
    : { type, id: scanReferredId(tex, type === "thread" || !file) };
  const window = scanChoice(tex, ["newwindow", "nonewwindow"]);
  if (window) scanOptionalSpace(tex);
  if (window && (type === "thread" || !file)) {
    refuse(tex, "`newwindow'/`nonewwindow' must be used with `goto' and `file' option");
  }
  return { ...goal, file, structure, newWindow: window && window === "newwindow" };
}

export function showAction(display: NodeDisplay, action: Action): void {
  const { out } = display.tex;
  out.text(" action");
  if (action.type === "user") return showLabelled(display, " user", action.tokens);
  showLabelled(display, " file", action.file);
  if (action.type === "page") return showLabelled(display, ` page${action.page}`, action.view);
  out.text(` ${action.type}`);
  showIdentifier(display, action.id);
}

function goalText(tex: Engine, action: Jump): string {
  if (action.type === "page") {
    return `[${action.file ? action.page - 1 : reference(pageObject(tex, action.page))} ${textOf(tex, action.view)}]`;
  }
  const id = idOf(tex, action.id);
  const target = action.file ? undefined : useTarget(tex, action.type === "goto" ? "destination" : "thread", id);
  if (typeof id === "string") return pdfString(id);
  return target ? reference(target.number) : String(id);
}

export function actionText(tex: Engine, action: Action): string {
  if (action.type === "user") return textOf(tex, action.tokens);
  const { file, structure, newWindow } = action;
  const goTo = file ? "/GoToR" : "/GoTo";
  const structureText = (id: string | number): string =>
    file ? String(id) : reference(useTarget(tex, "structure", id).number);
  return dictionary(
    file && `/F ${pdfString(textOf(tex, file))}`,
    newWindow !== undefined && `/NewWindow ${newWindow}`,
    `/S ${action.type === "thread" ? "/Thread" : goTo} /D ${goalText(tex, action)}`,
    structure !== undefined && `/SD ${structureText(idOf(tex, structure))}`,
  );
}
