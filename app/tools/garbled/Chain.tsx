import { codePageTitle, hex, type Mishap } from "../../../core/internal-api.ts";
import { counted } from "../../ui/bytes.ts";
import { Prose } from "../../ui/Prose.tsx";

const LONGEST_STAGE = 240;

function story({ kind, savedAs, readAs }: Mishap): { title: string; advice: string } {
  const saved = savedAs ? codePageTitle(savedAs) : "another encoding";
  if (kind === "slots") {
    return {
      title: `Set in a font with the layout ${saved}, and shown by slot`,
      advice:
        "In a box, TeX shows where each glyph lies in its font, not what was typed. The page itself may well be right.",
    };
  }
  if (kind === "hats") {
    return {
      title: `Held as bytes of ${saved}, which TeX printed in ^^ notation`,
      advice:
        "TeX does so with any byte that it takes for unprintable. The option -8bit, a TCX file or \\xprncode stops it.",
    };
  }
  const read = codePageTitle(readAs!);
  return {
    title: `Saved as ${saved}, but read as ${read}`,
    advice: savedAs
      ? `Tell the program that reads it that the text is in ${saved}.`
      : "Only the original file can bring it back.",
  };
}

/** Marks what is not plain ASCII, and names the characters that cannot be seen. */
export function Marked({ text }: { text: string }) {
  return text.split(/((?:\^\^[\da-f]{2}|<[89A-F][\dA-F]>|[^\0-\x7f])+)/).map((part, index) => {
    if (index % 2 === 0) return part;
    return <mark key={index}>{part.replace(/[\x80-\xa0\xad]/g, (unseen) => `‹${hex(unseen.charCodeAt(0))}›`)}</mark>;
  });
}

function Stage({ text }: { text: string }) {
  return (
    <p className="chain-text mono">
      <Marked text={text.length > LONGEST_STAGE ? `${text.slice(0, LONGEST_STAGE)}…` : text} />
    </p>
  );
}

/** The text before and after each mishap. */
export function Chain({ mishaps }: { mishaps: readonly Mishap[] }) {
  return (
    <ol className="chain">
      {mishaps.map((mishap, index) => {
        const { title, advice } = story(mishap);
        const { before, after, savedAs, lost } = mishap;
        const isGuessed = !before.includes("\ufffd");
        return (
          <li key={index}>
            {index === 0 && savedAs && <Stage text={before} />}
            <div className="chain-step">
              <b>{title}</b>
              {lost > 0 && (
                <span className="badge warning">
                  {counted(lost, "byte")} lost{isGuessed && ", and guessed here"}
                </span>
              )}
              <p className="muted">
                <Prose text={advice} />
              </p>
            </div>
            <Stage text={after} />
          </li>
        );
      })}
    </ol>
  );
}
