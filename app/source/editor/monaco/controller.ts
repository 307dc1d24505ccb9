import type { FileBuffer } from "../../document/buffer.ts";
import { textDifference } from "../../document/difference.ts";
import { characterRange, type TextDocument, type TextOffset, type TextRange } from "../../document/document.ts";
import { decorate } from "../decorations.ts";
import { completesOnEnter } from "../enter.ts";
import type { ViewProps } from "../view.ts";
import { editorOptions } from "./appearance.ts";
import { keepCaretInSight } from "./caret.ts";
import { DecorationSet } from "./decorationSet.ts";
import { LANGUAGE, documents, pointedAtLabel, rangeIn } from "./language.ts";
import { MarkerSet } from "./markerSet.ts";
import { KeyCode, KeyMod, editor, type IPosition } from "./monaco.ts";

/** Only what is in sight is decorated, and this many characters around it. */
const MARGIN = 600;

function textRange(start: number, end: number): TextRange {
  return { start: start as TextOffset, end: end as TextOffset };
}

function isLabel({ element }: editor.IMouseTarget): boolean {
  return element?.matches(".source-mark:not(.line-end)") ?? false;
}

/** Keeps one Monaco editor in step with a buffer. The buffer is the truth; the model is only a view of it. */
export class MonacoController {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #model: editor.ITextModel;
  readonly #decorations: DecorationSet;
  readonly #markers: MarkerSet;
  readonly #viewStates = new WeakMap<FileBuffer, editor.ICodeEditorViewState | null>();
  #props: ViewProps;
  #document: TextDocument;
  /** The model's text. It differs from the document's between an edit that fused some bytes and the next `show`. */
  #text = "";
  #decorated = textRange(0, 0);
  #pointed: TextOffset | undefined;
  /** Set while the model is changed from here, so that the change is not taken for the user's. */
  #isSyncing = false;

