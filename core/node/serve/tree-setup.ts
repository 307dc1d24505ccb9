// Fetches sets for the tree in the cache while the server goes on answering, and tells the page how it goes.
import type { TreeStatus } from "../../formats/set-offers.ts";
import { inert } from "../../internal-api.ts";
import type { Host } from "../host.ts";
import { readInstalled } from "../tree/installed.ts";
import { offersIn } from "../tree/offers.ts";
import { SETS, type PackageSet } from "../tree/sets.ts";

export class TreeSetup {
  private fetching: TreeStatus["fetching"];
  private failure: TreeStatus["failure"];

  /** `origin` is the repository that the user has named. */
  constructor(
    private readonly host: Host,
    private readonly origin?: string,
  ) {}

  /** Read from the disk, since `setup` may have run in another terminal. */
  status(): TreeStatus {
    const revision = readInstalled(this.host.env)?.layers.at(-1)?.folder ?? "";
    const offers = offersIn(this.host.env);
    const failure = offers.some(({ name }) => name === this.failure?.set) ? this.failure : undefined;
    return { revision, offers, fetching: this.fetching, failure };
  }

  /** Says whether it has begun: the set must be on offer, and no other under way. */
  start(name: string): boolean {
    const set = SETS.find((known) => known.name === name);
    if (!set || this.fetching || !offersIn(this.host.env).some((offer) => offer.name === name)) return false;
    this.failure = undefined;
    this.fetching = { title: set.title, phase: "listing", done: 0, total: 0 };
    void this.fetch(set);
    return true;
  }

  private async fetch(set: PackageSet): Promise<void> {
    const { host, origin } = this;
    try {
      const { installAloud } = await import("../tree/command.ts");
      await installAloud(host, {
        sets: [set],
        origin,
        agrees: () => true,
        onProgress: (progress) => (this.fetching = { ...progress, title: set.title }),
      });
      host.warn(`The page now has the files for ${set.title}.`);
    } catch (error) {
      this.failure = { set: set.name, message: inert((error as Error).message) };
      host.warn(`${this.failure.message}\nThe page goes on without the files for ${set.title}.`);
    } finally {
      this.fetching = undefined;
    }
  }
}
