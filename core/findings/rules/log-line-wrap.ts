import { hexBytes } from "../../bytes/hex.ts";
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { type Breakage, breakages } from "../broken-log.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { wideLength } from "../utf8.ts";
import { outputName, shown } from "../wording.ts";

interface Wrapped extends Fault {
  readonly breakage: Breakage;
}

export const logLineWrap: Rule<Wrapped> = {
  code: "log-line-wrap",
  severity: "warning",
  stage: "output",
  role: "report",
  find,
  message,
  fix: () => ({ title: "Keep long lines whole (max_print_line=10000)", edits: [], settings: { maxPrintLine: 10_000 } }),
};

function* find(scene: Scene): Generator<Wrapped> {
  for (const breakage of scene.once(breakages)) {
    const { reason, stream, output, at } = breakage;
    if (reason !== "wrap") continue;
    const occasion = stream.occasion(output.start);
    const command = occasion === NO_ORIGIN ? undefined : scene.spot(scene.origins.parent(occasion));
    yield { at: scene.isOwn(command) ? command : at, output, breakage };
  }
}

function message({ tex }: Scene, { breakage: { stream, output, bytes } }: Wrapped): string {
  const joined = stream.bytes(output.start, Math.min(stream.length, output.end + 4)).filter((byte) => byte !== 10);
  const character = joined.subarray(0, wideLength(joined, 0));
  return (
    `TeX breaks the lines of ${outputName(stream)} after ${tex.host.widths.maxPrintLine} bytes, ` +
    `here inside ${shown(character)} just after ${hexBytes(bytes)}, so the text is not valid UTF-8.`
  );
}
