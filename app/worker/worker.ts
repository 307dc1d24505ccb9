import { Host } from "./host.ts";
import type { ToWorker } from "./protocol.ts";

// A message to oneself takes its turn behind the page's messages, without a timer's minimum delay.
const loopback = new MessageChannel();
const paused: (() => void)[] = [];
loopback.port1.onmessage = () => paused.shift()?.();

const host = new Host({
  post: (message, transfer) => postMessage(message, { transfer }),
  pause: () =>
    new Promise((resolve) => {
      paused.push(resolve);
      loopback.port2.postMessage(undefined);
    }),
  loadFindFaults: async () => (await import("./findings.ts")).findFaults,
});

addEventListener("message", (event: MessageEvent<ToWorker>) => host.receive(event.data));
