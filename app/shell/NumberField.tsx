import type { ReactNode } from "react";

interface NumberFieldProps {
  readonly label: ReactNode;
  readonly value: number;
  readonly min?: number;
  readonly max?: number;
  readonly onChange: (value: number) => void;
}

/** Takes effect on Enter or on leaving the field, so that no half-typed number stops the job. */
export function NumberField({ label, value, min = 1, max = Number.MAX_SAFE_INTEGER, onChange }: NumberFieldProps) {
  const commit = (input: HTMLInputElement) => {
    if (input.reportValidity() && input.valueAsNumber !== value) onChange(input.valueAsNumber);
  };
  return (
    <label className="choice">
      <span>{label}</span>
      <input
        key={value}
        type="number"
        className="input"
        required
        min={min}
        max={max}
        defaultValue={value}
        onBlur={(event) => event.currentTarget.checkValidity() && commit(event.currentTarget)}
        onKeyDown={(event) => event.key === "Enter" && commit(event.currentTarget)}
      />
    </label>
  );
}
