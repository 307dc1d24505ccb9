// What tells that the outputs lag behind the text. It stands apart from them, since a key changes only this.
import { useEffect, useState, type ReactNode } from "react";
import { useIsFirstLook, useRunner } from "../../store/runner.ts";

/** `after` is in milliseconds: a shorter wait is not marked, since that would only flicker. */
const LAGS = {
  partly: {
    after: 300,
    text: "Rest out of date",
    title: "Shown as far as the page of your edit. What follows is from the run before.",
  },
  wholly: { after: 700, text: "Out of date", title: "This is from the run before. The new one is under way." },
};

function useHasLasted(holds: boolean, milliseconds: number): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!holds) return;
    const timer = setTimeout(setLasted, milliseconds, true);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [holds, milliseconds]);
  return holds && hasLasted;
}

export function Frame({ children }: { children: ReactNode }) {
  const busy = useRunner((state) => state.busy);
  const isBehind = useRunner(({ isBehind = false, result }) => isBehind && result !== undefined);
  const [wholly, partly] = [
    useHasLasted(isBehind, LAGS.wholly.after),
    useHasLasted(useIsFirstLook(), LAGS.partly.after),
  ];
  const lag = wholly ? "wholly" : partly ? "partly" : undefined;
  return (
    <section className="pane outputs" aria-label="Outputs" aria-busy={busy} data-lag={lag}>
      {lag && (
        <div className="catching-up">
          <span className="badge" title={LAGS[lag].title}>
            {LAGS[lag].text}
          </span>
        </div>
      )}
      {children}
    </section>
  );
}
