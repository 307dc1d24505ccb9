import { compareRunner, mainRunner } from "../../store/runner.ts";

/** Long enough for the editor, which follows the first result, to have the connection to itself. */
const DELAY_MILLISECONDS = 2000;

/** Makes the site work offline. Storing all of it waits until the first result is on screen. */
export function registerServiceWorker(): void {
  if (!import.meta.env.PROD) return;
  const register = async (): Promise<void> => {
    // In Firefox, a worker's blocking request never ends if the service worker takes over while it is under way.
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      for (const runner of [mainRunner, compareRunner]) runner.replaceIfStuck();
    });
    await navigator.serviceWorker.register(new URL("service-worker.js", document.baseURI));
  };
  const unsubscribe = mainRunner.store.subscribe(({ result, failure }) => {
    if (!result && !failure) return;
    unsubscribe();
    // Where service workers are forbidden, as on plain http, the site simply needs its connection.
    setTimeout(() => register().catch(() => {}), DELAY_MILLISECONDS);
  });
}
