import { lazy, memo } from "react";
import { isDemo } from "../../shell/firstVisit.ts";
import { useStore } from "../../store/store.ts";
import { Lazy } from "../../ui/Lazy.tsx";

const SetupOffer = lazy(() => import("../../source/files/SetupOffer.tsx"));
const FixedNotice = lazy(() => import("../findings/FixedNotice.tsx"));

/** What the user's own document may want next. The demo, examples and embeds are as their authors meant them. */
export const NextSteps = memo(function NextSteps() {
  const generation = useStore((state) => state.generation);
  const isOwn = useStore(
    ({ project, editorMode }) => editorMode === "eager" && !project.example && !project.files.every(isDemo),
  );
  const hasFixed = useStore((state) => state.fixing !== undefined);
  return (
    <Lazy key={generation} fallback={<></>}>
      {isOwn && <SetupOffer />}
      {isOwn && hasFixed && <FixedNotice />}
    </Lazy>
  );
});
