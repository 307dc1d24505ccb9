// The display of e-TeX's \showgroups, which TeX: The Program does not have.
import type { Engine } from "../data/engine.ts";
import { describeGroup } from "../data/state/save-stack.ts";

export function showGroups(tex: Engine): void {
  const { groups, out } = tex;
  out.fresh().newline();
  for (let level = groups.length; level > 0; level--) {
    out.fresh(`### ${describeGroup(groups[level - 1], level, true)} (`);
    groups[level - 1].describe(tex, groups.at(level));
    out.text(")");
  }
  out.fresh(`### ${describeGroup(undefined, 0, true)}`);
}
