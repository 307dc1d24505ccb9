// Reads a DVI file of our own, and tells a device where each mark goes. TeX: The Program, §583–591.
import { ByteReader } from "../../../../pdf/byte-reader.ts";
import { Op } from "../../../../tex/data/state/dvi-file.ts";
import { Direction } from "../../../../tex/data/state/list-state.ts";
import { turnPoint } from "../../../../tex/typesetting/shipout/typeset-text.ts";

/** Positions are in sp from TeX's origin, with h along the lines of the current direction and v across them. */
export interface Device {
  beginPage(magnification: number): void;
  endPage(): void;
  turn(direction: Direction): void;
  defineFont(number: number, name: string, size: number): void;
  /** Gives the glyph's width. */
  glyph(font: number, code: number, h: number, v: number): number;
  rule(h: number, v: number, width: number, height: number): void;
  special(text: string): void;
}

/** Ten counts, and the pointer to the page before. */
const PAGE_HEADER = 44;
/** An axis has four commands that carry a distance, and five for each of its two registers. */
const PLAIN_MOVES = 4;
const MOVES_PER_REGISTER = 5;
/** pTeX's command, and what its byte stands for. */
const CHANGE_DIRECTION = 255;
const DIRECTIONS: Readonly<Record<number, Direction>> = { 0: Direction.Yoko, 1: Direction.Tate, 3: Direction.Dtou };

class DviReader {
  private h = 0;
  private v = 0;
  private direction = Direction.Yoko;
  /** w, x, y and z. */
  private registers = [0, 0, 0, 0];
  private readonly saved: { direction: Direction; h: number; v: number; registers: number[] }[] = [];
  private font = 0;
  private magnification = 1;

  constructor(
    private readonly input: ByteReader,
    private readonly device: Device,
  ) {}

  readAll(): void {
    for (let op = this.input.unsigned(); op !== Op.Postamble; op = this.input.unsigned()) this.perform(op);
  }

  private perform(op: number): void {
    const { input, device } = this;
    if (op < Op.SetRule) {
      const code = op < Op.Set1 ? op : input.unsigned(op - Op.Set1 + 1);
      this.h += device.glyph(this.font, code, this.h, this.v);
    } else if (op === Op.SetRule || op === Op.PutRule) {
      const [height, width] = [input.signed(4), input.signed(4)];
      device.rule(this.h, this.v, width, height);
      if (op === Op.SetRule) this.h += width;
    } else if (op === Op.BeginPage) {
      input.take(PAGE_HEADER);
      [this.h, this.v, this.registers] = [0, 0, [0, 0, 0, 0]];
      this.direction = Direction.Yoko;
      device.beginPage(this.magnification);
    } else if (op === Op.EndPage) device.endPage();
    else if (op === Op.Push)
      this.saved.push({ direction: this.direction, h: this.h, v: this.v, registers: this.registers.slice() });
    else if (op === Op.Pop) {
      ({ direction: this.direction, h: this.h, v: this.v, registers: this.registers } = this.saved.pop()!);
      device.turn(this.direction);
    } else if (op < Op.Down1) this.h += this.distance(op - Op.Right1, 0);
    else if (op < Op.FontNumber0) this.v += this.distance(op - Op.Down1, 2);
    else if (op < Op.Font1) this.font = op - Op.FontNumber0;
    else if (op < Op.Special1) this.font = input.unsigned(op - Op.Font1 + 1);
    else if (op < Op.DefineFont1) device.special(input.text(input.unsigned(op - Op.Special1 + 1)));
    else if (op < Op.Preamble) this.defineFont(input.unsigned(op - Op.DefineFont1 + 1));
    else if (op === CHANGE_DIRECTION) this.turn(DIRECTIONS[input.unsigned()]);
    else this.preamble();
  }

  private turn(direction: Direction): void {
    [this.h, this.v] = turnPoint(this.h, this.v, this.direction, direction);
    this.device.turn((this.direction = direction));
  }

  private distance(command: number, firstRegister: number): number {
    if (command < PLAIN_MOVES) return this.input.signed(command + 1);
    const register = firstRegister + Math.floor((command - PLAIN_MOVES) / MOVES_PER_REGISTER);
    const length = (command - PLAIN_MOVES) % MOVES_PER_REGISTER;
    if (length > 0) this.registers[register] = this.input.signed(length);
    return this.registers[register];
  }

  private defineFont(number: number): void {
    const { input } = this;
    const [, size] = [input.signed(4), input.signed(4), input.signed(4)];
    const [folderLength, nameLength] = input.take(2);
    input.take(folderLength);
    this.device.defineFont(number, input.text(nameLength), size);
  }

  private preamble(): void {
    const { input } = this;
    const [, , , magnification] = [input.unsigned(), input.signed(4), input.signed(4), input.signed(4)];
    this.magnification = magnification / 1000;
    input.take(input.unsigned());
  }
}

export const readDvi = (bytes: Uint8Array, device: Device): void =>
  new DviReader(new ByteReader(bytes), device).readAll();
