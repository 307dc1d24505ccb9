// A saved work is written by one tab at a time. Any other tab that opens it gets a copy.

const TAB_KEY = "enctex-playground.work";

export type Release = () => void;

/** Undefined if another tab has it, or if this browser cannot tell. */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(undefined);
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

export function rememberWork(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // A reload then opens the newest work.
  }
}
