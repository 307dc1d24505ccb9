import { inert } from "../../conversion/inert-text.ts";
import { type Drawn, drawnCharacters } from "../page/drawn.ts";
import { fontTitle, isMonospaced, textDrawn } from "../page/fonts.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";

interface Joined extends PlacedFault {
  readonly font: number;
  readonly drawn: string;
  /** Why the signs seem to be meant as they are, as a clause. */
  readonly evidence: string;
}

export const unwantedLigature: Rule<Joined> = {
  code: "unwanted-ligature",
  severity: "warning",
  stage: "ligature",
  find,
  message,
  fix: () => "Keep the signs apart",
};

const LONGEST_QUOTATION = 3000;

function hasPartner(scene: Scene, at: Spot, partner: RegExp): boolean {
  const { bytes } = scene.file(at.source);
  const start = Math.max(0, at.start - LONGEST_QUOTATION);
  const before = scene.text({ ...at, start, end: at.start });
  const after = scene.text({ ...at, start: at.end, end: Math.min(bytes.length, at.end + LONGEST_QUOTATION) });
  return partner.test(before) || partner.test(after);
}

function evidenceAgainst(scene: Scene, { at, font }: Drawn): string | undefined {
  const [before, typed, after] = [scene.before(at), scene.text(at), scene.after(at)];
  const isDash = /\d$/.test(before) ? /^\d/.test(after) : before.endsWith(" ") && after.startsWith(" ");
  if (/^(--|<<|>>|,,|[!?]`)$/.test(typed) && !(typed === "--" && isDash) && isMonospaced(scene, font))
    return "text in such a font is to be read as typed";
  switch (typed) {
    case "--":
      // A dash that opens an aside has its partner at the other end, as in Spanish.
      return /(^|[\s{([])$/.test(before) && /^[a-z]{2}(?!.*[a-z]--([\s,.;]|$))/.test(after) && before !== ""
        ? "they start a word, as in a command's option"
        : undefined;
    case "<<":
      return hasPartner(scene, at, />>|\xbb/) ? undefined : "no >> goes with them";
    case ">>":
      return hasPartner(scene, at, /<<|\xab/) ? undefined : "no << goes with them";
    case "?`":
    case "!`":
    case ",,":
      return /[a-z\d]$/i.test(before) && !/\\[a-z]+$/i.test(before) ? "they end a word" : undefined;
    default:
      return undefined;
  }
}

function* find(scene: Scene): Generator<Joined> {
  for (const each of scene.once(drawnCharacters)) {
    const evidence = each.isLigature ? evidenceAgainst(scene, each) : undefined;
    const drawn = evidence && textDrawn(scene, each);
    const { at, font, output } = each;
    const typed = scene.text(at);
    if (!drawn || drawn === typed) continue;
    // By itself, it may be there to show the ligature.
    const severity = scene.before(at).endsWith("{") && scene.after(at).startsWith("}") ? "note" : "warning";
    // An empty group does not last when TeX hyphenates the word.
    yield { at, output, severity, group: typed, replacement: [...typed].join("\\/"), font, drawn, evidence };
  }
}

function message(scene: Scene, { at, font, drawn, evidence }: Joined): string {
  const typed = inert(scene.text(at));
  return (
    `The signs ${typed} are drawn as the one sign ${inert(drawn)}, ` +
    `a ligature of ${fontTitle(scene, font)}, though ${evidence}.`
  );
}
