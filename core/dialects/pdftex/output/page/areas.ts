// The rectangles of annotations, links, destinations and threads, as \pdfsetmatrix has turned and scaled them.
import { round } from "../../../../tex/data/arithmetic.ts";

/** In TeX's coordinates, where v goes down. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** As PDF has it, for coordinates that go up from the bottom of the page. */
export type Matrix = readonly [number, number, number, number, number, number];

/** The matrix that applies these four numbers about a point, and then `outer`. */
export function matrixAbout(x: number, y: number, [a, b, c, d]: readonly number[], outer: Matrix | undefined): Matrix {
  const [e, f] = [x * (1 - a) - y * c, y * (1 - d) - x * b];
  const [oa, ob, oc, od, oe, of] = outer ?? [1, 0, 0, 1, 0, 0];
  return [
    a * oa + b * oc,
    a * ob + b * od,
    c * oa + d * oc,
    c * ob + d * od,
    e * oa + f * oc + oe,
    e * ob + f * od + of,
  ];
}

/** The smallest upright rectangle around the transformed one. */
export function transformed(area: Area, [a, b, c, d, e, f]: Matrix, pageHeight: number): Area {
  const corners = [area.left, area.right].flatMap((x) => [area.top, area.bottom].map((v) => [x, pageHeight - v]));
  const across = corners.map(([x, y]) => round(x * a + y * c + e));
  const down = corners.map(([x, y]) => pageHeight - round(x * b + y * d + f));
  return { left: Math.min(...across), top: Math.min(...down), right: Math.max(...across), bottom: Math.max(...down) };
}

export const widened = ({ left, top, right, bottom }: Area, margin: number): Area => ({
  left: left - margin,
  top: top - margin,
  right: right + margin,
  bottom: bottom + margin,
});
