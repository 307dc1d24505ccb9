import { useState } from "react";
import { useTraced } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";

/**
 * Whether the journey has had nothing to show since the selection was last cleared. It does not turn true
 * as the caret passes a character with no journey, because the panes would jump with each key.
 */
export function useIsJourneyEmpty(): boolean {
  const hasSelection = useStore((state) => state.selection !== undefined);
  const hasStory = useTraced("selection", (trace) => trace.journeys.length > 0 || trace.record !== undefined);
  // A page that opens with a selection is about to show its journey.
  const [isEmpty, setEmpty] = useState(!hasSelection);
  const next = !hasSelection || (isEmpty && !hasStory);
  if (next !== isEmpty) setEmpty(next);
  return next;
}
