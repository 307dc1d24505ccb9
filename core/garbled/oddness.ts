// How unlike anything that people write a text is. Ordinary text scores near 0, and each oddity adds 1 to 4.

/** The letters beyond ASCII that a language uses. One word keeps to one of these. */
const ALPHABETS = [
  "áčďéěíňóřšťúůýž", // Czech
  "áäčďéíĺľňóôŕšťúýž", // Slovak
  "ąćęłńóśźż", // Polish
  "äöüßé", // German
  "àâæçèéêëîïôùûüœÿ", // French
  "áéíñóúüªº", // Spanish
  "àáâãçéêíóôõúªº", // Portuguese
  "àèéìíòóùúçï", // Italian, Catalan
  "åäæéöø", // Nordic
  "áéíóöőúüű", // Hungarian
  "čćđšž", // Croatian, Slovene
  "ăâîşţșț", // Romanian
  "âçğıîöşûüə", // Turkish, Azeri
  "áæðéíóöúýþ", // Icelandic
  "äõöüšž", // Estonian
  "āčēģīķļņšūž", // Latvian
  "ąčęėįšųūž", // Lithuanian
].map((letters) => new Set(letters));

const LETTER = /[\p{L}\p{M}]/u;
const EAST_ASIAN = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7a3\uff01-\uff9f]/;
const HALF_WIDTH = /[\uff61-\uff9f]/;
const MAY_JOIN = /[’–—…·\u00a0\u00ad\u2009-\u2011\u202f]/;
const MAY_OPEN = /[„“”‘’‚«»‹›¿¡°]/;
const MAY_CLOSE = /[“”‘’«»‹›]/;
const MAY_FOLLOW_ASCII = /[¹²³™®©°†‡´×]/;
const RARE_IN_WORDS = /[ĺŕľďťňźűëïûùìõÿðþъэщфцюё]/;
const SCRIPTS = [/(?![\uff21-\uff5a])\p{Script=Latin}/u, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u, EAST_ASIAN];

const isWide = (character: string): boolean => character > "\x7f";
const isUpper = (character: string): boolean => /\p{Lu}/u.test(character);
const isLower = (character: string): boolean => /\p{Ll}/u.test(character);
const scriptOf = (letter: string): number => SCRIPTS.findIndex((script) => script.test(letter));

function symbolOddness(before: string, symbol: string, after: string): number {
  if (symbol === "\ufffd") return 2;
  if (/[\p{Cc}\p{Co}\p{Cn}]/u.test(symbol)) return 4;
  const [follows, precedes] = [before, after].map((other) => LETTER.test(other) && !EAST_ASIAN.test(other));
  const followsAccent = follows && isWide(before);
  // The first byte of a UTF-8 character shows as a capital, or as â, in most code pages.
  if (followsAccent && /[ÂÃÄÅĂĹÐÑâ]/.test(before))
    return /[ÄÅÃ]/.test(before) && MAY_CLOSE.test(symbol) && !precedes ? 1 : 3;
  if (MAY_JOIN.test(symbol) || EAST_ASIAN.test(symbol)) return 0;
  if (follows && precedes) return 3;
  if (follows && MAY_FOLLOW_ASCII.test(symbol)) return followsAccent ? 1 : 0.4;
  if (follows) return MAY_CLOSE.test(symbol) ? 0 : 2;
  if (precedes) return MAY_OPEN.test(symbol) ? 0 : 2;
  const isDrawing = (other: string): boolean => /[\u2500-\u259f]/.test(other);
  const clashes = isWide(before) && before !== symbol && !LETTER.test(before) && !MAY_JOIN.test(before);
  return clashes && !(isDrawing(before) && isDrawing(symbol)) && !EAST_ASIAN.test(before) ? 1.3 : 0.3;
}

function pairOddness(before: string, letter: string, after: string): number {
  if (!LETTER.test(before) || (!isWide(before) && !isWide(letter))) return 0;
  if (/\p{M}/u.test(letter)) return 0.2;
  if (HALF_WIDTH.test(before) !== HALF_WIDTH.test(letter)) return 2;
  if (EAST_ASIAN.test(before) || EAST_ASIAN.test(letter))
    return /^[a-z]{2}$/i.test(before + after) ? 1.5 : 0.6 * Number(!isWide(before) || !isWide(letter));
  if (scriptOf(before) !== scriptOf(letter)) return 2.5;
  if (isLower(before) && isUpper(letter) && before !== "ß") return 2.5;
  return isUpper(before) && isUpper(letter) && isLower(after) ? 2 : 0;
}

/** How many of the text's accented Latin letters the best alphabet for them lacks. */
function misfits(text: string): number {
  const letters = [...text.replaceAll("İ", "I").toLowerCase()].filter((each) => isWide(each) && scriptOf(each) === 0);
  return Math.min(...ALPHABETS.map((alphabet) => letters.filter((letter) => !alphabet.has(letter)).length));
}

function wordOddness(word: string): number {
  if (/^[a-z]*$/i.test(word)) return 0;
  const isAllAccents = word.length > 3 && /^[\u00c0-\u024f]+$/.test(word);
  const strangers = misfits(word);
  return 2.5 * strangers + (isAllAccents && strangers > 0 ? word.length : 0);
}

/** Tells apart readings that are otherwise as good. */
function rarity(letter: string): number {
  if (HALF_WIDTH.test(letter)) return 0.5;
  if (/[\u3041-\u30ff]/.test(letter)) return 0;
  if (scriptOf(letter) < 0) return 0.4;
  if (/[\u3400-\u9fff]/.test(letter)) return 0.2;
  return 0.05 + (RARE_IN_WORDS.test(letter.toLowerCase()) ? 0.1 : 0) + (isUpper(letter) ? 0.05 : 0);
}

export function oddness(text: string): number {
  const characters = [...text];
  let total = 0;
  characters.forEach((character, at) => {
    const [before, after] = [characters[at - 1] ?? " ", characters[at + 1] ?? " "];
    const isLetter = LETTER.test(character) && !/[\u02b0-\u02ff]/.test(character);
    if (isLetter) total += pairOddness(before, character, after);
    if (isWide(character)) total += isLetter ? rarity(character) : symbolOddness(before, character, after);
  });
  for (const [word] of text.matchAll(/\p{L}+/gu)) total += wordOddness(word);
  return total + Math.min(1, 0.3 * misfits(text));
}
