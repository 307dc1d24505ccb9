import type { FaultyJob } from "./faulty-job.ts";

const t = String.raw;
const T1 = t`\usepackage[T1]{fontenc}\usepackage{lmodern}`;

/** The preamble is line 2 and the body line 4. The log shows the page. */
function latex(body: string, preamble = "") {
  const text = [
    t`\documentclass{article}`,
    preamble,
    t`\begin{document}\tracingoutput1 \showboxbreadth99 \showboxdepth99`,
    body,
    t`\end{document}`,
  ];
  return { engine: "latex", text: text.join("\n") } as const;
}

export const LATEX_FAULTS: readonly FaultyJob[] = [
  {
    code: "wrong-sign",
    ...latex("a < b"),
    at: 4,
    says: "drawn as ¡",
    symptom: "cmr/m/n/10 <",
    cured: "T1/lmr/m/n/10 <",
  },
  {
    code: "undeclared-character",
    ...latex("$a ≤ b$"),
    at: 4,
    says: "U+2264 LESS-THAN OR EQUAL TO",
    symptom: "not set up",
    cured: "cmsy/m/n/10 ^^T",
  },
  {
    code: "undeclared-character",
    ...latex("Dziękuję"),
    at: 4,
    says: "OT1 has no glyph for ę",
    symptom: "unavailable",
    cured: "T1/lmr/m/n/10 <A6>",
  },
  {
    code: "wrong-encoding",
    ...latex("fenêtre", t`\usepackage[latin1]{inputenc}` + `\n${T1}`),
    at: 2,
    says: "inputenc is told latin1",
    symptom: "10 <C3>",
    cured: "10 <EA>",
  },
  {
    code: "wrong-encoding",
    ...latex("P<F8><ED>li<9A> <9E>lut<FD>", T1 + t`\usepackage[latin2]{inputenc}`),
    at: 2,
    says: "its š (9A) is no character",
    symptom: "Keyboard character",
    cured: "10 <B2>",
  },
  {
    code: "wrong-encoding",
    ...latex("D<E9>j<E0> vu <E0> Gen<E8>ve"),
    at: 4,
    says: "reads it as UTF-8",
    symptom: "Invalid UTF-8",
    cured: "10 ^^S",
  },
  {
    code: "cut-character",
    ...latex(t`\bibliography{refs}`),
    files: {
      "refs.bib": "@book{j, author={Éluard, Paul}}\n@book{k, title={Été},\n author={Exemple, Émile}}\n",
      "job.bbl": "\\begin{thebibliography}{1}\n\\bibitem{k}\n<C3>.~Exemple.\n\\end{thebibliography}\n",
    },
    at: "refs.bib:3",
    says: "has cut É (C3 89) in two, so line 3 of job.bbl",
    symptom: "Invalid UTF-8",
    cured: "10 ^^S",
  },
  {
    code: "torn-character",
    ...latex("\\begin{lstlisting}\ngrößer\n\\end{lstlisting}", T1 + t`\usepackage{listings}`),
    at: 5,
    says: "U+00F6",
    symptom: "Invalid UTF-8",
    cured: "10 <F6>",
  },
  {
    code: "character-error",
    ...latex("\\section{A}\\label{fu<DF>}\n\\ref{fu<DF>}", t`\usepackage[latin1]{inputenc}`),
    passes: 2,
    at: 4,
    says: "SHARP S) becomes a command",
    symptom: "Missing \\endcsname",
    cured: "\\newlabel{fuss}",
  },
  {
    code: "character-error",
    ...latex("l^^e0 aussi"),
    at: 4,
    says: "single byte E0",
    symptom: "Invalid UTF-8",
    cured: "10 ^^R",
  },
  {
    code: "character-in-command",
    ...latex(t`a\hspace{–3pt}b`),
    at: 4,
    says: "U+2013 EN DASH",
    symptom: "Illegal unit",
    cured: "\\glue -3.0",
  },
  {
    code: "character-error",
    ...latex("a", t`\hyphenation{žlu-tý}`),
    at: 2,
    says: "Improper \\hyphenation",
    symptom: "Improper",
    cured: "1 page",
  },
  {
    code: "invisible-character",
    ...latex("a", "\u3000"),
    engine: "platex",
    at: 2,
    says: "IDEOGRAPHIC SPACE",
    symptom: "Missing \\begin",
    cured: "1 page",
  },
  {
    code: "look-alike",
    ...latex(t`\begin{itemіze}\item a\end{itemize}`),
    at: 4,
    says: "U+0456",
    symptom: "undefined",
    cured: "1 page",
  },
];

export const CORRECT_LATEX: Record<string, Partial<FaultyJob>> = {
  "ligatures, dashes, formulas and verbatim text in OT1": latex(
    "``A'' 1--2 --- it's office " + t`$a<b|c$ \verb|<a_b>| \textless\ 5\% \$ \& \_ \{a\} ß ø å ł ç – “a” … § ° € × → µ`,
  ),
  "shorthands that are meant": latex('"Uber Gr"o"se "`gut"\' Zucker"=Dose <<a>>', T1 + t`\usepackage[ngerman]{babel}`),
  "a legacy byte that is a letter, as under the package polski": latex("wz<F3>r", T1 + t`\catcode"F3=11`),
  "a listing": latex(
    '\\begin{lstlisting}\nif (a<b) x--; s = "a_b" ? a:b;\n\\end{lstlisting}',
    T1 + t`\usepackage{listings}`,
  ),
};
