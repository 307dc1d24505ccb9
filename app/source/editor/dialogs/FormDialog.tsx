import type { ReactNode } from "react";
import { Dialog } from "../../../ui/Dialog.tsx";

interface Props {
  readonly title: string;
  readonly action: string;
  /** Undefined while there is nothing to submit. */
  readonly onSubmit: (() => void) | undefined;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function FormDialog({ title, action, onSubmit, onClose, children }: Props) {
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="editor-form"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
          onClose();
        }}
      >
        {children}
        <div className="form-actions">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={!onSubmit}>
            {action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
