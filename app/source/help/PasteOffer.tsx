import { X } from "lucide-react";
import { useMemo } from "react";
import { showGarbled } from "../../store/actions.ts";
import { offerFor } from "./offer.ts";
import "./help.css";

/** The pasted text goes into the file as it is; this only stands beside it. */
export default function PasteOffer({ text, onClose }: { text: string; onClose: () => void }) {
  const offer = useMemo(() => offerFor(text), [text]);
  if (!offer) return null;
  return (
    <div className="notice paste-offer" role="status">
      <p>
        {offer.original === undefined
          ? "What you pasted is a log with garbled lines."
          : "What you pasted looks garbled. Most likely it was "}
        <bdi>{offer.original}</bdi>
      </p>
      <button type="button" className="button" onClick={() => showGarbled({ text: offer.text })}>
        Explain
      </button>
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={onClose}>
        <X />
      </button>
    </div>
  );
}
