// What tells that the outputs lag behind the text. It stands apart from them, since a key changes only this.
import { createContext, useContext, useEffect, useState, type ReactNode } from "react";
import { useIsFirstLook, useRunner } from "../../store/runner.ts";

/** A shorter wait is not marked, since that would only flicker. */
const NOTICEABLE_MILLISECONDS = 400;

const IsBehind = createContext(false);

/** Whether an old result has been on show for a while, with nothing of the newer text in it. */
function useIsLongBehind(): boolean {
  const isBehind = useRunner(({ isBehind, result }) => isBehind && result !== undefined);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    if (!isBehind) return;
    const timer = setTimeout(setLong, NOTICEABLE_MILLISECONDS, true);
    return () => {
      clearTimeout(timer);
      setLong(false);
    };
  }, [isBehind]);
  return isLong && isBehind === true;
}

export function Frame({ children }: { children: ReactNode }) {
  const busy = useRunner((state) => state.busy);
  const isBehind = useIsLongBehind();
  return (
    <section className={isBehind ? "pane outputs behind" : "pane outputs"} aria-label="Outputs" aria-busy={busy}>
      <IsBehind value={isBehind}>{children}</IsBehind>
    </section>
  );
}

export function OutOfDateBadge() {
  const [isBehind, isFirstLook] = [useContext(IsBehind), useIsFirstLook()];
  if (!isBehind && !isFirstLook) return null;
  const [text, title] = isBehind
    ? ["Out of date", "This is from the run before. The new one is under way."]
    : ["Rest out of date", "Shown as far as the page of your edit. What follows is from the run before."];
  return (
    <div className="catching-up">
      <span className="badge" title={title}>
        {text}
      </span>
    </div>
  );
}
