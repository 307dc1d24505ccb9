// What the readers of fonts and pictures share: one kind of error, and a memory of what each file gave.

export interface SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A font, map or picture that cannot be used. `reason` is in pdfTeX's words where it has any. */
export class DamagedFile extends Error {
  constructor(
    readonly path: string,
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

class Refusal extends Error {}

/** Gives up on the file that is being read. */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Turns whatever goes wrong, in our code or in a library's, into a `DamagedFile`. */
export function reading<Result>({ path }: SourceFile, otherwise: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamagedFile) throw error;
    throw new DamagedFile(path, error instanceof Refusal ? error.message : otherwise);
  }
}

/** A reader that looks at the same bytes only once, since the page runs a job again on each key. */
export function reader<Result>(otherwise: string, read: (bytes: Uint8Array) => Result): (file: SourceFile) => Result {
  const known = new WeakMap<Uint8Array, Result>();
  return (file) => {
    const result = known.get(file.bytes) ?? reading(file, otherwise, () => read(file.bytes));
    known.set(file.bytes, result);
    return result;
  };
}

const RESULTS_KEPT = 8;

/** Keeps the latest few results that were made from one thing, for as long as that thing lives. */
export class Recent<Owner extends object, Result> {
  private readonly byOwner = new WeakMap<Owner, Map<string, Result>>();

  get(owner: Owner, key: string, make: () => Result): Result {
    const results = this.byOwner.get(owner) ?? new Map<string, Result>();
    this.byOwner.set(owner, results);
    const result = results.get(key) ?? make();
    results.delete(key);
    results.set(key, result);
    if (results.size > RESULTS_KEPT) results.delete(results.keys().next().value!);
    return result;
  }
}
