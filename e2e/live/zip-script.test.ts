import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { projectOf } from "../../app/saving/share/projects.testing.ts";
import { writeZip } from "../../app/saving/share/zip.ts";
import { describeLive, inScratchFolder } from "./compare.ts";

const WRITE = "\\immediate\\openout1=o.txt \\immediate\\write1";
const CONVERTS = `\\mubyte ^^e8 ^^c4^^8d\\endmubyte \\mubytein=1\n${WRITE}{č}\\bye`;

const writtenBy = (project, ...args: string[]) => fileAfter(project, "o.txt", args);

async function fileAfter(project, written: string, args: string[] = []) {
  const entries = unzipSync(await writeZip(project));
  return inScratchFolder((folder) => {
    for (const [name, bytes] of Object.entries(entries)) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.writeFileSync(join(folder, name), bytes);
    }
    expect(spawnSync("sh", [join(folder, "run.sh"), ...args]).status).toBe(0);
    return fs.readFileSync(join(folder, "job", written), "latin1");
  });
}

describeLive("a zip's run.sh", ["tex", "uptex"], () => {
  it("runs the job with the starter format, and the other side of a comparison", async () => {
    const project = projectOf({ "it's mine.tex": CONVERTS, "up.tcx": "0xe8 0xe8 1\n" });
    const compared = { ...project, compare: { ...project.settings, engine: "etex", tcx: "up.tcx" } };
    expect(await writtenBy(compared)).toBe("^^e8\n");
    expect(await writtenBy(compared, "compare")).toBe("\xe8\n");
  });

  it("runs the job until its files settle", async () => {
    const counts = `\\openin1=o.txt \\ifeof1 \\else \\read1 to\\n \\count1=\\n \\fi \\ifnum\\count1<3 \\advance\\count1 1 \\fi`;
    const project = projectOf({ "a.tex": `${counts}${WRITE}{\\the\\count1}\\bye` }, { passes: "auto" });
    expect(await writtenBy(project)).toBe("3\n");
  });

  it("passes the line widths on", async () => {
    const project = projectOf({ "a.tex": `\\immediate\\write16{${"x".repeat(100)}}\\bye` }, { maxPrintLine: 90 });
    expect(await fileAfter(project, "a.log")).toContain(`\n${"x".repeat(90)}\n${"x".repeat(10)}\n`);
  });

  it("passes the Japanese settings on", async () => {
    const project = projectOf({ "a.tex": `${WRITE}{\\kansuji1}\\bye` }, { engine: "uptex", kanji: "sjis" });
    expect(await writtenBy(project)).toBe("\x88\xea\n");
  });
});
