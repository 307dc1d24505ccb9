// The encoding files that the font map names. Each is read once, and the log shows when.
import { type GlyphNames, readEncodingVector } from "../../../../pdf/fonts/encoding-vector.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { enter, lookUp, newLedger } from "../ledger.ts";
import { fileFailure, pathText } from "../messages.ts";
import { findResource, systemName } from "../resources.ts";
import { recordPart } from "../state.ts";

/** Each is behind a function, where the search for origins does not go. */
const ENCODINGS = recordPart("font encodings", () => ({ byName: newLedger<string, () => GlyphNames>() }));

export function encodingNamed(tex: Engine, name: string): GlyphNames {
  const { byName } = tex.part(ENCODINGS);
  const known = lookUp(byName, name);
  if (known) return known();
  const file =
    findResource(tex, name, "enc") ?? fileFailure(tex, systemName(name), "cannot open encoding file for reading");
  tex.out.text(`{${pathText(file.path)}`);
  const names = readEncodingVector(file);
  tex.out.text("}");
  enter(byName, name, () => names);
  return names;
}
