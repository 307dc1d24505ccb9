import { encodingTitle } from "../../../../core/internal-api.ts";
import { shownCharacter } from "../../document/describe.ts";
import { textRangeOf, type TextDocument, type TextOffset } from "../../document/document.ts";
import { carryOver, type Annotations } from "../decorations.ts";
import type { Marker } from "../props.ts";
import { LANGUAGE, rangeIn } from "./language.ts";
import { MarkerSeverity, editor } from "./monaco.ts";

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, note: MarkerSeverity.Info };
const MOST_UNSAVED_MARKERS = 200;
const PAUSE_MILLISECONDS = 400;
/** Monaco takes about a millisecond for so many. */
const MANY_MARKERS = 50;

function carried(markers: readonly Marker[], from: Uint8Array | undefined, to: Uint8Array): Marker[] {
  const carry = carryOver(from, to);
  return markers.flatMap((marker) => {
    const range = carry(marker);
    return range ? { ...marker, ...range } : [];
  });
}

const isSame = (a: Marker, b: Marker): boolean =>
  a.start === b.start && a.end === b.end && a.severity === b.severity && a.message === b.message;

/** Monaco moves its squiggles with the text. So when many have only moved, it is told once the typing pauses. */
export class MarkerSet {
  #shown: { readonly markers: readonly Marker[]; readonly document: TextDocument } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly model: editor.ITextModel) {
    model.onDidChangeContent(({ isFlush }) => isFlush && (this.#shown = undefined));
    model.onWillDispose(() => clearTimeout(this.#timer));
  }

  set(document: TextDocument, { markers: given = [], annotatedBytes }: Annotations): void {
    const markers = given.length > 0 ? carried(given, annotatedBytes, document.bytes) : [];
    clearTimeout(this.#timer);
    if (!this.#haveOnlyMoved(markers, document)) this.#tell(markers, document);
    else if (markers.length > 0) this.#timer = setTimeout(() => this.#tell(markers, document), PAUSE_MILLISECONDS);
    this.#shown = { markers, document };
  }

  #haveOnlyMoved(markers: readonly Marker[], { bytes, encoding, unsaved }: TextDocument): boolean {
    const shown = this.#shown;
    if (shown?.markers.length !== markers.length || shown.document.encoding !== encoding) return false;
    if (unsaved.length + shown.document.unsaved.length > 0) return false;
    if (markers.length < MANY_MARKERS) return markers.length === 0;
    const moved = carried(shown.markers, shown.document.bytes, bytes);
    return moved.length === markers.length && moved.every((marker, index) => isSame(marker, markers[index]));
  }

  #tell(markers: readonly Marker[], document: TextDocument): void {
    const found = markers.map(({ severity, message, code, start, end }) => ({
      ...rangeIn(this.model, textRangeOf(document, start, end)),
      severity: SEVERITIES[severity],
      message,
      code,
    }));
    const title = document.unsaved.length > 0 ? encodingTitle(document.encoding.name) : "";
    const unsaved = document.unsaved.slice(0, MOST_UNSAVED_MARKERS).map(({ at, character }) => ({
      ...rangeIn(this.model, { start: at, end: (at + character.length) as TextOffset }),
      severity: MarkerSeverity.Error,
      message: `${title} has no ${shownCharacter(character)}, so it is not in the file.`,
    }));
    editor.setModelMarkers(this.model, LANGUAGE, [...unsaved, ...found]);
  }
}
