import { lazy, useEffect, useState } from "react";
import { findFile, useStore } from "../../store/store.ts";
import { Lazy } from "../../ui/Lazy.tsx";

const DeclarationHelp = lazy(() => import("./DeclarationHelp.tsx"));
const PasteOffer = lazy(() => import("./PasteOffer.tsx"));

/** How far from the caret a `\mubyte` is reason enough to load its explanation. */
const NEARBY_BYTES = 600;
const latin1 = new TextDecoder("latin1");

/** What stands below the text: an offer to explain a garbled paste, and the declaration at the caret in words. */
export function SourceHelp() {
  const file = useStore((state) => findFile(state, state.activeFile));
  const offset = useStore(({ caret, activeFile }) => (caret?.file === activeFile ? caret.offset : undefined));
  const [pasted, setPasted] = useState<string>();
  useEffect(() => {
    const onPaste = ({ target, clipboardData }: ClipboardEvent) => {
      if (target instanceof Element && target.closest("dialog, input")) return;
      const text = clipboardData?.getData("text/plain") ?? "";
      setPasted(/[^\0-\x7f]|\^\^/.test(text) ? text : undefined);
    };
    addEventListener("paste", onPaste, true);
    return () => removeEventListener("paste", onPaste, true);
  }, []);
  const nearby = offset !== undefined && file?.bytes.subarray(Math.max(0, offset - NEARBY_BYTES), offset + 8);
  return (
    <Lazy fallback={<></>}>
      {pasted && <PasteOffer text={pasted} onClose={() => setPasted(undefined)} />}
      {nearby && /\\mubyte(?![a-z])/i.test(latin1.decode(nearby)) && <DeclarationHelp file={file!} offset={offset} />}
    </Lazy>
  );
}
