// Lists what a DVI file draws, and where, for cases about shipping out.

const Op = {
  SetWide: 129,
  SetRule: 132,
  PutRule: 137,
  BeginPage: 139,
  EndPage: 140,
  Push: 141,
  Pop: 142,
  Right: 143,
  Down: 157,
  Font: 171,
  Special: 239,
  DefineFont: 243,
  Postamble: 248,
  Direction: 255,
};
const COMMENT_LENGTH_AT = 14;
/** Of every character of the sample font. */
const CHARACTER_WIDTH = 5;
/** Of a Japanese character that is no sign. */
const FULL_WIDTH = 10;
/** By the number of a direction: how far right and down a move along the line goes. */
const HEADINGS: Record<number, number[]> = { 0: [1, 0], 1: [0, 1], 3: [0, -1] };

const rounded = (points: number) => Number(points.toFixed(2));

/** A line for each page, character, rule and special. Places are in points from the top left corner. */
export function listDvi(bytes: Uint8Array): string[] {
  const dvi = Buffer.from(bytes);
  let at = COMMENT_LENGTH_AT + 1 + dvi[COMMENT_LENGTH_AT];
  const take = (length: number) => dvi.subarray(at, (at += length));
  const points = (length: number) => take(length).readIntBE(0, length) / 65536;
  // Moves along the line and across it each remember two amounts.
  const start = () => ({
    point: [0, 0],
    direction: 0,
    amounts: [
      [0, 0],
      [0, 0],
    ],
  });
  let state = start();
  const stack: (typeof state)[] = [];
  const lines: string[] = [];
  const advance = (axis: number, amount: number) => {
    const [right, down] = HEADINGS[state.direction];
    const heading = axis === 0 ? [right, down] : [-down, right];
    state.point = state.point.map((value, index) => value + amount * heading[index]);
  };
  const draw = (what: string, width = 0) => {
    lines.push(`${what} at ${state.point.map(rounded)}${["", " downward", "", " upward"][state.direction]}`);
    advance(0, width);
  };
  /** The forms are four lengths of a plain move, then five for each remembered amount. */
  const move = (axis: number, form: number) => {
    if (form < 4) return advance(axis, points(form + 1));
    const [which, length] = [Math.floor((form - 4) / 5), (form - 4) % 5];
    if (length > 0) state.amounts[axis][which] = points(length);
    advance(axis, state.amounts[axis][which]);
  };
  const skipFontDefinition = () => {
    const [folderLength, nameLength] = take(15).subarray(-2);
    take(folderLength + nameLength);
  };
  for (let op = take(1)[0]; op !== Op.Postamble; op = take(1)[0]) {
    if (op < 128) draw(String.fromCharCode(op), CHARACTER_WIDTH);
    else if (op === Op.SetWide) draw(String.fromCharCode(take(2).readUInt16BE()), FULL_WIDTH);
    else if (op === Op.Direction) state.direction = take(1)[0];
    else if (op === Op.SetRule || op === Op.PutRule) {
      const [height, width] = [points(4), points(4)];
      draw(`rule ${rounded(width)}x${rounded(height)}`, op === Op.SetRule ? width : 0);
    } else if (op === Op.BeginPage) lines.push(`page ${take(44).readInt32BE()}`);
    else if (op === Op.EndPage) state = start();
    else if (op === Op.Push) stack.push(structuredClone(state));
    else if (op === Op.Pop) state = stack.pop()!;
    else if (op >= Op.Right && op < Op.Down) move(0, op - Op.Right);
    else if (op >= Op.Down && op < Op.Font) move(1, op - Op.Down);
    else if (op === Op.Special) draw(`special {${take(take(1)[0]).toString("latin1")}}`);
    else if (op === Op.DefineFont) skipFontDefinition();
    else if (!(op >= Op.Font && op < Op.Font + 64)) throw new Error(`DVI command ${op} is not listed.`);
  }
  return lines;
}
