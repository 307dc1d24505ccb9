import type { Example, Topic } from "../example.ts";
import { BYTE_TABLES } from "./byte-tables.ts";
import { ENC_FILES } from "./enc-files.ts";
import { INPUT_FAULTS } from "./input-faults.ts";
import { LATEX } from "./latex.ts";
import { MUBYTE_INPUT } from "./mubyte-input.ts";
import { MUBYTE_OUTPUT } from "./mubyte-output.ts";
import { OUTPUT_FAULTS } from "./output-faults.ts";
import { PLATEX } from "./platex.ts";
import { PTEX } from "./ptex.ts";
import { TABLE_FAULTS } from "./table-faults.ts";
import { TRAPS } from "./traps.ts";
import { UPTEX } from "./uptex.ts";

export const TOPICS: readonly Topic[] = [
  {
    id: "enctex",
    title: "encTeX",
    about: "Each feature, with its section in Petr Olšák's manual.",
    source: "Manual",
    examples: [...MUBYTE_INPUT, ...MUBYTE_OUTPUT, ...BYTE_TABLES],
  },
  {
    id: "faults",
    title: "Common faults",
    about: "Small broken jobs, each with its cure.",
    examples: [...INPUT_FAULTS, ...OUTPUT_FAULTS, ...TABLE_FAULTS],
  },
  { id: "latex", title: "LaTeX", about: "inputenc, fontenc and bookmarks.", examples: LATEX },
  { id: "traps", title: "Traps", about: "Where the real encTeX does not do what its manual says.", examples: TRAPS },
  {
    id: "japanese",
    title: "pTeX and upTeX",
    about: "Bytes or kanji? With the sections of Hironori Kitagawa's paper on the question.",
    source: "Paper",
    examples: [...PLATEX, ...PTEX, ...UPTEX],
  },
  { id: "enc", title: ".enc files", about: "The four types of Tcl's encoding files.", examples: ENC_FILES },
];

export const EXAMPLES: readonly Example[] = TOPICS.flatMap(({ examples }) => examples);

export function exampleNamed(id: string | undefined): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}

export function topicOf(example: Example): Topic {
  return TOPICS.find(({ examples }) => examples.includes(example))!;
}

/** Such as `Manual §3.2`. */
export function citationOf(example: Example): string | undefined {
  return example.sections && `${topicOf(example).source} ${example.sections.map((number) => `§${number}`).join(", ")}`;
}
