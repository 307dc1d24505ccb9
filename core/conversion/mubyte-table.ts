import type { Origin } from "../origins/origin-table.ts";

export type Side = "input" | "output";

export interface Declaration {
  readonly id: number;
  readonly bytes: readonly number[];
  /** A byte, or the number of a control sequence. */
  readonly target: number;
  readonly toControlSequence: boolean;
  readonly input: boolean;
  readonly output: boolean;
  /** The n of `#n`, or -1. */
  readonly keep: number;
  /** Declared with the `\relax` prefix. */
  readonly noexpand: boolean;
  readonly origin: Origin;
  readonly clock: number;
}

export interface Ending {
  readonly id: number;
  readonly side: Side;
  readonly status: "overridden" | "cleared";
  readonly origin: Origin;
  readonly clock: number;
}

/** Never changed once made, so that snapshots share it. */
export interface TrieNode {
  readonly record: Declaration | undefined;
  readonly keys: readonly number[];
  readonly children: readonly TrieNode[];
}

const EMPTY_NODE: TrieNode = { record: undefined, keys: [], children: [] };

type Moment = Pick<Declaration, "origin" | "clock">;

/** Both sides of encTeX's conversion table, and their history. */
export class MubyteTable {
  declarations: Declaration[] = [];
  endings: Ending[] = [];
  /** The input side, by first byte. */
  roots: (TrieNode | undefined)[] = new Array<undefined>(256).fill(undefined);
  byByte: (Declaration | undefined)[] = new Array<undefined>(256).fill(undefined);
  byControlSequence = new Map<number, Declaration>();
  /** Input bytes still to pass unconverted after an inserted control sequence. */
  bytesToKeep = 0;
  /** Whether the line-begin mark of the current line has been used up. */
  markUsed = false;

  clone(): MubyteTable {
    const copy = new MubyteTable();
    copy.declarations = this.declarations.slice();
    copy.endings = this.endings.slice();
    copy.roots = this.roots.slice();
    copy.byByte = this.byByte.slice();
    copy.byControlSequence = new Map(this.byControlSequence);
    copy.bytesToKeep = this.bytesToKeep;
    copy.markUsed = this.markUsed;
    return copy;
  }

  /** Carries out one `\mubyte`, which may also be a request to clear records. */
  declare(request: Omit<Declaration, "id">): void {
    const { bytes, target, toControlSequence } = request;
    if (!toControlSequence && bytes.length === 1 && bytes[0] === target) {
      if (request.input) this.clearInput(target, request);
      if (request.output) this.setOutput(request, undefined);
    } else if (bytes.length === 0 && !request.noexpand) {
      this.setOutput(request, undefined);
    } else {
      const record = { id: this.declarations.length, ...request };
      this.declarations.push(record);
      if (record.input) this.roots[bytes[0]] = this.inserted(this.roots[bytes[0]] ?? EMPTY_NODE, record);
      if (record.output) this.setOutput(request, record);
    }
  }

  /** Gives the history new times. Both sides get the new records too, so that each record stays one object. */
  retime(clockOf: (clock: number) => number): void {
    this.declarations = this.declarations.map((record) => ({ ...record, clock: clockOf(record.clock) }));
    this.endings = this.endings.map((ending) => ({ ...ending, clock: clockOf(ending.clock) }));
    const renewed = (record: Declaration): Declaration => this.declarations[record.id];
    const renewedNode = ({ record, keys, children }: TrieNode): TrieNode => ({
      record: record && renewed(record),
      keys,
      children: children.map(renewedNode),
    });
    this.roots = this.roots.map((root) => root && renewedNode(root));
    this.byByte = this.byByte.map((record) => record && renewed(record));
    this.byControlSequence = new Map(Array.from(this.byControlSequence, ([cs, record]) => [cs, renewed(record)]));
  }

  private inserted(root: TrieNode, record: Declaration): TrieNode {
    const { bytes } = record;
    const path = [root];
    for (let depth = 1; depth < bytes.length; depth++) {
      const { keys, children } = path[depth - 1];
      path.push(keys.includes(bytes[depth]) ? children[keys.indexOf(bytes[depth])] : EMPTY_NODE);
    }
    const leaf = path[bytes.length - 1];
    this.end(leaf.record, "input", "overridden", record);
    let node: TrieNode = { record, keys: leaf.keys, children: leaf.children };
    for (let depth = bytes.length - 1; depth > 0; depth--) {
      const parent = path[depth - 1];
      const keys = parent.keys.includes(bytes[depth]) ? parent.keys : [...parent.keys, bytes[depth]];
      const children = parent.children.slice();
      children[keys.indexOf(bytes[depth])] = node;
      node = { record: parent.record, keys, children };
    }
    return node;
  }

  private clearInput(firstByte: number, when: Moment): void {
    const waiting = [this.roots[firstByte] ?? EMPTY_NODE];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      this.end(node.record, "input", "cleared", when);
      waiting.push(...node.children);
    }
    this.roots[firstByte] = undefined;
  }

  private setOutput(request: Omit<Declaration, "id">, record: Declaration | undefined): void {
    const { target, toControlSequence } = request;
    const old = toControlSequence ? this.byControlSequence.get(target) : this.byByte[target];
    this.end(old, "output", record ? "overridden" : "cleared", request);
    if (!toControlSequence) this.byByte[target] = record;
    else if (record) this.byControlSequence.set(target, record);
    else this.byControlSequence.delete(target);
  }

  private end(record: Declaration | undefined, side: Side, status: Ending["status"], when: Moment): void {
    if (record) this.endings.push({ id: record.id, side, status, origin: when.origin, clock: when.clock });
  }
}
