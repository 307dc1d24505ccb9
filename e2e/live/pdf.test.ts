import { expect, it } from "vitest";
import * as samples from "../../core/pdf/samples.testing.ts";
import { sampleFont } from "../../core/tex/metrics.testing.ts";
import { describeLive, type LiveJob, runBoth } from "./compare.ts";

const r = String.raw;
const { word } = samples;
const PLTE = [255, 0, 0, 0, 0, 255];

const FILES = {
  "rgb.png": samples.png({ chunks: { pHYs: [...word(200), ...word(100), 1] } }),
  "alpha.png": samples.png({ type: 6, rows: [[255, 0, 0, 128, 0, 255, 0, 255]] }),
  "palette.png": samples.png({ type: 3, depth: 1, rows: [[0x40]], chunks: { PLTE } }),
  "clear.png": samples.png({ type: 3, depth: 1, rows: [[0x40]], chunks: { PLTE, tRNS: [0] } }),
  "deep.png": samples.png({ type: 0, depth: 16, rows: [[0, 0, 200, 200]] }),
  "laced.png": samples.png({ type: 0, depth: 1, height: 2, interlace: 1, rows: [[0x80], [0], [0x40]] }),
  "ř.jpg": samples.jpeg({ components: 3 }),
  "two.pdf": samples.pdfPicture(),
  "sample.tfm": sampleFont(),
  "sample.pfb": samples.type1Font(),
  "sample.enc": `/E [${"/A".repeat(65)}/Aacute/B/absent] def\n`,
};

const OPENING = r`\pdfpagewidth=200pt \pdfpageheight=150pt \hsize=150pt \vsize=100pt \hoffset=-50pt \voffset=-50pt
\showboxdepth=9 \showboxbreadth=99 \tracingonline=1 \hbadness=10000 \tolerance=10000
\def\next{\pdfobj reserveobjnum \message{<\the\pdflastobj>}}
\def\image#1#{\imageA{#1}}\def\imageA#1#2{\pdfximage#1{#2}\setbox0\hbox{\pdfrefximage\pdflastximage}%
\message{\the\pdflastximage:\the\wd0,\the\ht0,\the\dp0,\the\pdflastximagepages,\the\pdflastximagecolordepth,
\pdfximagebbox\pdflastximage1,\pdfximagebbox\pdflastximage4}\leavevmode\box0\ }
`;

