// The conversion tables of a finished job, and where they took effect.

import type { Declaration, Side } from "../conversion/mubyte-table.ts";
import { JAPANESE_CONVERSIONS, japaneseView } from "../dialects/ptex/view.ts";
import { type Origin, StepKind } from "../origins/origin-table.ts";
import { Int, Page, PAGE_SIZE } from "../tex/data/state/slots.ts";
import type { Provenance } from "./provenance.ts";
import type { CodeEntry, ConvertedRun, MubyteRecord, OutputSpan, RecordUse, Tables } from "./run.ts";

const CONVERSIONS: readonly number[] = [StepKind.Xord, ...JAPANESE_CONVERSIONS];

const sideKey = (id: number, side: Side): number => 2 * id + (side === "input" ? 0 : 1);

function kindOf({ noexpand, keep }: Declaration): MubyteRecord["kind"] {
  if (noexpand) return "noexpand";
  return keep >= 0 ? "insert" : "convert";
}

export class TableViews {
  private firings: Map<number, Origin[]> | undefined = undefined;

  constructor(private readonly provenance: Provenance) {}

  tables(after?: { readonly file: string; readonly line: number }): Tables {
    const { timeline, tex } = this.provenance;
    const clock = after ? timeline.after(after.file, after.line) : tex.origins.clock;
    const entry = (slot: number): CodeEntry => {
      const { value, cause } = timeline.at(slot, clock);
      const place = this.provenance.place(cause);
      return place ? { value, cause: place } : { value };
    };
    const table = (page: Page): CodeEntry[] => Array.from({ length: PAGE_SIZE }, (_, code) => entry(page + code));
    return {
      records: this.records(clock),
      xord: table(Page.Xord),
      xchr: table(Page.Xchr),
      xprn: table(Page.Xprn),
      catcodes: table(Page.Catcode),
      switches: {
        mubytein: entry(Int.MubyteIn),
        mubyteout: entry(Int.MubyteOut),
        mubytelog: entry(Int.MubyteLog),
        specialout: entry(Int.SpecialOut),
      },
      kcatcodes: (japaneseView(tex)?.kcatcodeRanges() ?? []).map(({ slot, ...range }) => ({
        ...range,
        ...entry(slot),
      })),
    };
  }

  usesOf(record: number, limit: number): RecordUse[] {
    const { provenance } = this;
    const read = this.fired(record, "input").slice(0, limit);
    const printed = this.fired(record, "output").slice(0, limit - read.length);
    const spans = this.outputSpans(new Set(printed));
    return [
      ...read.map((step): RecordUse => ({ side: "input", source: provenance.place(step) })),
      ...printed.map((step): RecordUse => ({
        side: "output",
        source: provenance.firstPlace(step),
        output: spans.get(step),
      })),
    ];
  }

  convertedRuns(file: string): ConvertedRun[] {
    const { origins } = this.provenance.tex;
    const runs = new Map<number, ConvertedRun>();
    for (const step of origins.notes.of(StepKind.MubyteIn, ...CONVERSIONS)) {
      const byRecord = origins.kind(step) === StepKind.MubyteIn;
      const span = origins.resolve(step);
      if (!span || origins.sources[span.source].name !== file) continue;
      const { start, end } = span;
      runs.set(start, byRecord ? { start, end, record: origins.detail(step) } : (runs.get(start) ?? { start, end }));
    }
    let covered = 0;
    const inOrder = [...runs.values()].sort((a, b) => a.start - b.start);
    return inOrder.filter(({ start, end }) => start >= covered && end > start && (covered = end) > 0);
  }

  private records(clock: number): MubyteRecord[] {
    const { provenance } = this;
    const { declarations, endings } = provenance.tex.mubyte;
    const ended = new Map(
      endings.filter((ending) => ending.clock <= clock).map((ending) => [sideKey(ending.id, ending.side), ending]),
    );
    const describe = (declaration: Declaration, side: Side): MubyteRecord => {
      const { id, bytes, target, toControlSequence, keep, origin } = declaration;
      const ending = ended.get(sideKey(id, side));
      return {
        id,
        side,
        bytes,
        target: toControlSequence ? provenance.controlSequence(target) : target,
        kind: kindOf(declaration),
        keep: keep >= 0 ? keep : undefined,
        declared: provenance.place(origin),
        uses: this.fired(id, side).length,
        status: ending?.status ?? "active",
        endedBy: (ending && provenance.place(ending.origin)) ?? undefined,
      };
    };
    return declarations
      .filter((declaration) => declaration.clock <= clock)
      .flatMap((declaration) =>
        (["input", "output"] as const).filter((side) => declaration[side]).map((side) => describe(declaration, side)),
      );
  }

  private fired(record: number, side: Side): readonly Origin[] {
    if (!this.firings) {
      const { origins } = this.provenance.tex;
      this.firings = new Map();
      for (const step of origins.notes.of(StepKind.MubyteIn, StepKind.MubyteOut)) {
        const key = sideKey(origins.detail(step), origins.kind(step) === StepKind.MubyteIn ? "input" : "output");
        const steps = this.firings.get(key) ?? [];
        steps.push(step);
        this.firings.set(key, steps);
      }
    }
    return this.firings.get(sideKey(record, side)) ?? [];
  }

  private outputSpans(steps: ReadonlySet<Origin>): Map<Origin, OutputSpan> {
    const { provenance } = this;
    const { origins, streams } = provenance.tex;
    const spans = new Map<Origin, OutputSpan>();
    for (const stream of steps.size === 0 ? [] : streams.filter((each) => provenance.stream(each.name) === each)) {
      for (let offset = 0; offset < stream.length; offset++) {
        const origin = stream.origin(offset);
        const step = origins.kind(origin) === StepKind.Xchr ? origins.parent(origin) : origin;
        if (steps.has(step) && !spans.has(step)) spans.set(step, provenance.characterAt(stream, offset));
      }
    }
    return spans;
  }
}
