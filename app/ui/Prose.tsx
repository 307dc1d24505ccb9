const TEX = /(\\[a-zA-Z@]+(?:=-?\d+)?|(?:\^\^(?:[0-9a-f]{2}|[?-_]))+)/;

/** A sentence whose control sequences and ^^ forms are set as code. */
export function Prose({ text }: { text: string }) {
  return text.split(TEX).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
