// Prepares the nodes of a row for being written right to left, for e-TeX's TeX--XeT, which TeX: The Program does not have.
import { makeGlue } from "../../data/nodes/glue.ts";
import {
  type BoxNode,
  BoxRole,
  displacementNode,
  type GlueNode,
  glueNode,
  GlueSign,
  isBox,
  kernNode,
  Kind,
  type Node,
  widthOf,
} from "../../data/nodes/nodes.ts";
import type { GlueSetter } from "./glue-sizes.ts";
import type { PageWriter } from "./page-writer.ts";

/** Takes the nodes of one segment in their first order, and measures them. */
export class Reversal {
  width = 0;
  private shift: number;

  constructor(
    private readonly writer: PageWriter,
    private readonly box: BoxNode,
    private readonly glue: GlueSetter,
  ) {
    this.shift = writer.lastDisplacement;
  }

  /** Gives what stands for a node once it is reversed. */
  fix(node: Node): Node {
    const { writer, shift } = this;
    if (node.kind === Kind.Glue) return this.sized(node);
    if (node.kind === Kind.Displacement) {
      this.width += writer.lastWidth;
      this.shift = node.shift;
      return displacementNode(shift);
    }
    // e-pTeX does not measure a turned box here.
    if (isBox(node) && node.role === BoxRole.Turned) return node;
    this.width += widthOf([node]);
    if (node.kind > Kind.Ligature && "width" in node) writer.lastWidth = node.width;
    return node;
  }

  /** Two wide glyphs get their gap once a kern of no width between them is gone. */
  complete(reversed: readonly Node[]): Node[] {
    return [displacementNode(this.shift), ...reversed.filter((node) => node.kind !== Kind.Kern || node.width !== 0)];
  }

  /** Glue gets its size before it is reversed, so that a row rounds the same way in both directions. */
  private sized({ glue, leaders }: GlueNode): Node {
    const { glueSign, glueOrder } = this.box;
    const size = (this.writer.lastWidth = this.glue.sizeOf(glue));
    this.width += size;
    const order = glueSign === GlueSign.Stretching ? glue.stretchOrder : glue.shrinkOrder;
    const isSet = glueSign !== GlueSign.Rigid && order === glueOrder;
    return isSet && !leaders ? kernNode(size) : glueNode(makeGlue(size), "", leaders);
  }
}
