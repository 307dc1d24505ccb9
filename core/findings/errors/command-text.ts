// The stretch of the user's source that TeX was working on when it failed.

import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { Tie } from "../../origins/ties.ts";
import type { ErrorRecord } from "../../tex/data/state/state.ts";
import type { Scene, Spot } from "../scene.ts";
import { typedFor } from "../typed.ts";

/** From the innermost command under way to where TeX had read, within the command's line. */
export function commandText(scene: Scene, { origin, token, calls }: ErrorRecord): Spot | undefined {
  const read = typedFor(scene, origin)?.at;
  const made = [token, ...calls].flatMap((each) => typedFor(scene, each) ?? []).find(({ tie }) => tie === Tie.Command);
  // A macro that is still reading its arguments has made nothing yet.
  const command = (made ?? typedFor(scene, calls[0] ?? NO_ORIGIN))?.at;
  if (!command) return read && { ...read, start: read.start - scene.before(read).length };
  const isOnItsLine = read?.clock === command.clock && read.end >= command.end;
  return { ...command, end: isOnItsLine ? read.end : command.end + scene.after(command).length };
}
