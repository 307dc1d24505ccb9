import { readFileSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Lack } from "../formats/set-offers.ts";
import { decodeFileName } from "../internal-api.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** All that a command takes from its process, so that it can also run inside another. */
export interface Host {
  readonly cwd: string;
  readonly env: Environment;
  readonly colour: boolean;
  print(output: Uint8Array | string): void;
  /** Writes a line to standard error. */
  warn(line: string): void;
  /** A line of standard input without its end; undefined at the end of the file. */
  readLine(): Uint8Array | undefined;
  /** Someone is at a terminal, and can be asked a question. */
  readonly interactive?: boolean;
  /** Told of what a command finds missing, which may then be fetched. It may throw, to run the command again. */
  readonly noteLack?: (lack: Lack) => void;
}

/** A fault of the user's that needs a message and no stack trace. */
export class UsageError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A terminal or pipe that another program left non-blocking answers EAGAIN. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function writeAll(descriptor: number, output: Uint8Array | string): void {
  const bytes = typeof output === "string" ? Buffer.from(output) : output;
  try {
    for (let done = 0; done < bytes.length;) done += blocking(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // The reader has gone, as after `| head`; the job's files are still wanted.
    if (errorCode(error) !== "EPIPE") throw error;
  }
}

function readStandardInputLine(): Uint8Array | undefined {
  const line: number[] = [];
  const byte = new Uint8Array(1);
  try {
    while (blocking(() => readSync(0, byte)) === 1) {
      if (byte[0] === 0x0a) return Uint8Array.from(line.at(-1) === 0x0d ? line.slice(0, -1) : line);
      line.push(byte[0]);
    }
  } catch (error) {
    if (errorCode(error) !== "EOF" && errorCode(error) !== "EBADF") throw error;
  }
  return line.length ? Uint8Array.from(line) : undefined;
}

/** Node replaces bytes that are not UTF-8 in its arguments; Linux still has the originals. */
export function processArguments(): string[] {
  const args = process.argv.slice(2);
  if (process.platform !== "linux" || !args.some((arg) => arg.includes("\ufffd"))) return args;
  return decodeFileName(readFileSync("/proc/self/cmdline")).split("\0").slice(0, -1).slice(-args.length);
}

export function processHost(): Host {
  const { env } = process;
  return {
    cwd: process.cwd(),
    env,
    get colour() {
      if (env.NO_COLOR) return false;
      return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(process.stderr.isTTY) && env.TERM !== "dumb";
    },
    print: (output) => writeAll(1, output),
    warn: (line) => writeAll(2, `${line}\n`),
    readLine: readStandardInputLine,
    interactive: isatty(0) && isatty(2),
  };
}
