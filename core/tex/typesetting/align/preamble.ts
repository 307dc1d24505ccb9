// Scans the templates of an alignment. TeX: The Program, §777–784.
import { Cmd } from "../../data/command.ts";
import { type Engine, Scanning } from "../../data/engine.ts";
import { type Alignment, IN_PREAMBLE } from "../../data/state/alignment.ts";
import { Int, Skip } from "../../data/state/slots.ts";
import { Cs, csToken, type TokenList } from "../../data/tokens.ts";
import { defineObject } from "../../expansion/define.ts";
import { expand } from "../../expansion/expand.ts";
import { scanGlue } from "../../expansion/scan/dimensions.ts";
import { scanOptionalEquals } from "../../expansion/scan/keywords.ts";
import { backError, error, fatalError } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { beginScan, endScan } from "../../input/scans.ts";
import { INTERWOVEN } from "../../input/stack.ts";

const endsTemplate = (tex: Engine): boolean =>
  (tex.cmd === Cmd.Tab || tex.cmd === Cmd.Cr) && tex.alignState === IN_PREAMBLE;

function getPreambleToken(tex: Engine): void {
  for (;;) {
    getNext(tex);
    while (tex.is("span")) {
      getNext(tex);
      if (tex.cmd < Cmd.Expandable) continue;
      expand(tex);
      getNext(tex);
    }
    if (tex.cmd === Cmd.EndV) fatalError(tex, INTERWOVEN);
    if (!tex.is("tabskip")) return;
    scanOptionalEquals(tex);
    defineObject(tex, Skip.TabSkip, scanGlue(tex), tex.int(Int.GlobalDefs) > 0);
  }
}

function scanBefore(tex: Engine, alignment: Alignment): TokenList {
  const outer = beginScan(tex);
  for (getPreambleToken(tex); tex.cmd !== Cmd.Parameter; getPreambleToken(tex)) {
    const isEmpty = tex.scanned.length === tex.scannedFrom;
    if (!endsTemplate(tex)) {
      if (tex.cmd !== Cmd.Space || !isEmpty) tex.scanned.pushToken(tex.token, tex.origin);
    } else if (isEmpty && alignment.loop === undefined && tex.cmd === Cmd.Tab) {
      alignment.loop = alignment.columns.length;
    } else {
      backError(tex, "Missing # inserted in alignment preamble");
      break;
    }
  }
  return endScan(tex, outer);
}

function scanAfter(tex: Engine): TokenList {
  const outer = beginScan(tex);
  for (getPreambleToken(tex); !endsTemplate(tex); getPreambleToken(tex)) {
    if (tex.cmd === Cmd.Parameter) error(tex, "Only one # is allowed per tab");
    else tex.scanned.pushToken(tex.token, tex.origin);
  }
  tex.scanned.pushToken(csToken(Cs.EndTemplate), 0);
  return endScan(tex, outer);
}

export function scanPreamble(tex: Engine, alignment: Alignment, cs: number): void {
  tex.scanning = Scanning.Preamble;
  tex.scanningFor = cs;
  tex.alignState = IN_PREAMBLE;
  while (tex.cmd !== Cmd.Cr) {
    const before = scanBefore(tex, alignment);
    const after = scanAfter(tex);
    alignment.columns.push({ before, after, skip: tex.eq.glue(Skip.TabSkip), widths: [] });
  }
  tex.scanning = Scanning.Nothing;
}
