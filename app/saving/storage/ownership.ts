// A saved work is written by one tab at a time. Any other tab that opens it gets a copy.

const TAB_KEY = "enctex-playground.work";

export type Release = () => void;

/** Plain http has no locks. A mark that a crashed tab leaves behind costs one needless copy, and never an edit. */
function claimByMark(id: string): Release | undefined {
  const key = `${TAB_KEY}.${id}`;
  try {
    if (localStorage.getItem(key) !== null) return undefined;
    localStorage.setItem(key, "open");
  } catch {
    return undefined;
  }
  // A page that is kept for the Back button will go on writing.
  const onHide = ({ persisted }: PageTransitionEvent) => persisted || release();
  const release = () => {
    removeEventListener("pagehide", onHide);
    localStorage.removeItem(key);
  };
  addEventListener("pagehide", onHide);
  return release;
}

/** Undefined if another tab has it, or if this browser cannot tell. */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(claimByMark(id));
    const hold = (lock: Lock | null) => (lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined));
    navigator.locks.request(`${TAB_KEY}.${id}`, { ifAvailable: true }, hold).catch(() => resolve(undefined));
  });
}

export const newWorkId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The work that this tab showed before it was reloaded. */
export function recallWork(): string | undefined {
  try {
    return sessionStorage.getItem(TAB_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The work that this entry of the browser's history showed. */
export const workInHistory = (): string | undefined => (history.state as { work?: string } | null)?.work;

export function rememberWork(id: string): void {
  if (!location.hash && workInHistory() !== id) history.replaceState({ work: id }, "");
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // A reload then opens the newest work.
  }
}
