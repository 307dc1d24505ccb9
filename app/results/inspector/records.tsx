import { hex, type MubyteRecord } from "../../../core/internal-api.ts";
import { visible } from "../../ui/bytes.ts";

export function kindText({ kind, keep }: MubyteRecord): string {
  if (kind === "insert") return `insert #${keep ?? 0}`;
  return kind === "noexpand" ? "no expand" : "convert";
}

/** What a record stands for inside TeX. */
export function Target({ target }: Pick<MubyteRecord, "target">) {
  if (typeof target === "string") return <span className="command">{target}</span>;
  return (
    <span className="code">
      {hex(target)}
      {target < 0x7f && <span className="muted"> {visible(String.fromCharCode(target))}</span>}
    </span>
  );
}
