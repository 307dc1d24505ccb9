import { inert } from "../../conversion/inert-text.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";

export const byteOrderMark: Rule<PlacedFault> = {
  code: "byte-order-mark",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix: () => "Remove the byte order mark",
};

function* find(scene: Scene): Generator<PlacedFault> {
  // pTeX and upTeX drop the mark as they read.
  if (scene.japanese) return;
  for (const file of scene.ownFiles) {
    const { bytes } = file;
    const marks = file.survey.unusual.filter(
      (at) => bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf,
    );
    for (const at of file.live(marks)) {
      if (!scene.handlesWell(at)) yield { at, group: file.name, replacement: "" };
    }
  }
}

function message(_scene: Scene, { at }: PlacedFault): string {
  const has = at.start === 0 ? "starts with" : "holds";
  return (
    `${inert(at.file)} ${has} an invisible byte order mark (EF BB BF), ` +
    "which TeX takes for three characters of text, enough to start a paragraph."
  );
}
