// Bundled by drawing.test.ts, since the engine is many times slower through the test runner's module loader.
import { drawingOf, glyphBoxes, loadPdfTools } from "../../core/internal-api.ts";
import { runPasses } from "./run-passes.ts";

export async function drawJob(engine, text) {
  const run = runPasses(engine, new TextEncoder().encode(text), 1);
  const kinds = run.outputs.map(({ kind }) => kind);
  return { kinds, drawing: await drawingOf(run, loadPdfTools), boxes: glyphBoxes(run, 0).boxes };
}
