import type { ToWorker } from "./protocol.ts";

// A message to oneself takes its turn behind the page's messages, without a timer's minimum delay.
const loopback = new MessageChannel();
const paused: (() => void)[] = [];
loopback.port1.onmessage = () => paused.shift()?.();

// The engine is a chunk of its own, because the findings import it, and Safari runs an imported entry a second time.
const host = import("./host.ts").then(
  ({ Host, loadDiagnosis }) =>
    new Host({
      post: (message, transfer) => postMessage(message, { transfer }),
      pause: () =>
        new Promise((resolve) => {
          paused.push(resolve);
          loopback.port2.postMessage(undefined);
        }),
      loadDiagnosis,
    }),
);

addEventListener("message", ({ data }: MessageEvent<ToWorker[]>) => {
  // Unlike a rejection, a reported error reaches the page, which then replaces this worker.
  host.then((loaded) => data.forEach((message) => loaded.receive(message))).catch(reportError);
});
