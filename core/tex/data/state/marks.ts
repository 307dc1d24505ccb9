// The texts of \topmark and its like, for each of e-TeX's classes. TeX: The Program, §382, 979, 1012–1016.
import type { TokenList } from "../tokens.ts";
import { Kind, type Node } from "../nodes/nodes.ts";

export const MARK_NAMES = ["topmark", "firstmark", "botmark", "splitfirstmark", "splitbotmark"] as const;

type MarkName = (typeof MARK_NAMES)[number];
type MarkSet = { readonly [name in MarkName]?: TokenList };

/** The current marks of each class. */
export class Marks {
  private classes = new Map<number, MarkSet>();

  clone(): Marks {
    return Object.assign(new Marks(), { classes: new Map(this.classes) });
  }

  get(markClass: number, name: MarkName): TokenList | undefined {
    return this.classes.get(markClass)?.[name];
  }

  /** The text that `\topmark` or its like has now; undefined for any other command. */
  named(command: string): TokenList | undefined {
    const name = MARK_NAMES.find((each) => each === command);
    return name && (this.get(0, name) ?? []);
  }

  takeFromPage(nodes: readonly Node[]): void {
    this.changeAll(({ botmark }, markClass) => {
      if (!botmark) return {};
      return { topmark: markClass > 0 && botmark.length === 0 ? undefined : botmark, firstmark: undefined };
    });
    this.take(nodes, "firstmark", "botmark");
    this.changeAll(({ topmark, firstmark }) => ({ firstmark: firstmark ?? topmark }));
  }

  takeFromSplit(nodes: readonly Node[]): void {
    this.changeAll(() => ({ splitfirstmark: undefined, splitbotmark: undefined }));
    this.take(nodes, "splitfirstmark", "splitbotmark");
  }

  private take(nodes: readonly Node[], first: MarkName, last: MarkName): void {
    for (const node of nodes) {
      if (node.kind !== Kind.Mark) continue;
      const marks = this.classes.get(node.markClass);
      this.classes.set(node.markClass, { ...marks, [first]: marks?.[first] ?? node.tokens, [last]: node.tokens });
    }
  }

  private changeAll(change: (marks: MarkSet, markClass: number) => MarkSet): void {
    for (const [markClass, marks] of this.classes)
      this.classes.set(markClass, { ...marks, ...change(marks, markClass) });
  }
}
