import type { FileBuffer } from "../document/buffer.ts";
import type { TextDocument, TextOffset, TextRange } from "../document/document.ts";
import type { Annotations } from "./decorations.ts";

/** What Monaco and the light view that stands in for it both take. */
export interface ViewProps {
  readonly name: string;
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly readOnly: boolean;
  readonly annotations: Annotations;
  /** Each new object scrolls to its range. With `focus`, the caret goes there too. */
  readonly reveal: (TextRange & { readonly focus?: boolean }) | undefined;
  /** Where the caret is, once the user has placed it. */
  readonly caret: TextOffset | undefined;
  /** `clicked` is the character that was clicked; a click on its right half puts the caret after it. */
  onCaret(document: TextDocument, at: TextOffset, typing: boolean, clicked?: TextOffset): void;
  /** Undefined once nothing is selected. */
  onRange(document: TextDocument, range: TextRange | undefined): void;
  /** The caret has moved by no doing of the user's, as when a fix shifts the text. */
  onCaretCarried(at: TextOffset): void;
  onPointer(document: TextDocument, at: TextOffset | undefined): void;
}
