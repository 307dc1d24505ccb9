// Which of TeX Live's files every pack holds, beyond those that its formats are made from.

const under = (top: string, folders: string[]): RegExp => new RegExp(`/${top}/(${folders.join("|")})(/|$)`);

const PLAIN = [
  "plain|csplain|ptex|uptex|mex",
  "generic/(enctex|encxvlna|olsak-misc|apnum|ofs|docbytex|knuth-lib|hyphen|config|tex-ini-files)",
  "generic/(epsf|dvips|iftex|ifptex|ulem|soul|path|midnight|eijkhout|insbox|texdimens|pdftex)",
];

const LATEX = [
  "latex/(base|tools|graphics(-cfg|-def)?|ams(math|fonts|cls)|l3(backend|kernel|packages)|firstaid|latexconfig)",
  "latex/(psnfss|lm|cm-super|cyrillic|cmap|microtype|eurosym|marvosym|txfonts|pxfonts|encxvlna|polski)",
  "latex/(geometry|xcolor|booktabs|caption|subfig|float|fancyhdr|fancyvrb|listings|mathtools|natbib|cite|url)",
  "latex/(setspace|parskip|ragged2e|colortbl|enumitem|titlesec|csquotes|multirow|siunitx|cleveref|lipsum)",
  "latex/(koma-script|beamer|translator|pgf|etoolbox|xkeyval|textcase|carlisle|extsizes|pdfpages|pdflscape|eso-pic)",
  "generic/(babel(-\\w+)?|pgf|xkeyval)",
  // hyperref, and what it and the graphics driver load.
  "latex/(hyperref|bookmark|auxhook|atveryend|hycolor|kvoptions|kvsetkeys|letltxmacro|refcount|rerunfilecheck)",
  "latex/(epstopdf-pkg|grfext|everyshi|everysel)",
  "generic/(atbegshi|bigintcalc|bitset|etexcmds|gettitlestring|infwarerr|intcalc|kvdefinekeys|ltxcmds|pdfescape)",
  "generic/(pdftexcmds|stringenc|uniquecounter)",
];

const JAPANESE = [
  "u?platex",
  "latex/(jlreq|bxjscls|bxjatoucs|bxbase|plautopatch|platex-tools|ascmac|gentombow|pxcjkcat|pxpgfmark)",
  "latex/(everyhook|svn-prov|filehook|type1cm)",
];

const FONTS = [
  "adobe|bitstrea|cs|jknappen|urw35vf",
  "public/(cm|cmextra|cs|lm|pl|amsfonts|rsfs|knuth-lib|knuth-local|latex-fonts|mflogo|etex|mathpazo|psnfss)",
  "public/(txfonts|pxfonts|tex-gyre|eurosym|marvosym|wasy|stmaryrd|ascmac|pdftex)",
];

/** A file is taken if its folder and its name match one pair. */
export const SELECTION: readonly (readonly [folder: RegExp, name: RegExp])[] = [
  [under("tex", [...PLAIN, ...LATEX, ...JAPANESE]), /^(?!README)(?!.*\.(lua|pdf|png|jpg|eps|md|pl|py)$)/],
  [/\/tex\/context\/base\/mkii$/, /^supp-pdf\.mkii$/],
  [/\/web2c$/, /\.tcx$/],
  [under("fonts/tfm", [...FONTS, "u?ptex-fonts|public/(jlreq|japanese-otf|bxjatoucs)"]), /\.tfm$/],
  [under("fonts/vf", FONTS), /\.vf$/],
  [under("fonts/type1", [...FONTS, "urw|hoekwater"]), /\.pfb$/],
  // All of these would be 60 MB, so only the usual shapes and sizes of T1's default fonts.
  [/\/type1\/public\/cm-super$/, /^sf(rm|bx|ti|bi|tt|ss|sx|cc)(0[5-9]00|1000|1095|1200|1440|1728|2074|2488)\.pfb$/],
  [under("fonts/enc", ["dvips/(base|cs|pl|lm|cm-super|tex-gyre|txfonts|tetex)"]), /\.enc$/],
  [/\/fonts\/map\/pdftex\/updmap$/, /^pdftex\.map$/],
  [/\/fonts\/cmap\//, /^(EUC-UCS2|90ms-RKSJ-UCS2|UTF8-UCS2|UTF8-UTF16|Adobe-Japan1-UCS2)$/],
];
