// Lists what a DVI file draws, and where, for cases about shipping out.

const Op = {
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
};
const COMMENT_LENGTH_AT = 14;
/** Of every character of the sample font. */
const CHARACTER_WIDTH = 5;

const rounded = (points: number) => Number(points.toFixed(2));

/** A line for each page, character, rule and special. Places are in points from the top left corner. */
export function listDvi(bytes: Uint8Array): string[] {
  const dvi = Buffer.from(bytes);
  let at = COMMENT_LENGTH_AT + 1 + dvi[COMMENT_LENGTH_AT];
  const take = (length: number) => dvi.subarray(at, (at += length));
  const points = (length: number) => take(length).readIntBE(0, length) / 65536;
  // Each axis has a position, and two amounts that it remembers.
  let axes = [0, 1].map(() => ({ position: 0, amounts: [0, 0] }));
  const stack: (typeof axes)[] = [];
  const lines: string[] = [];
  const draw = (what: string, width = 0) => {
    lines.push(`${what} at ${axes.map(({ position }) => rounded(position))}`);
    axes[0].position += width;
  };
  /** The forms are four lengths of a plain move, then five for each remembered amount. */
  const move = (axis: (typeof axes)[0], form: number) => {
    if (form < 4) return void (axis.position += points(form + 1));
    const [which, length] = [Math.floor((form - 4) / 5), (form - 4) % 5];
    if (length > 0) axis.amounts[which] = points(length);
    axis.position += axis.amounts[which];
  };
  const skipFontDefinition = () => {
    const [folderLength, nameLength] = take(15).subarray(-2);
    take(folderLength + nameLength);
  };
  for (let op = take(1)[0]; op !== Op.Postamble; op = take(1)[0]) {
    if (op < 128) draw(String.fromCharCode(op), CHARACTER_WIDTH);
    else if (op === Op.SetRule || op === Op.PutRule) {
      const [height, width] = [points(4), points(4)];
      draw(`rule ${rounded(width)}x${rounded(height)}`, op === Op.SetRule ? width : 0);
    } else if (op === Op.BeginPage) lines.push(`page ${take(44).readInt32BE()}`);
    else if (op === Op.EndPage) axes = axes.map(() => ({ position: 0, amounts: [0, 0] }));
    else if (op === Op.Push) stack.push(structuredClone(axes));
    else if (op === Op.Pop) axes = stack.pop()!;
    else if (op >= Op.Right && op < Op.Down) move(axes[0], op - Op.Right);
    else if (op >= Op.Down && op < Op.Font) move(axes[1], op - Op.Down);
    else if (op === Op.Special) draw(`special {${take(take(1)[0]).toString("latin1")}}`);
    else if (op === Op.DefineFont) skipFontDefinition();
    else if (!(op >= Op.Font && op < Op.Font + 64)) throw new Error(`DVI command ${op} is not listed.`);
  }
  return lines;
}
