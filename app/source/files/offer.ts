// What to offer for a document that plainly wants other settings than it runs with.
import { create } from "zustand";
import { chooseSetup, isLatex, Sources, type EngineName } from "../../../core/internal-api.ts";
import type { Project, Settings } from "../../store/project.ts";
import { setupTitle, withSetup } from "./arrival.ts";

export interface Offer {
  readonly text: string;
  /** Absent where nothing better is to be had. */
  readonly change?: { readonly title: string; readonly settings: Settings };
}

/** The offer on show. */
export const useOffer = create<Offer | undefined>(() => undefined);

const NO_FONTS = "The starter format has no fonts, so this text is not set.";

/** `hasFaults` tells a document that fails from one that does well under an engine that the user picked for it. */
export function offerFor(project: Project, engines: readonly EngineName[], hasFaults: boolean): Offer | undefined {
  const { files, main, settings: now } = project;
  if (now.format === "none") return undefined;
  const sources = new Sources(files);
  const { setup, because, lacking, wantsFonts } = chooseSetup(sources, main, { engines, chosen: now });
  const settings = withSetup(now, setup);
  const change = settings === now ? undefined : { title: setupTitle(setup), settings };
  const lacksFonts = wantsFonts && now.format === "starter";
  const { program, tcx } = sources.get(main).directives;
  const isDisobeyed = (program?.engine && setup.engine !== now.engine) || (tcx && tcx !== now.tcx);
  const isOtherProgram = setup.engine !== now.engine || setup.kanji !== now.kanji || setup.tcx !== now.tcx;

  if (change && because && isOtherProgram && (hasFaults || lacksFonts || isDisobeyed)) {
    return { text: `This document wants ${change.title}, since ${because}.`, change };
  }
  if (lacking && hasFaults && !isLatex(now.engine)) {
    return { text: `This document wants ${lacking}, which is not here.` };
  }
  if (!lacksFonts) return undefined;
  if (change && setup.format === "texlive") return { text: NO_FONTS, change };
  // Of TeX Live's formats with encTeX, this one is closest to plain.
  if (!engines.includes("csplain")) return { text: NO_FONTS };
  const csplain = withSetup(now, { ...setup, engine: "csplain", format: "texlive", kanji: undefined });
  return { text: NO_FONTS, change: { title: "csplain", settings: csplain } };
}
