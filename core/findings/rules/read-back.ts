import { inert } from "../../conversion/inert-text.ts";
import { Bypass, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import { Int, Page } from "../../tex/data/state/slots.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { switching } from "../fixes.ts";
import type { Explanation, Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { caretForm, hex, shown, targetOf } from "../wording.ts";

/** What TeX had printed at an offset: the code or control sequence, and the record that turned it into bytes. */
function printed(writer: Scene["tex"], stream: Stream, offset: number) {
  const { origins, mubyte } = writer;
  const last = stream.origin(offset);
  const step = origins.kind(last) === StepKind.Xchr ? origins.parent(last) : last;
  const kind = origins.kind(step);
  const record = kind === StepKind.MubyteOut ? mubyte.declarations[origins.detail(step)] : undefined;
  const flags = kind === StepKind.Verbatim || kind === StepKind.Caret ? origins.code(step) : 0;
  return { step, kind, record, flags, code: record?.target ?? flags & 0xff };
}

function* misreadIn(scene: Scene, file: SourceFile): Generator<Fault> {
  const writing = scene.run.provenance.writing({ source: file.source, start: 0, end: 0, line: 1, clock: 0 });
  if (!writing) return;
  const { stream, by } = writing;
  const { origins } = by.tex;
  const offsets: number[] = [];
  for (let offset = 0; offset < file.bytes.length; offset++) {
    const byte = file.bytes[offset];
    if ((byte > 127 || byte === 94) && (offset === 0 || by.characterAt(stream, offset).start === offset))
      offsets.push(offset);
  }
  for (const at of file.live(offsets)) {
    const { step, kind, record, flags, code } = printed(by.tex, stream, at.start);
    const converts = scene.converts(at);
    if (record ? record.input && converts : code < 128) continue;
    const fired = converts ? scene.firedAt(at) : undefined;
    const byte = file.bytes[at.start];
    const first = by.place(step);
    // Bytes that were passed on as they stood are read the second time as they were the first.
    const isEcho =
      !record && first !== null && first.end - first.start === 1 && by.source(first.file)?.[first.start] === byte;
    let read: string | undefined;
    if (kind === StepKind.Caret) {
      if (scene.catcode(94, at) !== Cat.Superscript) read = "as plain text, since ^ has another category there";
    } else if (isEcho) continue;
    else if (fired && fired.keep >= 0) {
      const eaten = scene.bytes({ ...at, start: at.start + 1, end: at.start + Math.max(1, fired.keep) });
      read = `as the start of a longer character${eaten.length > 0 ? `, which swallows ${shown(eaten)}` : ""}`;
    } else if (fired) {
      if (fired.target !== code) read = `as ${targetOf(scene, fired)}`;
    } else if (record && record.bytes.length > 1)
      read = `as ${record.bytes.length} separate bytes, since ${converts ? "no input record has them" : "\\mubytein is 0 there"}`;
    else if (scene.setting(Page.Xord + byte, at).value !== code)
      read = `as code ${hex([scene.setting(Page.Xord + byte, at).value])}`;
    if (read === undefined) continue;
    const output = by.characterAt(stream, at.start);
    const explain = (): Explanation => {
      const occasion = stream.occasion(at.start);
      const [level, cause] = [origins.detail(occasion), origins.cause(occasion)];
      const isOff = (flags & Bypass.SwitchedOff) !== 0;
      const setAt = by.place(cause);
      const why = isOff
        ? ` because \\mubyteout is ${level}${setAt ? ` (line ${setAt.line}${setAt.file === first?.file ? "" : ` of ${inert(setAt.file)}`})` : ""}`
        : "";
      const character = first && by.source(first.file)?.subarray(first.start, first.end);
      return {
        message: `${character ? shown(character) : "A character"} was written to ${inert(file.name)} as ${record ? "" : "the internal code "}${kind === StepKind.Caret ? caretForm([code]) : hex(stream.bytes(output.start, output.end))}${why}, and is read back ${read}.`,
        stage: isOff ? "mubyte-out" : "read-back",
        fix:
          isOff && by.tex === scene.tex
            ? switching(scene, "mubyteout", Math.max(1, scene.format?.eq.words[Int.MubyteOut] ?? 0), cause)
            : undefined,
      };
    };
    const covers = [{ ...at, end: at.start + Math.max(1, fired?.keep ?? 1) }];
    yield { at, group: file.name, covers, output: by.tex === scene.tex ? output : undefined, explain };
  }
}

export const readBack: Rule = {
  code: "read-back",
  severity: "error",
  stage: "read-back",
  role: "cause",
  *find(scene) {
    const { sources } = scene.origins;
    for (let source = scene.format?.origins.sources.length ?? 0; source < sources.length; source++) {
      if (sources[source].stream >= 0 || sources[source].inherited) yield* misreadIn(scene, scene.file(source));
    }
  },
};
