import { jpeg, pdfPicture, png, type1Font, virtualFont } from "../../../pdf/samples.testing.ts";
import type { Case } from "../../../tex/cases.testing.ts";

const r = String.raw;

const FILES = {
  "a.png": png(),
  "a.jpg": jpeg(),
  "a.pdf": pdfPicture(),
  "a.pfb": type1Font(),
  "a.map": "sample A <a.pfb\n",
};
/** Its "A" is a "B" of `sample`, and then a character that `sample` lacks. */
const VIRTUAL = { ...FILES, "extension.vf": virtualFont(["sample"], { 65: [66, 128, 200] }) };

const IN_PDF_MODE: Case[] = [
  {
    name: "literals, matrices and spaces show in a box",
    job: r`
      \hshow{\pdfliteral{a}\pdfliteral direct{b}\pdfliteral page{\space c}\pdfsave\pdfsetmatrix{1 0 0 1}\pdfrestore
      \pdfinterwordspaceon\pdffakespace\pdfinterwordspaceoff\pdfrunninglinkoff\pdfrunninglinkon}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\pdfliteral{a}
      .\pdfliteral direct{b}
      .\pdfliteral page{ c}
      .\pdfsave
      .\pdfsetmatrix{1 0 0 1}
      .\pdfrestore
      .\pdfinterwordspaceon
      .\pdffakespace
      .\pdfinterwordspaceoff
      .\pdfrunninglinkoff
      .\pdfrunninglinkon`,
  },
  {
    name: "colour stacks are numbered from 1, and a wrong number means stack 0",
    job: r`
      \out{\pdfcolorstackinit{a} \pdfcolorstackinit page direct{b}}
      \hshow{\pdfcolorstack2 push{x}\pdfcolorstack3 set{y}\pdfcolorstack-1 pop\pdfcolorstack0 current\pdfcolorstack0 }`,
    writes: "1 2",
    shows: r`
      ! Unknown color stack number 3.
      ! Invalid negative color stack number.
      ! Color stack action is missing.
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\pdfcolorstack 2 push {x}
      .\pdfcolorstack 0 set {y}
      .\pdfcolorstack 0 pop
      .\pdfcolorstack 0 current`,
  },
  {
    name: "a reserved number can be used once",
    job: r`
      \pdfobj reserveobjnum \pdfobj{}\pdfobj useobjnum1 stream attr{/A}file{f}\out{\the\pdflastobj,\the\pdfretval}
      \pdfobj useobjnum1 {x}\out{\the\pdflastobj,\the\pdfretval}\hshow{\pdfrefobj1 \pdfrefobj3 }`,
    writes: r`
      1,0
      3,-1`,
    shows: r`
      pdfTeX warning (\pdfobj): invalid object number being ignored
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\pdfrefobj attr{/A} stream file{f}
      .\pdfrefobj{x}`,
  },
  {
    name: "an object that has been written no longer shows its text",
    job: r`\immediate\pdfobj{x}\hshow{\pdfrefobj\pdflastobj}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\pdfrefobj{\CLOBBERED.}`,
  },
  {
    name: "a form empties its box, and takes the room that it did",
    job: r`
      \pdfobj{}\setbox1\hbox{y}\pdfxform1 \out{\the\pdflastxform,\pdfxformname\pdflastxform,\ifvoid1 void\fi}
      \vshow{\pdfrefxform\pdflastxform}`,
    writes: "2,1,void",
    shows: r`
      > \box0=
      \vbox(9.0+0.0)x5.0
      .\pdfrefxform(7.0+2.0)x5.0`,
  },
  {
    name: "a picture's size follows from its resolution and from what is given",
    job: r`
      \def\image#1{\pdfximage#1\pdfrefximage\pdflastximage}\pdfimageresolution=36
      \hshow{\image{{a.png}}\image{{a.jpg}}\image{width8pt depth1pt{a.png}}\image{page2{a.pdf}}}
      \out{\the\pdflastximagepages,\the\pdflastximagecolordepth,\pdfximagebbox\pdflastximage2,\pdfximagebbox\pdflastximage3}`,
    files: FILES,
    writes: "2,0,10.0375pt,90.33751pt",
    shows: r`
      > \box0=
      \hbox(80.3+1.0)x46.1425
      .\pdfrefximage(2.0075+0.0)x4.015
      .\pdfrefximage(8.03+0.0)x4.015
      .\pdfrefximage(3.0+1.0)x8.0
      .\pdfrefximage(80.3+0.0)x30.1125`,
  },
  {
    name: "the obsolete ways to choose a page box still work",
    job: r`\pdfoptionalwaysusepdfpagebox=4 \pdfximage mediabox{a.pdf}\out{\pdfximagebbox\pdflastximage1,\the\pdfforcepagebox}`,
    files: FILES,
    writes: "5.01875pt,4",
    shows: r`
      pdfTeX warning (PDF inclusion): Primitive \pdfoptionalwaysusepdfpagebox is obso
      lete; use \pdfpagebox instead.`,
  },
  {
    name: "an included file may be too recent",
    job: r`\pdfminorversion=3 \pdfximage{a.pdf}`,
    files: FILES,
    shows: r`
      pdfTeX warning: etex (file ./a.pdf): PDF inclusion: found PDF version <1.4>, bu
      t at most version <1.3> allowed`,
  },
  {
    name: "links and annotations show their actions",
    job: r`
      \hshow{\pdfstartlink width1pt attr{/A}goto file{f}page2{/Fit}nonewwindow \pdfendlink\pdfstartlink user{u}
      \pdfstartlink thread name{t}\pdfstartlink goto struct num1 num2 \pdfannot depth2pt{/B}}
      \out{\the\pdflastlink,\the\pdflastannot}`,
    writes: "4,5",
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x3.0
      .\pdfstartlink(*+*)x1.0 attr{/A} action file{f} page2{/Fit}
      .\pdfendlink
      .\pdfstartlink(*+*)x* action user{u}
      .\glue 3.0 plus 2.0 minus 1.0
      .\pdfstartlink(*+*)x* action thread name{t}
      .\pdfstartlink(*+*)x* action goto num2
      .\pdfannot(*+2.0)x*{/B}`,
  },
  {
    name: "destinations, threads and snaps show in a box",
    until: 2022,
    job: r`
      \vshow{\pdfdest name{a}xyz zoom500 \pdfdest struct1 num2 fitbh\pdfdest num3 fitr height1pt
      \pdfstartthread attr{/A}name{t}\pdfendthread\pdfthread width1pt num1
      \pdfsnaprefpoint\pdfsnapycomp2000 \pdfsnapy1pt plus1fil\pdfsavepos}`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x0.0
      .\pdfdest name{a} xyz zoom500
      .\pdfdest num2 fitbh
      .\pdfdest num3 fitr(1.0+*)x*
      .\pdfstartthread(*+*)x* attr{/A} name{t}
      .\pdfendthread
      .\pdfthread(*+*)x1.0 num1
      .\pdfsnaprefpoint
      .\pdfsnapycomp 1000
      .\pdfsnapy 1.0 plus 1.0fil 0.0
      .\pdfsavepos`,
  },
  {
    name: "a bookmark takes four numbers, and a page one when it is first named",
    job: r`\pdfoutline goto name{a}count0{A}\out{\pdfpageref2,\pdfpageref1,\pdfpageref2}`,
    writes: "5,6,5",
  },
  {
    name: "what was referred to and never came is reported at the end",
    job: r`\pdfoutline goto name{a}{A}\pdfoutline goto page3{/Fit}{B}\pdfnames{}\pdftrailer{}\pdftrailerid{}\shipout\hbox{}`,
    shows: r`
      [0] )
      pdfTeX warning (dest): Page 3 has been referenced but does not exist!
      pdfTeX warning (dest): name{a} has been referenced but does not exist, replaced
       by a fixed one`,
  },
  {
    name: "a second destination of one name is ignored",
    job: r`\shipout\hbox{\pdfdest num1 fit\pdfdest num1 fit}`,
    shows: r`
      [0
      pdfTeX warning (ext4): destination with the same identifier (num1) has been alr
      eady used, duplicate ignored`,
  },
  {
    name: "all sizes of an outline font are one font of the file",
    job: r`
      \pdfmapfile{a.map}\font\g=sample at5pt \pdfincludechars\g{A}\pdffontattr\f{}\pdfnobuiltintounicode\f
      \out{\pdffontname\f,\pdffontobjnum\f}\shipout\hbox{BC}`,
    files: FILES,
    writes: "2,1",
    shows: "{a.map} [0] )<./a.pfb>",
  },
  {
    name: "a map entry in use stays",
    job: r`\pdfmapline{sample A <a.pfb}\pdfmapline{+sample B <b.pfb}\shipout\hbox{A}\pdfmapline{-sample}`,
    files: FILES,
    shows: [
      "pdfTeX warning: etex: fontmap entry for `sample' already exists, duplicates ign",
      "ored",
      "[0]",
      "pdfTeX warning: etex: fontmap entry for `sample' has been used, replace/delete",
      "not allowed",
      " )<./a.pfb>",
    ].join("\n"),
  },
  {
    name: "a virtual font is checked against its metrics as it is first drawn",
    job: r`\pdfmapfile{a.map}\tracinglostchars=1 \font\v=extension \shipout\hbox{\v A}`,
    files: VIRTUAL,
    shows: r`
      {a.map} [0
      design size mismatch in font extension.vf ignored
      design size mismatch in local font sample in virtual font extension.vf ignored.
      character width mismatch in font extension.vf ignored
      Missing character: There is no ^^c8 in font sample!
      ] )<./a.pfb>`,
  },
  {
    name: "the origin and the paper's size place a page",
    job: r`
      \pdfhorigin=1pt \pdfvorigin=2pt \pdfpagewidth=9pt \pdflinkmargin=1pt \pdfdestmargin=1pt \pdfthreadmargin=1pt
      \pdfpageattr{/A 1}\pdfpagesattr{/B 2}\pdfpageresources{/C 3}\shipout\hbox{\pdfsavepos}\out{\the\pdflastxpos,\the\pdflastypos}`,
    writes: "65536,131072",
    shows: "[0]",
  },
  {
    name: "the first page checks the version and fixes the resolution",
    job: r`
      \pdfmajorversion=0 \pdfobjcompresslevel=1 \pdfdecimaldigits=9 \pdfpkmode{m}\pdfuniqueresname=1 \pdfinfoomitdate=1
      \shipout\hbox{}\out{\the\pdfmajorversion,\the\pdfpkresolution}`,
    writes: "1,72",
    shows: r`
      ! pdfTeX error (invalid pdfmajorversion)
       (0).
      pdfTeX warning (Object streams): \pdfobjcompresslevel > 0 requires PDF-1.5 or g
      reater. Object streams disabled now.
      [0]`,
  },
  {
    name: "draft mode writes no file and no picture",
    job: r`\pdfdraftmode=1 \immediate\pdfximage{a.png}\shipout\hbox{}\out{\the\pdfcompresslevel}`,
    files: FILES,
    writes: "0",
    shows: r`
      [0] )
      pdfTeX warning: \pdfdraftmode enabled, not changing output pdf`,
  },
  {
    name: "a PNG picture is copied unless its samples have to change",
    job: r`\pdfimageapplygamma=1 \pdfgamma=900 \pdfimagegamma=2000 \pdfimagehicolor=0 \immediate\pdfximage{a.png}\shipout\hbox{}`,
    files: FILES,
    shows: "<./a.png> [0]",
  },
  {
    name: "warnings can be turned off",
    job: r`
      \pdfsuppresswarningdupdest=1 \pdfsuppresswarningdupmap=1 \pdfsuppresswarningpagegroup=1 \pdfminorversion=3
      \pdfoptionpdfinclusionerrorlevel=-1 \pdfpagebox=1 \pdfinclusioncopyfonts=1 \pdfsuppressptexinfo=-1
      \pdfmapfile{a.map}\pdfmapfile{a.map}\immediate\pdfximage page2{a.pdf}\shipout\hbox{\pdfdest num1 fit\pdfdest num1 fit}
      \out{\the\pdfinclusionerrorlevel,\pdfximagebbox\pdflastximage1}`,
    files: FILES,
    writes: "-1,0.0pt",
    shows: r`
      {a.map}{a.map}
      pdfTeX warning (PDF inclusion): Primitive \pdfoptionpdfinclusionerrorlevel is o
      bsolete; use \pdfinclusionerrorlevel instead.
       <./a.pdf, page is rotated 90 degrees> [0]`,
  },
  {
    name: "ToUnicode maps need a table",
    job: r`\pdfmapfile{a.map}\pdfgentounicode=1 \pdfmovechars=1 \pdfomitcharset=1 \shipout\hbox{A}`,
    files: FILES,
    shows: r`
      {a.map} [0
      pdfTeX warning: Primitive \pdfmovechars is obsolete.
      ] )
      pdfTeX warning: etex: no GlyphToUnicode entry has been inserted yet!`,
  },
  {
    name: "a glyph's text is given in capital hexadecimal digits",
    job: r`\pdfglyphtounicode{A}{0041 0301}\pdfglyphtounicode{A}{00e1}\pdfglyphtounicode{A}{110000}`,
    shows: [
      "pdfTeX warning: etex: ToUnicode: invalid parameter(s): `A' => `00e1'",
      "pdfTeX warning: etex: ToUnicode: value out of range [0,10FFFF]: 110000",
    ].join("\n"),
  },
  {
    name: "a position counts from the lower left corner of the paper",
    job: r`\pdfpageheight=100pt \shipout\hbox{\kern1pt\pdfsavepos}\out{\the\pdflastxpos,\the\pdflastypos}`,
    writes: "4801823,1817313",
    shows: "[0]",
  },
  {
    name: "in DVI mode, positions work and information is ignored",
    job: r`\pdfoutput=0 \hoffset=1pt \pdfinfo{}\pdfcatalog{}\shipout\vbox{\kern1pt\pdfsavepos}\out{\the\pdflastxpos,\the\pdflastypos}`,
    writes: "4801822,4736286",
    shows: r`
      pdfTeX warning (\pdfinfo): not allowed in DVI mode (\pdfoutput <= 0); ignoring
      it
      pdfTeX warning (\pdfcatalog): not allowed in DVI mode (\pdfoutput <= 0); ignori
      ng it
      [0]`,
  },
  {
    name: "in DVI mode, other primitives end the job",
    job: r`\pdfoutput=0 \pdfliteral{}`,
    shows: r`! pdfTeX error (\pdfliteral): not allowed in DVI mode (\pdfoutput <= 0).`,
  },
  {
    name: "a whatsit of PDF mode cannot go into a DVI file",
    job: r`\setbox0\hbox{\pdfsave}\pdfoutput=0 \shipout\box0`,
    shows: r`
      [0
      ! pdfTeX error (ext4): pdf node ended up in DVI mode.`,
  },
  {
    name: "a link cannot start in vertical mode",
    job: r`\pdfstartlink user{}`,
    shows: r`
      ! pdfTeX error (ext1): \pdfstartlink cannot be used in vertical mode.
      !  ==> Fatal error occurred, no output PDF file produced!`,
  },
  {
    name: "a link cannot end without a start",
    job: r`\shipout\hbox{\pdfendlink}`,
    shows: r`
      [0
      ! pdfTeX error (ext4): pdf_link_stack empty, \pdfendlink used without \pdfstart
      link?.
      !  ==> Fatal error occurred, no output PDF file produced!`,
  },
  {
    name: "a form cannot hold a destination",
    job: r`\setbox0\hbox{\pdfdest num1 fit}\immediate\pdfxform0`,
    shows: r`
      ! pdfTeX error (ext4): destinations cannot be inside an XForm.
      !  ==> Fatal error occurred, no output PDF file produced!`,
  },
  {
    name: "an object is not a form",
    job: r`\pdfobj{}\pdfrefxform\pdflastobj`,
    shows: r`
      ! pdfTeX error (ext1): cannot find referenced object.
      !  ==> Fatal error occurred, no output PDF file produced!`,
  },
  {
    name: "a matrix has four numbers",
    job: r`\shipout\hbox{\pdfsetmatrix{1 0 0}}`,
    shows: r`
      [0
      ! pdfTeX error (\pdfsetmatrix): Unrecognized format..
      !  ==> Fatal error occurred, no output PDF file produced!`,
  },
  {
    name: "a special for another driver is reported",
    job: r`\shipout\hbox{\special{src:1}\special{pdf:direct:0 g}\special{color pop}\pdfrestore}`,
    shows: r`
      [0
      Non-PDF special ignored!
      <special> color pop
      pdfTeX warning: etex: \pdfrestore: missing \pdfsave
      ]`,
  },
];

export const CASES = IN_PDF_MODE.map((each) => ({ ...each, job: each.job.replace(/^\s*/, r`$&\pdfoutput=1 `) }));
