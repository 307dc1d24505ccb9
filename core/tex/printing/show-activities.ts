// The display of \showlists. TeX: The Program, §218–219, 986.
import type { Engine } from "../data/engine.ts";
import { Kind } from "../data/nodes/nodes.ts";
import { type ListState, Mode } from "../data/state/list-state.ts";
import { Contents, scaledForPage } from "../data/state/page-state.ts";
import { Dim } from "../data/state/slots.ts";
import { showBox } from "./show-nodes.ts";

function showPage(tex: Engine): void {
  const { out, page } = tex;
  if (page.nodes.length === 0) return;
  out.fresh(`### current page:${page.outputActive ? " (held over for next output)" : ""}`);
  showBox(tex, page.nodes);
  if (page.contents === Contents.Empty) return;
  out.fresh(`total height ${page.totals}`).fresh(" goal height ").scaled(page.goal);
  for (const { box, height, split } of page.insertions) {
    out
      .newline()
      .escaped("insert")
      .text(`${box} adds `)
      .scaled(scaledForPage(tex, box, height));
    if (!split) continue;
    const before = page.nodes
      .slice(0, split.insert + 1)
      .filter((node) => node.kind === Kind.Insert && node.box === box);
    out.text(`, #${before.length} might split`);
  }
}

function showDetails(tex: Engine, list: ListState): void {
  const { out } = tex;
  if (list.mode === Mode.Vertical) {
    out.fresh("prevdepth ");
    if (list.prevDepth <= tex.int(Dim.IgnoredDepth)) out.text("ignored");
    else out.scaled(list.prevDepth);
    if (list.prevGraf !== 0) out.text(`, prevgraf ${list.prevGraf} line${list.prevGraf === 1 ? "" : "s"}`);
  } else if (list.mode === Mode.Horizontal) {
    out.fresh(`spacefactor ${list.spaceFactor}`);
    if (!list.inner && list.language > 0) out.text(`, current language ${list.language}`);
  } else if (list.fraction) {
    out.text("this will begin denominator of:");
    showBox(tex, [list.fraction]);
  }
}

export function showActivities(tex: Engine): void {
  const { out } = tex;
  out.fresh().newline();
  for (const list of tex.nest.toReversed()) {
    const direction = tex.dialect.spec.describeDirection?.(list.direction);
    out.fresh(`### ${direction ? `${direction}, ` : ""}${list.modeName} entered at line ${Math.abs(list.line)}`);
    const { language, leftMin, rightMin } = list.startLanguage;
    if (list.is(Mode.Horizontal, false) && (language !== 0 || leftMin !== 2 || rightMin !== 3)) {
      out.text(` (language${language}:hyphenmin${leftMin},${rightMin})`);
    }
    if (list.line < 0) out.text(" (\\output routine)");
    if (list === tex.nest[0]) {
      showPage(tex);
      if (list.nodes.length > 0) out.fresh("### recent contributions:");
    }
    showBox(tex, list.nodes);
    showDetails(tex, list);
  }
}
