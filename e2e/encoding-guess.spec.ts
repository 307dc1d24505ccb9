import iconv from "iconv-lite";
import { expect, test } from "./playground.ts";

test("pTeX guesses encodings where the installed one does, until that is switched off", async ({
  playground,
  page,
}) => {
  await page.route("**/pack/manifest.json", (route) =>
    route.fulfill({ json: { version: 1, id: "", formats: {}, tcx: [], guessing: ["ptex"] } }),
  );
  await playground.open();
  await playground.write("\\input old \\bye");
  await playground.drop({ "old.tex": iconv.encode("\\message{[今日は晴れです]}", "shiftjis") });
  await playground.choose("Engine", "ptex");
  await playground.output.getByText("晴").click();
  await expect(playground.journey).toContainText("The file's encoding was guessed to be Shift_JIS.");

  await page.getByRole("button", { name: "Options" }).click();
  await page.getByRole("checkbox", { name: "-guess-input-enc" }).uncheck();
  await expect(playground.output).toContainText("[^^8d");
});
