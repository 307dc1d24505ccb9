import { useEffect } from "react";
import { useStore as useZustand } from "zustand";
import type { QueryAnswer } from "../../engine/worker/protocol.ts";
import type { EngineClient } from "../../store/engineClient.ts";

const SLOT = "wording";

export type Wording = QueryAnswer<"wording">;

/** What a side's pages read as. Slots would not do: two fonts can have one glyph in different ones. */
export function useWording(runner: EngineClient, isWanted: boolean): Wording | undefined {
  useEffect(() => {
    if (!isWanted) return;
    runner.watch(SLOT, "wording", {});
    return () => runner.watch(SLOT, "wording", undefined);
  }, [runner, isWanted]);
  return useZustand(runner.store, ({ answers }) => answers[SLOT]) as Wording | undefined;
}
