import { editor } from "./monaco.ts";

/** A panel that opens below the text must not cover the caret that opened it. */
export function keepCaretInSight(view: editor.IStandaloneCodeEditor): void {
  let { height } = view.getLayoutInfo();
  let isPressed = false;
  let isCovered = false;
  const reveal = (): void => {
    // Text that moved under a pressed button would be selected.
    if (isPressed || !isCovered) return;
    isCovered = false;
    const position = view.getPosition();
    if (position) view.revealPosition(position, editor.ScrollType.Immediate);
  };
  view.onMouseDown(() => (isPressed = true));
  view.onMouseUp(() => {
    isPressed = false;
    reveal();
  });
  view.onDidLayoutChange((layout) => {
    const before = height;
    height = layout.height;
    if (height >= before || !view.hasTextFocus()) return;
    isCovered = true;
    queueMicrotask(reveal);
  });
}
