import { differences } from "./differences.ts";

addEventListener("message", ({ data: [a, b] }: MessageEvent<[Uint8Array, Uint8Array]>) => {
  const marks = differences(a, b);
  postMessage(marks, { transfer: marks.map(({ buffer }) => buffer as ArrayBuffer) });
});
