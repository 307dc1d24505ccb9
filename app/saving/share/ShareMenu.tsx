import { Check, Code, Download, FileText, Link } from "lucide-react";
import { useState, type ReactNode } from "react";
import { mainRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { baseName, counted } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { pageUrl } from "./fragment.ts";
import { markdownReport } from "./markdown.ts";
import { useLink } from "./useLink.ts";
import "./share.css";

const COMFORTABLE_LINK_LENGTH = 2000;

function iframeFor(fragment: string): string {
  return `<iframe src="${pageUrl(fragment, "?embed")}" title="encTeX Playground" width="100%" height="460" style="border: 0" loading="lazy"></iframe>`;
}

export default function ShareMenu() {
  const { fragment, problem } = useLink();
  const link = fragment && pageUrl(fragment);
  const [copied, setCopied] = useState<string>();
  const [failure, setFailure] = useState<{ message: string; text?: string }>();

  async function copy(what: string, text: string): Promise<void> {
    setFailure(undefined);
    try {
      await navigator.clipboard.writeText(text);
      setCopied(what);
    } catch {
      setCopied(undefined);
      setFailure({ message: "The browser did not allow copying. Copy it from here:", text });
    }
  }

  function copyReport(): void {
    const { whole: result, findings } = mainRunner.store.getState();
    const { project } = useStore.getState();
    void copy(
      "Report",
      markdownReport({ project, outputs: result?.outputs ?? [], findings, link, passes: result?.passes }),
    );
  }

  async function exportZip(): Promise<void> {
    const { project } = useStore.getState();
    try {
      const { writeZip } = await import("./zip.ts");
      download(`${baseName(project.main).replace(/\.[^.]*$/, "")}.zip`, await writeZip(project));
    } catch (error) {
      setFailure({ message: `The zip could not be made. ${(error as Error).message}` });
    }
  }

  const iconFor = (what: string, icon: ReactNode) => (copied === what ? <Check /> : icon);
  return (
    <div className="share">
      {problem ? (
        <p className="notice warning">{problem}</p>
      ) : (
        <>
          <div className="share-link">
            <input className="input mono" aria-label="Link" readOnly value={link ?? ""} onFocus={selectAll} />
            <button type="button" className="button primary" disabled={!link} onClick={() => void copy("Link", link!)}>
              {iconFor("Link", <Link />)}
              Copy link
            </button>
          </div>
          <p className="muted">
            The link itself holds the files, byte for byte, the settings and the selection. Nothing is uploaded.
            {link && link.length > COMFORTABLE_LINK_LENGTH && (
              <> At {counted(link.length, "character")}, it may be too long for chat and mail; a zip is safer.</>
            )}
          </p>
        </>
      )}
      <div className="menu">
        <button type="button" onClick={copyReport}>
          {iconFor("Report", <FileText />)}
          Copy as a bug report
          <small>Markdown with the command, the files, the output and the findings</small>
        </button>
        <button type="button" onClick={() => void exportZip()}>
          <Download />
          Download as a zip
          <small>With a script that runs the job in TeX Live. Drop it here to open it again.</small>
        </button>
        {fragment && (
          <button type="button" onClick={() => void copy("Embed code", iframeFor(fragment))}>
            {iconFor("Embed code", <Code />)}
            Copy embed code
            <small>A live copy of this job for a page of your own</small>
          </button>
        )}
      </div>
      <p className="share-foot">
        <span role="status">{copied && `${copied} copied.`}</span>
        <a href="./embed.html" target="_blank">
          More on embedding
        </a>
      </p>
      {failure && (
        <div className="notice error" role="alert">
          <p>{failure.message}</p>
          {failure.text && (
            <textarea
              className="input mono"
              aria-label="Text to copy"
              readOnly
              value={failure.text}
              onFocus={selectAll}
            />
          )}
        </div>
      )}
    </div>
  );
}

function selectAll({ currentTarget }: { currentTarget: { select(): void } }): void {
  currentTarget.select();
}
