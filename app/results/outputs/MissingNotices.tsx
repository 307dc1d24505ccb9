import { isPackageFile, type MissingFile, type UnmetNeed } from "../../../core/internal-api.ts";
import { noPackAdvice } from "../../engine/pack/manifest.ts";
import { useManifest } from "../../shell/manifest.ts";
import { chooseFiles } from "../../source/files/chooseFiles.ts";
import { addFiles } from "../../store/actions.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";

const MISSING_SHOWN = 3;
const INSTALL_ADVICE = "It is not in your TeX Live. Install it there and reload this page, or supply the file.";
const TREE_ADVICE = "It is not among the packages that have been fetched.";
const PACK_ADVICE = "This site has only the common packages, but you can supply the file yourself.";

function nounFor({ name, kind }: MissingFile): string {
  if (kind === "tfm") return "The font metrics";
  if (kind === "picture") return "The picture";
  if (name.endsWith(".cls")) return "The class";
  return name.endsWith(".sty") ? "The package" : "The file";
}

function SupplyButton({ name }: { name: string }) {
  const supply = async () => {
    const chosen = await chooseFiles();
    // One file stands for the missing one, whatever it is called on disk. A picture may be asked for without a type.
    const typeOf = (file: File) => (name.includes(".") ? "" : (/\.\w+$/.exec(file.name)?.[0] ?? ""));
    const named = (file: File) => (chosen.length === 1 ? name + typeOf(file) : file.name);
    const read = async (file: File) => ({
      name: named(file),
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    addFiles(await Promise.all(chosen.map(read)), false);
  };
  return (
    <button type="button" className="button" onClick={() => void supply()}>
      Supply it…
    </button>
  );
}

export function MissingNotice({ files }: { files: readonly MissingFile[] }) {
  const manifest = useManifest();
  const hasPack = manifest?.engines.length !== 0;
  const localAdvice = manifest?.tree ? TREE_ADVICE : INSTALL_ADVICE;
  return (
    <div className="notice warning missing" role="alert">
      <ul>
        {files.slice(0, MISSING_SHOWN).map((file) => (
          <li key={file.name}>
            <p>
              {nounFor(file)} <b className="mono">{file.name}</b> could not be found.{" "}
              {hasPack && isPackageFile(file.name) && `${manifest?.served ? localAdvice : PACK_ADVICE} `}
              {file.place && <PlaceLink place={file.place} />}
            </p>
            <SupplyButton name={file.name} />
            {file.kind === "tex" && !isPackageFile(file.name) && (
              <button
                type="button"
                className="button"
                onClick={() => addFiles([{ name: file.name, bytes: new Uint8Array() }])}
              >
                Create it
              </button>
            )}
          </li>
        ))}
      </ul>
      {files.length > MISSING_SHOWN && (
        <p>
          Also missing: {files.slice(MISSING_SHOWN, 20).map(({ name }) => `${name} `)}
          {files.length > 20 && "and more. "}Drop them anywhere on the page.
        </p>
      )}
      {!hasPack && <p>{noPackAdvice(manifest)}</p>}
    </div>
  );
}

export function NeedNotice({ need: { message, file } }: { need: UnmetNeed }) {
  return (
    <div className="notice" role="status">
      <p>{message}</p>
      {file && <SupplyButton name={file} />}
    </div>
  );
}
