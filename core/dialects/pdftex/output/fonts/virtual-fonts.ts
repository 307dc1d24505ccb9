// Which of the fonts drawn so far are virtual.
import type { PacketStep } from "../../../../pdf/fonts/virtual-font.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { lookUp, newLedger } from "../ledger.ts";
import { recordPart } from "../state.ts";

export interface Virtual {
  /** TeX's numbers of its local fonts. */
  readonly fonts: readonly number[];
  readonly stepsOf: (code: number) => readonly PacketStep[];
}

/** False for a font that has been found to be real. */
export const VIRTUAL_FONTS = recordPart("virtual fonts", () => ({ byFont: newLedger<number, Virtual | false>() }));

/** What is known of a font already: undefined if it has not been drawn. */
export const knownVirtual = (tex: Engine, font: number): Virtual | false | undefined =>
  lookUp(tex.part(VIRTUAL_FONTS).byFont, font);
