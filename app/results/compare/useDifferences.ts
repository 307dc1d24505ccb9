import { useEffect, useRef, useState } from "react";
import type { Differences } from "./differences.ts";

interface Compared {
  readonly a: Uint8Array;
  readonly b: Uint8Array;
  readonly marks: Differences;
}

/** Compares off the main thread, one pair at a time. Gives undefined until this very pair is done. */
export function useDifferences(a: Uint8Array, b: Uint8Array): Differences | undefined {
  const worker = useRef<Worker>(undefined);
  const working = useRef(false);
  const [done, setDone] = useState<Compared>();
  const isCurrent = done?.a === a && done.b === b;

  useEffect(() => {
    worker.current = new Worker(new URL("./differenceWorker.ts", import.meta.url), { type: "module" });
    working.current = false;
    return () => worker.current?.terminate();
  }, []);

  useEffect(() => {
    if (isCurrent || working.current) return;
    working.current = true;
    worker.current!.onmessage = ({ data: marks }: MessageEvent<Differences>) => {
      working.current = false;
      setDone({ a, b, marks });
    };
    worker.current!.postMessage([a, b]);
  }, [a, b, done, isCurrent]);

  return isCurrent ? done.marks : undefined;
}
