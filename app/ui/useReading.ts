import { splitCharacters } from "../../core/index.ts";
import { useEncoding } from "../document/encodings.ts";
import { findFile, useStore } from "../store/store.ts";
import { utf8Text, visible } from "./bytes.ts";

/** Reads a few bytes as the editor shows that file, or else as UTF-8. Gives undefined if they are not text. */
export function useReading(file: string | undefined): (bytes: ArrayLike<number>) => string | undefined {
  const encoding = useEncoding(useStore((state) => findFile(state, file ?? "")?.encoding) ?? "utf-8");
  return (bytes) => {
    const characters = encoding ? splitCharacters(encoding, Uint8Array.from(bytes)).map(({ text }) => text) : [];
    const text = encoding && !characters.includes(undefined) ? characters.join("") : utf8Text(bytes);
    return text && visible(text);
  };
}
