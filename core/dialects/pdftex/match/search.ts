// Finds the leftmost and longest match of a pattern. JavaScript's own search takes the first match, not the longest,
// and can take exponential time. This one visits no state twice, and counts its work.
import { BadPattern, type Pattern, TOO_BIG } from "./pattern.ts";

const MAX_INSTRUCTIONS = 200_000;

/** A fork tries the next instruction first, and then `to`. */
type Instruction =
  | Extract<Pattern, { type: "byte" | "place" | "reference" }>
  | { readonly type: "fork" | "jump"; to: number }
  | { readonly type: "mark"; readonly index: number };

/** Where each group starts and ends. Group 0 is the whole match. */
export type Marks = readonly (number | undefined)[];

function compile(pattern: Pattern, program: Instruction[], work: () => void): void {
  work();
  if (program.length > MAX_INSTRUCTIONS) throw new BadPattern(TOO_BIG);
  const add = (part: Pattern): void => compile(part, program, work);
  const branch = (type: "fork" | "jump", to = 0): { to: number } => {
    const instruction = { type, to };
    program.push(instruction);
    return instruction;
  };
  const exits: { to: number }[] = [];
  switch (pattern.type) {
    case "sequence":
      return pattern.parts.forEach(add);
    case "choice":
      pattern.parts.forEach((part, index, { length }) => {
        if (index === length - 1) return add(part);
        const fork = branch("fork");
        add(part);
        exits.push(branch("jump"));
        fork.to = program.length;
      });
      break;
    case "group":
      program.push({ type: "mark", index: 2 * pattern.number });
      add(pattern.part);
      program.push({ type: "mark", index: 2 * pattern.number + 1 });
      break;
    case "repeat": {
      const { least, most, part } = pattern;
      // The last copy of an endless repeat is its loop, so that it does not go round once more on nothing.
      const copies = most === Infinity ? Math.max(1, least) : most;
      for (let count = 0; count < copies; count++) {
        if (count >= least) exits.push(branch("fork"));
        const start = program.length;
        add(part);
        if (most !== Infinity || count < copies - 1) continue;
        exits.push(branch("fork"));
        branch("jump", start);
      }
      break;
    }
    default:
      program.push(pattern);
  }
  for (const exit of exits) exit.to = program.length;
}

/** How far an instruction that looks at the text moves on in it, or -1 if it fails. */
function lengthMatched(instruction: Instruction, text: string, at: number, marks: Marks): number {
  if (instruction.type === "byte") return at < text.length && instruction.accepts(text[at]) ? 1 : -1;
  if (instruction.type === "place") return instruction.holds(text, at) ? 0 : -1;
  if (instruction.type !== "reference") return 0;
  const [start, end] = marks.slice(2 * instruction.number);
  return start !== undefined && end !== undefined && text.startsWith(text.slice(start, end), at)
    ? Math.max(0, end - start)
    : -1;
}

/** `work` is told of each step, and of how many states are being kept. Throws `BadPattern`. */
export function searchFor(pattern: Pattern, text: string, work: (states: number) => void): Marks | undefined {
  const program: Instruction[] = [];
  compile({ type: "group", number: 0, part: pattern }, program, () => work(0));
  const dependsOnMarks = program.some(({ type }) => type === "reference");
  const visited = new Set<number | string>();
  let best: Marks | undefined;
  for (let start = 0; start <= text.length && !best; start++) {
    const waiting: [next: number, at: number, marks: Marks][] = [[0, start, []]];
    for (let state = waiting.pop(); state; state = waiting.pop()) {
      const [next, at, marks] = state;
      const key = dependsOnMarks ? `${next} ${at} ${marks.join()}` : next + at * (program.length + 1);
      if (visited.has(key)) continue;
      work(visited.add(key).size);
      const instruction = program.at(next);
      if (!instruction) best = at > (best?.[1] ?? -1) ? marks : best;
      else if (instruction.type === "mark")
        waiting.push([next + 1, at, Object.assign(marks.slice(), { [instruction.index]: at })]);
      else {
        if ("to" in instruction) waiting.push([instruction.to, at, marks]);
        const length = instruction.type === "jump" ? -1 : lengthMatched(instruction, text, at, marks);
        if (length >= 0) waiting.push([next + 1, at + length, marks]);
      }
    }
  }
  return best;
}
