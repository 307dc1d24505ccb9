import { SlidersHorizontal } from "lucide-react";
import { lazy } from "react";
import { widthSettings } from "../store/widths.ts";
import { Popover } from "../ui/Popover.tsx";
import { canGuess } from "./engines.ts";
import type { SettingsProps } from "./MainChoices.tsx";

const Options = lazy(() => import("./Options.tsx"));

/** Names the flags that are on, since they change the outputs while out of sight. */
export function OptionsButton(props: SettingsProps & { readonly withMainChoices?: boolean }) {
  const { engine, eightBit, kanji, kanjiInternal, guessInputEnc } = props.settings;
  const flags = [
    eightBit && "-8bit",
    kanji && `-kanji=${kanji}`,
    kanjiInternal && `-kanji-internal=${kanjiInternal}`,
    guessInputEnc && canGuess(engine) && "-guess-input-enc",
  ];
  const widths = widthSettings(props.settings);
  const shown = [...flags, widths.length > 0 && "widths"].filter(Boolean).join(" ");
  return (
    <>
      <Popover label="Options" icon={<SlidersHorizontal />} compact>
        {() => <Options {...props} />}
      </Popover>
      {!props.withMainChoices && shown && (
        <span className="badge mono flags" title={widths.join(" ") || undefined}>
          {shown}
        </span>
      )}
    </>
  );
}
