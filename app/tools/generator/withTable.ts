import { joinBytes } from "../../../core/internal-api.ts";
import { withFiles } from "../../store/changes.ts";
import type { Project, ProjectFile } from "../../store/project.ts";

/** A byte-order mark, and a line that chooses the format, count only at the very start. */
const OPENING = /^(?:\xef\xbb\xbf)?(?:%(?:&|#!| *!TEX).*(?:\r\n|\r|\n))*/i;

/** Adds a generated table and puts it to use: as the TCX, or by an `\input` at the top of the main file. */
export function withTable(project: Project, table: ProjectFile): { project: Project; description: string } {
  const added = withFiles(project, [table]);
  if (table.name.endsWith(".tcx")) {
    const settings = { ...project.settings, tcx: table.name };
    return { project: { ...added, settings }, description: `Added ${table.name}, and chose it as the TCX.` };
  }
  const stem = table.name.replace(/\.tex$/, "");
  const main = project.files.find(({ name }) => name === project.main);
  const text = Array.from(main?.bytes ?? [], (byte) => String.fromCharCode(byte)).join("");
  if (!main || main.name === table.name || new RegExp(`^[^%\\n]*\\\\input[ {]*${stem}(?![\\w-])`, "m").test(text)) {
    return { project: added, description: `Added ${table.name}.` };
  }
  const at = OPENING.exec(text)![0].length;
  const line = new TextEncoder().encode(`\\input ${stem}${/\r\n|\r|\n/.exec(text)?.[0] ?? "\n"}`);
  const bytes = joinBytes([main.bytes.subarray(0, at), line, main.bytes.subarray(at)]);
  return {
    project: withFiles(added, [{ ...main, bytes }]),
    description: `Added ${table.name}, and its \\input to ${main.name}.`,
  };
}
