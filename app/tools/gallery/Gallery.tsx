import { Search } from "lucide-react";
import { useRef, useState, type KeyboardEvent } from "react";
import { openFragment } from "../../saving/storage/start.ts";
import { Card } from "./Card.tsx";
import { EXAMPLES, TOPICS } from "./catalog/catalog.ts";
import type { Example } from "./example.ts";
import { search } from "./search.ts";
import "./gallery.css";

/** The card that an arrow key leads to, going by where the cards lie. */
function neighbour(cards: readonly HTMLElement[], index: number, key: string): HTMLElement | undefined {
  const inColumn = (card: HTMLElement) => card.offsetLeft === cards[index].offsetLeft;
  const targets: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => cards[index - 1],
    ArrowRight: () => cards[index + 1],
    ArrowUp: () => cards.slice(0, index).findLast(inColumn),
    ArrowDown: () => cards.slice(index + 1).find(inColumn),
    Home: () => cards[0],
    End: () => cards.at(-1),
  };
  return targets[key]?.();
}

export default function Gallery({ onDone }: { onDone: () => void }) {
  const [query, setQuery] = useState("");
  const [topicId, setTopicId] = useState<string>();
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);

  const matches = search(EXAMPLES, query);
  const topics = TOPICS.map((topic) => ({ ...topic, examples: matches.filter((one) => topic.examples.includes(one)) }));
  const chosen = topics.find(({ id }) => id === topicId);
  const found = chosen?.examples ?? matches;
  const groups = chosen
    ? [chosen]
    : query.trim()
      ? [{ id: "found", title: "Matches", about: "The best come first.", examples: found }]
      : topics;

  // A failure is told by a notice, which the dialog would cover.
  const open = ({ id }: Example) => void openFragment(`#example=${id}`).then(onDone);
  const cards = () => [...list.current!.querySelectorAll<HTMLElement>(".example-card")];

  const onFieldKey = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || found.length === 0) return;
    if (event.key === "Enter") open(found[0]);
    else if (event.key === "ArrowDown") cards()[0].focus();
    else return;
    event.preventDefault();
  };
  const onCardKey = (event: KeyboardEvent) => {
    const index = cards().indexOf(event.target as HTMLElement);
    if (index < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    // Typing goes on in the search field.
    if (/^(\S|Backspace)$/.test(event.key)) return field.current!.focus();
    const next = neighbour(cards(), index, event.key) ?? (event.key === "ArrowUp" ? field.current : undefined);
    if (!next) return;
    event.preventDefault();
    next.focus();
  };

  return (
    <div className="gallery">
      <div className="gallery-search">
        <Search />
        <input
          ref={field}
          className="input"
          type="search"
          autoFocus
          spellCheck={false}
          aria-label="Search the examples"
          placeholder="Search for a symptom, a primitive or a section: BOM, \mubyteout, 3.6"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onFieldKey}
        />
      </div>
      <div className="gallery-topics">
        <div className="chips" role="group" aria-label="Topic">
          {[{ id: undefined, title: "All", examples: matches }, ...topics].map(({ id, title, examples }) => (
            <button
              key={title}
              type="button"
              className="chip"
              aria-pressed={id === topicId}
              onClick={() => setTopicId(id)}
            >
              {title} <small>{examples.length}</small>
            </button>
          ))}
        </div>
        <p className="muted" role="status">
          {found.length === 1 ? "1 example" : `${found.length} examples`}
        </p>
      </div>
      <div key={`${topicId} ${query}`} ref={list} className="gallery-list" onKeyDown={onCardKey}>
        {found.length === 0 ? (
          <div className="empty">
            <p>
              No example{chosen && ` under ${chosen.title}`} has “{query.trim()}”.
            </p>
            <button
              type="button"
              className="button"
              onClick={() => (setQuery(""), setTopicId(undefined), field.current!.focus())}
            >
              Show all examples
            </button>
          </div>
        ) : (
          groups.map(({ id, title, about, examples }) => (
            <div key={id}>
              <div className="gallery-heading">
                <h3>{title}</h3>
                <p className="muted">{about}</p>
              </div>
              <ul>
                {examples.map((example) => (
                  <li key={example.id}>
                    <Card example={example} onOpen={open} />
                  </li>
                ))}
              </ul>
            </div>
          ))
        )}
      </div>
    </div>
  );
}
