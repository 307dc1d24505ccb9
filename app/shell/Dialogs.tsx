import { lazy } from "react";
import { showDialog } from "../store/actions.ts";
import { findFile, useStore, type DialogName } from "../store/store.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { Lazy } from "../ui/Lazy.tsx";

const Converter = lazy(() => import("../tools/converter/Converter.tsx"));
const Generator = lazy(() => import("../tools/generator/Generator.tsx"));
const Garbled = lazy(() => import("../tools/garbled/Garbled.tsx"));
const Gallery = lazy(() => import("../tools/gallery/Gallery.tsx"));
const SavedWork = lazy(() => import("../saving/storage/SavedWork.tsx"));
const Keyboard = lazy(() => import("./Keyboard.tsx"));

const TITLES: Readonly<Record<DialogName, string>> = {
  examples: "Examples",
  converter: "Converter",
  generator: "Table generator",
  garbled: "Garbled text or log",
  keyboard: "Keyboard",
  saved: "Saved work",
};

const close = () => showDialog(undefined);

export function Dialogs() {
  const dialog = useStore((state) => state.dialog);
  if (!dialog) return null;
  return (
    <Dialog key={dialog} title={TITLES[dialog]} wide={dialog !== "keyboard" && dialog !== "saved"} onClose={close}>
      <Lazy>
        {dialog === "examples" && <Gallery onDone={close} />}
        {dialog === "converter" && <ProjectConverter />}
        {dialog === "generator" && <Generator onDone={close} />}
        {dialog === "garbled" && <Garbled />}
        {dialog === "saved" && <SavedWork onDone={close} />}
        {dialog === "keyboard" && <Keyboard />}
      </Lazy>
    </Dialog>
  );
}

function ProjectConverter() {
  const files = useStore((state) => state.project.files);
  return <Converter files={files} sample={useStore((state) => findFile(state, state.activeFile)?.bytes)} />;
}
