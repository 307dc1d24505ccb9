import { detectEncoding, type Detection, type Encoding } from "../../../core/internal-api.ts";
import { openDocument, type TextDocument, type UnsavedCharacter } from "./document.ts";
import { editDocument, type TextChange } from "./edit.ts";
import { History, type Version } from "./history.ts";
import { reopenDocument } from "./reopen.ts";
import { changeBetween } from "./difference.ts";

interface StoredFile {
  readonly bytes: Uint8Array;
  readonly encoding?: string;
  /** Read only when the buffer is made; from then on the buffer knows best. */
  readonly unsaved?: readonly UnsavedCharacter[];
}

/** Keys typed within this many milliseconds of each other are undone together. */
const TYPING_PAUSE = 1000;

/** One file in the editor: its present version, how it was detected, and its history. It decodes only when asked. */
export class FileBuffer {
  /** Hears of each change made here, as opposed to those that `receive` brings. */
  onChange: (bytes: Uint8Array, encoding: string) => void = () => {};
  readonly history = new History();
  #version: Version;
  #stored: StoredFile;
  #detection: Detection | undefined;
  #document: TextDocument | undefined;
  /** Whether the document is of an earlier version. */
  #isStale = false;
  /** Where and when a key would continue the last undo step. */
  #typing: { readonly at: number; readonly time: number; readonly deleting: boolean } | undefined;

  /** `detect` may know the other files of the project. */
  constructor(
    file: StoredFile,
    private readonly detect: (bytes: Uint8Array) => Detection = detectEncoding,
  ) {
    this.#stored = file;
    this.#version = { bytes: file.bytes, encoding: file.encoding, unsaved: file.unsaved ?? [] };
  }

  get bytes(): Uint8Array {
    return this.#stored.bytes;
  }

  /** The characters of the text that the bytes lack. */
  get unsaved(): UnsavedCharacter[] {
    return this.#version.unsaved.map(({ offset, character }) => ({ offset, character }));
  }

  get encodingName(): string {
    return this.#version.encoding ?? (this.#detection ??= this.detect(this.#version.bytes)).name;
  }

  /** The guess behind the encoding, until the user has settled it. */
  get detection(): Detection | undefined {
    return this.encodingName === this.#detection?.name ? this.#detection : undefined;
  }

  open(encoding: Encoding): TextDocument {
    const { bytes, unsaved } = this.#version;
    const old = this.#document;
    if (old?.encoding !== encoding) this.#document = openDocument(bytes, encoding, unsaved);
    else if (this.#isStale) this.#document = reopenDocument(old, bytes, unsaved);
    this.#isStale = false;
    return this.#document!;
  }

  /** Takes the file as the store now has it. A change from outside becomes one undo step. */
  receive(file: StoredFile): void {
    if (file.bytes === this.#stored.bytes && file.encoding === this.#stored.encoding) return;
    this.#stored = file;
    const before = { ...this.#version, encoding: this.encodingName };
    if (file.encoding) this.#detection = undefined;
    const { start, end, newEnd } = changeBetween(before.bytes, file.bytes);
    const encoding = file.encoding ?? this.#redetect(file.bytes, before.encoding);
    if (start === end && start === newEnd && encoding === before.encoding) return;
    const unsaved = before.unsaved.map(({ character, offset }) => ({
      character,
      offset: offset >= end ? offset + newEnd - end : Math.min(offset, start),
    }));
    this.#set({ bytes: file.bytes, encoding, unsaved });
    this.history.record(before, this.#version);
  }

  /** Changes the text of the document last opened. */
  edit(changes: readonly TextChange[], time = performance.now()): TextDocument {
    const [{ start, end, text }] = changes;
    const isKey = changes.length === 1 && text.length <= 2 && end - start <= 2 && text !== "\n";
    const deleting = text === "";
    const last = this.#typing;
    const merge =
      isKey && last?.deleting === deleting && time - last.time < TYPING_PAUSE && (last.at === start || last.at === end);
    const document = editDocument(this.open(this.#document!.encoding), changes);
    this.#commit({ bytes: document.bytes, encoding: this.encodingName, unsaved: document.unsaved }, merge, document);
    if (isKey) this.#typing = { at: start + text.length, time, deleting };
    return document;
  }

  /** Sets the bytes, the encoding or both, as one undo step. This settles the encoding. */
  replace(change: Partial<Version>): void {
    const version = { ...this.#version, encoding: this.encodingName, ...change };
    this.#version = { ...this.#version, encoding: this.encodingName };
    this.#detection = undefined;
    if (version.bytes === this.#version.bytes && version.encoding === this.#version.encoding) this.#announce();
    else this.#commit(version, false);
  }

  move(direction: "undo" | "redo"): void {
    const version = this.history.move(direction, this.#version);
    if (!version) return;
    this.#set(version);
    this.#announce();
  }

  /** One legacy code page is hard to tell from another, so the one in use stays unless the bytes are plainly not it. */
  #redetect(bytes: Uint8Array, current: string): string {
    const detection = this.detect(bytes);
    const isEvident = (name: string): boolean => /^(utf|iso2022)/.test(name);
    if (!isEvident(current) && !isEvident(detection.name) && (!detection.certain || detection.name === current))
      return current;
    this.#detection = detection;
    return detection.name;
  }

  #commit(version: Version, merge: boolean, document?: TextDocument): void {
    this.history.record({ ...this.#version, encoding: this.encodingName }, version, merge);
    this.#set(version);
    if (document) [this.#document, this.#isStale] = [document, false];
    this.#announce();
  }

  #set(version: Version): void {
    this.#version = version;
    this.#isStale = true;
    this.#typing = undefined;
  }

  #announce(): void {
    this.#stored = { bytes: this.#version.bytes, encoding: this.encodingName };
    this.onChange(this.#version.bytes, this.encodingName);
  }
}
