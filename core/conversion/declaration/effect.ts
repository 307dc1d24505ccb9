// What a declaration does to encTeX's table.
import { type Syntax, UNKNOWN } from "./syntax.ts";

export interface Effect {
  /** `clear` is a character declared as itself, `remove` an output record with no bytes, and `ignored` an error. */
  readonly kind: "convert" | "insert" | "noexpand" | "clear" | "remove" | "ignored";
  /** A byte, or a name with one unit for each byte. Undefined where only a run can tell; so too `bytes` and `keep`. */
  readonly target: number | string | undefined;
  readonly bytes: readonly number[] | undefined;
  readonly input: boolean;
  readonly output: boolean;
  readonly keep?: number;
}

export function effectOf({ target: token, prefix, items }: Syntax): Effect {
  const target = token?.category === UNKNOWN ? undefined : (token?.code ?? token?.name);
  const bytes = items.every((item) => item.bytes) ? items.flatMap((item) => item.bytes!) : undefined;
  const input = prefix?.kind !== "output" && prefix?.kind !== "noexpand";
  const output = prefix?.kind !== "input" && prefix?.kind !== "insert";
  const common = { target, bytes, input, output };
  if (prefix?.kind === "noexpand") return { ...common, kind: "noexpand" };
  if (bytes?.length === 0) return { ...common, kind: input ? "ignored" : "remove" };
  if (prefix?.kind === "insert") return { ...common, kind: "insert", keep: prefix.keep };
  return { ...common, kind: bytes?.length === 1 && bytes[0] === target ? "clear" : "convert" };
}
