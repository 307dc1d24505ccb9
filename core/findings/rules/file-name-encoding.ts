import { hexBytes } from "../../bytes/hex.ts";
import { decodeFileName, encodeFileName } from "../../conversion/file-name.ts";
import { inert } from "../../conversion/inert-text.ts";
import { encodingTitle } from "../../encodings/catalog.ts";
import { commonEncoding } from "../../encodings/common.ts";
import { decode, encode } from "../../encodings/text.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { exists, type NameInUse, namesInUse, severityOf, spellName } from "../file-names.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";

/** Why the same letters give two names. */
type Difference =
  | { readonly kind: "converted" | "combining" }
  | { readonly kind: "legacy-disk" | "legacy-source"; readonly encoding: string };

interface OtherName {
  readonly name: string;
  readonly difference: Difference;
}

interface Misnamed extends PlacedFault {
  readonly use: NameInUse;
  readonly meant: OtherName;
}

export const fileNameEncoding: Rule<Misnamed> = {
  code: "file-name-encoding",
  severity: "error",
  stage: "file",
  role: "cause",
  find,
  message,
  fix,
};

const LEGACY = ["cp1252", "iso8859-2", "cp1250", "cp852", "cp1251", "koi8-r", "shiftjis", "euc-jp"];

function* find(scene: Scene): Generator<Misnamed> {
  for (const use of scene.once(namesInUse)) {
    const { name, at, origins } = use;
    const converted = origins.some(
      (origin) => scene.stepIn(origin, StepKind.MubyteIn) ?? scene.stepIn(origin, StepKind.Xord),
    );
    if (!converted && /^[ -~]*$/.test(name)) continue;
    const meant = meantName(scene, use, converted);
    if (!meant) continue;
    yield {
      at,
      group: name,
      covers: [{ ...at, start: at.end, end: at.end + 2 }],
      severity: severityOf(use),
      stage: converted ? "mubyte-in" : "file",
      replacement: use.spelledOut ? respelled(scene, at, meant.name, converted) : undefined,
      use,
      meant,
    };
  }
}

function meantName(scene: Scene, use: NameInUse, converted: boolean): OtherName | undefined {
  const typed = use.spelledOut ? decodeFileName(scene.bytes(use.at)) : use.name;
  const asTyped: OtherName[] = use.name.startsWith(typed) ? [] : [{ name: typed, difference: { kind: "converted" } }];
  if (use.use === "written") return converted ? asTyped[0] : undefined;
  return [...asTyped, ...otherNames(typed)].find(({ name }) => exists(scene, name, use.kind));
}

/** The names that the same letters could have on disk. */
function otherNames(typed: string): OtherName[] {
  const isUnicode = !/\p{Cs}/u.test(typed);
  if (!isUnicode) {
    return LEGACY.map((encoding) => ({
      name: decode(commonEncoding(encoding)!, encodeFileName(typed)),
      difference: { kind: "legacy-source", encoding },
    }));
  }
  return [
    ...["NFC", "NFD"].map((form): OtherName => ({ name: typed.normalize(form), difference: { kind: "combining" } })),
    ...LEGACY.map((encoding): OtherName => ({
      name: decodeFileName(encode(commonEncoding(encoding)!, typed)),
      difference: { kind: "legacy-disk", encoding },
    })),
  ];
}

function respelled(scene: Scene, at: Spot, name: string, converted: boolean): string | undefined {
  const bytes = encodeFileName(name);
  if (scene.japanese || bytes.some((byte) => scene.tex.int(Page.Xchr + byte) !== byte)) return undefined;
  const staysMixed = scene.file(at.source).survey.invalid.some((offset) => offset < at.start || offset >= at.end);
  const spelling = spellName(bytes, converted || staysMixed || /[\p{Cs}\p{M}]/u.test(name) || scene.converts(at));
  return scene.before(at).endsWith('"') ? spelling.replaceAll('"', "") : spelling;
}

function message(_scene: Scene, { use, meant }: Misnamed): string {
  const [asked, wanted, why] = [withBytes(use.name), withBytes(meant.name), reason(meant.difference)];
  return use.use === "read"
    ? `TeX looked for ${asked}, but the file is named ${wanted}: ${why}.`
    : `The file is written as ${asked} instead of ${wanted}: ${why}.`;
}

function withBytes(name: string): string {
  const bytes = encodeFileName(name);
  return `${inert(decodeFileName(bytes))} (with ${hexBytes(bytes.filter((byte) => byte > 127)) || "ASCII only"})`;
}

function reason(difference: Difference): string {
  switch (difference.kind) {
    case "converted":
      return "the name was converted like any other text";
    case "combining":
      return "one of them writes an accent as a combining mark";
    case "legacy-disk":
      return `the source is UTF-8 and the name on disk ${encodingTitle(difference.encoding)}`;
    case "legacy-source":
      return `the source is ${encodingTitle(difference.encoding)} and the name on disk UTF-8`;
  }
}

function fix(_scene: Scene, { meant }: Misnamed): string {
  return `Spell the name as the bytes of ${inert(meant.name)}`;
}
