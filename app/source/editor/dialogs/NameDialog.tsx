import { useState } from "react";
import { FormDialog } from "./FormDialog.tsx";

interface Props {
  readonly title: string;
  readonly action: string;
  readonly initial: string;
  readonly taken: readonly string[];
  onName(name: string): void;
  onClose(): void;
}

function problemWith(name: string, taken: readonly string[]): string | undefined {
  if (taken.includes(name)) return `There is already a file named ${name}.`;
  const isPath = name.split("/").every((part) => !["", ".", ".."].includes(part));
  return isPath ? undefined : "A name cannot have an empty part, “.” or “..” between its slashes.";
}

export function NameDialog({ title, action, initial, taken, onName, onClose }: Props) {
  const [typed, setTyped] = useState(initial);
  const name = typed.trim();
  const isNew = name !== "" && name !== initial;
  const problem = isNew ? problemWith(name, taken) : undefined;
  return (
    <FormDialog
      title={title}
      action={action}
      onSubmit={isNew && !problem ? () => onName(name) : undefined}
      onClose={onClose}
    >
      <label className="field">
        File name
        <input
          className="input mono"
          value={typed}
          placeholder="table.tex"
          spellCheck={false}
          autoCapitalize="off"
          aria-invalid={Boolean(problem)}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      <p className="form-problem" role="status">
        {problem}
      </p>
    </FormDialog>
  );
}
