// Says in plain words what TeX's own error messages mean.

import { inert } from "../../conversion/inert-text.ts";
import { StepKind } from "../../origins/origin-table.ts";
import type { Scene } from "../scene.ts";
import { shown, targetOf } from "../wording.ts";

/** By a pattern for TeX's message; the first that fits is taken. */
const EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [
    /^Missing \$|^Display math/,
    "something that only works in a formula (such as ^ or _) stands outside one, or a formula was left open",
  ],
  [/^Missing number/, "a number had to come here, and something else did"],
  [/^Illegal unit/, "a length needs a unit such as pt, mm or em"],
  [/^Missing \{/, "this command wants its text in braces"],
  [
    /^Missing \\endcsname/,
    "only characters may stand in the name that \\csname builds, and a converted character may have become a command",
  ],
  [
    /^Missing \\endmubyte/,
    "a byte sequence may hold only characters, and an earlier record or an active byte may have made a command of one",
  ],
  [/^The empty <byte/, "a record needs at least one byte between its target and \\endmubyte"],
  [/^Missing control sequence/, "only a name with a backslash or an active character can be defined"],
  [/^Missing (\}|\\endgroup|\\right)|^Extra \}/, "a group was opened in one way and closed in another, or not at all"],
  [/^Too many \}/, "this brace closes a group that was never opened"],
  [/^Extra alignment/, "this row has more entries than the table has columns, so a \\cr may be missing"],
  [/^Extra /, "nothing is open that this could end or continue"],
  [/^Misplaced/, "this belongs to a table, at a certain point of a row (an ampersand in text is written \\&)"],
  [
    /^Paragraph ended/,
    "an empty line came inside the macro's argument, so a closing brace or a delimiter is probably missing",
  ],
  [/^File ended|^Forbidden control/, "a closing brace or a delimiter is missing, so TeX read on too far"],
  [/^Incomplete \\if/, "a conditional has no \\fi"],
  [/^Argument of/, "the group ended where the macro still needed an argument"],
  [/^Use of/, "the macro must be followed by the exact text that its definition has before the first parameter"],
  [
    /^Illegal parameter|^Parameters must/,
    "a macro's parameters are #1, #2 and so on in order, and a # meant for an inner definition is written ##",
  ],
  [/^You can't use `macro parameter/, "# only has a meaning in a definition (in text it is written \\#)"],
  [/^You can't use/, "the command exists, but not in this mode or after what came before it"],
  [/^I can't find file/, "no file has that name, with or without .tex, among the job's files or on the search path"],
  [/^I can't write/, "a job may only write inside its own folder, and no hidden file"],
  [/^Font .* not load/, "the font's metrics, a .tfm file, are missing or damaged, so its text is left out"],
  [/^Text line contains/, "the line has a byte of category 15, most often the control character 7F"],
  [/^Improper alphabetic/, "` must be followed by one character, and a converted one may have become a command"],
  [
    /^Bad character|^Invalid code/,
    "the number is outside the range of this table, and a Unicode value above 255 is no code for 8-bit TeX",
  ],
  [/^Bad /, "the number is outside the range that is allowed here"],
  [
    /^Number too big|^Arithmetic|^Dimension too/,
    "integers end at 2147483647 and lengths just below 16384pt, and nothing can be divided by 0",
  ],
  [/^Double s/, "one symbol has two of them, so braces must show what belongs to what"],
  [
    /^Not a letter|^Nonletter/,
    "hyphenation only knows characters that have an \\lccode, which codes above 127 lack until they are given one",
  ],
  [/^Missing character/, "the font has nothing in that slot"],
  [/^Please use \\mathaccent/, "a text accent, perhaps from a converted letter, stands in a formula"],
  [/^A <box>/, "\\hbox, \\vbox or another box had to come here"],
  [/^Math formula deleted|is undefined \(char/, "a font family that the formula needs has not been set up"],
  [/^Output loop/, "the output routine ran again and again without shipping out a page"],
  [/^TeX capacity.*(input stack|parameter stack)/, "a macro keeps calling itself before it has finished"],
  [/^TeX capacity.*text input/, "too many files are open at once, so a file probably inputs itself"],
  [
    /^TeX capacity.*(grouping|semantic nest)/,
    "groups or boxes keep being opened and never closed, probably by a macro that calls itself",
  ],
  [
    /^TeX capacity.*save size/,
    "too many local assignments wait to be undone, as when a loop sets one variable both locally and globally",
  ],
  [/^TeX capacity.*buffer/, "a line or a name is too long, perhaps because the file is not text"],
  [/^TeX capacity/, "one of TeX's fixed tables is full, which almost always means a loop without end"],
];

/** Commands that are spelled rightly, but for another program. */
const OWNERS: readonly (readonly [RegExp, string])[] = [
  [/^\\(chyph|shyph|csaccents|cslang|sklang|uv|clqq|crqq)$/, "csplain"],
  [/^\\([jt]font|kcatcode|x?kanjiskip|kansuji|inhibitglue|tate|yoko)$/, "pTeX and upTeX"],
  [/^\\((num|dim|glue)expr|ifdefined|ifcsname|unexpanded|detokenize|scantokens|protected|unless)$/, "e-TeX"],
  [/^\\pdf(output|literal|ximage|info|outline|dest|annot|pagewidth|pageheight)$/, "pdfTeX"],
  [/^\\prefixing$/, "MeX"],
  [/^\\pdf(omitinfodict|omitprocset|spacefont)$/, "pdfTeX since TeX Live 2023"],
  [/^\\(tojis|ptexfontname|ptextracingfonts)$/, "pTeX and upTeX since TeX Live 2023"],
  [/^\\(pdfptexuseunderscore|ignoreprimitiveerror)$/, "pdfTeX since TeX Live 2025"],
];

/** The token that the context of an error shows last on its first line. */
function culprit(scene: Scene, index: number): string | undefined {
  const { stream, messageEnd, end } = scene.tex.errors[index];
  const [line] = new TextDecoder().decode(scene.tex.streams[stream].bytes(messageEnd, end)).trimStart().split("\n");
  return /(\\[^\\\s]+|\S) *$/.exec(line)?.[1];
}

/** A clause on what one of TeX's own errors means. Undefined for the messages of macros, and for rare ones. */
export function explainError(scene: Scene, index: number): string | undefined {
  const { message } = scene.run.errors[index];
  if (message.startsWith("Undefined control")) {
    const { origin } = scene.tex.errors[index];
    const shownLast = culprit(scene, index) ?? "the last command read";
    // The context shows the bytes of the file, not the command that a record made of them.
    if (scene.origins.kind(origin) === StepKind.MubyteIn && !shownLast.startsWith("\\")) {
      const record = scene.record(origin);
      const target = targetOf(scene, record);
      return `a \\mubyte record turns ${shown(record.bytes)} into ${target}, which has not been defined`;
    }
    const name = inert(shownLast);
    if (/^\\((end)?mubyte(in|out|log)?|x(ord|chr|prn)code|noconvert|specialout)$/.test(name)) {
      return `${name} belongs to encTeX, which only a format made with -enc has, such as csplain`;
    }
    const owner = OWNERS.find(([pattern]) => pattern.test(name))?.[1];
    if (owner) return `${name} belongs to ${owner}, so the job needs another engine or format`;
    return `${name} has no meaning here, so it is misspelled or its definition has not been read`;
  }
  if (message.startsWith("Emergency stop")) {
    return "TeX needed more input and could not ask for it, most often because the file has no \\bye or \\end";
  }
  return EXPLANATIONS.find(([pattern]) => pattern.test(message))?.[1];
}
