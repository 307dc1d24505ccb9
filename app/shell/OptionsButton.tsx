import { SlidersHorizontal } from "lucide-react";
import { lazy } from "react";
import { Popover } from "../ui/Popover.tsx";
import type { SettingsProps } from "./MainChoices.tsx";

const Options = lazy(() => import("./Options.tsx"));

/** Names the flags that are on, since they change the outputs while out of sight. */
export function OptionsButton(props: SettingsProps & { readonly withMainChoices?: boolean }) {
  const { eightBit, kanji, kanjiInternal } = props.settings;
  const flags = [eightBit && "-8bit", kanji && `-kanji=${kanji}`, kanjiInternal && `-kanji-internal=${kanjiInternal}`];
  return (
    <>
      <Popover label="Options" icon={<SlidersHorizontal />} compact>
        {() => <Options {...props} />}
      </Popover>
      {!props.withMainChoices && flags.some(Boolean) && (
        <span className="badge mono flags">{flags.filter(Boolean).join(" ")}</span>
      )}
    </>
  );
}
