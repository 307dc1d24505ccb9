// Leaves out of a format the origins and sources that it has no use for. TeX has no such thing.
import { IntLog } from "../../origins/int-log.ts";
import type { Origin } from "../../origins/origin-table.ts";
import type { State } from "../data/state/state.ts";
import type { TokenList } from "../data/tokens.ts";
import type { Node } from "../data/nodes/nodes.ts";

function* inTokens(tokens: TokenList): Generator<Origin> {
  for (let at = 1; at < tokens.length; at += 2) yield tokens[at];
}

function* inNodes(nodes: readonly Node[]): Generator<Origin> {
  for (const node of nodes) {
    if ("origin" in node) yield node.origin;
    if ("tokens" in node) yield* inTokens(node.tokens);
    if ("list" in node) yield* inNodes(node.list);
  }
}

function* liveOrigins({ eq, mubyte }: State): Generator<Origin> {
  yield* eq.causes;
  for (const { tokens } of eq.meanings) yield* inTokens(tokens);
  for (const { origin } of [...mubyte.declarations, ...mubyte.endings]) yield origin;
  for (let slot = 0; slot < eq.objects.length; slot++) {
    const { type } = eq.pageOf(slot);
    if (type === "tokens") yield* inTokens(eq.tokens(slot));
    if (type === "box") yield* inNodes(eq.box(slot)?.list ?? []);
  }
}

/** Drops what no later job can ask about: above all the text of pattern files, which is most of what a format reads. */
export function trimForDump(state: State): void {
  const { origins, mubyte } = state;
  const live = new Set<number | undefined>();
  for (const origin of liveOrigins(state)) live.add(origins.resolve(origin)?.source);
  const clockOf = origins.keepOnly(live);
  mubyte.declarations = mubyte.declarations.map((record) => ({ ...record, clock: clockOf[record.clock] }));
  mubyte.endings = mubyte.endings.map((ending) => ({ ...ending, clock: clockOf[ending.clock] }));
  state.eq.history = new IntLog();
}
