// \mubyteout and \specialout, which govern a text as they stood when its command was read.
import { Channel, StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { TextSwitches } from "../../tex/data/hooks.ts";
import type { Setting } from "../../tex/data/nodes/nodes.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Cs } from "../../tex/data/tokens.ts";

/** The bits of `\specialout`, which has no effect beyond 3. */
export const enum SpecialOut {
  Xchr = 1,
  Table = 2,
}

export const uses = ({ value }: Setting, bit: SpecialOut): boolean => value > 0 && value <= 3 && (value & bit) !== 0;

/** Whether this `\mubyteout` applies the output records of bytes. */
export const convertsBytes = (level: number): boolean => level > 0 || level === -1;

/** Whether this `\mubyteout` keeps the control sequences of the output table from expanding. */
const suppressesExpansion = (level: number): boolean => level > 2 || level === -1 || level === -2;

/** The `\mubyteout` that applies to a text: for a `\special`, 0 unless `\specialout` lets it in. */
export function levelOf([mubyteOut, specialOut]: readonly Setting[]): Setting {
  return !specialOut || uses(specialOut, SpecialOut.Table) ? mubyteOut : { value: 0, cause: specialOut.cause };
}

/** encTeX has seven bits for a switch in a node. */
function settingOf(tex: Engine, slot: number): Setting {
  return { value: Math.max(-64, Math.min(63, tex.int(slot))), cause: tex.eq.causes[slot] };
}

function hasOutputRecord(tex: Engine): boolean {
  if (!tex.mubyte.byControlSequence.has(tex.cs)) return false;
  // encTeX overlooks an active character that comes straight from a line, as it can in a \special.
  const isTyped = tex.cs < Cs.FirstSingle && tex.input.source && tex.origins.kind(tex.origin) !== StepKind.MubyteIn;
  return !isTyped;
}

/** The switches are `\mubyteout` and, for a `\special`, `\specialout`. */
export const TEXT_SWITCHES: TextSwitches = {
  capture(tex, channel) {
    const mubyteOut = settingOf(tex, Int.MubyteOut);
    return channel === Channel.Special ? [mubyteOut, settingOf(tex, Int.SpecialOut)] : [mubyteOut];
  },

  label([mubyteOut, specialOut]) {
    const { value } = specialOut ?? mubyteOut;
    const level = specialOut && uses(specialOut, SpecialOut.Table) ? `:${mubyteOut.value}` : "";
    return value === 0 ? "" : `<${value}${level}>`;
  },

  whileExpanding(tex, switches, channel, expand) {
    const { value } = levelOf(switches);
    const current = tex.int(Int.MubyteOut);
    // The text of a deferred \write sees the \mubyteout of the time when it was read.
    if (channel === Channel.Write) tex.eq.words[Int.MubyteOut] = value;
    if (suppressesExpansion(value)) tex.holdsBack = hasOutputRecord;
    const text = expand();
    tex.holdsBack = undefined;
    tex.eq.words[Int.MubyteOut] = current;
    return text;
  },
};
