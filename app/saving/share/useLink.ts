import { useEffect, useState } from "react";
import { useStore } from "../../store/store.ts";
import { encodeLink } from "./link.ts";

/** The fragment for what is on screen, or why there can be none. */
export function useLink(): { fragment?: string; problem?: string } {
  const project = useStore((state) => state.project);
  const selection = useStore((state) => state.selection);
  const [link, setLink] = useState({});
  useEffect(() => {
    let current = true;
    encodeLink({ project, selection: selection?.side === "b" ? undefined : selection }).then(
      (fragment) => current && setLink({ fragment }),
      (error: Error) => current && setLink({ problem: error.message }),
    );
    return () => void (current = false);
  }, [project, selection]);
  return link;
}
