// Reads a POSIX extended regular expression over bytes, with the GNU C library's additions and its words for faults.

export type Pattern =
  | { readonly type: "byte"; readonly accepts: (character: string) => boolean }
  | { readonly type: "place"; readonly holds: (text: string, at: number) => boolean }
  | { readonly type: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | { readonly type: "group"; readonly number: number; readonly part: Pattern }
  | { readonly type: "reference"; readonly number: number }
  | { readonly type: "repeat"; readonly least: number; readonly most: number; readonly part: Pattern };

export class BadPattern extends Error {}

const MAX_REPEATS = 32767;
const MAX_DEPTH = 200;
const UNMATCHED_BRACKET = "Unmatched [, [^, [:, [., or [=";
export const TOO_BIG = "Regular expression too big";

const SPACE = /[ \t-\r]/;
const CLASSES = new Map(
  Object.entries({
    ...{ alpha: /[a-z]/i, upper: /[A-Z]/, lower: /[a-z]/, digit: /\d/, xdigit: /[\da-f]/i, alnum: /[\da-z]/i },
    ...{
      space: SPACE,
      blank: /[ \t]/,
      punct: /[!-/:-@[-`{-~]/,
      print: /[ -~]/,
      graph: /[!-~]/,
      cntrl: /[^ -~\x80-\xff]/,
    },
  }),
);

const inWord = (text: string, at: number): boolean => /\w/.test(text.charAt(at));
const byte = (accepts: (character: string) => boolean): Pattern => ({ type: "byte", accepts });
const place = (holds: (text: string, at: number) => boolean): Pattern => ({ type: "place", holds });
const START = place((_, at) => at === 0);
const END = place((text, at) => at === text.length);

const SPECIAL = new Map(
  Object.entries({
    ...{ "^": START, "\\`": START, $: END, "\\'": END, ".": byte(() => true) },
    "\\w": byte((character) => inWord(character, 0)),
    "\\W": byte((character) => !inWord(character, 0)),
    "\\s": byte((character) => SPACE.test(character)),
    "\\S": byte((character) => !SPACE.test(character)),
    "\\<": place((text, at) => !inWord(text, at - 1) && inWord(text, at)),
    "\\>": place((text, at) => inWord(text, at - 1) && !inWord(text, at)),
    "\\b": place((text, at) => inWord(text, at - 1) !== inWord(text, at)),
    "\\B": place((text, at) => inWord(text, at - 1) === inWord(text, at)),
  }),
);

/** To ignore case, both the pattern and the text are put in capitals. */
export const inCapitals = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export class PatternReader {
  groups = 0;
  private at = 0;
  private readonly openGroups: number[] = [];

  constructor(
    private readonly source: string,
    private readonly ignoresCase: boolean,
  ) {}

  /** Throws `BadPattern`. */
  choice(): Pattern {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    return { type: "choice", parts };
  }

  private take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.at;
    const found = expected.exec(this.source);
    if (found) this.at = expected.lastIndex;
    return found;
  }

  private folded(text: string): string {
    return this.ignoresCase ? inCapitals(text) : text;
  }

  private sequence(): Pattern {
    const parts: Pattern[] = [];
    // A parenthesis that closes nothing stands for itself.
    const endings = this.openGroups.length > 0 ? "|)" : "|";
    while (!endings.includes(this.source.charAt(this.at))) {
      const atom = this.atom();
      parts.push(atom.type === "place" ? atom : this.repeated(atom));
    }
    return { type: "sequence", parts };
  }

  private atom(): Pattern {
    const item = this.take(/\\?[^]/y)?.[0] ?? "";
    if ("*+?{".includes(item)) throw new BadPattern("Invalid preceding regular expression");
    if (item === "\\") throw new BadPattern("Trailing backslash");
    if (item === "(") return this.group();
    if (item === "[") return this.bracket();
    if (/\\[1-9]/.test(item)) {
      const number = Number(item[1]);
      if (number > this.groups || this.openGroups.includes(number)) throw new BadPattern("Invalid back reference");
      return { type: "reference", number };
    }
    const literal = item.length > 1 ? item[1] : this.folded(item);
    return SPECIAL.get(item) ?? byte((character) => character === literal);
  }

  private group(): Pattern {
    const number = ++this.groups;
    if (this.openGroups.push(number) > MAX_DEPTH) throw new BadPattern(TOO_BIG);
    const part = this.choice();
    this.openGroups.pop();
    if (!this.take(/\)/y)) throw new BadPattern("Unmatched ( or \\(");
    return { type: "group", number, part };
  }

  private repeated(atom: Pattern): Pattern {
    let part = atom;
    for (let sign, depth = 0; (sign = this.take(/[*+?{]/y)?.[0]); depth++) {
      if (depth > MAX_DEPTH) throw new BadPattern(TOO_BIG);
      const [least, most] = sign === "{" ? this.bounds() : [Number(sign === "+"), sign === "?" ? 1 : Infinity];
      part = { type: "repeat", least, most, part };
    }
    return part;
  }

  private bounds(): [least: number, most: number] {
    const invalid = new BadPattern("Invalid content of \\{\\}");
    const found = this.take(/(?!\})(\d*)(,(\d*))?\}/y);
    if (!found) throw this.take(/(\d*,)?[^,}]*$/y) ? new BadPattern("Unmatched \\{") : invalid;
    const least = Number(found[1]);
    const most = found[2] ? Number(found[3] || Infinity) : least;
    if (least > most) throw invalid;
    if ((most === Infinity ? least : most) > MAX_REPEATS) throw new BadPattern(TOO_BIG);
    return [least, most];
  }

  /** One character, or the test of a class. */
  private bracketItem(): string | RegExp {
    const named = this.take(/\[([:.=])([^]*?)\1\]/y);
    const plain = named ? undefined : this.take(/(?!\[[:.=])[^]/y);
    if (plain) return this.folded(plain[0]);
    if (!named) throw new BadPattern(UNMATCHED_BRACKET);
    const [, kind, name] = named;
    if (kind !== ":" && name.length !== 1) throw new BadPattern("Invalid collation character");
    if (kind !== ":") return this.folded(name);
    const test = CLASSES.get(this.ignoresCase && name === "lower" ? "upper" : name);
    if (!test) throw new BadPattern("Invalid character class name");
    return test;
  }

  private bracket(): Pattern {
    const negated = this.take(/\^/y) !== null;
    if (this.at === this.source.length) throw new BadPattern("Invalid regular expression");
    const tests: ((character: string) => boolean)[] = [];
    do {
      const first = this.bracketItem();
      const last = typeof first === "string" && this.take(/-(?!\])/y) ? this.bracketItem() : first;
      if (typeof first !== "string") tests.push((character) => first.test(character));
      else if (typeof last !== "string" || last < first) throw new BadPattern("Invalid range end");
      else tests.push((character) => character >= first && character <= last);
      if (this.take(/-(?!\])/y)) throw new BadPattern("Invalid range end");
    } while (!this.take(/\]/y));
    return byte((character) => tests.some((test) => test(character)) !== negated);
  }
}
