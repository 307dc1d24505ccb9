import type { Opened } from "../share/description.ts";
import { dismiss, notify, openProject } from "../../store/actions.ts";
import type { Project } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { Works } from "./database.ts";
import { claim, newWorkId, rememberWork, type Release } from "./ownership.ts";

const DELAY_MILLISECONDS = 150;
const NOT_SAVED = "Your work is not being saved";
const OPENING_MILLISECONDS = 5000;

interface Slot {
  readonly id: string;
  readonly release: Promise<Release | undefined>;
  saved?: Project;
}

function adviceFor(error: unknown): string {
  const name = error instanceof DOMException ? error.name : "";
  const cause =
    name === "QuotaExceededError"
      ? "the browser's storage is full. Delete some saved work"
      : name === "VersionError"
        ? "a newer version of the playground has taken over the storage. Reload the page later"
        : "the browser's storage is blocked. Allow it for this site";
  return `${NOT_SAVED}, because ${cause}; for now, keep a zip or a link from Share.`;
}

function offerWayBack({ project, selection }: Opened): void {
  const action = { label: "Go back to it", run: () => openProject(project, selection) };
  notify({ severity: "warning", text: "The project that was open before could not be saved.", action, lasting: true });
}

/** Saves the project shortly after each change. A project that is opened afresh never replaces the one before. */
export class Autosave {
  private works?: Works;
  /** Absent until the open project has been changed, unless it is saved work that this tab has claimed. */
  private slot?: Slot;
  private unsaved?: Opened;
  private timer?: ReturnType<typeof setTimeout>;
  private writesUnderWay = 0;
  private failing = false;
  private quiet = false;

  get currentId(): string | undefined {
    return this.slot?.id;
  }

  /** Rejects where storage is blocked, which some browsers show by never answering. */
  async open(): Promise<Works> {
    const silence = new Promise<never>((_, reject) => setTimeout(reject, OPENING_MILLISECONDS, new Error("No answer")));
    silence.catch(() => {});
    return (this.works ??= await Promise.race([Works.open(), silence]));
  }

  start(): void {
    useStore.subscribe(({ project, selection, generation }, before) => {
      if (project === before.project && generation === before.generation) return;
      if (generation !== before.generation) {
        this.leave();
        // What a link or the first visit shows can be had again, so it is saved only once it is changed.
        if (this.quiet) return;
      }
      this.unsaved = { project, selection: selection?.side === "b" ? undefined : selection };
      this.schedule();
    });
    addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.failing) event.preventDefault();
    });
  }

  /** Opens a project without saving it. */
  show({ project, selection }: Opened): void {
    this.quiet = true;
    try {
      openProject(project, selection);
    } finally {
      this.quiet = false;
    }
  }

  /** Says whether there was such a work. */
  async resume(id: string): Promise<boolean> {
    // Claimed first, so that no other tab can change it after it has been read.
    const release = await claim(id);
    const opened = await (await this.open()).load(id);
    if (!opened) {
      release?.();
      return false;
    }
    this.show(opened);
    if (release) this.slot = { id, release: Promise.resolve(release), saved: opened.project };
    rememberWork(id);
    return true;
  }

  /** Gives what was deleted, or undefined if a tab has it open. */
  async remove(id: string): Promise<Opened | undefined> {
    const release = await claim(id);
    if (!release && navigator.locks) return undefined;
    try {
      const works = await this.open();
      const opened = await works.load(id);
      await works.remove(id);
      return opened;
    } finally {
      release?.();
    }
  }

  report(error: unknown): void {
    notify({ severity: "warning", text: adviceFor(error), lasting: true });
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const opened = this.unsaved;
    if (!opened) return;
    this.unsaved = undefined;
    const id = this.slot?.id ?? newWorkId();
    const slot = (this.slot ??= { id, release: claim(id) });
    rememberWork(id);
    void this.write(slot, opened);
  }

  private schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (this.writesUnderWay > 0) this.schedule();
      else this.flush();
    }, DELAY_MILLISECONDS);
  }

  private async write(slot: Slot, opened: Opened): Promise<void> {
    // A write that is under way may yet fail, so what is stored is not known and all is written.
    const before = this.writesUnderWay++ > 0 ? undefined : slot.saved;
    try {
      // No waiting if that can be helped: a closing page runs no further tasks.
      await (this.works ?? (await this.open())).save(slot.id, opened, before);
      slot.saved = opened.project;
      this.setFailing(false);
    } catch (error) {
      if (!this.failing) this.report(error);
      this.setFailing(true);
      if (!(error instanceof DOMException && error.name === "QuotaExceededError")) this.works = undefined;
      if (slot === this.slot) this.unsaved ??= { ...opened, project: useStore.getState().project };
      else offerWayBack(opened);
    } finally {
      this.writesUnderWay--;
    }
  }

  private setFailing(failing: boolean): void {
    if (this.failing && !failing) {
      for (const { id, text } of useStore.getState().notices) if (text.startsWith(NOT_SAVED)) dismiss(id);
      notify({ severity: "note", text: "Your work is being saved again." });
    }
    this.failing = failing;
  }

  private leave(): void {
    this.flush();
    void this.slot?.release.then((release) => release?.());
    this.slot = undefined;
  }
}

export const autosave = new Autosave();
