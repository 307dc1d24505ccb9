import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ENGINE_NAMES } from "../../internal-api.ts";
import { UsageError, type Host } from "../host.ts";
import { buildPack } from "./build.ts";
import { needsOfDocument, type Extras } from "./documents.ts";

export async function packCommand(args: readonly string[], host: Host): Promise<void> {
  const options = { for: { type: "string", multiple: true }, engine: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args: [...args], options, allowPositionals: true });
  if (positionals.length !== 1) throw new UsageError("pack needs the folder to fill, such as site/pack.");
  const engine = ENGINE_NAMES.find((name) => name === values.engine);
  if (values.engine !== undefined && !engine) throw new UsageError(`There is no engine named "${values.engine}".`);
  const extras: Extras[] = [];
  for (const document of values.for ?? []) extras.push(await needsOfDocument(document, engine, host));
  buildPack(resolve(host.cwd, positionals[0]), host, extras);
}
