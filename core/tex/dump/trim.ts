// Leaves out of a format the origins and sources that it has no use for. TeX has no such thing.
import { Deflated } from "../../bytes/deflated.ts";
import { IntLog } from "../../origins/int-log.ts";
import { type Origin, StepKind } from "../../origins/origin-table.ts";
import { collectInCopy } from "../data/collection.ts";
import type { Engine } from "../data/engine.ts";
import type { Node } from "../data/nodes/nodes.ts";
import { State } from "../data/state/state.ts";
import type { TokenList } from "../data/tokens.ts";
import { DumpedSource } from "./dumped-source.ts";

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

/** The part of a job's state that a format keeps, without what no later job can ask about. */
export function trimmedForDump(tex: Engine): State {
  const { names, eq, fonts, hyphenation, mubyte, origins } = new State(tex);
  const state = Object.assign(new State(), { names, eq, fonts, hyphenation, mubyte, origins });
  for (const part of tex.dialect.spec.dumpedParts ?? []) state.parts.set(part, part.dump?.(tex.part(part)));
  eq.history = new IntLog();
  hyphenation.pack();
  const noText = Deflated.of(new Uint8Array(0));

  // Most of what a format reads is pattern files, which nothing refers to afterwards.
  const live = new Set<number | undefined>();
  for (const origin of liveOrigins(state)) live.add(origins.resolve(origin)?.source);
  const isUseOfRecord = (step: Origin): boolean => [StepKind.MubyteIn, StepKind.MubyteOut].includes(origins.kind(step));
  origins.freeze(
    (step) => isUseOfRecord(step) || live.has(origins.resolve(step)?.source),
    () => collectInCopy(state),
  );
  origins.sources = origins.sources.map(({ name, own, bytes }, index) =>
    live.has(index) ? new DumpedSource(name, own, Deflated.of(bytes)) : new DumpedSource("", own, noText),
  );
  const clockOf = origins.keepLinesOf(live);
  mubyte.retime((clock) => clockOf[clock]);
  return state;
}
