import type { Decoration } from "../decorations.ts";
import { rangeIn } from "./language.ts";
import { editor } from "./monaco.ts";

interface Placed {
  readonly id: string;
  readonly decoration: Decoration;
  /** Where the edits since have moved it, or -1 if one has touched it. */
  start: number;
}

function optionsOf({ className, label }: Decoration): editor.IModelDecorationOptions {
  const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  if (label === undefined) return { stickiness, inlineClassName: className };
  const cursorStops = className.includes("line-end")
    ? editor.InjectedTextCursorStops.Left
    : editor.InjectedTextCursorStops.Right;
  const after = { content: label, inlineClassName: className, inlineClassNameAffectsLetterSpacing: true, cursorStops };
  return {
    stickiness,
    after,
    showIfCollapsed: true,
    inlineClassName: "source-hidden",
    inlineClassNameAffectsLetterSpacing: true,
  };
}

const looksTheSame = (a: Decoration, b: Decoration): boolean =>
  a.end - a.start === b.end - b.start && a.className === b.className && a.label === b.label;

/** Tells Monaco only what has changed: a screen of Czech has hundreds of decorations, and a key changes one or two. */
export class DecorationSet {
  #placed: Placed[] = [];

  constructor(private readonly model: editor.ITextModel) {
    model.onDidChangeContent(({ changes }) => changes.forEach((change) => this.#follow(change)));
  }

  set(wanted: readonly Decoration[]): void {
    const byStart = new Map<number, Placed[]>();
    for (const placed of this.#placed) {
      if (!byStart.get(placed.start)?.push(placed)) byStart.set(placed.start, [placed]);
    }
    const kept: Placed[] = [];
    const added = wanted.filter((decoration) => {
      const there = byStart.get(decoration.start) ?? [];
      const index = there.findIndex((placed) => looksTheSame(placed.decoration, decoration));
      if (index >= 0) kept.push(there.splice(index, 1)[0]);
      return index < 0;
    });
    if (added.length === 0 && kept.length === this.#placed.length) return;
    const ids = this.model.deltaDecorations(
      [...byStart.values()].flat().map(({ id }) => id),
      added.map((decoration) => ({ range: rangeIn(this.model, decoration), options: optionsOf(decoration) })),
    );
    this.#placed = kept.concat(added.map((decoration, at) => ({ id: ids[at], decoration, start: decoration.start })));
  }

  #follow({ rangeOffset, rangeLength, text }: editor.IModelContentChange): void {
    for (const placed of this.#placed) {
      const { start, decoration } = placed;
      if (start > rangeOffset + rangeLength) placed.start += text.length - rangeLength;
      else if (start + decoration.end - decoration.start >= rangeOffset) placed.start = -1;
    }
  }
}
