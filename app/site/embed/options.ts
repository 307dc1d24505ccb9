export const PANES = ["source", "tables", "output", "journey"] as const;
export type Pane = (typeof PANES)[number];

const DEFAULT_PANES: readonly Pane[] = ["source", "output", "journey"];

/** The parameters after `?embed`, which are also attributes of the custom element. */
export const EMBED_PARAMETERS = ["panes", "tab", "theme", "readonly"] as const;

export interface EmbedOptions {
  readonly panes: readonly Pane[];
  /** `terminal`, `log`, `specials`, `typeset`, `findings` or a written file's name. */
  readonly tab?: string;
  readonly theme?: "light" | "dark";
  readonly readOnly: boolean;
}

/** What is not understood is ignored, so that a page written for a later release still shows its job. */
export function readEmbedOptions(query: string): EmbedOptions {
  const parameters = new URLSearchParams(query);
  const asked = parameters.get("panes")?.split(/[\s,]+/) ?? [];
  const panes = PANES.filter((pane) => asked.includes(pane));
  return {
    panes: panes.length > 0 ? panes : DEFAULT_PANES,
    tab: parameters.get("tab") || undefined,
    theme: (["light", "dark"] as const).find((theme) => theme === parameters.get("theme")),
    readOnly: parameters.has("readonly"),
  };
}
