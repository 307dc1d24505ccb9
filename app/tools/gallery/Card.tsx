import type { MouseEvent } from "react";
import { pageUrl } from "../../saving/share/fragment.ts";
import { ENGINE_TITLES } from "../../shell/engines.ts";
import { Prose } from "../../ui/Prose.tsx";
import { citationOf, topicOf } from "./catalog/catalog.ts";
import type { Example } from "./example.ts";

function enginesOf({ settings, compare }: Example): string | undefined {
  const titles = [settings?.engine, compare?.engine].flatMap((engine) => (engine ? ENGINE_TITLES[engine] : []));
  return titles.length > 0 ? titles.join(" against ") : compare && "Compare";
}

/** A real link, so that it can be copied or opened in another tab. */
export function Card({ example, onOpen }: { example: Example; onOpen: (example: Example) => void }) {
  const engines = enginesOf(example);
  const onClick = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onOpen(example);
  };
  return (
    <a className="example-card" href={pageUrl(`example=${example.id}`)} onClick={onClick}>
      <b>
        <Prose text={example.title} />
      </b>
      <p>
        <Prose text={example.look} />
      </p>
      <samp>{example.shows.trim().split("\n").slice(0, 2).join("\n")}</samp>
      <div className="example-tags">
        <span>{citationOf(example) ?? topicOf(example).title}</span>
        {engines && <span className="badge">{engines}</span>}
        {example.needs && <span className="badge warning">TeX Live</span>}
      </div>
    </a>
  );
}
