import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { showOutcome } from "../../results/findings/outcome.ts";
import { useManifest } from "../../shell/manifest.ts";
import { changeProject } from "../../store/actions.ts";
import { useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { offerFor, useOffer, type Offer } from "./offer.ts";

/** The whole project is read for an offer, which must not come between two keys. */
const PAUSE_MILLISECONDS = 400;

const setOffer = (offer: Offer | undefined) => useOffer.setState(offer, true);

function accept({ title, settings }: NonNullable<Offer["change"]>): void {
  const { project } = useStore.getState();
  changeProject(`Running ${project.main} with ${title}.`, { ...project, settings });
  void showOutcome();
}

export default function SetupOffer() {
  const project = useStore((state) => state.project);
  const engines = useManifest()?.engines;
  const isFresh = useRunner((state) => state.findingsFresh);
  const hasFaults = useRunner(({ findings }) => findings.some(({ severity }) => severity !== "note"));
  // These have a notice of their own.
  const isRefused = useRunner(({ result }) => result?.stop?.reason === "latex" || result?.stop?.reason === "engine");
  const offer = useOffer();
  const [dismissed, setDismissed] = useState<string>();

  useEffect(() => () => setOffer(undefined), [project.settings, project.main]);
  useEffect(() => {
    if (!engines || !isFresh) return;
    const review = () => {
      const found = isRefused ? undefined : offerFor(project, engines, hasFaults);
      setOffer(found?.text === dismissed ? undefined : found);
    };
    const timer = setTimeout(review, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [project, engines, isFresh, hasFaults, isRefused, dismissed]);

  if (!offer || offer.text === dismissed) return null;
  const { text, change } = offer;
  return (
    <div className="notice setup-offer" role="status">
      <p>{text}</p>
      {change && (
        <button type="button" className="button primary" onClick={() => accept(change)}>
          Run it with {change.title}
        </button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss the offer" onClick={() => setDismissed(text)}>
        <X />
      </button>
    </div>
  );
}
