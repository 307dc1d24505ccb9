import { createRoot } from "react-dom/client";
import { ShareError } from "../../saving/share/description.ts";
import { readFragment } from "../../saving/share/fragment.ts";
import { openProject } from "../../store/actions.ts";
import { startRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { Embed } from "./Embed.tsx";
import { readEmbedOptions } from "./options.ts";

/** An embedded job neither reads nor writes the reader's saved work. */
export async function startEmbed(element: HTMLElement): Promise<void> {
  const root = createRoot(element);
  const { panes, tab, theme, readOnly } = readEmbedOptions(location.search);
  if (theme) {
    const impose = (): void => {
      document.documentElement.dataset.theme = theme;
      if (useStore.getState().theme !== theme) useStore.setState({ theme });
    };
    impose();
    useStore.subscribe((state) => state.theme !== theme && impose());
  }
  addEventListener("hashchange", () => location.reload());
  try {
    const opened = await readFragment(location.hash);
    if (!opened) throw new ShareError("This frame has no job to show: its address must end in a playground link.");
    const reset = (): void => {
      openProject(opened.project, opened.selection);
      if (tab) useStore.setState({ outputTab: tab });
    };
    useStore.setState({ editorMode: readOnly ? "read-only" : "on-demand" });
    reset();
    startRunner();
    root.render(<Embed panes={panes} readOnly={readOnly} original={opened.project} onReset={reset} />);
  } catch (error) {
    root.render(
      <p className="notice error" role="alert">
        {error instanceof Error ? error.message : String(error)}
      </p>,
    );
  }
}
