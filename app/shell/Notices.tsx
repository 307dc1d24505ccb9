import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { dismiss } from "../store/actions.ts";
import { useStore, type State } from "../store/store.ts";

const MILLISECONDS = { plainNote: 6000, other: 12_000 };

export function Notices() {
  const notices = useStore((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </div>
  );
}

/** It waits while it is pointed at, has the focus, or lies under a dialog. */
function Toast({ id, severity, text, action, lasting }: State["notices"][number]) {
  const [isHeld, setHeld] = useState(false);
  const stays = useStore((state) => state.dialog !== undefined) || isHeld || lasting;
  const time = severity === "note" && !action ? MILLISECONDS.plainNote : MILLISECONDS.other;
  useEffect(() => {
    if (stays) return;
    const timer = setTimeout(() => dismiss(id), time);
    return () => clearTimeout(timer);
  }, [id, stays, time]);
  const [hold, letGo] = [() => setHeld(true), () => setHeld(false)];
  return (
    <div className={`toast ${severity}`} onPointerMove={hold} onPointerLeave={letGo} onFocus={hold} onBlur={letGo}>
      <p>{text}</p>
      {action && (
        <button
          type="button"
          className="button"
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(id)}>
        <X />
      </button>
    </div>
  );
}
