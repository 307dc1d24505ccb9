// Shortens DVI movements exactly as TeX does, since the file must have the same bytes. TeX: The Program, §604–615.
import type { DviFile, Op } from "../../data/state/dvi-file.ts";

/** DVI has two registers for each axis, w and x or y and z. These are sets of them. */
const enum Register {
  None,
  First,
  Second,
  Either,
}

/** From a plain movement's opcode to the one that moves by a register, for each register. The next one also loads it. */
const BY_REGISTER = [0, 4, 9];

interface Movement {
  readonly amount: number;
  readonly position: number;
  holds: Register;
  /** The registers that it could still be made to load. */
  free: Register;
}

/** Writes the movements along one axis, and reuses a recent amount through a register where it can. */
export class Movements {
  private readonly recent: Movement[] = [];

  constructor(
    private readonly dvi: DviFile,
    private readonly op: Op,
  ) {}

  move(amount: number): void {
    const { dvi } = this;
    const position = dvi.length;
    const holds = this.reuse(amount);
    this.recent.push({ amount, position, holds, free: holds === Register.None ? Register.Either : Register.None });
    if (holds !== Register.None) return dvi.byte(this.op + BY_REGISTER[holds]);
    const magnitude = Math.abs(amount);
    const size = magnitude < 0x80 ? 1 : magnitude < 0x8000 ? 2 : magnitude < 0x800000 ? 3 : 4;
    dvi.byte(this.op + size - 1);
    dvi.number(amount, size);
  }

  /** A pop restores the registers, so what happened since its push no longer counts. */
  forgetFrom(position: number): void {
    const { recent } = this;
    while (recent.length > 0 && recent[recent.length - 1].position >= position) recent.pop();
  }

  /** The register that holds this amount, or that an earlier movement can be changed to load with it. */
  private reuse(amount: number): Register {
    const { recent, dvi } = this;
    let usable: Register = Register.Either;
    for (let at = recent.length - 1; at >= 0 && usable !== Register.None; at--) {
      const earlier = recent[at];
      if (earlier.amount !== amount) {
        usable &= ~earlier.holds;
        continue;
      }
      const choices = (earlier.holds | earlier.free) & usable;
      if (choices === Register.None) continue;
      const register = choices & Register.First ? Register.First : Register.Second;
      if (earlier.holds === Register.None) {
        if (!dvi.canChange(earlier.position)) break;
        dvi.addTo(earlier.position, BY_REGISTER[register] + 1);
        earlier.holds = register;
        earlier.free = Register.None;
      }
      for (let later = at + 1; later < recent.length; later++) recent[later].free &= ~register;
      return register;
    }
    return Register.None;
  }
}