  constructor(container: HTMLElement, props: ViewProps) {
    this.#props = props;
    this.#document = props.document;
    this.#model = editor.createModel("", LANGUAGE);
    this.#model.setEOL(editor.EndOfLineSequence.LF);
    this.#editor = editor.create(container, { ...editorOptions(), model: this.#model });
    this.#decorations = new DecorationSet(this.#model);
    this.#markers = new MarkerSet(this.#model);
    this.#listen();
    this.#sync(() => {
      this.#setText(props.document.text, false);
      this.#editor.setPosition(this.#model.getPositionAt(props.caret ?? 0));
    });
    this.#update(undefined);
    if (props.caret !== undefined) this.#editor.revealPositionInCenterIfOutsideViewport(this.#editor.getPosition()!);
  }

  focus(): void {
    this.#editor.focus();
  }

  dispose(): void {
    this.#editor.dispose();
    this.#model.dispose();
  }

  show(props: ViewProps): void {
    const before = this.#props;
    const isOtherFile = props.buffer !== before.buffer;
    if (isOtherFile) this.#viewStates.set(before.buffer, this.#editor.saveViewState());
    this.#props = props;
    this.#document = props.document;
    this.#sync(() => {
      if (isOtherFile) {
        // This also ends a snippet, a suggestion or a hover of the other file.
        this.#model.setValue((this.#text = ""));
        this.#model.setEOL(editor.EndOfLineSequence.LF);
      }
      this.#setText(props.document.text, !isOtherFile);
      if (!isOtherFile) return;
      this.#editor.setPosition({ lineNumber: 1, column: 1 });
      this.#editor.setScrollTop(0);
      this.#editor.restoreViewState(this.#viewStates.get(props.buffer) ?? null);
    });
    this.#update(before);
    const isCarried = props.document !== before.document || props.reveal !== before.reveal;
    if (isCarried && this.#caret() !== (props.caret ?? 0)) props.onCaretCarried(this.#caret());
  }

  #update(before: ViewProps | undefined): void {
    const { name, readOnly, document, annotations, reveal } = this.#props;
    documents.set(this.#model, document);
    if (name !== before?.name || readOnly !== before.readOnly)
      this.#editor.updateOptions({ readOnly, ariaLabel: `Text of ${name}` });
    if (reveal && reveal !== before?.reveal) this.#reveal(reveal);
    const isChanged = document !== before?.document;
    if (isChanged || annotations !== before.annotations) this.#decorate();
    if (isChanged || annotations.markers !== before.annotations.markers) this.#markers.set(document, annotations);
    // Monaco loses a click on a line that it has yet to draw anew, and pointing at a character changes its line.
    if (!isChanged && this.#pointed !== undefined) this.#editor.render();
  }

  #sync(change: () => void): void {
    this.#isSyncing = true;
    try {
      change();
    } finally {
      this.#isSyncing = false;
    }
  }

  /** By an edit, since `setValue` would swallow a byte-order mark and lose the scroll position. */
  #setText(text: string, follow: boolean): void {
    if (text === this.#text) return;
    const { start, end, newEnd } = textDifference(this.#text, text);
    this.#model.applyEdits([{ range: rangeIn(this.#model, textRange(start, end)), text: text.slice(start, newEnd) }]);
    this.#text = text;
    // After an undo the caret goes to what changed, unless that is much of the file.
    if (!follow || !this.#editor.hasTextFocus() || (end - start > MARGIN && newEnd - start > MARGIN)) return;
    const position = this.#model.getPositionAt(newEnd);
    this.#editor.setPosition(position);
    this.#editor.revealPositionInCenterIfOutsideViewport(position);
    queueMicrotask(() => this.#reportCaret(true));
  }

  #reveal(reveal: NonNullable<ViewProps["reveal"]>): void {
    const range = rangeIn(this.#model, reveal);
    this.#editor.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
    if (!reveal.focus) return;
    this.#sync(() => this.#editor.setPosition(range.getStartPosition()));
    this.#editor.focus();
  }

  #listen(): void {
    const view = this.#editor;
    view.onDidChangeModelContent((event) => this.#isSyncing || this.#takeEdit(event));
    keepCaretInSight(view);
    view.onDidChangeCursorPosition(({ reason, source, position }) => {
      if (this.#isSyncing) return;
      const before = this.#model.getLineContent(position.lineNumber).slice(0, position.column - 1);
      const acceptSuggestionOnEnter = completesOnEnter(before) ? "smart" : "off";
      if (acceptSuggestionOnEnter !== view.getRawOptions().acceptSuggestionOnEnter)
        view.updateOptions({ acceptSuggestionOnEnter });
      if (source === "mouse") this.#reportClick();
      else this.#reportCaret(reason !== editor.CursorChangeReason.Explicit);
    });
    view.onDidChangeCursorSelection(({ selection }) => {
      const [start, end] = [this.#offsetOf(selection.getStartPosition()), this.#offsetOf(selection.getEndPosition())];
      this.#props.onRange(this.#document, start < end && !this.#isSyncing ? { start, end } : undefined);
    });
    // A click counts even where the caret already is.
    view.onMouseDown(({ target }) => target.type === editor.MouseTargetType.CONTENT_TEXT && this.#reportClick());
    view.onMouseMove(({ target }) => {
      pointedAtLabel[isLabel(target) ? "add" : "delete"](this.#model);
      this.#pointed = this.#offsetUnder(target);
      this.#props.onPointer(this.#document, this.#pointed);
    });
    view.onKeyDown(() => pointedAtLabel.delete(this.#model));
    view.onMouseLeave(() => this.#props.onPointer(this.#document, (this.#pointed = undefined)));
    const keepDecorated = (): void => {
      const { start, end } = this.#visible();
      if (!this.#isSyncing && (start < this.#decorated.start || end > this.#decorated.end)) this.#decorate();
    };
    // Decorating changes the layout, which must not happen inside a layout.
    view.onDidScrollChange(() => queueMicrotask(() => this.#model.isDisposed() || keepDecorated()));
    view.onDidLayoutChange(() => queueMicrotask(() => this.#model.isDisposed() || keepDecorated()));

    const { CtrlCmd, Shift } = KeyMod;
    const keys = { undo: [CtrlCmd | KeyCode.KeyZ], redo: [CtrlCmd | Shift | KeyCode.KeyZ, CtrlCmd | KeyCode.KeyY] };
    for (const direction of ["undo", "redo"] as const) {
      const run = (): void => void (this.#props.readOnly || this.#props.buffer.move(direction));
      view.addAction({
        id: `bytes.${direction}`,
        label: direction,
        keybindings: keys[direction],
        keybindingContext: "editorTextFocus",
        run,
      });
      // Monaco's own commands, which the find box and the browser's menu reach, end up here.
      this.#model[direction] = run;
    }
  }

  #takeEdit(event: editor.IModelContentChangedEvent): void {
    const wasInStep = this.#text === this.#document.text;
    this.#text = this.#model.getValue();
    let changes = event.changes.map(({ rangeOffset, rangeLength, text }) => ({
      ...textRange(rangeOffset, rangeOffset + rangeLength),
      text,
    }));
    if (!wasInStep) {
      const { start, end, newEnd } = textDifference(this.#document.text, this.#text);
      changes = [{ ...textRange(start, end), text: this.#text.slice(start, newEnd) }];
    }
    if (changes.length > 0) this.#document = this.#props.buffer.edit(changes);
  }

  #offsetOf(position: IPosition): TextOffset {
    return Math.min(this.#model.getOffsetAt(position), this.#document.text.length) as TextOffset;
  }

  #caret(): TextOffset {
    return this.#offsetOf(this.#editor.getPosition()!);
  }

  #reportCaret(typing: boolean, clicked?: TextOffset): void {
    if (!this.#model.isDisposed()) this.#props.onCaret(this.#document, this.#caret(), typing, clicked);
  }

  #reportClick(): void {
    const pointed = this.#pointed;
    const isBeforeCaret = pointed !== undefined && characterRange(this.#document, pointed).end === this.#caret();
    this.#reportCaret(false, isBeforeCaret ? pointed : undefined);
  }

  /** The position is the nearest gap; the range is the character itself, or empty right at a gap. */
  #offsetUnder(target: editor.IMouseTarget): TextOffset | undefined {
    if (target.type !== editor.MouseTargetType.CONTENT_TEXT) return undefined;
    if (isLabel(target)) return Math.max(0, this.#offsetOf(target.position) - 1) as TextOffset;
    return this.#offsetOf(target.range.getStartPosition());
  }

  #visible(): TextRange {
    const ranges = this.#editor.getVisibleRanges();
    if (ranges.length === 0) return textRange(0, 0);
    return textRange(this.#offsetOf(ranges[0].getStartPosition()), this.#offsetOf(ranges.at(-1)!.getEndPosition()));
  }

  #decorate(): void {
    const { start, end } = this.#visible();
    this.#decorated = textRange(Math.max(0, start - MARGIN), Math.min(this.#document.text.length, end + MARGIN));
    this.#decorations.set(decorate(this.#document, this.#props.annotations, this.#decorated));
  }
}
