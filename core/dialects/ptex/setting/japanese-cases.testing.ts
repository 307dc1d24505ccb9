// What the tables of cases in this folder share.
import type { Case } from "../../../tex/cases.testing.ts";
import { spacedJfm } from "../jfm.testing.ts";

const FONTS = String.raw`\jfont\j=flat \tfont\t=upright \j\t \autospacing\autoxspacing \kanjiskip=1pt \xkanjiskip=2pt `;

/** Runs each in `euptex`, with Japanese fonts of both directions selected and automatic spacing on. */
export const inJapanese = (cases: readonly Case[]): Case[] =>
  cases.map((example) => ({
    ...example,
    job: example.job.replace(/^\s*/, `$&${FONTS}`),
    options: { engine: "euptex", enc: false, ...example.options },
    files: { "flat.tfm": spacedJfm(false), "upright.tfm": spacedJfm(true) },
  }));
