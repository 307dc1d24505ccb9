import { useMemo } from "react";
import { useRunner } from "../../store/runner.ts";
import { differingGlyphs } from "../pages/pageMarks.ts";
import PagesView from "../pages/PagesView.tsx";
import type { Wording } from "./useWording.ts";

/** `marks` are those of the wording's bytes. */
export default function ComparedPages({ wording, marks }: { wording?: Wording; marks?: Uint8Array }) {
  const hasPages = useRunner(({ result }) => result?.hasDrawing);
  const differences = useMemo(
    () => wording && marks && differingGlyphs(marks, wording.bytes, wording.starts),
    [wording, marks],
  );
  if (hasPages) return <PagesView differences={differences} />;
  return hasPages === false && <p className="empty">This side has no pages to draw.</p>;
}
