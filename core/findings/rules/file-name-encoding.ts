import { decodeFileName, encodeFileName } from "../../conversion/file-name.ts";
import { inert } from "../../conversion/inert-text.ts";
import { encodingTitle } from "../../encodings/catalog.ts";
import { commonEncoding } from "../../encodings/common.ts";
import { decode, encode } from "../../encodings/text.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { exists, namesInUse, type NameInUse, spellName } from "../file-names.ts";
import type { Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { hex } from "../wording.ts";

const LEGACY = ["cp1252", "iso8859-2", "cp1250", "cp852", "cp1251", "koi8-r", "shiftjis", "euc-jp"];

/** The names that the same letters could have on disk, each with the reason why TeX asked for another. */
function* otherNames(scene: Scene, { name, at, spelledOut }: NameInUse): Generator<[name: string, why: string]> {
  const typed = spelledOut ? decodeFileName(scene.bytes(at)) : name;
  if (!name.startsWith(typed)) yield [typed, "the name was converted like any other text"];
  const isUnicode = !/\p{Cs}/u.test(typed);
  for (const form of isUnicode ? ["NFC", "NFD"] : []) {
    yield [typed.normalize(form), "one of them writes an accent as a combining mark"];
  }
  for (const legacy of LEGACY) {
    const [encoding, title] = [commonEncoding(legacy)!, encodingTitle(legacy)];
    if (isUnicode) yield [decodeFileName(encode(encoding, typed)), `the source is UTF-8 and the name on disk ${title}`];
    else yield [decode(encoding, encodeFileName(typed)), `the source is ${title} and the name on disk UTF-8`];
  }
}

export const fileNameEncoding: Rule = {
  code: "file-name-encoding",
  severity: "error",
  stage: "file",
  role: "cause",
  *find(scene) {
    for (const use of scene.once(namesInUse)) {
      const { name, at, spelledOut, origins } = use;
      const converted = origins.some(
        (origin) => scene.stepIn(origin, StepKind.MubyteIn) ?? scene.stepIn(origin, StepKind.Xord),
      );
      if (!converted && /^[ -~]*$/.test(name)) continue;
      const renamed = converted && spelledOut && !name.startsWith(decodeFileName(scene.bytes(at)));
      const [other, why] =
        (use.use === "read"
          ? [...otherNames(scene, use)].find(([each]) => exists(scene, each, use.kind))
          : renamed && otherNames(scene, use).next().value) || [];
      if (other === undefined) continue;
      const [asked, wanted] = [encodeFileName(name), encodeFileName(other)];
      const { invalid } = scene.file(at.source).survey;
      const staysMixed = invalid.some((offset) => offset < at.start || offset >= at.end);
      const inCarets = converted || staysMixed || /\p{Cs}/u.test(other) || scene.converts(at);
      const isQuoted = scene.before(at).endsWith('"');
      const canSpell =
        spelledOut && !scene.isJapanese && wanted.every((byte) => scene.tex.int(Page.Xchr + byte) === byte);
      const spell = (bytes: Uint8Array): string =>
        `${inert(decodeFileName(bytes))} (with ${hex(bytes.filter((byte) => byte > 127)) || "ASCII only"})`;
      yield {
        at,
        group: name,
        covers: [{ ...at, start: at.end, end: at.end + 2 }],
        severity: use.use === "read" && use.needed ? "error" : "warning",
        replacement: canSpell ? spellName(wanted, inCarets).replaceAll('"', isQuoted ? "" : '"') : undefined,
        explain: () => ({
          message:
            use.use === "read"
              ? `TeX looked for ${spell(asked)}, but the file is named ${spell(wanted)}: ${why}.`
              : `The file is written as ${spell(asked)} instead of ${spell(wanted)}: ${why}.`,
          stage: converted ? "mubyte-in" : "file",
          fix: `Spell the name as the bytes of ${inert(other)}`,
        }),
      };
    }
  },
};
