import { memo } from "react";
import { listBuiltIns, ONLY_FROM_TCL } from "../../../core/internal-api.ts";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (name: string) => void;
  /** The groups to leave out. Default: the raw character sets, which have no ASCII. */
  readonly omit?: readonly string[];
  /** Names to offer before the built-in ones. */
  readonly extra?: readonly string[];
  /** Whether to offer those that only an installed Tcl has. */
  readonly withTcl?: boolean;
}

const BUILT_INS = listBuiltIns();
const GROUPS = [...new Set(BUILT_INS.map(({ group }) => group))];

const Group = memo(function Group({ group }: { group: string }) {
  return (
    <optgroup label={group}>
      {BUILT_INS.filter((entry) => entry.group === group).map(({ name, title }) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </optgroup>
  );
});

export function EncodingSelect({ label, value, onChange, omit = ["Character sets"], extra = [], withTcl }: Props) {
  const fromTcl = withTcl ? ONLY_FROM_TCL.filter((name) => !extra.includes(name)) : [];
  const isListed =
    fromTcl.includes(value) || BUILT_INS.some(({ name, group }) => name === value && !omit.includes(group));
  return (
    <select className="select" aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {[...new Set(isListed ? extra : [...extra, value])].map((name) => (
        <option key={name}>{name}</option>
      ))}
      {GROUPS.filter((group) => !omit.includes(group)).map((group) => (
        <Group key={group} group={group} />
      ))}
      {fromTcl.length > 0 && (
        <optgroup label="From an installed Tcl">
          {fromTcl.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      )}
    </select>
  );
}
