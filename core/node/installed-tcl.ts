import { spawnSync } from "node:child_process";
import { ONLY_FROM_TCL } from "../encodings/catalog.ts";
import { EncodingError } from "../encodings/encoding.ts";
import type { EncodingFolder } from "../encodings/registry.ts";
import type { Environment } from "./host.ts";
import { findProgram } from "./kpsewhich.ts";

const SHELLS = ["tclsh", "tclsh8.6", "tclsh9.0", "tclsh86", "tclsh90"];

/** The table of one of `ONLY_FROM_TCL`. Tcl is asked for it, since Tcl 9 keeps its files inside its program. */
export function installedTclTable(env: Environment, name: string): Uint8Array | undefined {
  if (!ONLY_FROM_TCL.includes(name)) return undefined;
  const shell = SHELLS.map((program) => findProgram(env, program)).find(Boolean);
  const input = `puts -nonewline [read [open [file join [info library] encoding ${name}.enc]]]\n`;
  const table = shell && spawnSync(shell, { env, input, timeout: 10_000 }).stdout;
  return table && table.length > 0 ? table : undefined;
}

/** For the end of a search path. Tcl is started only when one of its tables is read. */
export function installedTcl(env: Environment): EncodingFolder {
  return {
    names: () => ONLY_FROM_TCL,
    read(name) {
      const bytes = installedTclTable(env, name);
      if (bytes) return { path: `Tcl's ${name}.enc`, bytes };
      throw new EncodingError(
        `${name} needs Tcl's table: install Tcl, or give --encoding-dir a folder with ${name}.enc`,
      );
    },
  };
}
