// The bar below the header: a download under way, one that failed, or a set that the job needs.
import { CloudDownload, X } from "lucide-react";
import { useEffect, useState } from "react";
import { useStore as useZustand } from "zustand";
import { setOfferFor, type SetOffer, type TreeStatus } from "../../../core/internal-api.ts";
import { compareRunner, mainRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { ENGINE_TITLES } from "../engines.ts";
import { fetchSet, refreshTree, useTree } from "./status.ts";
import "./tree.css";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(bytes > 0 && bytes < 1e6 ? 1 : 0);

export default function TreeBar() {
  const status = useTree((state) => state.status);
  useEffect(() => {
    // `setup` may have run in a terminal meanwhile.
    const refresh = () => void refreshTree();
    refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, []);
  if (status?.fetching) return <Download {...status.fetching} />;
  // A site that framed the page could lead a click to the button.
  return status && window.top === window ? <Offer status={status} /> : null;
}

function Download({ title, phase, done, total }: NonNullable<TreeStatus["fetching"]>) {
  const stage = {
    waiting: "waiting for another download",
    listing: "reading the list of packages",
    downloading: `${megabytes(done)} of ${megabytes(total)} MB`,
    unpacking: `unpacking ${megabytes(total)} MB`,
  }[phase];
  return (
    <section className="notice tree-bar" aria-label="Download">
      <CloudDownload />
      <p role="status">
        Fetching the files for <b>{title}</b>.{" "}
        <span className="muted">This is done once, and you can work meanwhile.</span>
      </p>
      <span className="amount">{stage}</span>
      <progress aria-label={stage} max={total || undefined} value={total ? done : undefined} />
    </section>
  );
}

/** The set that either side of the project lacks, and the sentence that says so. */
function useNeed({ offers, revision }: TreeStatus): { offer: SetOffer; text: string } | undefined {
  const { settings, compare } = useStore((state) => state.project);
  const results = [
    useZustand(mainRunner.store, ({ result }) => result),
    useZustand(compareRunner.store, ({ result }) => compare && result),
  ];
  if (!revision) {
    return offers[0] && { offer: offers[0], text: `The files for ${offers[0].title} have not been fetched.` };
  }
  for (const { engine } of compare ? [settings, compare] : [settings]) {
    const offer = setOfferFor(offers, { engine });
    if (offer)
      return {
        offer,
        text: `${ENGINE_TITLES[engine]} takes its format and fonts from the files for ${offer.title}, which are not here yet.`,
      };
  }
  const offer = results.map((run) => setOfferFor(offers, { run })).find(Boolean);
  return offer && { offer, text: `What this job is missing may be among the files for ${offer.title}.` };
}

function Offer({ status }: { status: TreeStatus }) {
  const need = useNeed(status);
  const [dismissed, setDismissed] = useState<string>();
  const { settings } = useStore((state) => state.project);
  const { failure } = status;
  const offer = need?.offer;
  // A change of engine or format brings a dismissed offer back, since there is no other way to it.
  const key = `${offer?.name} ${settings.engine} ${settings.format}`;
  if (!offer || key === dismissed) return null;
  const hasFailed = failure?.set === offer.name;
  const size = offer.bytes === undefined ? "them (a few hundred MB)" : `${megabytes(offer.bytes)} MB`;
  return (
    <section className={hasFailed ? "notice warning tree-bar" : "notice tree-bar"} aria-label="Download">
      <CloudDownload />
      <p role="status">
        {hasFailed ? `The files for ${offer.title} could not be fetched.` : need.text}{" "}
        {!status.revision && "The starter format works without them. "}
        {hasFailed && <span className="muted">{failure.message}</span>}
      </p>
      <button type="button" className="button primary" onClick={() => void fetchSet(offer.name)}>
        {hasFailed ? "Try again" : `Fetch ${size}`}
      </button>
      <button
        type="button"
        className="icon-button"
        aria-label="Not now"
        title="Not now"
        onClick={() => setDismissed(key)}
      >
        <X />
      </button>
    </section>
  );
}
