// The banner, the job's name and the opening of the log. TeX: The Program, §61, 527–529, 532–536.
import { encodeFileName } from "../../conversion/file-name.ts";
import type { Engine } from "../data/engine.ts";
import type { CreatedFile } from "../data/host.ts";
import { unitsToString } from "../data/state/names.ts";
import { Int } from "../data/state/slots.ts";
import { Interaction, Target } from "../data/state/state.ts";

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");

export const twoDigits = (value: number): string => String(Math.abs(value) % 100).padStart(2, "0");

const asBytes = (text: string): string => unitsToString(encodeFileName(text));

export function resetTarget(tex: Engine): void {
  const { progress } = tex;
  const terminal = progress.interaction === Interaction.Batch ? Target.Nowhere : Target.Terminal;
  progress.target = terminal | (progress.logOpen ? Target.Log : Target.Nowhere);
}

function banner(tex: Engine): string {
  const { formatName } = tex.host;
  const format = formatName === undefined ? "no format" : `format=${asBytes(formatName)}`;
  return `This is encTeX Playground, running as ${tex.dialect.program} (${format})`;
}

function tcxLines(tex: Engine, indent: string): string[] {
  return tex.host.tcxPath === undefined ? [] : [`${indent}(${asBytes(tex.host.tcxPath)})`];
}

export function printTerminalBanner(tex: Engine): void {
  const { formatNotice } = tex.host;
  const lines = [
    banner(tex),
    ...tcxLines(tex, " "),
    ...(formatNotice === undefined ? [] : [asBytes(formatNotice)]),
    ...(tex.extended ? ["entering extended mode"] : []),
    ...(tex.dialect.spec.announce?.(tex, "terminal") ?? []),
  ];
  tex.out.direct(tex.out.terminal, `${lines.join("\n")}\n`);
}

export function setJobName(tex: Engine, fallback: readonly number[]): void {
  const given = tex.host.jobName?.replaceAll('"', "");
  const name = given === undefined ? fallback : tex.characters.unitsOfName(given);
  tex.progress.jobName = tex.characters.recognize?.(name) ?? name;
}

export function beginLog(tex: Engine, { name, path }: CreatedFile): void {
  const { progress, out } = tex;
  Object.assign(out.log, { name, path });
  progress.logOpen = true;
  const { year, month, day, time } = tex.host.date;
  const stamp = `${day} ${MONTHS[month - 1]} ${year} ${twoDigits(Math.floor(time / 60))}:${twoDigits(time % 60)}`;
  const lines = [
    `${banner(tex)}  ${stamp}`,
    ...(tex.extended ? ["entering extended mode"] : []),
    ...(tex.host.fileLineError ? [" file:line:error style messages enabled."] : []),
    ...tcxLines(tex, " "),
  ];
  out.direct(out.log, `${[...lines, ...(tex.dialect.spec.announce?.(tex, "log") ?? [])].join("\n")}\n`);
  const [firstLine] = tex.lineSources().slice(-1);
  const end = firstLine.units[firstLine.end - 1] === tex.int(Int.EndLineChar) ? firstLine.end - 1 : firstLine.end;
  out.to(Target.Log, () => out.text("**").rawText(firstLine.units.slice(0, end), []).newline());
}
