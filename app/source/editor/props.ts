import type { ReactNode } from "react";
import type { UnsavedCharacter } from "../document/document.ts";

/** Half-open byte offsets in the active file. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export interface EditorFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** How the bytes are shown. Default: detected. */
  readonly encoding?: string;
  readonly unsaved?: readonly UnsavedCharacter[];
  readonly readOnly?: boolean;
}

export interface Highlight extends ByteRange {
  /** `selected` is the character under study, `linked` follows the pointer, `cause` is a declaration behind them. */
  readonly kind: "selected" | "linked" | "cause";
}

export interface Marker extends ByteRange {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  readonly code?: string;
}

export interface EditorPosition {
  readonly file: string;
  /** The first byte of the character there. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
}

/** The lists describe the active file. Each should keep its identity while it does not change. */
export interface EditorProps {
  /** New bytes from outside, such as a fix, become one undoable step. Change the React `key` to forget the history. */
  readonly files: readonly EditorFile[];
  readonly activeFile: string;
  /** Gets a mark on its tab, and cannot be deleted. */
  readonly mainFile?: string;
  readonly theme: "light" | "dark";
  /** When Monaco is fetched: at once, not yet, or when the reader starts to edit. Default: `now`. */
  readonly load?: "now" | "later" | "on-edit";
  /** Leaves out the file menu and the encoding controls. */
  readonly compact?: boolean;
  /** Further controls for the tab bar. */
  readonly actions?: ReactNode;
  /** Stands between the text and the bar below it. */
  readonly help?: ReactNode;
  /** The active file as the run behind the three lists saw it. Their offsets are carried over later edits. */
  readonly annotatedBytes?: Uint8Array;
  readonly convertedRuns?: readonly ByteRange[];
  readonly highlights?: readonly Highlight[];
  readonly markers?: readonly Marker[];
  /** Each new object scrolls to its range. With `focus`, the caret goes there too. */
  readonly reveal?: ByteRange & { readonly file: string; readonly focus?: boolean };
  /** Must store this very array, synchronously. */
  onChange(name: string, bytes: Uint8Array, encoding: string): void;
  /** Without a handler to keep such characters, the browser asks before it leaves the page. */
  onUnsaved?(name: string, unsaved: readonly UnsavedCharacter[] | undefined): void;
  onSelectFile(name: string): void;
  /** `typing` tells a caret that an edit pushed along from one that the user moved. */
  onCaret?(position: EditorPosition, typing: boolean): void;
  /** The selected stretch of text, if any. */
  onRange?(range: (ByteRange & { readonly file: string }) | undefined): void;
  onPointer?(position: EditorPosition | undefined): void;
  /** A new empty file. Without a handler, the control for it is left out; so too for those below. */
  onNewFile?(name: string): void;
  /** What the user chose in the file dialog. */
  onOpenFiles?(files: readonly File[]): void;
  onRenameFile?(name: string, newName: string): void;
  /** Deletes a file, or closes a read-only one. */
  onCloseFile?(name: string): void;
  onSetMainFile?(name: string): void;
}
