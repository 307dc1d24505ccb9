// Runs in Firefox too.
import iconv from "iconv-lite";
import { expect, test } from "./playground.ts";

const ESSAY = "\\input opmac\r\n\\chyph\r\n\\maketoc\r\n\\sec Šťastný řidič\r\n\r\nŽádá o svačinu.\r\n\\bye\r\n";

test("a first visitor drops an old document, fixes it, and follows a letter", async ({ playground, page }) => {
  await playground.needPack("csplain");
  await playground.drop({ "essay.tex": iconv.encode(ESSAY, "cp1250") });
  await expect(page.locator(".toast")).toContainText(/Running essay\.tex with csplain.*Windows-1250/);
  await expect(playground.source.getByRole("tab")).toHaveText([/essay\.tex/]);
  await expect(playground.output).toContainText("essay.tex is Windows-1250, but the job reads it as UTF-8", {
    timeout: 90_000,
  });

  await playground.output.getByRole("button", { name: "Fix all" }).click();
  await expect(playground.outputs).toContainText("Fixed essay.tex. After 3 passes, no fault is left.");
  await expect(playground.outputs.getByRole("tab", { selected: true })).toContainText("Typeset");
  await playground.show("essay.ref");
  await playground.output.getByText("Šťastný").click();
  await expect(playground.journey.locator(".from")).toContainText("essay.tex:4");
  await expect(playground.stage("mubyte-in")).toBeVisible();
});
