import { hex, type KcatcodeRange } from "../../../core/internal-api.ts";
import { isUnicode } from "../../shell/engines.ts";
import { useStore } from "../../store/store.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";

const MEANINGS: Readonly<Record<number, string>> = {
  15: "not Japanese: read as bytes",
  16: "kanji",
  17: "kana",
  18: "other Japanese",
  19: "hangul",
};

export function KcatcodeTable({ ranges, search }: { ranges: readonly KcatcodeRange[]; search: string }) {
  const byUnicode = useStore(
    ({ project: { settings } }) => isUnicode(settings.engine) && (settings.kanjiInternal ?? "uptex") === "uptex",
  );
  const digits = /^(?:U\+|")?([0-9a-f]{4,6})$/i.exec(search);
  const typed = byUnicode && [...search].length === 1 ? search.codePointAt(0) : undefined;
  const sought = digits ? parseInt(digits[1], 16) : typed;
  const found = ranges.filter(({ first, last, name, value }) =>
    sought === undefined
      ? `${name} ${value} ${MEANINGS[value]}`.toLowerCase().includes(search.toLowerCase())
      : first <= sought && sought <= last,
  );
  if (found.length === 0) return <p className="empty">No range matches the search.</p>;
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label="\kcatcode ranges">
      <table className="plain-table">
        <thead>
          <tr>
            <th>Codes</th>
            <th>Range</th>
            <th>\kcatcode</th>
            <th>Set at</th>
          </tr>
        </thead>
        <tbody>
          {/* One assignment changes a whole range, which is easily overlooked, so those come first. */}
          {found
            .toSorted((a, b) => Number(!a.cause) - Number(!b.cause))
            .map(({ first, last, name, value, cause }) => (
              <tr key={`${first} ${name}`}>
                <td className="mono">
                  {hex(first, 4)}–{hex(last, 4)}
                </td>
                <td>{name}</td>
                <td>
                  <b className="mono">{value}</b> <span className="muted">{MEANINGS[value]}</span>
                </td>
                <td>{cause ? <PlaceLink place={cause} /> : <span className="muted">initial</span>}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
