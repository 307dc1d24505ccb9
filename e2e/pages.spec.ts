import { readFileSync } from "node:fs";
import { expect, test } from "./playground.ts";

const JOB = String.raw`\font\cork=ec-lmr10 \nopagenumbers
Kavka ^^e8 {\cork café}
\vfill\eject Second page \vfill\eject Third \vfill\eject Fourth kavka
\bye`;

async function clickOn(page, box) {
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}

/** How many pixels of the picture are dark under a mark, or on a whole sheet, at two to a CSS pixel. */
const inkUnder = (mark) =>
  mark.evaluate((element) => {
    const canvas = element.closest(".sheet").querySelector("canvas");
    const [sheet, { x, y, width, height }] = [canvas.getBoundingClientRect(), element.getBoundingClientRect()];
    const area = [x - sheet.x, y - sheet.y, width, height].map((length) => 2 * length);
    const copy = new OffscreenCanvas(2 * sheet.width, 2 * sheet.height).getContext("2d");
    copy.imageSmoothingEnabled = false;
    copy.drawImage(canvas, 0, 0, copy.canvas.width, copy.canvas.height);
    return copy.getImageData(...area).data.filter((value) => value < 100).length / 3;
  });

test("a job's pages are drawn, with its faults marked and each glyph linked to its source", async ({
  playground,
  page,
}) => {
  await playground.needPack("tex");
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  const { output, journey } = playground;
  const marks = (kind) => output.locator(`.glyph-mark.${kind}`);
  await playground.write(JOB);
  await playground.choose("Format", "texlive");
  await expect(marks("missing")).toHaveCount(1, { timeout: 90_000 });
  await expect(marks("wrong")).toHaveCount(1);
  await expect(output.getByRole("img", { name: "Page 4" })).toHaveCount(0);

  await playground.moveCaret(2, 3);
  await page.keyboard.press("Shift+ArrowRight");
  await expect(marks("in-range")).toHaveCount(1);
  expect(await inkUnder(marks("in-range"))).toBeGreaterThan(10);
  const letter = await marks("in-range").boundingBox();
  await page.keyboard.press("Shift+ArrowRight");
  await expect.poll(async () => (await marks("in-range").boundingBox()).width).toBeGreaterThan(1.9 * letter.width);

  await playground.moveCaret(1);
  await clickOn(page, await marks("missing").boundingBox());
  await expect(playground.stage("font")).toContainText(/cmr10.*E8/);
  await clickOn(page, letter);
  await expect(journey.locator(".specimen")).toHaveText("v");
  await expect(journey.locator(".from")).toHaveText("from job.tex:2");

  await output.getByLabel("Search the pages").fill("kavka");
  await expect(output).toContainText("1/2");
  await page.keyboard.press("Enter");
  await expect(output.getByLabel("Page number")).toHaveValue("4");
  await expect(marks("current-match")).toBeInViewport();
  await output.getByLabel("Page number").fill("2");
  await output.getByLabel("Zoom", { exact: true }).selectOption("200");
  const second = output.getByRole("img", { name: "Page 2" });
  await expect(second).toBeInViewport();
  // A4 is 1587.4 pixels wide there, and a sheet has whole ones.
  expect((await second.boundingBox()).width).toBe(1588);

  const saving = page.waitForEvent("download");
  await output.getByRole("button", { name: "Download the PDF" }).click();
  expect(readFileSync(await (await saving).path(), "latin1")).toMatch(/^%PDF[^]*\+CMR10[^]*\/Count 4/);
  expect(complaints).toEqual([]);
});

test("a soft mask fades what is under it", async ({ playground }) => {
  await playground.needPack("pdftex");
  await playground.choose("Engine", "pdftex");
  await playground.choose("Format", "texlive");
  // A black square, under a mask that is black but for its left quarter.
  await playground.write(String.raw`\pdfpagewidth=100bp \pdfpageheight=100bp \pdfhorigin=0pt \pdfvorigin=0pt
\immediate\pdfobj stream attr {/Subtype/Form /BBox[0 0 100 100] /Group<</S/Transparency/CS/DeviceGray>>}
  {0 g 0 0 100 100 re f 1 g 0 0 25 100 re f}
\edef\mask{/ExtGState<</Masked<</SMask<</S/Luminosity/G \the\pdflastobj\space 0 R>>>>>>}
\pdfpageresources\expandafter{\mask}
\shipout\hbox{\pdfliteral page{q /Masked gs 0 0 100 100 re f Q}}\bye`);
  await playground.settled();
  const canvas = playground.output.locator(".sheet canvas");
  await expect(canvas).toBeVisible();
  const share = async () =>
    (await inkUnder(canvas)) / (await canvas.evaluate((it) => 4 * it.clientWidth * it.clientHeight));
  await expect.poll(share).toBeCloseTo(0.25, 1);
});

test("Compare marks the glyphs that differ", async ({ playground, page }) => {
  await playground.needPack("csplain");
  await playground.write("Same řeka same\\bye");
  await expect(page.getByRole("banner").getByLabel("Engine")).toHaveValue("csplain");
  await playground.choose("Engine", "tex");
  await playground.choose("Format", "texlive");
  await page.getByRole("button", { name: "Compare" }).click();
  await expect(page.getByText("The two sides read the same.")).toBeVisible({ timeout: 90_000 });
  const side = page.getByRole("group", { name: "Side B" });
  await side.getByLabel("Engine").selectOption("csplain");
  await expect(side.locator(".glyph-mark.differs")).toHaveCount(1, { timeout: 90_000 });
  await expect(side.locator(".glyph-mark.missing")).toHaveCount(0);
  // The caret is on \bye, which the page number comes from.
  await expect(side.locator(".glyph-mark.differs")).toBeInViewport();
  await side.getByRole("button", { name: "Next difference" }).click();
  await expect(page.getByRole("region", { name: "Journey B" }).locator(".specimen")).toHaveText("ř");
});