const JOBS: [name: string, text: string, files?: LiveJob["files"]][] = [
  [
    "outline, virtual and re-encoded fonts",
    r`\input glyphtounicode \pdfgentounicode=1 \font\a=ptmr8t \font\b=ptmro8r at12pt \font\c=ec-lmr10 \font\d=ptmrc7t
    Office $\sum_i\alpha$ \a Office \char176\char163 \b slanted \c \char176 ffi \d Small \vrule\ \vrule width3pt
    \font\e=ptmr8r \message{\pdffontname\e,\pdffontobjnum\e,\pdffontname\tenbf}\pdfincludechars\tenbf{xy}\vfil\eject\next`,
  ],
  [
    "maps, and a font of the job's own",
    r`\pdfmapline{+sample Sample ".2 SlantFont" <sample.enc <sample.pfb}\pdfmapfile{+own}\pdfmapfile{=none.map}
    \pdfmapline{=cmbx10 CMBX10 <<cmbx10.pfb}\pdfmapline{=cmti10 Times-Italic}\pdfmapline{=cmtt10 Odd 4}
    \font\f=sample \f ABC \bf b \it i \tt t\vfil\eject\pdfmapline{-sample}`,
    { "own.map": 'cmr10 X <x.pfb\nbad B "3 SlantFont" <b.pfb\n' },
  ],
  [
    "a ToUnicode map of the job's own",
    r`\immediate\pdfobj stream file{own.cmap}\pdffontattr\tenrm{/ToUnicode \the\pdflastobj\space0 R}
    \font\b=cmr10 at9pt \pdffontattr\b{/X 1}\pdfnobuiltintounicode\tenrm \pdfgentounicode=1 AB \b A \it x`,
    { "own.cmap": "1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <41> <0159> endbfchar" },
  ],
  [
    "pictures",
    r`\image{rgb.png}\image width20pt{alpha.png}\image height9pt depth3pt{palette.png}\image depth1pt{clear.png}\next
    \image width9pt height9pt{deep.png}\image width20pt depth2pt{laced.png}\image{ř.jpg}\vfil\eject\next`,
  ],
  [
    "pages of a PDF file",
    r`\image trimbox{two.pdf}\imageA{width30pt named{two}}{two.pdf}\image height9pt page2 mediabox{two.pdf}\vfil\eject\next
    \immediate\pdfximage page2{two.pdf}\next\pdfrefximage\pdflastximage`,
  ],
  [
    "links across lines and pages",
    r`\pdflinkmargin=1pt \def\w{word word word word word word word word word word word word word word word word }
    \pdfdest name{b} xyz zoom 1500 \pdfdest num 1 fith a\pdfstartlink attr{/C[1 0 0]}goto name{b}\w\hbox{%
    \pdfstartlink height9pt goto page 2{/Fit}x\pdfendlink}\w\w\w\pdfendlink\pdfdest name{a\string\051} fitr width9pt\
    \pdfstartlink goto file{o.pdf} name{x} newwindow y\pdfendlink\pdfstartlink goto num 7 z\pdfendlink
    \pdfannot width9pt{/Subtype/Text}\pdfdest name{b} fit\message{\the\pdflastlink,\the\pdflastannot,\pdfpageref9}
    \pdfrunninglinkoff\pdfstartlink user{/Subtype/Link/A<</S/URI/URI(u)>>}\w\pdfendlink\vfil\eject\next`,
  ],
  [
    "bookmarks, information and threads",
    r`\def\o{\pdfoutline goto num 1 }\o count2{a}\o count-1{(b)}\o{<FEFF0159>}\pdfoutline attr{/F 1}goto page1{/Fit}{d}\o{ř}
    \pdfinfo{/Title(T)}\pdfinfo{/Creator(me)}\pdfcatalog{/PageMode/UseOutlines}openaction goto name{no}
    \pdfnames{/JavaScript<<>>}\pdfpageattr{/Rotate 90}\pdfdest num1 fitbv\pdfthreadmargin2pt
    \vbox{\pdfstartthread name{t}\hbox{a}\pdfendthread}\hbox{\pdfthread num 2 b}\pdfthread attr{/I<<>>}num 2
    \pdfoutline thread num 5{t}\vfil\eject\next`,
  ],
  [
    "literals, colours, matrices and forms",
    r`\edef\s{\pdfcolorstackinit page direct{1 w}}\setbox1\hbox{\pdfcolorstack0 push{0 1 0 rg}fg\pdfcolorstack0 pop}
    \pdfxform attr{/X 1}resources{/Y 2}1 \edef\f{\the\pdflastxform}\pdfrefxform\f\ \pdfcolorstack0 push{1 0 0 rg}a\pdfrefxform\f
    \pdfliteral{0 0 5 5 re f}b\pdfliteral direct{1 Tr}c\pdfliteral page{0 Tr 9 9 5 5 re f}\special{pdf:0 0 2 9 re f}
    \special{ps: x}\pdfsave\pdfsetmatrix{0 2 -1 0}\rlap{\pdfstartlink goto page1{/Fit}up\pdfendlink\pdfdest name{u}xyz}\pdfrestore
    \pdfcolorstack\s set{3 w}\pdfcolorstack\s pop\pdfsavepos\write16{\the\pdflastxpos,\the\pdflastypos}\vfil\eject red
    \pdfsave x\pdfrestore\setbox1\hbox{i}\tracingoutput1 \immediate\pdfxform1 \tracingoutput0 \message{\pdfxformname\f}\next`,
  ],
  [
    "object streams take numbers",
    r`\count1=0 \loop\immediate\pdfobj{1}\advance\count1 1 \ifnum\count1<120 \repeat\next\count1=0
    \count2=0 \loop x\vfil\eject\next\advance\count2 1 \ifnum\count2<8 \repeat`,
  ],
  [
    "magnification",
    r`\mag=1200 \pdfdecimaldigits=1 \pdfpageheight=0pt a \pdfannot width9pt{/Subtype/Text}\pdfdest name{a}xyz b`,
  ],
  [
    "spaces that can be copied",
    r`\input glyphtounicode \pdfinterwordspaceon a b\pdffakespace c \bf d\par e f\pdfinterwordspaceoff\ g`,
  ],
  [
    "spaces of a font's own, in two sizes and across lines",
    r`\font\a=ec-lmr10 \font\b=ptmr8r \font\c=ptmr8r at12pt \pdfinterwordspaceon
    \b one two three four five six seven eight nine ten\hskip60pt far\vfil\eject\a a b \c c d\next`,
  ],
  [
    "what later releases add, where they have it",
    r`\ifdefined\pdfspacefont \pdfomitinfodict=1 \pdfomitprocset=1 \pdfspacefont{dummy-space}\def\a{0}
    \pdfliteral shipout{\a\space0 0 rg}a\pdffakespace b\special shipout{pdf:0 \a\space0 rg}c\def\a{1}\fi d`,
  ],
  [
    "snapping",
    r`\def\p{\pdfsavepos\write16{\the\pdflastypos}}\shipout\vbox{\pdfsnaprefpoint\kern3pt\pdfsnapy10pt plus9pt\p
    \pdfsnapycomp500 \p\hbox{a}\kern1pt\pdfsnapy10pt plus1fil minus1fil\p\kern1pt\pdfsnapy10pt\p}`,
  ],
  [
    "expanded and letterspaced fonts",
    r`\font\a=ptmr8t \letterspacefont\b\tenbf 100 \pdfadjustspacing=2
    \pdffontexpand\tenrm 30 30 10 autoexpand \pdffontexpand\a 30 30 10 autoexpand \pdffontexpand\b 30 30 10 autoexpand
    \def\w{some more words that an office has to fit into its lines }\w\a\w\char176\w\b\w\vfil\eject\next`,
  ],
  ["draft mode", r`\pdfdraftmode=1 \image{rgb.png}`],
  ["no pages", r`\immediate\pdfobj{1}`],
  ["no pages but a stream", r`\immediate\pdfobj stream{1}`],
  ["a missing picture", r`\immediate\openout1=o \immediate\write1{kept}\image{nič.png}`],
  ["a picture of no known kind", r`\image{sample.enc}`],
  ["a page that does not exist", r`\image page3{two.pdf}`],
  ["a missing outline file", r`\pdfmapline{=cmr10 X <none.pfb}a`],
  ["a missing encoding", r`\pdfmapline{=cmr10 X <none.enc <cmr10.pfb}a`],
  ["a change of mode", r`a\vfil\eject\pdfoutput=0 b`],
  ["a change of version", r`\pdfminorversion=12 a\vfil\eject\pdfminorversion=3 b`],
  ["a runaway literal", r`\pdfliteral{\newif}\pdfliteral page{\newif}`],
  ["an open \\pdfsave", r`a\pdfsave`],
];

function agree(job: LiveJob) {
  const { ours, real } = runBoth(job);
  expect(ours).toEqual(real);
}

const jobOf = (text: string, files: LiveJob["files"] = {}): LiveJob => ({
  commands: ["pdftex -interaction=nonstopmode job.tex"],
  files: { "job.tex": `${OPENING}${text}\n\\bye\n`, ...FILES, ...files },
});

describeLive("PDF mode", ["pdftex", "qpdf", "pdftoppm", "ptmr8t.vf", "lmr10.pfb"], () => {
  it.each(JOBS)("%s", (...[, text, files]) => agree(jobOf(text, files)));
});
