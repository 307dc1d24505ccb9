import { useId, useRef, useState, type ReactNode, type ToggleEvent } from "react";
import { Lazy } from "./Lazy.tsx";

interface Props {
  readonly label: string;
  readonly icon?: ReactNode;
  /** Shows the icon alone. */
  readonly compact?: boolean;
  readonly primary?: boolean;
  readonly children: (close: () => void) => ReactNode;
}

const MARGIN = 8;
/** In a narrower window a panel that began at its button might reach beyond the other edge. */
const ROOMY = 600;

/** A button and the panel that it opens. The browser handles Escape, focus order and clicks outside. */
export function Popover({ label, icon, compact, primary, children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  const onBeforeToggle = ({ currentTarget: panel, newState, target }: ToggleEvent<HTMLDivElement>) => {
    if (target !== panel) return;
    setOpen(newState === "open");
    const { left, right, bottom } = button.current!.getBoundingClientRect();
    const fromLeft = left < innerWidth / 3;
    const inset = (ofButton: number) => `${innerWidth < ROOMY ? MARGIN : Math.max(MARGIN, ofButton)}px`;
    panel.style.top = `${bottom + 4}px`;
    panel.style.left = fromLeft ? inset(left) : "auto";
    panel.style.right = fromLeft ? "auto" : inset(innerWidth - right);
    panel.style.maxHeight = `${innerHeight - bottom - 2 * MARGIN}px`;
  };

  return (
    <>
      <button
        ref={button}
        type="button"
        className={compact ? "icon-button" : primary ? "button primary" : "button quiet"}
        popoverTarget={id}
        aria-label={label}
        title={compact ? label : undefined}
      >
        {icon}
        {!compact && <span className={icon ? "label" : undefined}>{label}</span>}
      </button>
      <div id={id} popover="auto" className="popover" role="group" aria-label={label} onBeforeToggle={onBeforeToggle}>
        {open && <Lazy>{children(() => document.getElementById(id)?.hidePopover())}</Lazy>}
      </div>
    </>
  );
}
