import { useStore } from "../../store/store.ts";

export const PAGES_TAB = "pages";

/** The user's own job opens on its drawn pages. An example and an embedded job keep the tab that they name. */
export function useShowsPages(hasDrawing: boolean | undefined): boolean {
  const wanted = useStore(({ outputTab, isTabChosen, project, editorMode }) => {
    const isOpen = !isTabChosen && outputTab !== "findings" && project.example === undefined && editorMode === "eager";
    return outputTab === PAGES_TAB || isOpen;
  });
  return wanted && hasDrawing === true;
}
