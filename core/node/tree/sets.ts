// What can be fetched, in the names of each supplier.
import { ENGINE_NAMES, type EngineName, isJapanese } from "../../internal-api.ts";

export interface PackageSet {
  readonly name: string;
  /** Fits into a sentence. */
  readonly title: string;
  /** Debian's packages. Their dependencies are not followed, since those lead to TeX's programs. */
  readonly debian: readonly string[];
  /** TeX Live's packages and collections, each with all that it depends on. */
  readonly texLive: readonly string[];
  /** The commands whose formats it brings. */
  readonly engines?: readonly EngineName[];
  /** Matches the name of a missing file, or an error's message, that the set is likely to cure. */
  readonly clue?: RegExp;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const WESTERN = words("czechslovak european french german italian polish portuguese spanish");

export const DEFAULT_SET: PackageSet = {
  name: "default",
  title: "plain TeX, csplain and LaTeX",
  debian: [
    ...words(`texlive-base texlive-latex-base texlive-latex-recommended texlive-latex-extra texlive-plain-generic
      texlive-pictures texlive-science texlive-fonts-recommended lmodern tex-gyre cm-super-minimal cm-super`),
    ...WESTERN.map((language) => `texlive-lang-${language}`),
  ],
  texLive: [
    ...words("basic latex latexrecommended fontsrecommended plaingeneric").map((name) => `collection-${name}`),
    ...WESTERN.map((language) => `collection-lang${language}`),
    // The everyday part of collections that have thousands of packages.
    ...words(`texlive.infra fontname hyphen-english pgf pgfplots enumitem csquotes titlesec multirow cleveref lipsum
      blindtext siunitx wrapfig tocloft appendix framed placeins lastpage xstring makecell todonotes comment`),
  ],
  engines: ENGINE_NAMES.filter((engine) => !isJapanese(engine)),
};

/** A clue leads to the first set that it matches. */
export const SETS: readonly PackageSet[] = [
  DEFAULT_SET,
  {
    name: "japanese",
    title: "Japanese",
    debian: words("texlive-lang-japanese texlive-lang-cjk poppler-data"),
    texLive: words("collection-langjapanese"),
    engines: ENGINE_NAMES.filter(isJapanese),
    clue: /^(CJK|bxcjk|bxjs|jlreq|(u?[jt]|js)(article|book|report)\.cls|u?t?(min|goth|jis)\w*(-[hv])?\.tfm)|[`']japanese'/,
  },
  {
    name: "cyrillic",
    title: "Cyrillic",
    debian: words("texlive-lang-cyrillic"),
    texLive: words("collection-langcyrillic"),
    clue: /^((t2[a-d]|x2|ot2)enc|cp(1251|866|855)|koi8-[ru]|iso88595)\.def|^mathtext\.|[`'](russian|ukrainian|bulgarian|belarusian|serbianc?|mongolian)'/,
  },
  {
    name: "greek",
    title: "Greek",
    debian: words("texlive-lang-greek"),
    texLive: words("collection-langgreek"),
    clue: /^(lgrenc\.def|iso-8859-7\.def|(textalpha|alphabeta|textgreek|teubner)\.sty|gr[mx]n\d+\.tfm)|[`'](polutoniko)?greek'/,
  },
  {
    name: "languages",
    title: "Vietnamese, Thai, Hebrew and other languages",
    debian: words("texlive-lang-other texlive-lang-arabic"),
    texLive: words("collection-langother collection-langarabic"),
    clue: /^((t5|lth|he8|lhe|lae)enc\.def|vietnam\.sty)|[`'](vietnamese|thai|hebrew|arabic|farsi|georgian|esperanto|indonesian|malay|afrikaans)'/,
  },
  {
    name: "english",
    title: "British hyphenation",
    debian: words("texlive-lang-english"),
    texLive: words("collection-langenglish"),
  },
  {
    name: "fonts",
    title: "further fonts",
    debian: words("texlive-fonts-extra"),
    texLive: words("collection-fontsextra"),
    clue: /^(newtx|newpx|libertin|fourier|kpfonts|bbm|bbold|dsfont|fontawesome|inconsolata|ebgaramond|XCharter|Fira|source[a-z]+pro|stix|bera|dejavu|opensans|roboto|lato|mathdesign|mathabx|MnSymbol|cmbright)[\w-]*\.sty/,
  },
  {
    name: "extra",
    title: "less common LaTeX packages and classes",
    debian: words("texlive-humanities texlive-publishers texlive-bibtex-extra"),
    texLive: words("latexextra pictures mathscience humanities publishers bibtexextra").map(
      (name) => `collection-${name}`,
    ),
    clue: /\.(sty|cls)$/,
  },
];
