// A project's files as text, and which of them each one reads.
import { isText, type NamedFile, ProjectEncodings } from "../encodings/project-encodings.ts";
import { type Reader, readerFor } from "../encodings/reader.ts";
import { type Directives, directivesOf } from "./directives.ts";
import { commandsIn } from "../run/engine-guess.ts";

export interface Source {
  readonly name: string;
  readonly encoding: string;
  readonly text: string;
  /** The text without its comments and the commands that it only prints. */
  readonly commands: string;
  readonly directives: Directives;
}

const INPUT = /\\(?:input|include|subfile|InputIfFileExists)(?![a-zA-Z])\s*(?:\{([^{}]*)\}|"([^"]*)"|([^\s\\{}]+))/g;

export const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

function withoutDots(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0) parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** Decodes each file once, when it is first asked for. */
export class Sources {
  readonly encodings: ProjectEncodings;
  readonly names: readonly string[];
  readonly #files: ReadonlyMap<string, NamedFile>;
  readonly #read = new Map<string, Source>();
  readonly #readers = new Map<string, Reader | undefined>();

  constructor(files: readonly NamedFile[]) {
    this.encodings = new ProjectEncodings(files);
    this.#files = new Map(files.filter(isText).map((file) => [file.name, file]));
    this.names = [...this.#files.keys()];
  }

  /** A file that is missing or is no text reads as empty. */
  get(name: string): Source {
    const source = this.#read.get(name) ?? this.#decode(this.#files.get(name) ?? { name, bytes: new Uint8Array() });
    this.#read.set(name, source);
    return source;
  }

  /** The file that TeX finds under that name when it runs in `folder`. */
  find(written: string, folder: string): string | undefined {
    const path = withoutDots(folder + written.trim());
    return [`${path}.tex`, path].find((name) => this.#files.has(name));
  }

  /** As its `\input` commands and their like write them. */
  namesReadBy(name: string): string[] {
    return [...this.get(name).commands.matchAll(INPUT)].map(([, braced, quoted, bare]) =>
      (braced ?? quoted ?? bare).trim(),
    );
  }

  /** The file and all that it reads, at any depth, when TeX runs in `folder`. */
  reach(main: string, folder = ""): Source[] {
    const names = new Set([main]);
    for (const name of names) {
      for (const written of this.namesReadBy(name)) {
        const found = this.find(written, folder);
        if (found) names.add(found);
      }
    }
    return [...names].map((name) => this.get(name));
  }

  #decode(file: NamedFile): Source {
    const encoding = this.encodings.of(file).name;
    // The runtime is far quicker at what most files are, and commands are ASCII in any code page.
    if (!this.#readers.has(encoding))
      this.#readers.set(encoding, encoding === "utf-8" ? undefined : readerFor(encoding));
    const decoded = this.#readers.get(encoding)?.(file.bytes) ?? new TextDecoder().decode(file.bytes);
    const text = decoded.replace(/^\ufeff/, "");
    const commands = commandsIn(text);
    return { name: file.name, encoding, text, commands, directives: directivesOf(text) };
  }
}
