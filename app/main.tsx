import "./ui/theme/tokens.css";
import "./ui/theme/controls.css";
import "./ui/theme/panes.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { firstVisit } from "./shell/firstVisit.ts";
import { startTheme } from "./shell/theme.ts";
import { startSession } from "./saving/storage/start.ts";
import { watchDrops } from "./source/files/drops.ts";
import { watchPastes } from "./source/files/editFile.ts";
import { startRunner } from "./store/runner.ts";

async function start(root: HTMLElement): Promise<void> {
  startTheme();
  if (new URLSearchParams(location.search).has("embed")) {
    const { startEmbed } = await import("./site/embed/start.tsx");
    return startEmbed(root);
  }
  // First, so that the engine loads while the saved work is read.
  startRunner();
  const session = startSession(firstVisit);
  watchDrops(session);
  watchPastes();
  await session;
  createRoot(root).render(<App />);
}

void start(document.getElementById("root")!);
