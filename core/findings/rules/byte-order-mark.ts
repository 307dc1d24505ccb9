import { inert } from "../../conversion/inert-text.ts";
import type { Rule } from "../rule.ts";

export const byteOrderMark: Rule = {
  code: "byte-order-mark",
  severity: "warning",
  stage: "file",
  role: "cause",
  *find(scene) {
    // pTeX and upTeX drop the mark as they read.
    for (const file of scene.isJapanese ? [] : scene.ownFiles) {
      const marks = file.survey.unusual.filter(
        (at) => file.bytes[at] === 0xef && file.bytes[at + 1] === 0xbb && file.bytes[at + 2] === 0xbf,
      );
      for (const at of file.live(marks)) {
        if (scene.handles(at)) continue;
        const message = `${inert(at.file)} ${at.start === 0 ? "starts with" : "holds"} an invisible byte order mark (EF BB BF), which TeX takes for three characters of text, enough to start a paragraph.`;
        yield {
          at,
          group: file.name,
          replacement: "",
          explain: () => ({ message, fix: "Remove the byte order mark" }),
        };
      }
    }
  },
};
