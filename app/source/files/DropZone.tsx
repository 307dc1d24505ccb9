import { FolderInput } from "lucide-react";
import { useEffect, useState } from "react";
import { useStore } from "../../store/store.ts";

/** Takes files dropped anywhere on the page, except on an open dialog, which has its own use for them. */
export function DropZone() {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const wanted = (event: DragEvent) => event.dataTransfer?.types.includes("Files") && !useStore.getState().dialog;
    const onDragOver = (event: DragEvent) => {
      if (!wanted(event)) return;
      event.preventDefault();
      event.stopPropagation();
      setDragging(true);
    };
    const onDragLeave = (event: DragEvent) => {
      if (!event.relatedTarget) setDragging(false);
    };
    const onDrop = (event: DragEvent) => {
      if (!wanted(event)) return;
      event.preventDefault();
      event.stopPropagation();
      setDragging(false);
      // The items can be read only during the event.
      const items = [...event.dataTransfer!.items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
      void import("./openFiles.ts").then(({ openDropped }) => openDropped(items));
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("dragover", onDragOver, options);
    addEventListener("dragleave", onDragLeave, options);
    addEventListener("drop", onDrop, options);
    return () => listening.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className="drop-zone">
      <FolderInput />
      <b>Drop files, a folder or a zip</b>
      <span>They stay in this browser, byte for byte.</span>
    </div>
  );
}
