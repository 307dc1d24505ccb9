// The variables of texmf.cnf that change what a job does, as opposed to where its files are found.
import { DEFAULT_WIDTHS, type Job, type LineWidths, WIDTH_VARIABLES } from "../internal-api.ts";
import type { Configuration } from "./configuration.ts";
import type { Environment, Host } from "./host.ts";
import { expandVariables, isTrue, type Lookup, variableFor } from "./variables.ts";

export const SETTINGS = [
  ...Object.values(WIDTH_VARIABLES),
  ...(["file_line_error_style", "log_openout", "shell_escape", "output_comment"] as const),
  ...(["openin_any", "openout_any", "TEXMFOUTPUT", "try_std_extension_first"] as const),
];

export type SettingName = (typeof SETTINGS)[number];
export type Settings = Readonly<Partial<Record<SettingName, string>>>;

/** The environment comes before texmf.cnf. */
export function settingsOf(env: Environment, { programName, settings }: Configuration, lookup: Lookup): Settings {
  const given = SETTINGS.flatMap((name) => {
    const value = variableFor(env, name, programName) ?? settings[name];
    return value === undefined ? [] : [[name, expandVariables(value, lookup)]];
  });
  return Object.fromEntries(given) as Settings;
}

/** As in web2c, what follows the digits does not count, and a value that is not positive is passed over. */
function widthsIn(settings: Settings, warn: Host["warn"]): LineWidths {
  const widths = { ...DEFAULT_WIDTHS };
  for (const [width, name] of Object.entries(WIDTH_VARIABLES) as [keyof LineWidths, SettingName][]) {
    const given = settings[name];
    const value = Number.parseInt(given ?? "", 10);
    if (value > 0) widths[width] = Math.min(value, Number.MAX_SAFE_INTEGER);
    else if (given !== undefined) warn(`Ignoring ${name}=${given}, which is no positive number.`);
  }
  return widths;
}

/** The real programs' only line of output when they refuse a width. */
export const refusalOf = ({ width }: { readonly width: keyof LineWidths }): string =>
  `Ouch---my internal constants have been clobbered!---case ${width === "maxPrintLine" ? 2 : 1}\n`;

/** The part of a job that settings decide, where no flag does. */
export function settingOptions(settings: Settings, warn: Host["warn"]): Partial<Job> {
  const { file_line_error_style: style = "f", log_openout: logs, shell_escape: shell = "p" } = settings;
  return {
    ...widthsIn(settings, warn),
    fileLineError: isTrue(style),
    logsOpenOut: logs === undefined ? undefined : isTrue(logs),
    shellEscape: shell.startsWith("p") ? "restricted" : "off",
    dviComment: settings.output_comment,
  };
}
