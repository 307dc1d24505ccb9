import { create } from "zustand";
import { useStore } from "../../store/store.ts";

/** Browsers repeat `dragover` about three times a second, so a longer silence means that the drag has ended. */
const SILENCE_MILLISECONDS = 1500;

export const useIsDragging = create(() => false);

/** Takes files dropped anywhere, from before the page is drawn. They are opened once `ready` has settled. */
export function watchDrops(ready: Promise<unknown>): void {
  let silence: ReturnType<typeof setTimeout> | undefined;
  const setDragging = (isDragging: boolean) => {
    clearTimeout(silence);
    if (isDragging) silence = setTimeout(setDragging, SILENCE_MILLISECONDS, false);
    useIsDragging.setState(isDragging, true);
  };
  const take = (event: DragEvent): boolean => {
    // The Converter has its own use for files.
    if (!event.dataTransfer?.types.includes("Files") || useStore.getState().dialog === "converter") return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  // Without the first, a drop is refused whenever the element under the pointer has just been replaced.
  addEventListener("dragenter", (event) => take(event) && setDragging(true), true);
  addEventListener("dragover", (event) => take(event) && setDragging(true), true);
  addEventListener("dragleave", (event) => event.relatedTarget || setDragging(false), true);
  const onDrop = (event: DragEvent) => {
    setDragging(false);
    if (!take(event)) return;
    // The items can be read only during the event.
    const items = [...event.dataTransfer!.items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
    void Promise.all([import("./openFiles.ts"), ready]).then(([{ openDropped }]) => openDropped(items));
  };
  addEventListener("drop", onDrop, true);
}
