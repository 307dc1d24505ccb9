// LaTeX's counterpart of the \mubyte table: what each input character stands for, and where the job used it.

import { announcedLength, validLength } from "../bytes/utf8.ts";
import { StepKind } from "../origins/origin-table.ts";
import { expandedBy, Tie } from "../origins/ties.ts";
import { declaredAt } from "../tex/data/callers.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { Cs } from "../tex/data/tokens.ts";
import { FinishedRun } from "./finished-run.ts";
import { isUtf8Lead, UTF8_PREFIX } from "./latex-names.ts";
import { macroText } from "./macro-text.ts";
import type { Provenance } from "./provenance.ts";
import type { Place, Run } from "./run.ts";

export interface DeclaredCharacter {
  readonly bytes: readonly number[];
  /** Such as `\v c`. Absent for a character that the job met and nothing declares. */
  readonly expansion?: string;
  readonly declared: Place | null;
  /** Each place in the user's files once, though a heading is also read from the contents. */
  readonly uses: readonly Place[];
}

export interface EncodingChoice {
  readonly name: string;
  /** Absent where it is LaTeX's default. */
  readonly chosen?: Place;
}

/** As it is at the end of the job. */
export interface LatexTable {
  /** Undeclared ones first, then the most used. */
  readonly characters: readonly DeclaredCharacter[];
  readonly inputEncoding: EncodingChoice;
  readonly fontEncoding: EncodingChoice;
}

const HIGH_BYTES = Array.from({ length: 128 }, (_, index) => 128 + index);
/** What inputenc gives to the bytes that a code page leaves out. */
const UNDECLARED = "\\@inpenc@undefined";

export const isLatexRun = (run: Run): boolean => run instanceof FinishedRun && run.provenance.isLatex;

function choiceOf(provenance: Provenance, macro: string): EncodingChoice {
  const { eq, names } = provenance.tex;
  const { isMacro, tokens } = eq.meanings[names.find(stringToUnits(macro))];
  const origin = declaredAt(tokens);
  const chosen = provenance.firstTie(origin) >= Tie.Command ? provenance.firstPlace(origin) : null;
  return { name: isMacro ? macroText(provenance, tokens) : "none", ...(chosen ? { chosen } : {}) };
}

/** By the control sequence that defines the character. */
function usesOf(provenance: Provenance): Map<number, Map<string, Place>> {
  const { origins, errors, names } = provenance.tex;
  const uses = new Map<number, Map<string, Place>>();
  const add = (cs: number, place: Place | null): void => {
    if (place) uses.set(cs, (uses.get(cs) ?? new Map<string, Place>()).set(`${place.start} ${place.file}`, place));
  };
  for (const step of origins.notes.of(StepKind.Expanded)) add(expandedBy(origins, step), provenance.firstPlace(step));
  // An undeclared character calls no macro of its own, but it leaves an error.
  for (const { token } of errors) {
    const place = provenance.firstTie(token) === Tie.Character ? provenance.firstPlace(token) : null;
    const bytes = place && provenance.source(place.file)?.subarray(place.start, place.end);
    if (bytes && bytes.length > 1) add(names.find([...stringToUnits(UTF8_PREFIX), ...bytes]), place);
  }
  return uses;
}

/** The control sequence and the bytes of each character that may have a definition. */
function candidates({ tex }: Provenance, readsUtf8: boolean): [cs: number, bytes: number[]][] {
  const single = HIGH_BYTES.map((byte): [number, number[]] => [Cs.FirstActive + byte, [byte]]);
  const wide = tex.names.texts.flatMap((text, cs): [number, number[]][] => {
    const bytes = text.startsWith(UTF8_PREFIX) ? stringToUnits(text.slice(UTF8_PREFIX.length)) : [];
    return bytes.length > 1 && validLength(bytes, 0) === bytes.length ? [[cs, bytes]] : [];
  });
  return readsUtf8 ? [...wide, ...single] : [...single, ...wide];
}

export function latexTable(run: Run): LatexTable | undefined {
  if (!(run instanceof FinishedRun) || !run.provenance.isLatex) return undefined;
  const { provenance } = run;
  const { meanings } = provenance.tex.eq;
  const textOf = (cs: number): string => macroText(provenance, meanings[cs].tokens);
  const readsUtf8 = HIGH_BYTES.some((byte) => announcedLength(byte) > 1 && isUtf8Lead(textOf(Cs.FirstActive + byte)));
  const used = usesOf(provenance);
  const characters = candidates(provenance, readsUtf8).flatMap(([cs, bytes]): DeclaredCharacter[] => {
    const uses = [...(used.get(cs)?.values() ?? [])];
    const expansion = textOf(cs);
    if (isUtf8Lead(expansion)) return [];
    const isDeclared = meanings[cs].isMacro && !expansion.startsWith(UNDECLARED);
    const isInForce = isDeclared && readsUtf8 === bytes.length > 1;
    if (!isInForce && uses.length === 0) return [];
    const declared = isDeclared ? provenance.place(declaredAt(meanings[cs].tokens)) : null;
    return [{ bytes, ...(isDeclared ? { expansion } : {}), declared, uses }];
  });
  const rank = ({ expansion, uses }: DeclaredCharacter): number => (expansion === undefined ? 2 ** 31 : uses.length);
  const code = ({ bytes }: DeclaredCharacter): number => bytes.reduce((sum, byte) => 256 * sum + byte, 0);
  return {
    characters: characters.sort((a, b) => rank(b) - rank(a) || code(a) - code(b)),
    inputEncoding: choiceOf(provenance, "inputencodingname"),
    fontEncoding: choiceOf(provenance, "encodingdefault"),
  };
}
