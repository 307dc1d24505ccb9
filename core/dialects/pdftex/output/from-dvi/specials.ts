// The specials of dvips and dvipdfmx that give the paper's size and colours.
import { binaryText, decimal } from "../../../../pdf/binary-text.ts";
import type { Host } from "../../../../tex/data/host.ts";

const POINT = 72 / 72.27;
const DIDOT = (POINT * 1238) / 1157;
const BIG_POINTS: Readonly<Record<string, number>> = {
  bp: 1,
  pt: POINT,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  pc: 12 * POINT,
  dd: DIDOT,
  cc: 12 * DIDOT,
  sp: POINT / 65536,
};
const A4 = [210 * BIG_POINTS.mm, 297 * BIG_POINTS.mm];
const LENGTH = new RegExp(`(\\d+\\.?\\d*|\\.\\d+) *(?:true)? *(${Object.keys(BIG_POINTS).join("|")})`, "g");
const BLACK = "0 g";
/** By the number of components. */
const FILL_OPERATORS: Readonly<Record<number, string>> = { 1: "g", 3: "rg", 4: "k" };
/** Pictures and drawings. hyperref's PostScript only makes links. */
const DRAWS = /^(psfile=|"|ps:(?!SDict)|pdf:(image|epdf|literal|content|code|bcontent|btrans)|em:|pa )/i;

function fromHsb([hue, saturation, brightness]: readonly number[]): number[] {
  return [5, 3, 1].map((shift) => {
    const sector = (shift + 6 * hue) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}

export class Specials {
  /** Width and height in big points. */
  paper: readonly number[] = A4;
  /** An operator that sets the fill colour, as are those on the stack. */
  background: string | undefined = undefined;
  /** Whether one would have drawn something that is left out here. */
  omitsPictures = false;
  private colours = [BLACK];
  private namedColours: string | undefined = undefined;

  constructor(private readonly findFile: Host["findFile"]) {}

  /** Operators for both filling and stroking. */
  get colour(): string {
    const fill = this.colours[this.colours.length - 1];
    return `${fill} ${fill.toUpperCase()}`;
  }

  /** The same colour as red, green and blue. */
  get rgb(): number[] {
    const parts = this.colours[this.colours.length - 1].split(" ").slice(0, -1).map(Number);
    if (parts.length === 4) return parts.slice(0, 3).map((ink) => Math.max(0, 1 - ink - parts[3]));
    return parts.length === 3 ? parts : [parts[0], parts[0], parts[0]];
  }

  perform(special: string): void {
    const text = special.trim().replace(/^pdf: +/, "pdf:");
    const [, command, rest] = /^(color +push|color +pop|pdf:[a-z]+|[a-z]*) *([^]*)/.exec(text)!;
    if (/^(color +push|pdf:b(c|color|egincolor))$/.test(command)) this.colours.push(this.fillOf(rest));
    else if (/^(color +pop|pdf:e(c|color|ndcolor))$/.test(command)) this.popColour();
    else if (command === "color") this.colours = [this.fillOf(rest)];
    else if (command === "background" || command === "pdf:bgcolor") this.background = this.fillOf(rest);
    else if (command === "papersize" || command === "pdf:pagesize") this.setPaper(rest);
    else if (command === "landscape") this.paper = [Math.max(...this.paper), Math.min(...this.paper)];
    else this.omitsPictures ||= DRAWS.test(text);
  }

  private popColour(): void {
    if (this.colours.length > 1) this.colours.pop();
  }

  private setPaper(text: string): void {
    const sides = Array.from(text.matchAll(LENGTH), ([, number, unit]) => Number(number) * BIG_POINTS[unit]);
    if (sides.length !== 2 || !sides.every((side) => side >= 1 && side < 1e5)) return;
    this.paper = text.startsWith("height") ? sides.reverse() : sides;
  }

  private fillOf(text: string): string {
    const figures = /^[A-Z]\w*$/.test(text) ? this.figuresOfName(text) : text;
    const given = (figures.match(/\d+\.?\d*|\.\d+/g) ?? []).map((figure) => Math.min(1, Number(figure)));
    const components = text.startsWith("hsb") && given.length === 3 ? fromHsb(given) : given;
    const operator = FILL_OPERATORS[components.length];
    return operator ? `${components.map((component) => decimal(component)).join(" ")} ${operator}` : BLACK;
  }

  /** LaTeX's graphics bundle lists the colours that dvips knows by name. */
  private figuresOfName(name: string): string {
    if (name === "Black") return "0";
    this.namedColours ??= binaryText(this.findFile("dvipsnam.def", "tex")?.bytes ?? new Uint8Array());
    return new RegExp(`\\{${name}\\}\\s*\\{cmyk\\}\\s*\\{([^}]*)`).exec(this.namedColours)?.[1] ?? "";
  }
}
