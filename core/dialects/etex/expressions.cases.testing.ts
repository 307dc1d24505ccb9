// Named cases for expressions.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "division rounds, halves away from 0",
    job: r`\out{\the\numexpr(7+2)*3/2\relax,\the\dimexpr1pt*7/2-1sp\relax,\the\numexpr-7/2\relax}`,
    writes: "14,3.49998pt,-4",
  },
  {
    name: "products come before sums, and each goes from the left",
    job: r`\out{\the\numexpr2+3*4,\the\numexpr10-3-2,\the\numexpr7/2*2,\the\numexpr ( 1 + ( 2 ) ) * -3}`,
    writes: "14,5,8,-9",
  },
  {
    name: "a product that is divided at once may be large",
    job: r`\out{\the\numexpr2000000000*4/8,\the\dimexpr16000pt*100/200}`,
    writes: "1000000000,8000.0pt",
  },
  {
    name: r`an expression takes one \relax with it`,
    job: r`\out{\the\numexpr1\relax\relax,\the\numexpr1 x}`,
    writes: r`1\relax ,1x`,
  },
  {
    name: "expressions nest, and serve as factors",
    job: r`\dimen0=1.5\dimexpr2pt*\numexpr1+1\relax\relax\out{\the\dimen0,\number\dimexpr1pt}`,
    writes: "6.0pt,65536",
  },
  {
    name: r`\glueexpr works on all three parts`,
    job: r`\out{\the\glueexpr(1pt plus2fil minus3pt+1pt plus5pt)*3/2}`,
    writes: "3.0pt plus 3.0fil minus 4.5pt",
  },
  {
    name: "glue that cancels has no order left",
    job: r`\out{\the\gluestretchorder\glueexpr0pt plus1fil-0pt plus1fil}`,
    writes: "0",
  },
  {
    name: r`\muexpr works in mu, and only in mu`,
    job: r`\out{\the\muexpr1mu plus2mu*2}\skip0=\muexpr1mu\relax`,
    writes: "2.0mu plus 4.0mu",
    shows: "! Incompatible glue units.",
  },
  {
    name: "an overflow gives 0",
    job: r`\out{\the\numexpr2147483647+1,\the\dimexpr8192pt*2}`,
    writes: "0,0.0pt",
    shows: `
      ! Arithmetic overflow.
      ! Arithmetic overflow.`,
  },
  {
    name: "division by 0 gives 0",
    job: r`\out{\the\numexpr5+1/0}`,
    writes: "0",
    shows: "! Arithmetic overflow.",
  },
  {
    name: "a missing parenthesis is supplied",
    job: r`\out{\the\numexpr2*(1+2\relax}`,
    writes: "6",
    shows: "! Missing ) inserted for expression.",
  },
  {
    name: "a missing operand is 0",
    job: r`\out{\the\numexpr1+\relax}`,
    writes: "1",
    shows: "! Missing number, treated as zero.",
  },
];
