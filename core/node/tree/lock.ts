// Lets one process at a time change the tree. The usual library for this keeps hold of Ctrl+C for good, and a job
// that ran after a download could then not be stopped.
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { errorCode, UsageError } from "../host.ts";

const MILLISECONDS = { betweenTries: 200, betweenSigns: 5000, abandoned: 60_000 };

function ownerOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/** Its process has ended, or has long given no sign, which is all that can be known of one on another machine. */
function isAbandoned(path: string): boolean {
  const [machine, pid] = ownerOf(path).split("\n");
  const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return (machine === hostname() && !isRunning(Number(pid))) || Date.now() - touched > MILLISECONDS.abandoned;
}

export class Lock {
  private readonly owner = [hostname(), process.pid, randomUUID()].join("\n");
  private signs?: NodeJS.Timeout;

  constructor(private readonly path: string) {}

  async acquire(onWait: () => void): Promise<void> {
    while (!this.take()) {
      if (isAbandoned(this.path)) rmSync(this.path, { force: true });
      else await delay(MILLISECONDS.betweenTries).then(onWait);
    }
    const giveSign = () => this.isHeld && utimesSync(this.path, new Date(), new Date());
    this.signs = setInterval(giveSign, MILLISECONDS.betweenSigns).unref();
  }

  get isHeld(): boolean {
    return ownerOf(this.path) === this.owner;
  }

  /** A process that was suspended for long may have lost the lock, and its files with it. */
  confirm(): void {
    if (!this.isHeld) throw new UsageError("Another setup has taken over the cache.");
  }

  release(): void {
    clearInterval(this.signs);
    if (this.isHeld) rmSync(this.path, { force: true });
  }

  private take(): boolean {
    try {
      writeFileSync(this.path, this.owner, { flag: "wx" });
      return true;
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw error;
    }
  }
}
