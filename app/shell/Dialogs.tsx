import { lazy } from "react";
import { addFiles, showDialog } from "../store/actions.ts";
import { findFile, useStore, type DialogName } from "../store/store.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { Lazy } from "../ui/Lazy.tsx";

const Converter = lazy(() => import("../converter/Converter.tsx"));
const Generator = lazy(() => import("../generator/Generator.tsx"));
const Gallery = lazy(() => import("../gallery/Gallery.tsx"));
const Keyboard = lazy(() => import("./Keyboard.tsx"));

const TITLES: Readonly<Record<DialogName, string>> = {
  examples: "Examples",
  converter: "Converter",
  generator: "Table generator",
  keyboard: "Keyboard",
};

const close = () => showDialog(undefined);

function addGenerated(name: string, bytes: Uint8Array): void {
  addFiles([{ name, bytes }]);
  close();
}

export function Dialogs() {
  const dialog = useStore((state) => state.dialog);
  const sample = useStore((state) =>
    state.dialog === "converter" ? findFile(state, state.activeFile)?.bytes : undefined,
  );
  if (!dialog) return null;
  return (
    <Dialog key={dialog} title={TITLES[dialog]} wide={dialog !== "keyboard"} onClose={close}>
      <Lazy>
        {dialog === "examples" && <Gallery onDone={close} />}
        {dialog === "converter" && <Converter sample={sample} />}
        {dialog === "generator" && <Generator onAddFile={addGenerated} />}
        {dialog === "keyboard" && <Keyboard />}
      </Lazy>
    </Dialog>
  );
}
