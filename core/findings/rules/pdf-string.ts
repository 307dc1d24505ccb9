import { inert } from "../../conversion/inert-text.ts";
import type { DocumentString } from "../../run/pdf-view.ts";
import { lostBetween, type Shown, shownIn } from "../page/shown-strings.ts";
import { fixesForString } from "../remedies/pdf-strings.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { folded } from "../unicode/look-alikes.ts";

export interface Misshown extends PlacedFault, Shown {
  readonly output: Shown["output"];
  readonly within: DocumentString;
  readonly characters: readonly Shown[];
}

export const pdfString: Rule<Misshown> = {
  code: "pdf-string",
  severity: "warning",
  stage: "viewer",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => fixesForString(scene, group),
};

/** No encoding makes more of one character than this. */
const LONGEST_GARBLING = 12;

/** A sign may be spelled in ASCII or by another sign, and a letter without its accent can still be read. */
function severityOf({ typed, shown }: Shown): "warning" | "note" | undefined {
  if (typed === undefined) return shown.includes("\ufffd") ? "warning" : undefined;
  if (typed < "\x80" || folded(shown) === folded(typed)) return undefined;
  const isAscii = /^[ -~]+$/.test(shown);
  if (!/\p{L}/u.test(typed)) return isAscii || /^[^\p{L}\ufffd]$/u.test(shown) ? undefined : "warning";
  return /^[a-z]{1,2}$/i.test(shown) && /\p{Script=Latin}/u.test(typed) ? "note" : "warning";
}

function* find(scene: Scene): Generator<Misshown> {
  for (const within of scene.run.documentStrings()) {
    const characters = shownIn(scene, within);
    const lost = characters.slice(1).flatMap((right, index) => lostBetween(scene, characters[index], right) ?? []);
    for (const each of [...characters, ...lost]) {
      const severity = severityOf(each);
      if (severity) yield { ...each, severity, group: `${within.encoding} ${within.cmap?.name}`, within, characters };
    }
  }
}

function reason(
  { japanese }: Scene,
  { within: { cmap, unusedCmap, encoding }, output, shown, severity }: Misshown,
): string {
  const code = japanese && `the internal code ${japanese.internalTitle}`;
  if (shown === "") return "the macros that made the string dropped it";
  if (shown.length > LONGEST_GARBLING) return "its definition is expanded there, and only works on a page";
  if (severity === "note") return "the macros that made the string took its accent off";
  if (cmap) return `dvipdfmx converts it by the CMap ${cmap.name}, which is not for ${code ?? "its bytes"}`;
  if (unusedCmap?.found === false) return `dvipdfmx finds no CMap ${unusedCmap.name} to convert it by`;
  if (encoding !== "PDFDocEncoding") return `the string is marked as ${encoding}, which its bytes are not`;
  if (output.output !== "specials") return "a string that is not marked as UTF-16 is read as PDFDocEncoding";
  return `it reaches the \\special ${code ? `in ${code}` : "as it is"}, and nothing tells dvipdfmx to convert it`;
}

function message(scene: Scene, fault: Misshown): string {
  const { within, typed, shown } = fault;
  const subject = within.kind === "bookmark" ? "this bookmark" : `the document's ${within.key}`;
  const change =
    shown === ""
      ? `without ${typed}`
      : `with ${shown.length > LONGEST_GARBLING ? "the names of commands" : shown} for ${typed ?? "this byte"}`;
  return inert(
    `A viewer shows ${subject} as “${within.text.slice(0, 60)}”, ${change}, because ${reason(scene, fault)}.`,
  );
}
