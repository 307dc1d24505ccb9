// Offers a large set at the terminal, when a command turns out to need it.
import type { Lack } from "../../formats/set-offers.ts";
import type { Host } from "../host.ts";
import { megabytes } from "./narration.ts";
import { offerIn } from "./offers.ts";
import { namedOrigin } from "./origin.ts";
import { SETS } from "./sets.ts";

/** Says whether a set was installed. */
async function fetchIfAgreed(lack: Lack, host: Host): Promise<boolean> {
  const offer = offerIn(host.env, lack);
  if (offer?.bytes === undefined) return false;
  const { answersYes, installAloud } = await import("./command.ts");
  const need = lack.engine ? `${lack.engine} needs` : "What is missing may be among";
  if (!answersYes(`${need} the files for ${offer.title}. Fetch them (${megabytes(offer.bytes)})?`, host)) return false;
  const sets = SETS.filter(({ name }) => name === offer.name);
  await installAloud(host, { sets, origin: namedOrigin(undefined, host.env, host.cwd), agrees: () => true });
  return true;
}

/** Thrown through a command that cannot begin without a format, so that the question comes before any output. */
class Postponed extends Error {
  constructor(readonly lack: Lack) {
    super();
  }
}

/** Runs a command, and runs it again after each set that the user agrees to. Only someone at a terminal is asked. */
export async function withSetsOnNeed<Result>(
  host: Host,
  command: (host: Host) => Promise<Result> | Result,
): Promise<Result> {
  if (!host.interactive) return command(host);
  for (;;) {
    let lacked: Lack | undefined;
    const noteLack = (lack: Lack): void => {
      if (offerIn(host.env, lack)?.bytes === undefined) return;
      if (lack.engine) throw new Postponed(lack);
      lacked = lack;
    };
    try {
      const result = await command({ ...host, noteLack });
      if (!lacked || !(await fetchIfAgreed(lacked, host))) return result;
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      if (!(await fetchIfAgreed(error.lack, host))) return command(host);
    }
  }
}
