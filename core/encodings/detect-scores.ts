// A score is about 1 for each byte above 127 that reads as ordinary text, and negative for each that does not.
import type { Encoding } from "./encoding.ts";
import { vendorCharacters } from "./jis.ts";
import { scanCharacters } from "./text.ts";

export interface Score {
  readonly score: number;
  readonly text: string;
}

/** The accented letters of a language. A text keeps to one of them. */
const LATIN_ALPHABETS = [
  "áčďéěíňóřšťúůýž", // Czech
  "áäčďéíĺľňóôŕšťúýž", // Slovak
  "ąćęłńóśźż", // Polish
  "áéíóöőúüű", // Hungarian
  "čćđšž", // Croatian, Slovene
  "ăâîşţ", // Romanian
  "äöüßé", // German
  "àâçèéêëîïôùûœ", // French
  "áéíñóúü", // Spanish
  "àáâãçéêíóôõú", // Portuguese
  "àèéìòù", // Italian
  "åäæéöø", // Nordic
];
/** Of those, the ones that are rare even in their language. */
const RARE_LETTERS = /[ĺŕľďťňźűëïûùìõ]/;
const FREQUENT_CYRILLIC = /[оеаинтсрвл]/;
const PUNCTUATION = /[„“”‘’‚–—…«»§°©®€£¿¡×\u00a0]/;

const isLetter = (character: string): boolean => /\p{L}/u.test(character);
const isLower = (character: string): boolean => /\p{Ll}/u.test(character);
const isUpper = (character: string): boolean => /\p{Lu}/u.test(character);
const isAsciiLetter = (character: string): boolean => /[a-z]/i.test(character);

export function scoreSingleByte(encoding: Encoding, sample: Uint8Array): Score {
  let text = "";
  scanCharacters(encoding, sample, (codePoint) => (text += String.fromCharCode(codePoint < 0 ? 0xfffd : codePoint)));
  let score = 0;
  const latinCounts = new Map<string, number>();
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character < "\x80") continue;
    const [before, after] = [text[index - 1] ?? " ", text[index + 1] ?? " "];
    if (PUNCTUATION.test(character))
      score += isLetter(before) && isLetter(after) && !/[’–—\u00a0]/.test(character) ? -1 : 0.8;
    else if (/[\p{Cc}\ufffd]/u.test(character)) score -= 4;
    else if (!isLetter(character)) score -= 1;
    else {
      if (isUpper(character)) score -= isLower(before) ? 1.5 : 0.1;
      if (/\p{Script=Cyrillic}/u.test(character)) {
        if (isAsciiLetter(before) || isAsciiLetter(after)) score -= 1;
        else score += FREQUENT_CYRILLIC.test(character.toLowerCase()) ? 1.1 : 0.5;
      } else {
        // Latin scripts seldom put three accented letters in a row.
        if (before >= "\x80" && after >= "\x80") score -= 0.6;
        const lower = character.toLowerCase();
        latinCounts.set(lower, (latinCounts.get(lower) ?? 0) + 1);
      }
    }
  }
  const fit = (alphabet: string): number =>
    [...latinCounts].reduce(
      (sum, [letter, count]) => sum + count * (!alphabet.includes(letter) ? -0.5 : RARE_LETTERS.test(letter) ? 0.7 : 1),
      0,
    );
  return { score: score + Math.max(...LATIN_ALPHABETS.map(fit)), text };
}

/** The runtime's label, and the characters that mark the language: its kana or particles, or its commonest words. */
const EAST_ASIAN = {
  shiftjis: { label: "shift_jis", typical: /[ぁ-ヶー、。「」日本語文字]/ },
  "euc-jp": { label: "euc-jp", typical: /[ぁ-ヶー、。「」日本語文字]/ },
  "euc-kr": { label: "euc-kr", typical: /[이다는의에을를가한하고서지로기사은니습입어요국글문자도수있]/ },
  gb2312: { label: "gbk", typical: /[，。的一是不了在人有我他这个们中来上大为和国文字用]/ },
  big5: { label: "big5", typical: /[，。的一是不了在人有我他這個們中來上大為和國文字用]/ },
};

export function scoreEastAsian(name: keyof typeof EAST_ASIAN, sample: Uint8Array): Score & { name: string } {
  const { label, typical } = EAST_ASIAN[name];
  const text = new TextDecoder(label).decode(sample);
  let score = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character < "\x80") continue;
    // One ideograph in the middle of a Latin word is more likely an accented letter and its neighbour.
    const alone = (text[index - 1] ?? " ") < "\x80" && (text[index + 1] ?? " ") < "\x80";
    if (typical.test(character)) score += 2.8;
    else if (/[\u3000-\u303f\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]/.test(character)) score += alone ? 0.2 : 1.3;
    else score -= /[\p{Cc}\p{Co}\ufffd]/u.test(character) ? 4 : 0.2;
  }
  return { name: widerName(name, sample), score, text };
}

/** The runtime's decoders read the Windows supersets. Says whether the text needs one. */
function widerName(name: string, sample: Uint8Array): string {
  if (name === "shiftjis") return vendorCharacters(sample).length > 0 ? "cp932" : name;
  if (name !== "gb2312" && name !== "euc-kr") return name;
  if (!sample.some((byte) => byte >= 0x80 && byte <= 0xa0)) return name;
  return name === "gb2312" ? "cp936" : "cp949";
}
