const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

function substituteBackslashes(word: string): string {
  return word.replace(
    /\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_all, hex?: string, unicode?: string, octal?: string, other?: string) => {
      if (other === undefined) return String.fromCharCode(octal ? parseInt(octal, 8) : parseInt((hex ?? unicode)!, 16));
      return other in ESCAPES ? String.fromCharCode(ESCAPES[other]) : other;
    },
  );
}

function closingBrace(line: string, open: number): number {
  let depth = 0;
  for (let at = open; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (line[at] === "{") depth++;
    else if (line[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

/** Splits a line into words by Tcl's rules for braces, quotes and backslashes. */
export function splitTclList(line: string, fail: (reason: string) => never): string[] {
  const words: string[] = [];
  for (let rest = line.trimStart(); rest !== ""; rest = rest.trimStart()) {
    let length: number;
    if (rest[0] === "{") {
      length = closingBrace(rest, 0) + 1 || fail("a brace is not closed");
      words.push(rest.slice(1, length - 1));
    } else if (rest[0] === '"') {
      length = (/^"(?:\\.|[^"\\])*"/s.exec(rest) ?? fail("a quote is not closed"))[0].length;
      words.push(substituteBackslashes(rest.slice(1, length - 1)));
    } else {
      length = /^(?:\\.|\S)+/s.exec(rest)![0].length;
      words.push(substituteBackslashes(rest.slice(0, length)));
    }
    rest = rest.slice(length);
    if (/^\S/.test(rest)) fail("a space must follow a closing brace or quote");
  }
  return words;
}
