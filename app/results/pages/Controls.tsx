import { ChevronDown, ChevronUp, Search, ZoomIn, ZoomOut } from "lucide-react";
import { useState, type ReactNode } from "react";
import { PIXELS_PER_POINT, ZOOM_STEPS, type Zoom } from "./layout.ts";

function IconButton({ label, onClick, children }: { label: string; onClick?: () => void; children: ReactNode }) {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      disabled={!onClick}
      onClick={onClick}
    >
      {children}
    </button>
  );
}

export function PageJump({ page, count, onJump }: { page: number; count: number; onJump: (page: number) => void }) {
  const [typed, setTyped] = useState<string>();
  const jumpTo = (to: number) => (to >= 0 && to < count ? () => onJump(to) : undefined);
  if (count < 2) return null;
  return (
    <div className="page-controls" role="group" aria-label="Page">
      <IconButton label="Previous page" onClick={jumpTo(page - 1)}>
        <ChevronUp />
      </IconButton>
      <IconButton label="Next page" onClick={jumpTo(page + 1)}>
        <ChevronDown />
      </IconButton>
      <input
        className="input page-number"
        aria-label="Page number"
        inputMode="numeric"
        value={typed ?? page + 1}
        onFocus={({ target }) => target.select()}
        onBlur={() => setTyped(undefined)}
        onChange={({ target: { value } }) => {
          setTyped(value);
          if (/^\d+$/.test(value)) jumpTo(Math.min(count, Number(value)) - 1)?.();
        }}
      />
      <span className="muted">/ {count}</span>
    </div>
  );
}

export function ZoomControl({ zoom, scale, onZoom }: { zoom: Zoom; scale: number; onZoom: (zoom: Zoom) => void }) {
  const percent = Math.round((100 * scale) / PIXELS_PER_POINT);
  const zoomTo = (step: number | undefined) => (step ? () => onZoom(step) : undefined);
  return (
    <div className="page-controls" role="group" aria-label="Size">
      <IconButton label="Zoom out" onClick={zoomTo(ZOOM_STEPS.findLast((step) => step < percent))}>
        <ZoomOut />
      </IconButton>
      <select
        className="select"
        aria-label="Zoom"
        value={zoom}
        onChange={({ target: { value } }) => onZoom(Number(value) || (value as Zoom))}
      >
        <option value="text">Fit text</option>
        <option value="page">Fit width</option>
        {ZOOM_STEPS.map((step) => (
          <option key={step} value={step}>
            {step}%
          </option>
        ))}
      </select>
      <IconButton label="Zoom in" onClick={zoomTo(ZOOM_STEPS.find((step) => step > percent))}>
        <ZoomIn />
      </IconButton>
    </div>
  );
}

interface SearchProps {
  readonly text: string;
  /** Undefined until the search is done. */
  readonly count: number | undefined;
  readonly index: number;
  readonly onText: (text: string) => void;
  readonly onStep: (by: number) => void;
}

export function SearchBox({ text, count, index, onText, onStep }: SearchProps) {
  return (
    <label className="page-search">
      <Search />
      <input
        className="input"
        aria-label="Search the pages"
        title="Enter goes to the next match, Shift+Enter to the one before"
        placeholder="Search"
        enterKeyHint="search"
        value={text}
        onChange={({ target }) => onText(target.value)}
        onKeyDown={({ key, shiftKey }) => {
          if (key === "Enter") onStep(shiftKey ? -1 : 1);
          if (key === "Escape") onText("");
        }}
      />
      <span className="muted" aria-live="polite">
        {count !== undefined && (count === 0 ? "none" : `${index + 1}/${count}`)}
      </span>
    </label>
  );
}
