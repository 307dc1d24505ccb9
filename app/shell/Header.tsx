import { BookOpen, Columns2, History, Moon, Share2, Sun, Wrench } from "lucide-react";
import { lazy, memo } from "react";
import { changeSettings, setCompare, showDialog } from "../store/actions.ts";
import { useStore } from "../store/store.ts";
import { Popover } from "../ui/Popover.tsx";
import { useMediaQuery } from "../ui/useMediaQuery.ts";
import { counterpartOf } from "./engines.ts";
import { MainChoices } from "./MainChoices.tsx";
import { OptionsButton } from "./OptionsButton.tsx";
import { Status } from "./Status.tsx";
import { chooseTheme } from "./theme.ts";

const ShareMenu = lazy(() => import("../saving/share/ShareMenu.tsx"));
const ToolsMenu = lazy(() => import("./ToolsMenu.tsx"));

export const Header = memo(function Header() {
  const settings = useStore((state) => state.project.settings);
  const comparing = useStore((state) => state.project.compare !== undefined);
  const theme = useStore((state) => state.theme);
  const isNarrow = useMediaQuery("(max-width: 900px)");
  const otherTheme = theme === "dark" ? "light" : "dark";
  return (
    <header className="header">
      <h1>
        <img className="logo" src="./icon.svg" alt="" />
        <span className="name">
          enc
          <span className="tex">
            T<sub>E</sub>X
          </span>{" "}
          <span className="muted">Playground</span>
        </span>
      </h1>
      <button type="button" className="button quiet" aria-label="Examples" onClick={() => showDialog("examples")}>
        <BookOpen />
        <span className="label">Examples</span>
      </button>
      <button
        type="button"
        className="icon-button"
        aria-label="Saved work"
        title="Saved work"
        onClick={() => showDialog("saved")}
      >
        <History />
      </button>
      {!comparing && (
        <div className="settings">
          {!isNarrow && <MainChoices settings={settings} onChange={changeSettings} />}
          <OptionsButton settings={settings} onChange={changeSettings} withMainChoices={isNarrow} />
        </div>
      )}
      <Status />
      <button
        type="button"
        className="button quiet"
        aria-label="Compare"
        aria-pressed={comparing}
        onClick={() => setCompare(comparing ? undefined : counterpartOf(settings))}
      >
        <Columns2 />
        <span className="label">Compare</span>
      </button>
      <Popover label="Tools" icon={<Wrench />}>
        {(close) => <ToolsMenu onDone={close} />}
      </Popover>
      <button
        type="button"
        className="icon-button"
        aria-label={`Use the ${otherTheme} theme`}
        title={`Use the ${otherTheme} theme`}
        onClick={() => chooseTheme(otherTheme)}
      >
        {theme === "dark" ? <Sun /> : <Moon />}
      </button>
      <Popover label="Share" icon={<Share2 />} primary>
        {() => <ShareMenu />}
      </Popover>
    </header>
  );
});
