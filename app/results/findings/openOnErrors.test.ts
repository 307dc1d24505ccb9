import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createStore } from "zustand";
import { openProject, updateFile } from "../../store/actions.ts";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { openFindingsOnErrors } from "./openOnErrors.ts";

let runner, stop;
const tab = () => useStore.getState().outputTab;
const open = (more = {}) =>
  openProject({ files: [{ name: "a", bytes: new Uint8Array() }], main: "a", settings: DEFAULT_SETTINGS, ...more });
function edit(length, errorCount) {
  updateFile("a", { bytes: new Uint8Array(length) });
  runner.setState({ result: { errorCount } });
}

beforeEach(() => {
  vi.useFakeTimers();
  runner = createStore(() => ({}));
  stop = openFindingsOnErrors(runner);
  open();
});
afterEach(() => {
  stop();
  vi.useRealTimers();
});

it("opens Findings for a paste with errors, and gives the pane back when they are gone", () => {
  edit(500, 1);
  expect(tab()).toBe("findings");
  edit(501, 0);
  expect(tab()).toBe("terminal");
});

it("waits while keys keep coming", () => {
  for (let length = 1; length < 6; length++) {
    edit(length, 1);
    vi.advanceTimersByTime(1000);
  }
  expect(tab()).toBe("terminal");
  vi.runAllTimers();
  expect(tab()).toBe("findings");
});

it("leaves a chosen tab and an example alone, until another job comes", () => {
  useStore.setState({ outputTab: "log" });
  edit(500, 1);
  expect(tab()).toBe("log");
  open({ example: "x" });
  edit(500, 1);
  expect(tab()).toBe("terminal");
  open();
  edit(500, 1);
  expect(tab()).toBe("findings");
});
