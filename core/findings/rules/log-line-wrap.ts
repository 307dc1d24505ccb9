import { breakages } from "../broken-log.ts";
import type { Rule } from "../rule.ts";
import { wideLength } from "../utf8.ts";
import { hex, outputName, shown } from "../wording.ts";

export const logLineWrap: Rule = {
  code: "log-line-wrap",
  severity: "warning",
  stage: "output",
  role: "report",
  *find(scene) {
    for (const { reason, stream, output, bytes, at } of scene.once(breakages)) {
      if (reason !== "wrap") continue;
      const command = scene.spot(scene.origins.parent(stream.occasion(output.start) || -1));
      const whole = stream.bytes(output.start, Math.min(stream.length, output.end + 4)).filter((byte) => byte !== 10);
      const character = whole.subarray(0, wideLength(whole, 0));
      const message = `TeX breaks the lines of ${outputName(stream)} after 79 bytes, here inside ${shown(character)} just after ${hex(bytes)}, so the text is not valid UTF-8.`;
      yield { at: scene.isOwn(command) ? command : at, output, explain: () => ({ message }) };
    }
  },
};
