import { codePointLabel } from "../../../../core/internal-api.ts";
import type { ConversionPlan, Loss } from "../../document/conversion.ts";
import { shownCharacter } from "../../document/describe.ts";
import { rawByteOf } from "../../document/marks.ts";
import { counted } from "../../../ui/bytes.ts";

const MOST_ROWS = 300;

export const total = (losses: readonly Loss[]): number => losses.reduce((sum, { count }) => sum + count, 0);

function Losses({ caption, losses }: { caption: string; losses: readonly Loss[] }) {
  if (losses.length === 0) return null;
  return (
    <>
      <p className="form-problem">{caption}</p>
      <div className="losses" role="group" aria-label={caption} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Character</th>
              <th>Code point</th>
              <th>Times</th>
              <th>First on line</th>
            </tr>
          </thead>
          <tbody>
            {losses.slice(0, MOST_ROWS).map(({ character, count, line }) => {
              const codePoint = character.codePointAt(0)!;
              return (
                <tr key={character}>
                  <td className="mono">{shownCharacter(character)}</td>
                  <td className="mono">
                    {rawByteOf(codePoint) === undefined ? codePointLabel(codePoint) : "invalid byte"}
                  </td>
                  <td>{count}</td>
                  <td>{line}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {losses.length > MOST_ROWS && <p className="muted">And {losses.length - MOST_ROWS} more.</p>}
      </div>
    </>
  );
}

/** All that a conversion would do beyond spelling the same characters anew. */
export function ConversionReport({ plan, target }: { plan: ConversionPlan; target: string }) {
  const { lost, kept, composed, byteOrderMark } = plan;
  return (
    <>
      {lost.length === 0 && <p>{target} can represent every character of this file.</p>}
      <Losses caption={`${target} cannot represent ${counted(total(lost), "character")}:`} losses={lost} />
      <Losses caption={`${counted(total(kept), "invalid byte")} will be copied unchanged:`} losses={kept} />
      {composed > 0 && <p>{counted(composed, "letter")} with a combining accent will become single characters.</p>}
      {byteOrderMark && <p>The byte-order mark will be {byteOrderMark}.</p>}
    </>
  );
}
