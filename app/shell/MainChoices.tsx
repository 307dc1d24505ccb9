import { useMemo, type ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import type { EngineName } from "../../core/internal-api.ts";
import { TEXLIVE_FORMAT_NAMES } from "../engine/pack/manifest.ts";
import type { FormatChoice, Settings } from "../store/project.ts";
import { useStore } from "../store/store.ts";
import { ENGINE_GROUPS, ENGINE_TITLES, engineChange } from "./engines.ts";
import { useManifest } from "./manifest.ts";

export interface SettingsProps {
  readonly settings: Settings;
  readonly onChange: (change: Partial<Settings>) => void;
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

export function Choice({ label, value, onChange, children }: ChoiceProps) {
  return (
    <label className="choice">
      <span>{label}</span>
      <select className="select" aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        {children}
      </select>
    </label>
  );
}

const option = (name: string) => <option key={name}>{name}</option>;

/** Engine, format and TCX. */
export function MainChoices({ settings, onChange }: SettingsProps) {
  const manifest = useManifest();
  const { engine, format, tcx } = settings;
  const own = useStore(
    useShallow(({ project }) => project.files.map(({ name }) => name).filter((name) => /\.tcx$/i.test(name))),
  );
  const packed = useMemo(() => (manifest?.tcx ?? []).filter((name) => !own.includes(name)), [manifest, own]);
  const isAbsent = manifest !== undefined && !manifest.engines.includes(engine);
  const lack = manifest?.served ? "not installed" : "not on this site";
  return (
    <>
      <Choice
        label="Engine"
        value={engine}
        onChange={(name) =>
          onChange(engineChange(settings, name as EngineName, manifest?.engines ?? [name as EngineName]))
        }
      >
        {Object.entries(ENGINE_GROUPS).map(([label, engines]) => (
          <optgroup key={label} label={label}>
            {engines.map((name) => (
              <option key={name} value={name}>
                {ENGINE_TITLES[name]}
              </option>
            ))}
          </optgroup>
        ))}
      </Choice>
      <Choice label="Format" value={format} onChange={(choice) => onChange({ format: choice as FormatChoice })}>
        <option value="starter">starter</option>
        <option value="texlive">
          {TEXLIVE_FORMAT_NAMES[engine]}
          {isAbsent && ` (${manifest.tree ? "not fetched yet" : lack})`}
        </option>
        <option value="none">none (-ini)</option>
      </Choice>
      <Choice label="TCX" value={tcx ?? ""} onChange={(name) => onChange({ tcx: name || undefined })}>
        <option value="">no TCX</option>
        {tcx && !own.includes(tcx) && !packed.includes(tcx) && option(tcx)}
        {own.length > 0 && <optgroup label="Your files">{own.map(option)}</optgroup>}
        {packed.length > 0 && <optgroup label="TeX Live">{packed.map(option)}</optgroup>}
      </Choice>
    </>
  );
}
