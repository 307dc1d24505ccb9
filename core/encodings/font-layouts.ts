import type { Encoding } from "./encoding.ts";
import { GAP, TableEncoding } from "./table.ts";

export interface FontLayout {
  /** Such as `OT1`, `T1`, `CS` or `OML`; `unknown` for a scheme that is read as ASCII. */
  readonly name: string;
  /** What the font draws in that slot. A ligature gives its letters. */
  text(slot: number): string | undefined;
}

/** Runs of characters by their first slot. They are laid over printable ASCII, later ones over earlier ones. */
type Runs = Readonly<Record<number, string>>;

const GREEK_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const gaps = (count: number): string => GAP.repeat(count);

/** Slot 32 holds the stroke of ł, which Unicode has only as a combining character. */
const OT1: Runs = {
  0x00: `${GREEK_CAPITALS}ﬀﬁﬂﬃﬄıȷ\`´ˇ˘¯˚¸ßæœøÆŒØ\u0337!”`,
  0x27: "’",
  0x3c: "¡=¿",
  0x5c: "“]ˆ˙‘",
  0x7b: "–—˝˜¨",
};
const WITHOUT_LIGATURES: Runs = { 0x0b: "↑↓'¡¿", 0x3c: "<=>" };
const TYPEWRITER: Runs = { ...WITHOUT_LIGATURES, 0x20: '␣!"', 0x5c: "\\]^_", 0x7b: "{|}~" };
const ITALIC: Runs = { 0x24: "£" };

/** ISO 8859-2's letters above OT1, as in XL2. The CS fonts themselves fill the Czech and Slovak slots. */
const CS: Runs = {
  0x80: `…†‡•£¶€${GAP}™©®${gaps(2)}‰‹›`,
  0x98: `À${GAP}‚‘-˛«»`,
  0xa1: `Ą˘Ł¤ĽŚ§¨ŠŞŤŹ${GAP}ŽŻ˚ą¸ł´ľśˇàšşťź˝žż`,
  0xc0: "ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüý„“",
};

/** Slot 23 is the invisible compound-word mark, and slot 24 the small zero that turns % into ‰. */
const T1: Runs = {
  0x00: "`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200c₀ıȷﬀﬁﬂﬃﬄ␣",
  0x27: "’",
  0x60: "‘",
  0x7f: "‐ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£",
  0xc0: "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖŒØÙÚÛÜÝÞẞàáâãäåæçèéêëìíîïðñòóôõöœøùúûüýþß",
};

/** Cyrillic. Below 128 it is T1 with a few changes. */
const T2A: Runs = {
  0x0d: "Ӏ⟨⟩“”\u0311\u030f˘",
  0x80: "ҐҒЂЋҺҖҘЉЇҚҠҜӔҢҤЅӨҪЎҮҰҲЏҸҶЄӘЊЁ№¤§ґғђћһҗҙљїқҡҝӕңҥѕөҫўүұҳџҹҷєәњё„«»",
  0xc0: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
};

/** The symbols that go with T1. It has none of ASCII's letters. */
const TS1: Runs = {
  0x00: `\`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚${gaps(4)}„${gaps(2)}‒—\u200c←→⁀⁀⁀⁀${GAP}\u200c`,
  0x20: `␢${gaps(3)}$${gaps(2)}'${gaps(2)}∗${GAP},⹀.⁄0123456789${gaps(2)}⟨−⟩${gaps(14)}℧${GAP}◯${gaps(7)}Ω${gaps(3)}⟦${GAP}⟧↑↓`,
  0x60: `\`${GAP}⋆⚮†${gaps(7)}❧⚭♪${gaps(15)}˷⹀`,
  0x80: "˘ˇ˝\u030f†‡‖‰•℃$¢ƒ₡₩₦₲₱₤℞‽⸘₫™‱¶฿№⁒℮◦℠⁅⁆¢£¤¥¦§¨©ªↄ¬℗®¯°±²³´µ¶·※¹º√¼½¾€",
  0xd6: "×",
  0xf6: "÷",
};

const MATH_ITALIC: Runs = {
  0x00: `${GREEK_CAPITALS}αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁˓˒▹◃`,
  0x3a: ".,</>⋆∂",
  0x5b: "♭♮♯⌣⌢ℓ",
  0x7b: "ıȷ℘\u20d7⁀",
};

const MATH_SYMBOLS: Runs = {
  0x00: "−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338⊢∀∃¬∅ℜℑ⊤⊥",
  0x40: `ℵ${ALPHABET}∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠`,
};

