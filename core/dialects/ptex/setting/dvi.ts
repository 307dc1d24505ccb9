// pTeX's DVI files, which have a command to change the direction of writing.
import { type BoxNode, BoxRole } from "../../../tex/data/nodes/nodes.ts";
import { Direction, directionOf } from "../../../tex/data/state/list-state.ts";
import { dviFormat, DviWriter } from "../../../tex/typesetting/shipout/dvi-writer.ts";
import type { PageWriter } from "../../../tex/typesetting/shipout/page-writer.ts";
import { turnPoint } from "../../../tex/typesetting/shipout/typeset-text.ts";

const CHANGE_DIRECTION = 255;
/** In the order of `Direction`. */
const DIRECTION_CODES = [0, 1, 3];
const VERSION_WITH_DIRECTIONS = 3;

/** From the reference point of a turned box to that of its content, along the line and across it. */
function offsetOfContent(outer: BoxNode, inner: BoxNode): [h: number, v: number] {
  const [from, to] = [directionOf(outer), directionOf(inner)];
  if (from !== Direction.Yoko && to !== Direction.Yoko) return [inner.width, outer.depth - inner.height];
  const turnsClockwise = from === Direction.Yoko ? to === Direction.Tate : from === Direction.Dtou;
  return turnsClockwise ? [inner.depth, -outer.height] : [inner.height, outer.depth];
}

/** Its `h` runs along the lines of the current direction, and `v` across them. */
export class TurningWriter extends DviWriter {
  private direction = Direction.Yoko;

  get pointOnPage(): [h: number, v: number] {
    return turnPoint(this.h, this.v, this.direction, Direction.Yoko);
  }

  override within(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    if (box.role !== BoxRole.Turned) return super.within(box, write);
    const content = box.list[0] as BoxNode;
    const outer = this.direction;
    const [h, v] = offsetOfContent(box, content);
    this.h += h;
    this.v += v;
    super.within(content, () => {
      this.turn(directionOf(content));
      write(this, content);
    });
    // The pop at the end of the box has restored the direction in the file.
    this.text.turn((this.direction = outer));
  }

  private turn(direction: Direction): void {
    if (direction === this.direction) return;
    this.syncH();
    this.syncV();
    this.dvi.byte(CHANGE_DIRECTION);
    this.dvi.byte(DIRECTION_CODES[direction]);
    this.dvi.version = VERSION_WITH_DIRECTIONS;
    [this.writtenH, this.writtenV] = [this.h, this.v] = turnPoint(this.h, this.v, this.direction, direction);
    this.text.turn((this.direction = direction));
  }
}

export const TURNING_DVI = dviFormat(TurningWriter);
