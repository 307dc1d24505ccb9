import { firstVisit } from "../shell/firstVisit.ts";
import { openProject } from "../store/actions.ts";

export default function Gallery({ onDone }: { onDone: () => void }) {
  const open = () => {
    const { project, selection } = firstVisit();
    openProject(project, selection);
    onDone();
  };
  return (
    <div className="menu">
      <button type="button" onClick={open}>
        Czech in UTF-8
        <small>A letter, a control sequence and a ^^ form</small>
      </button>
    </div>
  );
}
