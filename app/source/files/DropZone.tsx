import { FolderInput } from "lucide-react";
import { useIsDragging } from "./drops.ts";

/** Covers the page during a drag, so that the drop lands on an element that no run replaces. */
export function DropZone() {
  if (!useIsDragging()) return null;
  return (
    <div className="drop-zone" onPointerMove={() => useIsDragging.setState(false, true)}>
      <FolderInput />
      <b>Drop files, a folder, a zip or a log</b>
      <span>They stay in this browser, byte for byte.</span>
    </div>
  );
}
