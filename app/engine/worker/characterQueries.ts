import { latexTable, type DeclaredCharacter, type MubyteRecord, type Run } from "../../../core/internal-api.ts";
import { characterId } from "./characterIds.ts";

/** One of LaTeX's characters in the shape of a record, so that it is selected, searched and linked in the same way. */
export interface CharacterRecord extends MubyteRecord {
  readonly isUndeclared: boolean;
}

function recordOf({ bytes, expansion, declared, uses }: DeclaredCharacter): CharacterRecord {
  return {
    id: characterId(bytes),
    side: "input",
    bytes,
    target: expansion ?? "",
    kind: "convert",
    declared,
    uses: uses.length,
    status: "active",
    isUndeclared: expansion === undefined,
  };
}

function listCharacters(run: Run) {
  const table = latexTable(run);
  const characters = table?.characters ?? [];
  const records = characters.map(recordOf);
  return {
    records,
    byId: new Map(records.map((record, index) => [record.id, { record, uses: characters[index].uses }])),
    encodings: table && { input: table.inputEncoding, font: table.fontEncoding },
  };
}

const cache = new WeakMap<Run, ReturnType<typeof listCharacters>>();

export function charactersOf(run: Run) {
  if (!cache.has(run)) cache.set(run, listCharacters(run));
  return cache.get(run)!;
}