/** Each size of a delimiter gives the same character. */
const MATH_EXTENSION: Runs = {
  0x00: "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐",
  0x40: "⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√⎷│┌‖↑↓╭╮╰╯⇑⇓",
};

const EXTENDED_ASCII: Runs = { 0x00: "⋅↓αβ∧¬∈πλγδ↑±⊕∞∂⊂⊃∩∪∀∃⊗⇆←→≠◊≤≥≡∨", 0x7f: "∫" };

function slotsOf(layers: readonly Runs[]): (string | undefined)[] {
  const slots = Array.from({ length: 256 }, (_, slot) =>
    slot >= 0x20 && slot < 0x7f ? String.fromCharCode(slot) : undefined,
  );
  for (const [first, run] of layers.flatMap((layer) => Object.entries(layer))) {
    [...run].forEach((character, index) => (slots[Number(first) + index] = character === GAP ? undefined : character));
  }
  return slots;
}

function chooseLayout(scheme: string, font: string): [name: string, layers: Runs[]] {
  // The AMS and Euler fonts claim Computer Modern's schemes without following them.
  if (/^(ms[ab]m|eu[a-z]{2})\d/.test(font)) return ["unknown", []];
  if (scheme.includes("math italic")) return ["OML", [MATH_ITALIC]];
  if (scheme.includes("math symbols")) return ["OMS", [MATH_SYMBOLS]];
  if (scheme.includes("math extension")) return ["OMX", [MATH_EXTENSION]];
  if (scheme.includes("extended ascii")) return ["TeX ASCII", [EXTENDED_ASCII]];
  if (/\bts1\b/.test(scheme)) return ["TS1", [TS1]];
  if (/\bt2a\b/.test(scheme) || /^la[a-z]{2}\d{4}$/.test(font)) return ["T2A", [T1, T2A]];
  if (/cork|^ec ?encoding|font encoding - latin/.test(scheme)) return ["T1", [T1]];
  const czech = /\bcs\b|x[lt]2/.test(scheme);
  if (!czech && !/tex (typewriter )?text|rmath/.test(scheme)) return ["unknown", []];
  const layers = [OT1];
  if (/typewriter|xt2/.test(scheme) || /lmtt|lmtk|lmtl/.test(font)) layers.push(TYPEWRITER);
  else if (scheme.includes("without f-ligatures")) layers.push(WITHOUT_LIGATURES);
  if (/^c[ms](ti|bxti|itt|u|fi)\d/.test(font)) layers.push(ITALIC);
  return czech ? ["CS", [...layers, CS]] : ["OT1", layers];
}

function layoutOf(scheme: string, font: string): FontLayout {
  const [name, layers] = chooseLayout(scheme, font);
  const slots = slotsOf(layers).map((text) => (text && /[ﬀ-ﬄ]/.test(text) ? text.normalize("NFKC") : text));
  if (name === "T1") slots[0xdf] = "SS";
  return { name, text: (slot) => slots[slot] };
}

const layouts = new Map<string, FontLayout>();

/** The layout that a TFM file's coding scheme names. The font's name settles what the scheme leaves open. */
export function fontLayout(codingScheme: string, fontName = ""): FontLayout {
  const key = `${codingScheme}\n${fontName}`;
  if (!layouts.has(key)) layouts.set(key, layoutOf(codingScheme.toLowerCase(), fontName.toLowerCase()));
  return layouts.get(key)!;
}

/** A layout as an encoding, one character a slot. Slot 32 is taken for a space, and the apostrophe is written as ’. */
export function fontEncoding(name: "ot1" | "t1" | "cs"): Encoding {
  const slots = slotsOf({ ot1: [OT1], t1: [T1], cs: [OT1, CS] }[name]);
  slots[0x20] = " ";
  const toUnicode = Uint16Array.from(slots, (text) => text?.charCodeAt(0) ?? 0);
  // CS repeats some of OT1's glyphs; the lower slot is the one that every font has.
  const reverse = [...toUnicode.keys()]
    .reverse()
    .filter((slot) => slot > 0 && toUnicode[slot] !== 0)
    .map((slot): [number, number] => [toUnicode[slot], slot]);
  reverse.push([0x27, 0x27]);
  const table = new TableEncoding({ name, width: "single", toUnicode, reverse });
  // A table takes code 0 for NUL, but here it is a glyph.
  return {
    name,
    nullSize: 1,
    read: (source, offset) => table.read(source, offset),
    write(codePoint, state) {
      if (codePoint === toUnicode[0]) return { bytes: [0], state };
      return codePoint === 0 ? undefined : table.write(codePoint, state);
    },
    fallback: (state) => table.fallback(state),
  };
}
