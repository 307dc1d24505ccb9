import { useEffect, useMemo, useState } from "react";
import type { Place } from "../../../core/internal-api.ts";
import { Editor } from "../editor/Editor.tsx";
import type { ByteRange, EditorProps, Highlight, Marker } from "../editor/props.ts";
import * as actions from "../../store/actions.ts";
import { useQuery, useRunner, useTrace } from "../../store/runner.ts";
import { findFile, useStore } from "../../store/store.ts";
import { MaximiseButton } from "../../ui/MaximiseButton.tsx";
import { SourceHelp } from "../help/SourceHelp.tsx";
import { carried, findingMarkers, withErrors } from "./markers.ts";
import { editFile } from "./editFile.ts";

const HANDLERS = {
  onChange: (name, bytes, encoding) => editFile(name, bytes, encoding),
  onSelectFile: actions.showFile,
  onCaret: ({ file, offset, line }, typing) => {
    const open = findFile(useStore.getState(), file);
    if (open) actions.moveCaret(open, offset, line, typing);
  },
  onRange: actions.selectText,
  onPointer: (position) => actions.hover(position && { kind: "source", file: position.file, offset: position.offset }),
  onNewFile: (name) => actions.addFiles([{ name, bytes: new Uint8Array() }]),
  onOpenFiles: (files) => void import("./openFiles.ts").then(({ openFiles }) => openFiles(files)),
  onRenameFile: actions.renameFile,
  onCloseFile: (name) => {
    if (useStore.getState().reference?.name === name) actions.closeReference();
    else actions.removeFile(name);
  },
  onSetMainFile: actions.setMain,
} satisfies Partial<EditorProps>;

const keepUnsaved: EditorProps["onUnsaved"] = (name, unsaved) => actions.updateFile(name, { unsaved });

export function SourcePane({ compact }: { compact?: boolean }) {
  const { files: ownFiles, main } = useStore((state) => state.project);
  const reference = useStore((state) => state.reference);
  const activeFile = useStore((state) => state.activeFile);
  const mode = useStore((state) => state.editorMode);
  const generation = useStore((state) => state.generation);
  const isMonacoDue = useIsMonacoDue();

  const files = useMemo(() => {
    const own = mode === "read-only" ? ownFiles.map((file) => ({ ...file, readOnly: true })) : ownFiles;
    const isApart = reference && !ownFiles.some(({ name }) => name === reference.name);
    return isApart ? [...own, { ...reference, readOnly: true }] : own;
  }, [ownFiles, reference, mode]);

  return (
    <section className="pane source" aria-label="Source">
      <Editor
        key={generation}
        files={files}
        activeFile={activeFile}
        mainFile={main}
        theme={useStore((state) => state.theme)}
        load={mode === "on-demand" ? "on-edit" : mode === "eager" && isMonacoDue ? "now" : "later"}
        compact={compact}
        annotatedBytes={useRunner((state) => state.files?.find(({ name }) => name === activeFile)?.bytes)}
        convertedRuns={useConvertedRuns(activeFile)}
        highlights={useHighlights(activeFile)}
        markers={useMarkers(activeFile)}
        reveal={useStore((state) => state.reveal)}
        actions={!compact && <MaximiseButton pane="source" />}
        help={!compact && <SourceHelp />}
        onUnsaved={compact ? undefined : keepUnsaved}
        {...HANDLERS}
      />
    </section>
  );
}

const SLOW_JOB_MILLISECONDS = 2000;

/** Monaco takes no bandwidth from the engine and no time from the first result. A job that never ends gets it too. */
function useIsMonacoDue(): boolean {
  const hasRun = useRunner((state) => Boolean(state.result ?? state.failure));
  const isRunning = useRunner((state) => state.isLoaded);
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    if (!hasRun && !isRunning) return;
    let timer: ReturnType<typeof setTimeout>;
    // A timer that is set in an animation frame runs after that frame has been painted.
    const frame = requestAnimationFrame(() => (timer = setTimeout(setDue, hasRun ? 0 : SLOW_JOB_MILLISECONDS, true)));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [hasRun, isRunning]);
  return isDue;
}

function useConvertedRuns(file: string): ByteRange[] {
  const answer = useQuery("converted", { file });
  return useMemo(() => {
    const runs = answer?.file === file ? answer.runs : [];
    return Array.from({ length: runs.length / 2 }, (_, index) => ({
      start: runs[2 * index],
      end: runs[2 * index + 1],
    }));
  }, [answer, file]);
}

function useHighlights(file: string): Highlight[] {
  const selected = useTrace("selection");
  const hovered = useTrace("hover");
  const isCompared = useStore((state) => state.selection?.side === "b");
  return useMemo(() => {
    const marked = (places: readonly Place[] | undefined, kind: Highlight["kind"]) =>
      (places ?? []).filter((place) => place.file === file).map(({ start, end }) => ({ start, end, kind }));
    return [
      ...marked(isCompared ? [] : selected?.declarations, "cause"),
      ...marked(selected?.sources, "selected"),
      ...marked(hovered?.sources, "linked"),
      ...marked(hovered?.record && hovered.declarations, "linked"),
    ];
  }, [file, selected, hovered, isCompared]);
}

function useMarkers(file: string): Marker[] {
  const errors = useRunner((state) => state.result?.errors);
  const findings = useRunner((state) => state.findings);
  const ran = useRunner((state) => state.files?.find(({ name }) => name === file)?.bytes);
  const diagnosed = useRunner(({ findings, findingsFiles }) =>
    findings.length > 0 ? findingsFiles?.find(({ name }) => name === file)?.bytes : undefined,
  );
  return useMemo(
    () => withErrors(carried(findingMarkers(file, findings), diagnosed, ran), file, errors ?? []),
    [file, errors, findings, ran, diagnosed],
  );
}
