// Virtual fonts (VF files): each character is a little DVI program that draws with other fonts.

import { ByteReader } from "../byte-reader.ts";
import { reader, refuse } from "../source-file.ts";

/** Lengths are fix words: multiples of 2^-20 of the virtual font's size. Registers are already resolved. */
export type PacketStep =
  | { readonly does: "glyph"; readonly font: number; readonly code: number; readonly moves: boolean }
  | { readonly does: "rule"; readonly height: number; readonly width: number; readonly moves: boolean }
  | { readonly does: "right" | "down"; readonly by: number }
  | { readonly does: "push" | "pop" }
  | { readonly does: "special"; readonly text: string };

export interface LocalFont {
  readonly name: string;
  readonly checksum: number;
  readonly scale: number;
  /** In scaled points. */
  readonly designSize: number;
}

export interface Packet {
  readonly width: number;
  /** A glyph's `font` is an index into the local fonts. */
  readonly steps: readonly PacketStep[];
}

export interface VirtualFont {
  readonly checksum: number;
  readonly designSize: number;
  readonly fonts: readonly LocalFont[];
  readonly packets: ReadonlyMap<number, Packet>;
}

const enum Op {
  Set1 = 128,
  SetRule = 132,
  Put1,
  PutRule = 137,
  Nothing,
  Push = 141,
  Pop,
  Right1,
  W0 = 147,
  Down1 = 157,
  Y0 = 161,
  Font0 = 171,
  Font1 = 235,
  Special1 = 239,
  LongPacket = 242,
  DefineFont1,
  Preamble = 247,
  Postamble,
}

const VF_IDENTIFIER = 202;
const LONGEST_PACKET = 10_000;
/** Each of the registers w, x, y and z has one command that uses it and four that set it first. */
const COMMANDS_PER_REGISTER = 5;

export const VF_ENDS_EARLY = "unexpected EOF or error";

class PacketReader {
  readonly steps: PacketStep[] = [];
  private font = 0;
  private registers = [0, 0, 0, 0];
  private readonly saved: number[][] = [];

  constructor(
    private readonly input: ByteReader,
    private readonly fontNumbers: readonly number[],
  ) {}

  read(length: number): void {
    const end = this.input.at + length;
    while (this.input.at < end) this.command(this.input.unsigned());
    if (this.saved.length > 0) refuse("more PUSHs than POPs in character packet");
    if (this.input.at > end) refuse("invalid packet length or DVI command in packet");
  }

  private command(op: number): void {
    const { input, steps } = this;
    if (op < Op.Set1) this.glyph(op, true);
    else if (op < Op.SetRule) this.glyph(input.unsigned(op - Op.Set1 + 1), true);
    else if (op === Op.SetRule || op === Op.PutRule) {
      steps.push({ does: "rule", height: input.signed(4), width: input.signed(4), moves: op === Op.SetRule });
    } else if (op < Op.PutRule) this.glyph(input.unsigned(op - Op.Put1 + 1), false);
    else if (op === Op.Push) {
      this.saved.push([...this.registers]);
      steps.push({ does: "push" });
    } else if (op === Op.Pop) {
      this.registers = this.saved.pop() ?? refuse("more POPs than PUSHs in character");
      steps.push({ does: "pop" });
    } else if (op >= Op.Right1 && op < Op.Down1) steps.push({ does: "right", by: this.distance(op, Op.W0, 0) });
    else if (op >= Op.Down1 && op < Op.Font0) steps.push({ does: "down", by: this.distance(op, Op.Y0, 2) });
    else if (op >= Op.Font0 && op < Op.Special1) {
      this.font = this.fontNumbers.indexOf(op < Op.Font1 ? op - Op.Font0 : input.unsigned(op - Op.Font1 + 1));
      if (this.font < 0) refuse("undefined local font");
    } else if (op >= Op.Special1 && op < Op.DefineFont1) {
      steps.push({ does: "special", text: input.text(input.unsigned(op - Op.Special1 + 1)) });
    } else if (op !== Op.Nothing) refuse("improver DVI command");
  }

  private glyph(code: number, moves: boolean): void {
    if (this.fontNumbers.length === 0) refuse("undefined local font");
    this.steps.push({ does: "glyph", font: this.font, code, moves });
  }

  /** The four commands before `firstRegisterOp` carry their distance themselves. */
  private distance(op: number, firstRegisterOp: number, firstRegister: number): number {
    const offset = op - firstRegisterOp;
    if (offset < 0) return this.input.signed(offset + 5);
    const register = firstRegister + Math.floor(offset / COMMANDS_PER_REGISTER);
    const length = offset % COMMANDS_PER_REGISTER;
    if (length > 0) this.registers[register] = this.input.signed(length);
    return this.registers[register];
  }
}

function readLocalFont(input: ByteReader): LocalFont {
  const [checksum, scale, designSize] = [input.signed(4), input.signed(4), input.signed(4) >> 4];
  const [folderLength, nameLength] = input.take(2);
  input.take(folderLength);
  return { name: input.text(nameLength), checksum, scale, designSize };
}

export const readVirtualFont = reader(VF_ENDS_EARLY, (bytes): VirtualFont => {
  const input = new ByteReader(bytes);
  if (input.unsigned() !== Op.Preamble) refuse("PRE command expected");
  if (input.unsigned() !== VF_IDENTIFIER) refuse("wrong id byte");
  input.take(input.unsigned());
  const [checksum, designSize] = [input.signed(4), input.signed(4) >> 4];
  const fonts: LocalFont[] = [];
  const fontNumbers: number[] = [];
  let op = input.unsigned();
  for (; op >= Op.DefineFont1 && op < Op.Preamble; op = input.unsigned()) {
    fontNumbers.push(input.unsigned(op - Op.DefineFont1 + 1));
    fonts.push(readLocalFont(input));
  }
  const packets = new Map<number, Packet>();
  for (; op <= Op.LongPacket; op = input.unsigned()) {
    const [length, code, width] =
      op === Op.LongPacket
        ? [input.unsigned(4), input.unsigned(4), input.signed(4)]
        : [op, input.unsigned(), input.unsigned(3)];
    if (code > 255) refuse("invalid character code");
    if (length > LONGEST_PACKET) refuse("packet length too long");
    const packet = new PacketReader(input, fontNumbers);
    packet.read(length);
    packets.set(code, { width, steps: packet.steps });
  }
  if (op !== Op.Postamble) refuse("POST command expected");
  return { checksum, designSize, fonts, packets };
});
