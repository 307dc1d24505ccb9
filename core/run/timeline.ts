import type { Origin, SourceSpan } from "../origins/origin-table.ts";
import type { Engine } from "../tex/data/engine.ts";
import { Change } from "../tex/data/state/equivalents.ts";

export interface Setting {
  readonly value: number;
  readonly cause: Origin;
}

interface Former extends Setting {
  /** When it was replaced. */
  readonly until: number;
}

/** The past values of the watched tables. Time is the number of lines read. */
export class Timeline {
  private bySlot: Map<number, Former[]> | undefined = undefined;

  constructor(private readonly tex: Engine) {}

  /** The time when a line has been carried out, with all that it inputs. The end of the job if it was never read. */
  after(file: string, line: number): number {
    const { origins } = this.tex;
    const isInFile = (clock: number): boolean => origins.sources[origins.sourceReadAt(clock)].name === file;
    let first = 0;
    while (first < origins.clock && !(isInFile(first) && origins.lineReadAt(first) === line)) first++;
    if (first === origins.clock) return first;
    const source = origins.sourceReadAt(first);
    // Sources are numbered as they are opened, so a lower number means that this file has ended.
    let next = first + 1;
    while (next < origins.clock && origins.sourceReadAt(next) > source) next++;
    return next;
  }

  at(slot: number, clock: number): Setting {
    return this.settings(slot).find(({ until }) => until > clock) ?? this.current(slot);
  }

  /** The value when these bytes were read. Within their line, an assignment counts if it stands before them. */
  whenRead(slot: number, span: SourceSpan): Setting {
    const settings = [...this.settings(slot), { ...this.current(slot), until: Infinity }];
    let index = settings.findIndex(({ until }) => until > span.clock);
    for (let later = index + 1; later < settings.length && settings[later - 1].until === span.clock + 1; later++) {
      const cause = this.tex.origins.resolve(settings[later].cause);
      if (cause?.clock === span.clock && cause.start < span.start) index = later;
    }
    return settings[index];
  }

  private current(slot: number): Setting {
    return { value: this.tex.eq.words[slot], cause: this.tex.eq.causes[slot] };
  }

  private settings(slot: number): readonly Former[] {
    if (!this.bySlot) {
      const { history } = this.tex.eq;
      this.bySlot = new Map();
      for (let at = 0; at < history.length; at += Change.Width) {
        const changed = history.at(at + Change.Slot);
        const former = this.bySlot.get(changed) ?? [];
        former.push({
          until: history.at(at + Change.Clock),
          value: history.at(at + Change.OldValue),
          cause: history.at(at + Change.OldCause),
        });
        this.bySlot.set(changed, former);
      }
    }
    return this.bySlot.get(slot) ?? [];
  }
}
