import { tex, type Example } from "../example.ts";

const UPLATEX = { engine: "uplatex", format: "texlive" } as const;

export const PLATEX: readonly Example[] = [
  {
    id: "platex-long-s",
    title: "pLaTeX reads ſ and complains of 顛",
    sections: ["1", "3.2"],
    keywords: "long s inputenc Unicode character not set up U+C4CF",
    settings: { engine: "platex-2021", format: "texlive" },
    compare: { engine: "platex" },
    needs: "pLaTeX",
    table: "characters",
    look: "The paper's first example. ſ, 顛 and U+C4CF are three different characters: the bytes of ſ go into a macro's name, and pLaTeX 2021 gets them back as the kanji with those bytes in EUC-JP. Today's message names the right one.",
    follow: "ſ",
    shows: "Unicode character 顛 (U+C4CF)",
    showsB: "Unicode character ^^c5^^bf (U+017F)",
    experiment: {
      text: "Run it with upLaTeX 2021, which has no EUC-JP to mistake the bytes for.",
      settings: { engine: "uplatex-2021" },
      shows: "Unicode character ſ (U+017F)",
      showsB: "Unicode character ^^c5^^bf (U+017F)",
    },
  },
  {
    id: "eptex-tkchar",
    title: "Making a kanji from its code, with expl3",
    sections: ["3.4"],
    keywords: tex`\tkchar \char_generate:nn trick \Uchar`,
    settings: { engine: "eptex-2021", format: "texlive" },
    compare: { engine: "eptex" },
    needs: "e-pTeX, expl3 and the Latin Modern fonts",
    look: tex`The paper's \tkchar puts two bytes into a name, and takes out a kanji. Since 2022 it takes out the two bytes. The first run is slow, since expl3 reads Unicode's tables.`,
    follow: "漢}",
    shows: "[macro:->漢字]",
    showsB: "[macro:->^^b4^^c1^^bb^^fa]",
    experiment: {
      text: tex`Use \Uchar, which makes a kanji in both versions.`,
      replace: [tex`\tkchar{${"`"}漢}\tkchar{${"`"}字}`, tex`\Uchar${"`"}漢\Uchar${"`"}字`],
      shows: "[macro:->漢字]",
      showsB: "[macro:->漢字]",
    },
  },
  {
    id: "uplatex-vertical",
    title: "Vertical setting",
    keywords: tex`tate tategaki 縦書き upLaTeX utarticle \rensuji direction`,
    settings: UPLATEX,
    needs: "upLaTeX",
    table: "kcatcodes",
    tab: "pages",
    look: "In a vertical line the two kinds of character are plain to see: Japanese tokens stand upright, even the full-width Ｄ, and 8-bit ones such as D lie on their side. Click either to follow it.",
    follow: "ＤＶＩ",
    shows: "This is set downward.",
    experiment: {
      text: "Set the same text across, with the class ujarticle.",
      replace: ["{utarticle}", "{ujarticle}"],
      shows: "This is set across.",
    },
  },
];
