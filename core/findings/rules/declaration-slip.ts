import { explainDeclaration, type ExplainedDeclaration } from "../../conversion/declaration/explain.ts";
import type { DeclarationWarning } from "../../conversion/declaration/warnings.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { endingsInJob } from "../declarations.ts";
import { editing } from "../fixes.ts";
import { applyEdits } from "../proof/edits.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";

interface Slip extends PlacedFault {
  readonly warning: DeclarationWarning;
}

export const declarationSlip: Rule<Slip> = {
  code: "declaration-slip",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  find,
  message: (_scene, { warning }) => warning.message,
  fix,
};

const KEYWORD = stringToUnits("\\mubyte");
const LONGEST_LINE = 400;
/** Emptying a table may be meant, and a missing number has a rule of its own. */
const JUDGED_ELSEWHERE = ["clears-records", "missing-number"];
const isSlip = ({ code, severity }: DeclarationWarning): boolean =>
  severity !== "note" && !JUDGED_ELSEWHERE.includes(code);

function* find(scene: Scene): Generator<Slip> {
  if (!scene.run.provenance.hasEncTex) return;
  for (const file of scene.ownFiles) {
    for (const keyword of file.live(file.offsetsOf(KEYWORD))) {
      const declaration = wasCarriedOut(scene, keyword) ? slipAt(scene, file, keyword) : undefined;
      if (!declaration) continue;
      const warning = declaration.warnings.find(isSlip)!;
      const at = { ...keyword, end: Math.min(declaration.end, keyword.end + scene.after(keyword).length) };
      const covers = [{ ...at, end: declaration.end }, ...textMeant(scene, file, declaration, warning)];
      yield { at, group: warning.code, severity: warning.severity, covers, warning };
    }
  }
}

/** A declaration leaves a record, the end of one, or an error. By source, the lines of those. */
function linesWithEffect(scene: Scene): Set<string> {
  const { mubyte, errors } = scene.tex;
  const records = mubyte.declarations.slice(scene.format?.mubyte.declarations.length);
  const spots = [...records, ...endingsInJob(scene)].map(({ origin }) => scene.spot(origin));
  // A missing \endmubyte is only noticed further on.
  const failed = errors.flatMap(({ origin }, index) => {
    const at = /mubyte|<byte/.test(scene.run.errors[index].message) ? scene.spot(origin) : undefined;
    return at ? [0, 1, 2].map((back) => ({ ...at, line: at.line - back })) : [];
  });
  return new Set([...spots, ...failed].map((spot) => `${spot?.source} ${spot?.line}`));
}

/** As against one that a manual prints. */
const wasCarriedOut = (scene: Scene, { source, line }: Spot): boolean =>
  scene.once(linesWithEffect).has(`${source} ${line}`);

function slipAt(scene: Scene, file: SourceFile, keyword: Spot): ExplainedDeclaration | undefined {
  const hasSlip = (found: ExplainedDeclaration | undefined, start: number): boolean =>
    found?.start === start && found.warnings.some(isSlip);
  // Most declarations are sound by themselves, which is far quicker to tell.
  const alone = file.bytes.subarray(keyword.start, keyword.end + Math.min(LONGEST_LINE, scene.after(keyword).length));
  if (!hasSlip(explainDeclaration(alone, 0), 0)) return undefined;
  // The line may set categories before it declares, so they are taken where the declaration starts.
  const catcodes = Array.from({ length: 256 }, (_, byte) => scene.catcode(byte, keyword));
  const found = explainDeclaration(file.bytes, keyword.start, { catcodes });
  return hasSlip(found, keyword.start) ? found : undefined;
}

/** The text that the mended declaration would convert, whose faults are all the slip's doing. */
function textMeant(
  scene: Scene,
  file: SourceFile,
  { start }: ExplainedDeclaration,
  { fix }: DeclarationWarning,
): Spot[] {
  const mended = fix && explainDeclaration(applyEdits(file.bytes, [fix]), start)?.effect.bytes;
  if (!mended?.some((byte) => byte >= 0x80)) return [];
  return scene.ownFiles.flatMap((each) => [...each.live(each.offsetsOf(mended))]);
}

function fix(scene: Scene, { warning }: Slip, group: readonly Slip[]): Offer {
  const edits = group.flatMap(({ at, warning: { fix } }) => (fix ? [[{ ...at, ...fix }, fix.bytes] as const] : []));
  return warning.fix && editing(scene, warning.fix.title, edits);
}
