// texlive.tlpdb, the database of a TeX Live repository: a paragraph for each package, with a key and value a line.
import { noInstructions, type Instructions } from "./supplier.ts";

export interface TlPackage {
  readonly name: string;
  readonly depends: readonly string[];
  /** Of its archive. */
  readonly size?: number;
  readonly checksum?: string;
  /** The files of its archive; undefined where the database does not say. */
  readonly files?: readonly string[];
  readonly instructions: Instructions;
}

/** Reads `a=1 b="two words"`. */
export function attributesOf(text: string): Partial<Record<string, string>> {
  const pairs = [...text.matchAll(/(\w+)=(?:"([^"]*)"|(\S*))/g)];
  return Object.fromEntries(pairs.map(([, key, quoted, bare]) => [key, quoted ?? bare]));
}

function instructionsOf(actions: readonly string[]): Instructions {
  const instructions = noInstructions();
  for (const action of actions) {
    const [, verb, rest] = /^(\S*)\s*(.*)/.exec(action)!;
    if (verb === "addMap" || verb === "addMixedMap") instructions.maps.push(rest.trim());
    else if (verb === "AddHyphen") instructions.languages.push(rest);
    else if (verb === "AddFormat") {
      const { name, engine, patterns, options, mode } = attributesOf(rest);
      if (mode !== "disabled") instructions.formats.push(`${name} ${engine} ${patterns || "-"} ${options}`);
    }
  }
  return instructions;
}

function packageOf(paragraph: string): TlPackage {
  const all = (key: string) => [...paragraph.matchAll(new RegExp(`^${key} (.*)`, "gm"))].map(([, value]) => value);
  const [size] = all("containersize").map(Number);
  const listed = /^runfiles.*((?:\n .*)*)/m.exec(paragraph)?.[1].split("\n ").slice(1);
  const hasNone = /^(docfiles|binfiles|category (Collection|Scheme))/m.test(paragraph);
  return {
    name: all("name")[0],
    depends: all("depend"),
    size,
    checksum: all("containerchecksum").at(0),
    files: listed ?? (hasNone ? [] : undefined),
    instructions: instructionsOf(all("execute")),
  };
}

export class Tlpdb {
  /** Of some 8,000 paragraphs, only those that are asked for are read. */
  private readonly paragraphs = new Map<string, string>();

  constructor(text: string) {
    for (const paragraph of text.replaceAll("\r\n", "\n").split(/\n{2,}/)) {
      const name = /^name (\S+)$/m.exec(paragraph)?.[1];
      if (name) this.paragraphs.set(name, paragraph);
    }
  }

  get isEmpty(): boolean {
    return this.paragraphs.size === 0;
  }

  get release(): string {
    return /^depend release\/(\d{4})/m.exec(this.paragraphs.get("00texlive.config") ?? "")?.[1] ?? "";
  }

  get(name: string): TlPackage | undefined {
    const paragraph = this.paragraphs.get(name);
    return paragraph === undefined ? undefined : packageOf(paragraph);
  }

  /** Names come and go between releases, so an unknown one is passed over; so is `NAME.ARCH`, which means programs. */
  withDependencies(names: readonly string[]): TlPackage[] {
    const wanted = new Set(names);
    const packages: TlPackage[] = [];
    for (const name of wanted) {
      const found = this.get(name);
      if (!found) continue;
      packages.push(found);
      for (const dependency of found.depends) wanted.add(dependency);
    }
    return packages;
  }
}
