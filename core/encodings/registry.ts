import { builtInName, listBuiltIns } from "./catalog.ts";
import type { EncodingFile } from "./enc-file.ts";
import { EncodingError, type Encoding } from "./encoding.ts";
import { singleByte } from "./table.ts";

/** A place where `.enc` files lie. */
export interface EncodingFolder {
  /** The names of its encodings, without `.enc`. */
  names(): readonly string[] | Promise<readonly string[]>;
  read(name: string): EncodingFile | Promise<EncodingFile>;
}

/** Finds encodings by name: those in use first, then on the search path, then the built-in ones. */
export class EncodingRegistry {
  /** Searched in order, whenever a name is not yet in use. */
  searchPath: readonly EncodingFolder[];
  readonly #byName = new Map<string, Encoding>();
  readonly #holders = new Map<Encoding, number>();
  readonly #binary = singleByte("binary", "");
  #system: Encoding = this.#binary;

  constructor(searchPath: readonly EncodingFolder[] = []) {
    this.searchPath = searchPath;
  }

  /** What `get` gives without a name. Default: `binary`, where each byte is the code point of its value. */
  get system(): Encoding {
    return this.#system;
  }

  /** Without a name, goes back to `binary`. */
  async setSystem(name?: string): Promise<void> {
    const next = name === undefined ? this.#binary : await this.get(name);
    this.release(this.#system);
    this.#system = next;
  }

  /** Loads the encoding on first use, and counts one more holder. Rejects with an `EncodingError`. */
  async get(name?: string): Promise<Encoding> {
    if (name === undefined) return this.#hold(this.#system);
    const found = await this.#find(name, false);
    // Another call may have loaded or created it meanwhile.
    const encoding = this.#byName.get(found.name) ?? found;
    this.#byName.set(encoding.name, encoding);
    return this.#hold(encoding);
  }

  /** Defines an encoding, held once. Holders of an earlier one of that name keep it. */
  create(encoding: Encoding): Encoding {
    if (encoding.nullSize !== 1 && encoding.nullSize !== 2) {
      throw new EncodingError(`the null size of "${encoding.name}" must be 1 or 2`);
    }
    this.#byName.set(encoding.name, encoding);
    return this.#hold(encoding);
  }

  /** Like `create`, from the bytes of a `.enc` file. Rejects with an `EncodingFileError`. */
  async createFromFile(name: string, file: EncodingFile): Promise<Encoding> {
    return this.create(await this.#parse(name, file, false));
  }

  /** Once every holder has released an encoding, the registry forgets it and calls its `dispose`. */
  release(encoding: Encoding): void {
    const holders = this.#holders.get(encoding);
    if (holders === undefined) return;
    if (holders > 1) {
      this.#holders.set(encoding, holders - 1);
      return;
    }
    this.#holders.delete(encoding);
    if (this.#byName.get(encoding.name) === encoding) this.#byName.delete(encoding.name);
    encoding.dispose?.();
  }

  /** Every name that `get` knows, aliases aside. No file is read, so some may be malformed. */
  async names(): Promise<string[]> {
    const files = await Promise.all(this.searchPath.map((folder) => folder.names()));
    return [...new Set([...this.#byName.keys(), ...files.flat(), ...listBuiltIns().map(({ name }) => name)])].sort();
  }

  #hold(encoding: Encoding): Encoding {
    this.#holders.set(encoding, (this.#holders.get(encoding) ?? 0) + 1);
    return encoding;
  }

  async #find(name: string, nested: boolean): Promise<Encoding> {
    const builtIn = builtInName(name);
    for (const candidate of new Set([name, builtIn ?? name])) {
      const known = this.#byName.get(candidate);
      if (known) return known;
      for (const folder of this.searchPath) {
        const names = await folder.names();
        const match = names.includes(candidate)
          ? candidate
          : names.find((other) => other.toLowerCase() === candidate.toLowerCase());
        if (match !== undefined) return this.#byName.get(match) ?? this.#parse(match, await folder.read(match), nested);
      }
    }
    if (builtIn === undefined) throw new EncodingError(`unknown encoding ${JSON.stringify(name)}`);
    const { loadBuiltIn } = await import("./built-in.ts");
    return loadBuiltIn(builtIn);
  }

  async #parse(name: string, file: EncodingFile, nested: boolean): Promise<Encoding> {
    const { parseEncodingFile } = await import("./enc-file.ts");
    // Escape files name only tables, which also ends any circle of files that name each other.
    return parseEncodingFile(name, file, (table) =>
      nested
        ? Promise.reject(new EncodingError("an escape-sequence encoding cannot be a table of another"))
        : this.#find(table, true),
    );
  }
}
