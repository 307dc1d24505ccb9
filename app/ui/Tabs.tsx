import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";

export interface Tab<Id extends string> {
  readonly id: Id;
  readonly label: ReactNode;
  readonly title?: string;
  /** For the last tab: it stays in sight while the others scroll. */
  readonly isPinned?: boolean;
}

interface Props<Id extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Id>[];
  readonly current: Id;
  /** The id of the element that shows the current tab. */
  readonly panel: string;
  readonly onChange: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, tabs, current, panel, onChange }: Props<Id>) {
  const list = useRef<HTMLDivElement>(null);
  const index = tabs.findIndex(({ id }) => id === current);

  useEffect(() => {
    const row = list.current!;
    const tab = row.children[index] as HTMLElement | undefined;
    // scrollIntoView would also scroll a page that embeds this one.
    const pinned = row.querySelector<HTMLElement>(".pinned");
    if (!tab || tab === pinned) return;
    const least = tab.offsetLeft + tab.offsetWidth + (pinned?.offsetWidth ?? 0) - row.clientWidth;
    row.scrollLeft = Math.min(tab.offsetLeft, Math.max(row.scrollLeft, least));
  }, [index]);

  const onKeyDown = (event: KeyboardEvent) => {
    const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const next = (moves[event.key] + tabs.length) % tabs.length;
    onChange(tabs[next].id);
    (list.current!.children[next] as HTMLElement).focus();
  };

  return (
    <div ref={list} className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, label, title, isPinned }) => (
        <button
          key={id}
          type="button"
          role="tab"
          className={isPinned ? "pinned" : undefined}
          title={title}
          aria-selected={id === current}
          aria-controls={panel}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChange(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
