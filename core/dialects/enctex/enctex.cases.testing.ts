// Named cases for enctex.ts, with the real engine's results.
import { type Case, TABLE } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`nothing is converted back while \mubyteout is 0`,
    job: r`${TABLE}\out{č–}`,
    writes: "^^e8--",
  },
  {
    name: r`\mubyteout=1 converts bytes only`,
    job: r`${TABLE}\mubyteout=1 \out{č\noexpand–}`,
    writes: "\xc4\x8d\\dash ",
  },
  {
    name: r`\mubyteout=2 converts names that are not expanded`,
    job: r`${TABLE}\mubyteout=2 \out{–\noexpand–}`,
    writes: "--\xe2\x80\x93",
  },
  {
    name: r`\mubyteout=3 keeps names from expanding, and \noconvert exempts a token`,
    job: r`${TABLE}\mubyteout=3 \out{č–\noconvert č\noconvert–}`,
    writes: "\xc4\x8d\xe2\x80\x93^^e8\\dash ",
  },
  {
    name: r`\mubyteout=-1 converts bytes, and lower levels do not`,
    job: r`${TABLE}\xchrcode81=90 \def\a#1{\mubyteout=#1 \out{čQ}}\a0\a{-1}\a{-2}\a{-3}`,
    writes: "^^e8Z\n\xc4\x8dZ\n^^e8Z\n^^e8Z",
  },
  {
    name: "a deferred write keeps its level",
    job: r`${TABLE}\shipout\hbox{\mubyteout=1 \write1{č}\mubyteout=0 \write1{č}}`,
    writes: "\xc4\x8d\n^^e8",
    shows: "[0]",
  },
  {
    name: r`\specialout chooses between xchr and the table`,
    job: r`${TABLE}\xchrcode81=90 \def\a#1{\specialout=#1 \special{čQ}}\mubyteout=1 \shipout\hbox{\a0\a1\a2\a3}`,
    shows: "[0]",
    ships: [
      "page 0",
      "special {\xe8Q} at 0,0",
      "special {\xe8Z} at 0,0",
      "special {\xc4\x8dQ} at 0,0",
      "special {\xc4\x8dZ} at 0,0",
    ].join("\n"),
  },
  {
    name: r`a \special converts names under \mubyteout=3`,
    job: r`${TABLE}\specialout=2 \shipout\hbox{\special{–}\mubyteout=3 \special{–\noconvert–}}`,
    shows: "[0]",
    ships: "page 0\nspecial {--} at 0,0\nspecial {\xe2\x80\x93\\dash } at 0,0",
  },
  {
    name: "whatsits show the levels that they keep",
    job: r`${TABLE}\hshow{\write1{č}\mubyteout=2 \write1{č–}\special{č}\specialout=3 \special{č}}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\write1{^^e8}
      .\write1<2>{^^e8\dash }
      .\special{^^e8}
      .\special<3:2>{^^e8}`,
  },
  {
    name: r`\mubytelog converts messages`,
    job: r`${TABLE}\message{č}\mubytelog=1 \message{č\noexpand–\noconvert č}`,
    shows: "^^e8 \xc4\x8d\\dash ^^e8",
  },
  {
    name: r`\mubytelog converts displays`,
    job: r`${TABLE}\mubytelog=1 \def\a{č–}\show\a\hshow{\write1{č}}`,
    shows: "> \\a=macro:\n->\xc4\x8d\\dash .\n> \\box0=\n\\hbox(0.0+0.0)x0.0\n.\\write1{\xc4\x8d}",
  },
  {
    name: r`\write to the terminal follows \mubyteout`,
    job: r`${TABLE}\immediate\write16{č}\mubyteout=1 \immediate\write16{č}`,
    shows: "^^e8\n\xc4\x8d",
  },
  {
    name: "_ declares for input only, and __ for output only",
    job: r`\mubyte x _Q\endmubyte\mubyte y __R\endmubyte\mubytein=1 \mubyteout=1 \out{Q,R,y}`,
    writes: "x,R,R",
  },
  {
    name: r`\relax declares a name that is only kept from expanding`,
    job: r`\def\a{x}\mubyte\a\relax\endmubyte\mubyteout=3 \out{\a}\mubyteout=2 \out{\a}`,
    writes: "\\a \nx",
  },
  {
    name: "a declaration expands its bytes, and is global",
    job: r`\def\a{QR}{\mubyte x \a\endmubyte}\mubytein=1 \out{QR}`,
    writes: "x",
  },
  {
    name: "a record of a byte to itself clears those that start with it",
    job: r`${TABLE}\mubyte ^^c4^^c4\endmubyte \out{č}`,
    writes: "^^c4^^8d",
  },
  {
    name: "faulty declarations are reported",
    job: r`\mubyte x\endmubyte\mubyte x Q\relax\endmubyte`,
    shows: r`
      ! The empty <byte sequence>, \mubyte ignored.
      ! Missing \endmubyte inserted.
      ! Extra \endmubyte.`,
  },
  {
    name: r`\xordcode acts from the next line`,
    job: r`
      \xordcode81=90 \out{Q}
      \out{Q}`,
    writes: "Q\nZ",
  },
  {
    name: r`\xprncode makes a byte printable, and \xchrcode maps it`,
    job: r`\out{^^e8}\xprncode232=1 \out{^^e8}\xchrcode232=99 \out{^^e8}`,
    writes: "^^e8\n\xe8\nc",
  },
  {
    name: "the three vectors ignore groups, and hold bytes",
    job: r`{\xordcode1=2 \xchrcode1=3 \xprncode1=4 }\xchrcode2=256 \out{\the\xordcode1,\the\xchrcode1,\the\xprncode1}`,
    writes: "2,3,4",
    shows: "! Invalid code (256), should be in the range 0..255.",
  },
  {
    name: "the switches are local",
    job: r`
      {\mubytein=1 \mubyteout=2 \mubytelog=3 \global\specialout=1 }
      \out{\the\mubytein\the\mubyteout\the\mubytelog\the\specialout}`,
    writes: "0001",
  },
  {
    name: "without -enc the primitives are undefined",
    job: r`\out{\meaning\mubyte}`,
    options: { enc: false },
    writes: "undefined",
  },
  {
    name: "Knuth's TeX converts alike",
    job: r`${TABLE}\mubyteout=3 \out{č–}`,
    options: { engine: "tex", etex: false },
    writes: "\xc4\x8d\xe2\x80\x93",
  },
  {
    name: r`\errmessage follows \mubytelog, not \mubyteout`,
    job: r`${TABLE}\mubyteout=3 \errmessage{č–}\mubyteout=0 \mubytelog=1 \errmessage{č–}`,
    shows: "! ^^e8--.\n! \xc4\x8d--.",
  },
  {
    name: r`\string and \meaning give internal bytes under any switch`,
    job: r`${TABLE}\mubyteout=3 \mubytelog=1 \edef\a{\string č\meaning č}\mubyteout=0 \mubytelog=0 \out{\a}`,
    writes: "^^e8the character ^^e8",
  },
  {
    name: r`a doubled \noconvert prints once`,
    job: r`${TABLE}\mubyteout=1 \out{\noconvert\noconvert č}`,
    writes: "\\noconvert \xc4\x8d",
  },
  {
    name: "the brace that opens a traced command is converted, and uses up a pending \\noconvert",
    job: r`{\uccode120=123 \uppercase{\mubyte x__<\endmubyte}}\mubytelog=1 \tracingcommands=1 \relax
\message{\noconvert}\tracingcommands=0 `,
    shows: r`
      <vertical mode: \relax}
      <\message}
      {\tracingcommands}`,
  },
  {
    name: "a whatsit has room for levels from -64 to 63",
    job: r`\hshow{\mubyteout=100 \write1{}\mubyteout=-100 \specialout=2 \special{}}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\write1<63>{}
      .\special<2:-64>{}`,
  },
];
