import { EncodingError, ONLY_FROM_TCL, type EncodingFolder } from "../../../core/internal-api.ts";
import { isAbsent } from "../../site/hosts.ts";

/** The tables that our server takes from its machine's Tcl. A static site has none. */
export const SERVED_TCL: EncodingFolder = {
  names: () => ONLY_FROM_TCL,
  async read(name) {
    const path = `${name}.enc`;
    const response = await fetch(new URL(`tcl/${path}`, document.baseURI)).catch(() => Response.error());
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.ok && !isAbsent(response.status, bytes)) return { path, bytes };
    throw new EncodingError(
      `Only Tcl has the table for ${name}, and no Tcl is at hand here. Drop in its file ${path}.`,
    );
  },
};
