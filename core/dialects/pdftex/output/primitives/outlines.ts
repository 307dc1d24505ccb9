// \pdfoutline: bookmarks. They come in the order of reading, and each says how many children will follow it.
import { reference } from "../../../../pdf/binary-text.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { enter, entriesOf, newLedger } from "../ledger.ts";
import { dictionary, newNumber, writeObject } from "../objects.ts";
import { recordPart } from "../state.ts";
import { type Action, actionText, scanAction } from "./actions.ts";
import { type Family, pdfCommand, scanTokens, scanTokensAfter, scanWord, textOf } from "./scanning.ts";
import { keepShownText, type ShownText } from "./shown-strings.ts";
import { findTarget, idOf, pdfString } from "./targets.ts";

interface Entry {
  readonly number: number;
  readonly title: ShownText;
  readonly action: Action;
  /** Those of its dictionary that do not depend on its neighbours. */
  readonly entries: string;
  /** How many children it has; negative if they are hidden at first. */
  readonly count: number;
}

export interface Outline extends Entry {
  readonly children: Outline[];
}

const OUTLINE = recordPart("PDF outline", () => ({ entries: newLedger<number, Entry>() }));

function addEntry(tex: Engine): void {
  const { origin } = tex;
  const [attributes, action] = [scanTokensAfter(tex, "attr"), scanAction(tex)];
  const count = scanWord(tex, "count") ? scanInt(tex) : 0;
  const title = keepShownText(tex, scanTokens(tex), origin);
  const actionNumber = writeObject(tex, newNumber(tex), () => actionText(tex, action));
  const number = newNumber(tex);
  const titleNumber = writeObject(tex, newNumber(tex), () => pdfString(title.text));
  const entries = `/Title ${reference(titleNumber)} /A ${reference(actionNumber)} ${textOf(tex, attributes)}`;
  enter(tex.part(OUTLINE).entries, number, { number, title, action, entries, count });
}

export function outlineTree(tex: Engine): Outline[] {
  const top: Outline[] = [];
  const parents: Outline[] = [];
  const isFull = (parent: Outline | undefined): boolean => !!parent && parent.children.length >= Math.abs(parent.count);
  for (const entry of entriesOf(tex.part(OUTLINE).entries).values()) {
    const outline = { ...entry, children: [] };
    (parents.at(-1)?.children ?? top).push(outline);
    parents.push(outline);
    while (isFull(parents.at(-1))) parents.pop();
  }
  return top;
}

/** The index of the page that a bookmark leads to. */
export function pageOfOutline(tex: Engine, { action }: Outline): number | undefined {
  const pageOf = (id: string | number | undefined): number | undefined =>
    id === undefined ? undefined : findTarget(tex, "destination", id)?.page;
  if (action.type === "user") return pageOf(/\/GoTo\s*\/D\s*\((.*?)\)/.exec(textOf(tex, action.tokens))?.[1]);
  if (action.file || action.type === "thread") return undefined;
  if (action.type !== "page") return pageOf(idOf(tex, action.id));
  return action.page <= tex.shipped.length ? action.page - 1 : undefined;
}

/** At the end of the job. Gives the object of the whole outline, if there is one. */
export function writeOutline(tex: Engine): number | undefined {
  const top = outlineTree(tex);
  if (top.length === 0) return undefined;
  const root: Pick<Outline, "number" | "entries" | "count" | "children"> = {
    number: newNumber(tex),
    entries: "/Type /Outlines",
    count: 1,
    children: top,
  };
  const link = (key: string, to: { number: number } | undefined): string =>
    to ? `/${key} ${reference(to.number)}` : "";
  // Parents come before their children here, so going backwards finds each child's count ready.
  const all = [{ node: root, family: "" }];
  for (const { node } of all) {
    node.children.forEach((child, at, siblings) => {
      all.push({
        node: child,
        family: link("Parent", node) + link("Prev", siblings[at - 1]) + link("Next", siblings[at + 1]),
      });
    });
  }
  const shown = new Map<number, number>();
  for (const { node, family } of all.reverse()) {
    const { number, entries, count, children } = node;
    const below = children.reduce((sum, child) => sum + 1 + shown.get(child.number)!, 0);
    shown.set(number, count > 0 ? below : 0);
    const ends = link("First", children[0]) + link("Last", children.at(-1));
    writeObject(tex, number, () => dictionary(entries, family, ends, below && `/Count ${count > 0 ? below : -below}`));
  }
  return root.number;
}

export const OUTLINES: Family = { commands: [pdfCommand("pdfoutline", addEntry)] };
