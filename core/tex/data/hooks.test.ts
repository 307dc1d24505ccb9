import { expect, it } from "vitest";
import { runJob } from "../../internal-api.ts";
import { LoadedFormat } from "../../run/loaded-format.ts";
import { initialize } from "../initialize.ts";
import { jobOf, outputOf } from "../jobs.testing.ts";
import { TEX } from "../tex-dialect.ts";
import { Dialect } from "./dialect.ts";
import { Engine } from "./engine.ts";
import { DEFAULT_WIDTHS } from "./line-widths.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { kernNode, Kind } from "./nodes/nodes.ts";

const r = String.raw;
const POINT = 65536;

function runWith(changes, text) {
  const dialect = new Dialect({ ...TEX, ...changes, typesetting: { ...TEX.typesetting, ...changes.typesetting } });
  const state = new Engine(dialect, { widths: DEFAULT_WIDTHS, limits: DEFAULT_LIMITS });
  initialize(state);
  return runJob(jobOf(text, { engine: undefined, format: new LoadedFormat("toy", dialect, state) }));
}

it("gives a dialect's node its room, its display and its place on the page", () => {
  const size = { width: 3 * POINT, height: 2 * POINT, depth: POINT };
  const stamp = (tex) => tex.list.nodes.push({ kind: Kind.Whatsit, action: "dialect", type: "stamp", size });
  const places = [];
  const type = {
    name: "stamp",
    show: ({ tex }) => tex.out.escaped("stamp"),
    ship: ({ h, v }) => places.push([h / POINT, v / POINT]),
  };
  const result = runWith(
    { commands: [...TEX.commands, { name: "stamp", execute: stamp }], nodeTypes: [type] },
    r`\boxmaxdepth9pt \showboxdepth1 \tracingoutput1 \shipout\vbox{\stamp\hbox{\stamp\stamp}}`,
  );
  expect(outputOf(result, "job.log")).toContain("\\vbox(5.0+1.0)x6.0\n.\\stamp\n.\\hbox(2.0+1.0)x6.0 []");
  expect(places).toEqual([
    [0, 2],
    [0, 5],
    [3, 5],
  ]);
});

it("lets a dialect finish the lists of boxes and paragraphs", () => {
  const finishList = (_, nodes, use) => [kernNode(use === "box" ? POINT : 2 * POINT), ...nodes];
  const text = r`\setbox0\hbox{\kern4pt}\out{\the\wd0}\hfuzz9pt\hbadness10000
\setbox0\vbox{\noindent\vrule width4pt\par\setbox0\lastbox\global\setbox1\hbox{\unhbox0}}\out{\the\wd1}`;
  expect(outputOf(runWith({ typesetting: { finishList } }, text))).toBe("5.0pt\n7.0pt\n");
});

it("lets a dialect change how well a line fits", () => {
  const text = r`\hsize9pt \hfuzz9pt \hbadness10000 \parfillskip0pt plus1fil \rightskip0pt plus9pt
\setbox0\vbox{\noindent\vrule width5pt\penalty0\vrule width5pt\par\count1=\prevgraf\out{\the\count1}}`;
  const lineAdjuster = () => (_from, _to, shortfall) => shortfall + POINT;
  expect([{}, { lineAdjuster }].map((typesetting) => outputOf(runWith({ typesetting }, text)))).toEqual(["2\n", "1\n"]);
});

it("hands pages to a dialect's own format", () => {
  const widths = [];
  const format = {
    writePage: (_, box) => widths.push(box.width / POINT),
    finish: () => ({ name: "job.toy", bytes: Uint8Array.from(widths) }),
  };
  const result = runWith(
    { typesetting: { pageFormat: () => format } },
    r`\shipout\hbox to65pt{}\shipout\hbox to66pt{}`,
  );
  expect(outputOf(result, "job.toy")).toBe("AB");
});
