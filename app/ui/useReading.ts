import { splitCharacters } from "../../core/internal-api.ts";
import { encodingsOf, useEncoding } from "../source/document/encodings.ts";
import type { ProjectFile } from "../store/project.ts";
import { findFile, useStore } from "../store/store.ts";
import { recordText, utf8Text, visible } from "./bytes.ts";

const detected = new WeakMap<Uint8Array, string>();

function encodingOf(file: ProjectFile | undefined, files: readonly ProjectFile[]): string {
  if (!file) return "utf-8";
  if (file.encoding) return file.encoding;
  if (!detected.has(file.bytes)) detected.set(file.bytes, encodingsOf(files).of(file).name);
  return detected.get(file.bytes)!;
}

/** Reads a few bytes as the editor shows that file, or else as UTF-8. Gives undefined if they are not text. */
export function useReading(file: string | undefined): (bytes: ArrayLike<number>) => string | undefined {
  const encoding = useEncoding(useStore((state) => encodingOf(findFile(state, file ?? ""), state.project.files)));
  return (bytes) => {
    const characters = encoding ? splitCharacters(encoding, Uint8Array.from(bytes)).map(({ text }) => text) : [];
    const text = encoding && !characters.includes(undefined) ? characters.join("") : utf8Text(bytes);
    return text && visible(text);
  };
}

/** For the bytes of a record, which are often written as `^^` forms and for files in another encoding than their own. */
export function useRecordReading(file: string | undefined): (bytes: ArrayLike<number>) => string | undefined {
  const read = useReading(file);
  return (bytes) => recordText(bytes, read(bytes));
}
