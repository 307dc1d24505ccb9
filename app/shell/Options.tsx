import { isJapanese, DEFAULT_LIMITS, extensionsOf, MAX_PASSES, type Limits } from "../../core/internal-api.ts";
import { noPackAdvice } from "../engine/pack/manifest.ts";
import type { Settings } from "../store/project.ts";
import { canGuess, isUnicode } from "./engines.ts";
import { LineWidthFields } from "./LineWidthFields.tsx";
import { Choice, MainChoices, type SettingsProps } from "./MainChoices.tsx";
import { useManifest } from "./manifest.ts";
import { NumberField } from "./NumberField.tsx";

const LIMIT_TITLES: Readonly<Record<keyof Limits, string>> = {
  steps: "Steps",
  memory: "Memory (items)",
  nesting: "Nesting",
  fileSize: "File size (bytes)",
  outputSize: "Output size (bytes)",
};

export default function Options({
  settings,
  onChange,
  withMainChoices,
}: SettingsProps & { withMainChoices?: boolean }) {
  const manifest = useManifest();
  const flag = (key: "eightBit" | "enc" | "etex" | "guessInputEnc", name: string, meaning: string) => (
    <label className="check">
      <input
        type="checkbox"
        checked={settings[key] ?? false}
        onChange={(event) => onChange({ [key]: event.target.checked })}
      />
      <code>{name}</code> <span className="muted">{meaning}</span>
    </label>
  );
  return (
    <div className="options">
      {withMainChoices && <MainChoices settings={settings} onChange={onChange} />}
      {flag("eightBit", "-8bit", "every byte is printable")}
      {settings.format === "none" && !isJapanese(settings.engine) && flag("enc", "-enc", "encTeX's primitives")}
      {settings.format === "none" && extensionsOf(settings.engine).etex && flag("etex", "-etex", "extended mode")}
      {canGuess(settings.engine) && flag("guessInputEnc", "-guess-input-enc", "as since TeX Live 2023")}
      {isJapanese(settings.engine) && <KanjiChoices settings={settings} onChange={onChange} />}
      <Choice
        label="Passes"
        value={String(settings.passes)}
        onChange={(passes) => onChange({ passes: passes === "auto" ? passes : Number(passes) })}
      >
        <option value="auto">until the files settle</option>
        {Array.from({ length: MAX_PASSES }, (_, index) => (
          <option key={index}>{index + 1}</option>
        ))}
      </Choice>
      <LineWidthFields settings={settings} onChange={onChange} />
      <h3>Limits</h3>
      {(Object.keys(LIMIT_TITLES) as (keyof Limits)[]).map((name) => (
        <NumberField
          key={name}
          label={LIMIT_TITLES[name]}
          value={settings.limits?.[name] ?? DEFAULT_LIMITS[name]}
          onChange={(value) => onChange({ limits: { ...settings.limits, [name]: value } })}
        />
      ))}
      {settings.limits && (
        <button type="button" className="button" onClick={() => onChange({ limits: undefined })}>
          Reset the limits
        </button>
      )}
      {manifest?.engines.length === 0 && <p className="muted">{noPackAdvice(manifest)}</p>}
      {manifest && !manifest.served && manifest.engines.length > 0 && (
        <a href={manifest.notice} target="_blank" rel="noreferrer">
          Licences of the files from TeX Live
        </a>
      )}
    </div>
  );
}

function KanjiChoices({ settings, onChange }: SettingsProps) {
  return (
    <>
      <Choice
        label="Input encoding"
        value={settings.kanji ?? ""}
        onChange={(kanji) => onChange({ kanji: (kanji || undefined) as Settings["kanji"] })}
      >
        <option value={settings.kanji === "utf8" ? "utf8" : ""}>UTF-8</option>
        <option value="euc">EUC-JP</option>
        <option value="sjis">Shift_JIS</option>
        <option value="jis">ISO-2022-JP</option>
      </Choice>
      <Choice
        label="Internal encoding"
        value={settings.kanjiInternal ?? ""}
        onChange={(internal) => onChange({ kanjiInternal: (internal || undefined) as Settings["kanjiInternal"] })}
      >
        <option value="">default</option>
        <option value="euc">EUC-JP</option>
        <option value="sjis">Shift_JIS</option>
        {isUnicode(settings.engine) && <option value="uptex">Unicode</option>}
      </Choice>
    </>
  );
}
