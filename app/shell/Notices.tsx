import { X } from "lucide-react";
import { useEffect } from "react";
import { dismiss } from "../store/actions.ts";
import { useStore, type State } from "../store/store.ts";

const NOTE_MILLISECONDS = 8000;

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

/** Only a plain note goes away by itself; one that offers to undo may be the only way back. */
function Toast({ id, severity, text, action }: State["notices"][number]) {
  const passes = severity === "note" && !action;
  useEffect(() => {
    if (!passes) return;
    const timer = setTimeout(() => dismiss(id), NOTE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [id, passes]);
  return (
    <div className={`toast ${severity}`}>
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
