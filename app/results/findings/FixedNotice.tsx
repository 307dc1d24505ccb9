import { Download, X } from "lucide-react";
import { listOfNames, notify } from "../../store/actions.ts";
import type { ProjectFile } from "../../store/project.ts";
import { useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { baseName, counted } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";

/** Several files go into a zip with their folders, to be unpacked over the user's own. */
async function save(files: readonly ProjectFile[]): Promise<void> {
  if (files.length === 1) return download(files[0].name, files[0].bytes);
  const stem = baseName(useStore.getState().project.main).replace(/\.\w+$/, "");
  try {
    const { zipOfFiles } = await import("../../saving/share/zip.ts");
    download(`${stem}-fixed.zip`, await zipOfFiles(files));
  } catch (error) {
    notify({ severity: "error", text: `The zip could not be made. ${error}` });
  }
}

export default function FixedNotice() {
  const fixing = useStore((state) => state.fixing);
  const files = useStore((state) => state.project.files);
  const isFresh = useRunner((state) => state.findingsFresh);
  const passes = useRunner(({ result }) => result?.passes ?? 1);
  const left = useRunner(({ findings }) => findings.filter(({ severity }) => severity !== "note").length);
  const originals = new Set(fixing?.originals.map(({ bytes }) => bytes));
  const changed = files.filter(({ bytes }) => !originals.has(bytes));
  if (changed.length === 0) return null;
  const ran = passes > 1 ? `After ${passes} passes, ` : "Now ";
  const outcome = `${ran}${left === 0 ? "no fault" : counted(left, "finding")} ${left > 1 ? "are" : "is"} left.`;
  return (
    <div className="notice fixed-notice" role="status">
      <p>
        Fixed {listOfNames(changed)}. {isFresh && !fixing?.isBusy ? outcome : "Running it again…"}
      </p>
      <button type="button" className="button" disabled={fixing?.isBusy} onClick={() => void save(changed)}>
        <Download /> Download the fixed {changed.length > 1 ? "files" : "file"}
      </button>
      <button
        type="button"
        className="icon-button"
        aria-label="Dismiss the fixed files"
        onClick={() => useStore.setState({ fixing: undefined })}
      >
        <X />
      </button>
    </div>
  );
}
