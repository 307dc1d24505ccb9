import { useEffect, useState, type ComponentType } from "react";
import { FileBuffer } from "../document/buffer.ts";
import { encodingsOf } from "../document/encodings.ts";
import type { MonacoViewProps } from "./monaco/MonacoView.tsx";
import type { EditorFile, EditorProps } from "./props.ts";

/** A buffer for each file, brought up to date. Doing so twice changes nothing, which makes it safe in a render. */
export function useBuffers(files: readonly EditorFile[], onUnsaved: EditorProps["onUnsaved"]): Map<string, FileBuffer> {
  const [buffers] = useState(() => new Map<string, FileBuffer>());
  const [latest] = useState({ files });
  latest.files = files;
  const names = new Set(files.map(({ name }) => name));
  const gone = [...buffers].filter(([name]) => !names.has(name));
  for (const [name] of gone) buffers.delete(name);
  for (const file of files) {
    // A renamed file keeps its history.
    const known = buffers.get(file.name) ?? gone.find(([, buffer]) => buffer.bytes === file.bytes)?.[1];
    known?.receive(file);
    buffers.set(file.name, known ?? new FileBuffer(file, (bytes) => encodingsOf(latest.files).of({ bytes })));
  }
  useEffect(() => {
    for (const { name, unsaved = [] } of files) {
      const now = buffers.get(name)?.unsaved ?? [];
      if (JSON.stringify(now) !== JSON.stringify(unsaved)) onUnsaved?.(name, now.length > 0 ? now : undefined);
    }
  });
  useEffect(() => {
    if (onUnsaved) return;
    const warn = (event: Event): void => {
      if ([...buffers.values()].some(({ unsaved }) => unsaved.length > 0)) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [buffers, onUnsaved]);
  return buffers;
}

interface MonacoLoad {
  readonly View?: ComponentType<MonacoViewProps>;
  readonly failed?: boolean;
}

/** Kept for the page's life, so that the editor of the next project starts with Monaco. */
let arrived: MonacoLoad = {};

export function useMonaco(wanted: boolean): MonacoLoad {
  const [load, setLoad] = useState(arrived);
  useEffect(() => {
    if (!wanted || load.View) return;
    import("./monaco/MonacoView.tsx").then(
      ({ MonacoView }) => setLoad((arrived = { View: MonacoView })),
      () => setLoad({ failed: true }),
    );
  }, [wanted, load.View]);
  return load;
}
