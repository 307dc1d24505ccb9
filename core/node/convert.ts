import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { parseArgs } from "node:util";
import { hexBytes } from "../bytes/hex.ts";
import { ONLY_FROM_TCL } from "../encodings/catalog.ts";
import { ConversionError, EncodingError } from "../encodings/encoding.ts";
import { EncodingRegistry, type EncodingFolder } from "../encodings/registry.ts";
import { Transcoder } from "../encodings/transcoder.ts";
import type { Environment } from "./host.ts";
import { installedTcl, installedTclTable } from "./installed-tcl.ts";

export const CONVERT_HELP = `Usage: enctex-playground convert --from A --to B [options] < input > output

Converts standard input from one encoding to another.

  --from A, --to B     names or aliases, such as utf-8, iso8859-2, cp1250, shiftjis or kamenicky
  --encoding-dir DIR   look for Tcl's NAME.enc files here before the built-in encodings; may be repeated
  --chunk N            convert N bytes at a time; the output is the same for every N
  --strict             stop at the first invalid or unrepresentable character, and name its offset
  --list               print the names of all encodings

Exit status: 0 if converted, 1 after a fault under --strict, 2 for a wrong option or encoding.
`;

export interface Streams {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

class UsageError extends Error {}

/** The `.enc` files of a directory, for a registry's search path. */
export function encodingDirectory(directory: string): EncodingFolder {
  const attempt = <T>(path: string, action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new EncodingError(`cannot read ${path} (${(error as NodeJS.ErrnoException).code})`, { cause: error });
    }
  };
  return {
    names: () =>
      attempt(directory, () => readdirSync(directory))
        .filter((file) => file.endsWith(".enc"))
        .map((file) => file.slice(0, -".enc".length)),
    read(name) {
      const path = join(directory, `${name}.enc`);
      return { path, bytes: attempt(path, () => readFileSync(path)) };
    },
  };
}

function readOptions(args: readonly string[]) {
  try {
    return parseArgs({
      args: [...args],
      options: {
        from: { type: "string" },
        to: { type: "string" },
        "encoding-dir": { type: "string", multiple: true },
        chunk: { type: "string" },
        strict: { type: "boolean" },
        list: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    }).values;
  } catch (error) {
    throw new UsageError((error as Error).message, { cause: error });
  }
}

async function pump(transcoder: Transcoder, chunk: number, { stdin, stdout }: Streams): Promise<void> {
  const convertBlock = async (block: Uint8Array, end: boolean): Promise<void> => {
    const output: Uint8Array[] = [];
    try {
      let offset = 0;
      do {
        for (const call of transcoder.push(block.subarray(offset, offset + chunk), end)) {
          if (call.direction === "fromUtf8") output.push(call.bytes);
        }
        offset += chunk;
      } while (offset < block.length);
    } finally {
      // What came before a fault is kept.
      if (!stdout.write(Buffer.concat(output))) await once(stdout, "drain");
    }
  };
  for await (const block of stdin) await convertBlock(block as Uint8Array, false);
  await convertBlock(new Uint8Array(), true);
}

async function allNames(folders: readonly EncodingFolder[], env: Environment): Promise<string[]> {
  const fromTcl = ONLY_FROM_TCL.filter((name) => installedTclTable(env, name));
  return [...new Set([...(await new EncodingRegistry(folders).names()), ...fromTcl])].sort();
}

async function run(args: readonly string[], streams: Streams, env: Environment): Promise<void> {
  const options = readOptions(args);
  const folders = (options["encoding-dir"] ?? []).map(encodingDirectory);
  if (options.help || options.list) {
    streams.stdout.write(options.help ? CONVERT_HELP : `${(await allNames(folders, env)).join("\n")}\n`);
    return;
  }
  const registry = new EncodingRegistry([...folders, installedTcl(env)]);
  if (options.from === undefined || options.to === undefined) throw new UsageError("both --from and --to are needed");
  if (options.chunk !== undefined && !/^0*[1-9]\d*$/.test(options.chunk)) {
    throw new UsageError(`--chunk takes a whole number above 0, not ${JSON.stringify(options.chunk)}`);
  }
  const from = await registry.get(options.from);
  const transcoder = new Transcoder(from, await registry.get(options.to), { strict: options.strict });
  await pump(transcoder, Number(options.chunk ?? Infinity), streams);
  if (transcoder.pending.length > 0) {
    const fault = `the input ends inside a ${from.name} character; left out: ${hexBytes(transcoder.pending)}`;
    streams.stderr.write(`enctex-playground convert: warning: offset ${transcoder.offset}: ${fault}\n`);
  }
}

/** The `convert` command. Takes the words after its name, and gives the exit status. */
export async function convert(
  args: readonly string[],
  streams: Streams = process,
  env: Environment = process.env,
): Promise<number> {
  const isClosedPipe = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "EPIPE";
  // A reader such as `head` may leave early.
  streams.stdout.on("error", (error) => {
    if (!isClosedPipe(error)) throw error;
    streams.stdin.destroy(error);
  });
  try {
    await run(args, streams, env);
    return 0;
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    if (!(error instanceof ConversionError || error instanceof EncodingError || error instanceof UsageError))
      throw error;
    const hint =
      error instanceof UsageError ? "; see --help" : /^unknown encoding/.test(error.message) ? "; see --list" : "";
    streams.stderr.write(`enctex-playground convert: ${error.message}${hint}\n`);
    return error instanceof ConversionError ? 1 : 2;
  }
}
