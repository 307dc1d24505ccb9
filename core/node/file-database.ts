import { readFileSync } from "node:fs";
import { decodeFileName } from "../internal-api.ts";
import { systemPath } from "./disk.ts";

const FOLDER_LINE_END = ":\n";
const HIDDEN_FOLDER = /\/\.[^./]/;

/** One ls-R. A job asks for few names, so scanning the text beats building a table of them all. */
export class FileDatabase {
  private text?: Buffer;
  private readonly answers = new Map<string, string[]>();

  constructor(readonly root: string) {}

  get path(): string {
    return `${this.root}/ls-R`;
  }

  covers(folder: string): boolean {
    return `${folder}/`.startsWith(`${this.root}/`);
  }

  /** In the order listed. */
  foldersHolding(name: string): string[] {
    const known = this.answers.get(name);
    if (known) return known;
    const text = this.load();
    const line = systemPath(`\n${name}\n`);
    const folders: string[] = [];
    for (let at = text.indexOf(line); at >= 0; at = text.indexOf(line, at + 1)) {
      const end = text.lastIndexOf(FOLDER_LINE_END, at);
      if (end < 0) continue;
      const folder = decodeFileName(text.subarray(text.lastIndexOf("\n", end) + 1, end)).replace(/\/$/, "");
      if (!HIDDEN_FOLDER.test(folder)) folders.push(folder.replace(/^\.(?=\/|$)/, () => this.root));
    }
    this.answers.set(name, folders);
    return folders;
  }

  private load(): Buffer {
    if (this.text) return this.text;
    const text = readFileSync(systemPath(this.path));
    this.text = text.includes("\r\n") ? Buffer.from(text.toString("latin1").replaceAll("\r\n", "\n"), "latin1") : text;
    return this.text;
  }
}
