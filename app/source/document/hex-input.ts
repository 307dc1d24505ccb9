/** Reads bytes as people paste them: `c48d`, `C4 8D`, `0xC4, 0x8D`, `\xc4\x8d`, `^^c4^^8d`, `"C4`, `%C4` or `<C4>`. */
export function parseHexBytes(input: string): { readonly bytes: number[]; readonly problem?: string } {
  const bytes: number[] = [];
  for (const word of input.split(/0x|\\x|\^\^|[\s,;:"%<>]/i).filter(Boolean)) {
    const stranger = /[^\da-f]/iu.exec(word);
    if (stranger) return { bytes: [], problem: `“${stranger[0]}” is not a hex digit.` };
    if (word.length % 2 === 1)
      return { bytes: [], problem: `Each byte needs two digits, but “${word}” has ${word.length}.` };
    for (const pair of word.match(/../g)!) bytes.push(parseInt(pair, 16));
  }
  return { bytes };
}
