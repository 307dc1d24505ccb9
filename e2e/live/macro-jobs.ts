// Macros that skip, copy and pass on each other's tokens, with all that may cut such a run short.
import type { LiveJob } from "./compare.ts";
import { Dice } from "./dice.ts";

const r = String.raw;

const PRELUDE = r`\catcode123=1 \catcode125=2 \catcode35=6 \catcode38=4 \errorcontextlines=9 \tracingonline=1
\let\tab=& \let\bgroup={ \let\egroup=} \let\hash=# \def\x{x}\protected\def\p{p}\def\late{l}`;

/** Each parameter text, and how many parameters it has. */
const PATTERNS = [
  ["", 0],
  ["#1", 1],
  ["#1#2", 2],
  ["#1,", 1],
  ["#1,#2", 2],
  ["#1ab#2.", 2],
  ["#1#", 1],
];

const COMMON = ["a", "b", "ab", ",", ",", ".", " ", "\\x ", "\\p ", "\\relax ", "\\noexpand\\x "];
const RARE = ["&", "\\tab ", "\\cr ", "\\par ", "\\late ", "\\bgroup ", "\\egroup ", "##", "\\hash\\hash ", "\\or "];

const UNITS = ["pt", "CM", "true in", "tru", "e\\x ", "\\x ", "sp plus1fil l", "pt plu", "pt minus 2e", "&", "{}"];

/** A macro calls only those before it, so that every job ends. */
function text(dice: Dice, macros: number, parameters: number, depth = 2): string {
  const inner = () => text(dice, macros, parameters, depth - 1);
  const flat = [
    ...Array(4).fill(() => dice.pick(COMMON)),
    () => dice.pick(dice.oneIn(3) ? RARE : COMMON),
    () => (parameters > 0 ? `#${1 + dice.below(parameters)}` : "c"),
  ];
  const lone = () => dice.pick(flat)();
  const nested = [
    () => (macros > 0 ? `\\m${"i".repeat(dice.below(macros))} ${lone()}${lone()}ab,.{}` : ""),
    () => `\\expandafter\\string\\csname na${lone()}me\\endcsname `,
    () => `\\the\\glueexpr 1.5${dice.pick(UNITS)}\\relax `,
    () => `{${inner()}}`,
    () => (macros > 0 ? `\\m${"i".repeat(dice.below(macros))} {${inner()}}${dice.pick([",", "{},", "ab."])}` : ""),
    () => `\\${dice.pick(["iftrue", "iffalse", "ifcase1"])} ${inner()}\\else ${inner()}\\fi `,
    () => `\\${dice.pick(["unexpanded", "detokenize"])}{${inner()}}`,
    () => `\\${dice.pick(["def", "edef"])}\\saved{${inner()}}\\show\\saved `,
    () => `\\csname ${dice.pick(["x", "p", "\\x", "\\csname x\\endcsname"])}\\endcsname `,
  ];
  return dice.some(0, 5, () => dice.pick(depth > 0 ? [...flat, ...nested] : flat)());
}

export function randomMacroJob(seed: number): LiveJob {
  const dice = new Dice(seed);
  const definitions = Array.from({ length: 4 }, (_, index) => {
    const [pattern, parameters] = dice.pick(PATTERNS);
    return `${dice.pick(["", "\\long"])}\\def\\m${"i".repeat(index)} ${pattern}{${text(dice, index, parameters)}}`;
  });
  const uses = Array.from({ length: 6 }, (_, index) => `\\def\\use${"i".repeat(index)}{${text(dice, 4, 0)},ab.{}}`);
  const calls = uses.map((_, index) => {
    const use = `\\use${"i".repeat(index)} `;
    return dice.pick([`\\message{${use}}`, `\\setbox0\\hbox{${use}}`, `\\halign{#&&#\\cr ${use}\\cr}`]);
  });
  const switches = dice.pick(["", "", "\\outer\\def\\late{o}", "\\tracingmacros=1 ", "\\tracingifs=1 "]);
  const job = [PRELUDE, ...definitions, ...uses, switches, ...calls, "\\end"].join("\n");
  return { commands: ["etex -ini -etex -interaction=nonstopmode job.tex"], files: { "job.tex": `${job}\n` } };
}
