export interface PrimitiveHelp {
  readonly name: string;
  readonly syntax: string;
  /** What completion inserts after the name, in Monaco's snippet syntax. */
  readonly snippet: string;
  /** Markdown. */
  readonly help: string;
}

/** The ten primitives of encTeX. */
export const PRIMITIVES: readonly PrimitiveHelp[] = [
  {
    name: "mubyte",
    syntax: "\\mubyte ⟨token⟩⟨prefix⟩⟨bytes⟩\\endmubyte",
    snippet: " ${1:^^e8} ${2:^^c4^^8d}\\\\endmubyte",
    help:
      "Declares that a sequence of bytes in a file stands for one byte or one control sequence. Always global; " +
      "on input the longest match wins.\n\n" +
      "- no prefix: both input and output\n- `_`: input only\n- `__`: output only\n" +
      "- `#n`: insert the control sequence before the bytes, and leave `n` bytes unconverted (0: the sequence)\n" +
      "- `\\relax`: do not expand the control sequence in `\\write`\n\n" +
      "`\\mubyte X X\\endmubyte` clears the input records that start with `X`.",
  },
  {
    name: "endmubyte",
    syntax: "\\mubyte … \\endmubyte",
    snippet: "",
    help: "Ends the bytes of a `\\mubyte` declaration. A space before it counts as one of them.",
  },
  {
    name: "mubytein",
    syntax: "\\mubytein=⟨number⟩",
    snippet: "=${1:1}",
    help: "Turns the input side of the `\\mubyte` table on. At 0, the initial value, no record is applied.",
  },
  {
    name: "mubyteout",
    syntax: "\\mubyteout=⟨number⟩",
    snippet: "=${1:3}",
    help:
      "Sets what `\\write` converts back. A deferred `\\write` keeps the value that it was given under.\n\n" +
      "- 0: nothing\n- 1: bytes\n- 2: also control sequences that are left after expansion\n" +
      "- 3: also keeps declared control sequences from expanding\n" +
      "- −1: bytes; declared control sequences neither expand nor convert\n- −2: nothing, and they do not expand",
  },
  {
    name: "mubytelog",
    syntax: "\\mubytelog=⟨number⟩",
    snippet: "=${1:1}",
    help: "When positive, bytes on the terminal and in the log are converted back, and input lines are shown as they were read.",
  },
  {
    name: "specialout",
    syntax: "\\specialout=⟨number⟩",
    snippet: "=${1:2}",
    help:
      "Sets how the text of a `\\special` is converted.\n\n" +
      "- 0: not at all\n- 1: by xchr\n- 2: by the `\\mubyte` table, as `\\mubyteout` says\n- 3: by the table, then xchr",
  },
  {
    name: "noconvert",
    syntax: "\\noconvert⟨token⟩",
    snippet: "",
    help: "Keeps the next token from output conversion in a `\\write`, `\\message` or `\\special`. It prints nothing itself.",
  },
  {
    name: "xordcode",
    syntax: "\\xordcode⟨byte⟩=⟨code⟩",
    snippet: '"${1:E8}="${2:A3}',
    help: "The internal code that a byte of a file is read as, before `\\mubyte` sees it. Always global; takes effect from the next line read.",
  },
  {
    name: "xchrcode",
    syntax: "\\xchrcode⟨code⟩=⟨byte⟩",
    snippet: '"${1:A3}="${2:E8}',
    help: "The byte that an internal code is written as, on the terminal, in the log and in `\\write` files. Always global.",
  },
  {
    name: "xprncode",
    syntax: "\\xprncode⟨code⟩=⟨number⟩",
    snippet: '"${1:E8}=${2:1}',
    help: "When positive, the code is printed as itself, and not in the form `^^e8`. Codes 32 to 126 always are. Always global.",
  },
];
