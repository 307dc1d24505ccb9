import { expect, test } from "./playground.ts";

test("a finding marks its place, flags the wrong stage, and has a fix that can be undone", async ({
  playground,
  page,
}) => {
  await playground.write(String.raw`\mubyte ^^e8 ^^c4^^8d\endmubyte
\immediate\openout1=job.toc
\mubyteout=1 \immediate\write1{č}
\bye`);
  await playground.show("Findings");
  const finding = playground.output.getByRole("listitem").filter({ hasText: "\\mubytein" }).first();
  await expect(playground.source.locator("[class*=squiggly]").first()).toBeVisible();
  await finding.getByRole("button", { name: "Show the journey" }).click();
  await expect(playground.stage("mubyte-in")).toContainText("Goes wrong here");

  await finding.locator(".button.primary").click();
  await expect(playground.editor).toContainText("\\mubytein=1");
  await expect(playground.output).toContainText("No faults found");
  await playground.show("job.toc");
  await expect(playground.output).toHaveText("č");

  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await expect(playground.editor).not.toContainText("\\mubytein");
  await expect(playground.output).toHaveText("^^c4^^8d");
});

test("errors fold under the character that set them off", async ({ playground }) => {
  await playground.write("\\dimen0=−3pt \\message{[\\the\\dimen0]}\n\\bye");
  await playground.show("Findings");
  const findings = playground.output.locator(".finding");
  await expect(findings).toHaveCount(1);
  await expect(findings).toContainText("U+2212 MINUS SIGN");
  await findings.getByText("Leads to 2 TeX errors").click();
  await expect(findings.getByText("Illegal unit of measure")).toBeVisible();

  await findings.getByRole("button", { name: "Retype it in ASCII" }).click();
  await playground.show("Terminal");
  await expect(playground.output).toContainText("[-3.0pt]");
});
