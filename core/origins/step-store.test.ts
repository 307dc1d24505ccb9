import fc from "fast-check";
import { expect, it } from "vitest";
import { Field, StepStore } from "./step-store.ts";

const contents = (store, step, listLength) => [
  store.field(step, Field.Parent),
  store.field(step, Field.Code),
  store.field(step, Field.Cause),
  ...Array.from({ length: listLength }, (_, index) => store.listed(step, index)),
];

/** Adds steps that point to random older ones, and records what each should read as. */
function fill(store, model, count, pick) {
  const older = () => (pick() % 3 === 0 ? -(pick() % (store.count + 1)) | 0 : pick());
  for (let made = 0; made < count; made++) {
    const [parent, cause] = [older(), older()];
    const list = pick() % 5 === 0 ? [older(), older(), pick()] : [];
    if (list.length > 0) model.set(store.addList(1, parent, list), [parent, list.length, 0, ...list]);
    else model.set(store.add(1, parent, 7, 0, cause), [parent, 7, cause]);
  }
}

it("keeps exactly what the roots reach and what is spared, and leaves its clones alone", () => {
  fc.assert(
    fc.property(fc.infiniteStream(fc.noBias(fc.nat(1e6))), (numbers) => {
      const pick = () => numbers.next().value;
      const [store, model] = [new StepStore(), new Map()];
      fill(store, model, 1500 + (pick() % 1000), pick);
      const [clone, cloneModel] = [store.clone(), new Map(model)];
      fill(clone, cloneModel, 700, pick);
      fill(store, model, 2000, pick);
      const spared = pick() % 1500;
      const roots = Array.from({ length: 40 }, () => -1 - (pick() % store.count));
      store.seal();
      store.collect(spared, (keep) => [...roots, 5, -1e9].forEach(keep));

      const reached = new Set(roots);
      for (const step of reached) for (const next of model.get(step)) if (next < 0) reached.add(next);
      const kept = [...model].filter(([step]) => step >= -spared || reached.has(step));
      expect([...model.keys()].filter((step) => store.field(step, Field.Code) !== 0)).toEqual(
        kept.map(([step]) => step),
      );
      expect(kept.map(([step, fields]) => [step, contents(store, step, fields.length - 3)])).toEqual(kept);
      const inClone = [...cloneModel];
      expect(inClone.map(([step, fields]) => [step, contents(clone, step, fields.length - 3)])).toEqual(inClone);
    }),
    { seed: 11, numRuns: 5 },
  );
});
