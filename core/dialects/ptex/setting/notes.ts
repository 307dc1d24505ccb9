// What pTeX remembers about a list of text while it is being built, beside its nodes.
import type { GlyphNode, Node } from "../../../tex/data/nodes/nodes.ts";
import type { ListState } from "../../../tex/data/state/list-state.ts";

class ListNotes {
  /** `\inhibitglue` has come, and nothing that cancels it. */
  inhibitsGlue = false;
  /** Whether text has put a displacement into the list yet. The first character always does. */
  hasDisplacement = false;
  /** The shift of the run that the list's last displacement ended. */
  lastShift = 0;
  lastJapanese: GlyphNode | undefined = undefined;
  /** A displacement that `\/` has cut off. It is back in its place if the list ends at this length. */
  cutOff: { readonly node: Node; readonly length: number } | undefined = undefined;
}

/** The list's nodes as the real engine would show or pack them now. */
export function withCutOff(list: ListState): Node[] {
  const cutOff = (list.notes as ListNotes | undefined)?.cutOff;
  return cutOff?.length === list.nodes.length ? [...list.nodes, cutOff.node] : list.nodes;
}

export const notesOf = (list: ListState): ListNotes => (list.notes ??= new ListNotes()) as ListNotes;
