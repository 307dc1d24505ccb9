// Named cases for input.ts, with the real engine's results.
import { type Case, TABLE } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "the longest record wins",
    job: r`\mubyte x Q\endmubyte\mubyte y QRS\endmubyte\mubytein=1 \out{QRQRS}`,
    writes: "xRy",
  },
  {
    name: r`any \mubytein but 0 converts`,
    job: r`\mubyte x Q\endmubyte\out{Q}\mubytein=-1 \out{Q}`,
    writes: "Q\nx",
  },
  {
    name: "a later record replaces an earlier one",
    job: r`\mubyte x Q\endmubyte\mubyte y Q\endmubyte\mubytein=1 \out{Q}`,
    writes: "y",
  },
  {
    name: "a result is not converted again",
    job: r`\mubyte R Q\endmubyte\mubyte x R\endmubyte\mubytein=1 \out{QR}`,
    writes: "Rx",
  },
  {
    name: "an inserted name leaves its count of bytes unconverted",
    job: r`\def\i{!}\mubyte x R\endmubyte\mubyte\i #2 Q\endmubyte\mubytein=1 \out{QRR}`,
    writes: "!QRx",
  },
  {
    name: "a record can match the start of a line",
    job: r`
      {\catcode13=12 \gdef\start{^^M}}\def\i{!}\mubyte\i #0 \start Q\endmubyte\mubytein=1 \out{Q
      Q}`,
    writes: "Q !Q",
  },
  {
    name: "a backslash before a converted name gives it twice",
    job: r`${TABLE}\out{\–}`,
    writes: "----",
  },
  {
    name: "converted letters can be part of a name",
    job: r`${TABLE}\catcode232=11 \def\ač{ok}\out{\a^^e8}`,
    writes: "ok",
  },
  {
    name: "a space after a converted name is kept",
    job: r`${TABLE}\out{– a}`,
    writes: "-- a",
  },
  {
    name: "^^ forms are not converted",
    job: r`${TABLE}\out{^^c4^^8d}`,
    writes: "^^c4^^8d",
  },
  {
    name: r`\read converts too`,
    job: r`${TABLE}\openin1=data \read1 to\a \out{\meaning\a}`,
    files: { "data.tex": "č–\n" },
    writes: r`macro:->^^e8\dash  `,
  },
];
