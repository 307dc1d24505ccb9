// A map that is cheap to copy for a snapshot: most entries lie in a part that copies share and nobody changes.

export interface Ledger<Key, Value> {
  settled: ReadonlyMap<Key, Value>;
  recent: Map<Key, Value>;
}

/** A copy settles the recent entries once they are this share of the rest, so the work stays in proportion to both. */
const SETTLING_SHARE = 1 / 8;

export const newLedger = <Key, Value>(): Ledger<Key, Value> => ({ settled: new Map(), recent: new Map() });

export const lookUp = <Key, Value>({ settled, recent }: Ledger<Key, Value>, key: Key): Value | undefined =>
  recent.get(key) ?? settled.get(key);

export const enter = <Key, Value>(ledger: Ledger<Key, Value>, key: Key, value: Value): void =>
  void ledger.recent.set(key, value);

/** A map of its own, in the order in which the keys were first entered. */
export function entriesOf<Key, Value>({ settled, recent }: Ledger<Key, Value>): Map<Key, Value> {
  const all = new Map(settled);
  for (const [key, value] of recent) all.set(key, value);
  return all;
}

export const isEmpty = ({ settled, recent }: Ledger<unknown, unknown>): boolean => settled.size + recent.size === 0;

export function copyLedger<Key, Value>(ledger: Ledger<Key, Value>): Ledger<Key, Value> {
  if (ledger.recent.size > ledger.settled.size * SETTLING_SHARE) {
    ledger.settled = entriesOf(ledger);
    ledger.recent = new Map();
  }
  return { settled: ledger.settled, recent: new Map(ledger.recent) };
}

/** A copy of a record whose ledgers are copied, and whose other fields are only ever replaced. */
export function copyRecord<Fields extends object>(record: Fields): Fields {
  const copy = (field: unknown): unknown =>
    field instanceof Object && "settled" in field ? copyLedger(field as Ledger<unknown, unknown>) : field;
  return Object.fromEntries(Object.entries(record).map(([name, field]) => [name, copy(field)])) as Fields;
}
