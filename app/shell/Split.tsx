import type { ReactNode } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";

/** Remembers sizes where the browser lets it. */
const storage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(key, value);
    } catch {
      // The sizes then last for this visit.
    }
  },
};

interface Props {
  readonly id: string;
  readonly label: string;
  readonly orientation: "horizontal" | "vertical";
  /** The second part's size at first: pixels, or a percentage. */
  readonly size: number | string;
  /** The second part takes only the room that it needs, and keeps its size for later. */
  readonly collapsed?: boolean;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two panes and the divider between them. */
export function Split({ id, label, orientation, size, collapsed, children: [first, second] }: Props) {
  const layout = useDefaultLayout({ id: `enctex-playground.${id}`, storage, onlySaveAfterUserInteractions: true });
  return (
    <Group
      className={collapsed ? "collapsed" : undefined}
      orientation={orientation}
      defaultLayout={layout.defaultLayout}
      onLayoutChanged={layout.onLayoutChanged}
    >
      <Panel id={`${id}-first`} minSize={80}>
        {first}
      </Panel>
      <Separator className="divider" aria-label={label} disabled={collapsed} />
      <Panel
        id={`${id}-second`}
        minSize={80}
        defaultSize={size}
        groupResizeBehavior={typeof size === "number" ? "preserve-pixel-size" : undefined}
      >
        {second}
      </Panel>
    </Group>
  );
}
