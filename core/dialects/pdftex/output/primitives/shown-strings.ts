// Keeps the texts that a viewer shows outside the pages, bookmarks and information, in a stream with their origins.
import { Channel, NO_ORIGIN, type Origin } from "../../../../origins/origin-table.ts";
import { Stream } from "../../../../origins/stream.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { exceed } from "../../../../tex/data/limits.ts";
import { unitsToString } from "../../../../tex/data/state/names.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { Tag } from "../../../../tex/printing/printer.ts";
import { printed } from "./scanning.ts";

export const PDF_STRINGS = "pdf-strings";

export interface ShownText {
  readonly text: string;
  /** Where it starts in the stream. */
  readonly offset: number;
}

const NEWLINE = 10;

export function keepShownText(tex: Engine, tokens: TokenList, command: Origin): ShownText {
  const { streams, out } = tex;
  const stream =
    streams.find(({ kind }) => kind === PDF_STRINGS) ?? streams[streams.push(new Stream(PDF_STRINGS, PDF_STRINGS)) - 1];
  const offset = stream.length;
  const text = printed(tex, tokens);
  tex.progress.outputSize += text.units.length + 1;
  if (tex.progress.outputSize > tex.host.limits.outputSize) exceed(tex, "outputSize");
  out.on({ channel: Channel.PdfString, command }, () => out.special(stream, text));
  stream.append(NEWLINE, Tag.None, NO_ORIGIN, NO_ORIGIN);
  return { text: unitsToString(text.units), offset };
}
