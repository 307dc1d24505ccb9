import { readFileSync } from "node:fs";
import { findOnPath } from "../scripts/programs.mjs";
import { expect, test } from "./playground.ts";
import { CZECH_JOBS, CZECH_TEXT, JAPANESE_JOBS, JAPANESE_TEXT } from "./saved-jobs.ts";

const latin1 = (text) => Buffer.from(text, "latin1");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const storage = (page) => page.getByTitle("Encoding and line ends");

async function open(playground, name, bytes) {
  await playground.drop({ [name]: bytes });
  await playground.source.getByRole("tab", { name }).click();
  await expect(playground.source.getByText("Read-only")).toHaveCount(0);
}

/** The open file's bytes, as latin1. */
async function saved(page) {
  await button(page, "File actions").click();
  const download = page.waitForEvent("download");
  await page
    .getByRole("region", { name: "Source" })
    .getByRole("button", { name: /^Download/ })
    .click();
  return readFileSync(await (await download).path(), "latin1");
}

test("a job is shown correctly and saved unchanged, however it was stored", async ({ page, playground }) => {
  const jobs = [...CZECH_JOBS.map((job) => [job, CZECH_TEXT]), ...JAPANESE_JOBS.map((job) => [job, JAPANESE_TEXT])];
  for (const [index, [{ name, bytes, bar }, text]] of jobs.entries()) {
    await open(playground, `saved-${index}.tex`, bytes);
    await expect(storage(page)).toHaveText(bar);
    await expect(playground.editor).toContainText(name === "NFD" ? text.normalize("NFD") : text);
    expect(await saved(page), name).toBe(bytes.toString("latin1"));
  }
});

test("odd bytes are named, and survive an edit and its undo", async ({ page, playground }) => {
  const original = "\xef\xbb\xbfa\xc2\xa0\r\nb\0\xff\rc\nd\r\n";
  await open(playground, "odd.tex", latin1(original));
  await expect(playground.editor.locator(".source-mark")).toHaveText([
    "BOM",
    "NBSP",
    "CRLF",
    "NUL",
    "FF",
    "CR",
    "LF",
    "CRLF",
  ]);
  await playground.pointAt("NBSP");
  await expect(page.locator(".monaco-hover:visible")).toContainText(/U\+00A0 NO-BREAK SPACE\s*Bytes C2 A0 at offset 4/);

  await playground.moveCaret(3);
  await page.keyboard.type("č");
  expect(await saved(page)).toBe(original.replace("c", "\xc4\x8dc"));
  await playground.write("all gone");
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await saved(page)).toBe(original);
  await button(page, "Redo edit").click();
  expect(await saved(page)).toBe(original.replace("c", "\xc4\x8dc"));
});

test("a click on either half of a character picks that character", async ({ playground, page }) => {
  await open(playground, "click.tex", "a\\relax{č}b");
  const facts = playground.source.locator(".caret-facts");
  for (const share of [0.75, 0.25]) {
    await playground.moveCaret(1);
    await expect(facts).not.toContainText("C4 8D");
    const { x, y, width, height } = await playground.boxOf("č", { exact: true });
    await page.mouse.click(x + share * width, y + height / 2);
    await expect(facts).toContainText("C4 8D");
  }
});

test("raw bytes go in by hex, and join into a character", async ({ page, playground }) => {
  await open(playground, "raw.tex", "ab");
  await playground.moveCaret(1, 2);
  for (const [hex, shown] of [
    ["c4", "C4"],
    ["^^8d", "ačb"],
  ]) {
    await button(page, "Insert bytes…").click();
    await page.getByLabel("Bytes in hex").fill(hex);
    await page.keyboard.press("Enter");
    await expect(playground.editor).toContainText(shown);
  }
  await expect(playground.source.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("!");
  expect(await saved(page)).toBe("a\xc4\x8d!b");
});

test("reopening keeps the bytes; a character that they cannot hold is flagged; converting lists its losses", async ({
  page,
  playground,
}) => {
  await open(playground, "old.tex", latin1("\xe8\n"));
  await expect(playground.source).toContainText("The encoding is a guess");
  await button(page, "Reopen as…").click();
  await page.getByRole("combobox", { name: "Reopen as" }).selectOption("iso8859-1");
  await button(page, "Reopen").click();
  await expect(playground.editor).toHaveText("è");

  await playground.moveCaret(2);
  await page.keyboard.type("řa");
  await expect(playground.source.getByRole("alert").first()).toContainText("ISO 8859-1 cannot represent ř");
  expect(await saved(page)).toBe("\xe8\na");

  await button(page, "Convert to UTF-8…").click();
  await page.getByRole("combobox", { name: "Convert to" }).selectOption("iso8859-2");
  await expect(page.getByRole("dialog").getByRole("cell")).toHaveText(["è", "U+00E8", "1", "1"]);
  await page.getByRole("combobox", { name: "Convert to" }).selectOption("utf-8");
  await button(page, "Convert").click();
  expect(await saved(page)).toBe("\xc3\xa8\n\xc5\x99a");

  await storage(page).click();
  await button(page, "Line ends").click();
  await button(page, "CRLF").click();
  await button(page, "Change 1 line end").click();
  expect(await saved(page)).toBe("\xc3\xa8\r\n\xc5\x99a");
});

test("an input method writes into a file with shift states", async ({ page, playground }) => {
  await open(playground, "jis.tex", "a\x1b$B4A\x1b(Bb");
  await playground.moveCaret(1, 3);
  const browser = await page.context().newCDPSession(page);
  for (const text of ["j", "じ"])
    await browser.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await browser.send("Input.insertText", { text: "字" });
  await expect(playground.editor).toHaveText("a漢字b");
  expect(await saved(page)).toBe("a\x1b$B4A;z\x1b(Bb");
});

test("invalid bytes survive cutting and pasting", async ({ page, playground }) => {
  await open(playground, "cut.tex", latin1("\xef\xbb\xbfa\n\xffb\n"));
  await playground.moveCaret(2);
  for (const key of ["Shift+ArrowRight", "ControlOrMeta+X", "End", "ControlOrMeta+V"]) await page.keyboard.press(key);
  expect(await saved(page)).toBe("\xef\xbb\xbfa\nb\xff\n");
});

test("a change from outside is one undo step", async ({ page, playground }) => {
  await open(playground, "twice.tex", "old\r\n");
  await open(playground, "twice.tex", "new\n");
  await expect(playground.editor).toHaveText("new");
  await playground.moveCaret(1);
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await saved(page)).toBe("old\r\n");
});

test("UTF-16 comes with a note and an offer to convert", async ({ page, playground }) => {
  await open(playground, "wide.tex", Buffer.from("\ufeffč\r\n", "utf16le"));
  await expect(playground.source).toContainText("TeX cannot read it");
  await button(page, "Convert to UTF-8…").click();
  await button(page, "Convert").click();
  expect(await saved(page)).toBe("\xc4\x8d\r\n");
});

test("the primitives have completion and help, and Tab leaves the editor", async ({ page, playground }) => {
  await open(playground, "help.tex", "%");
  await playground.moveCaret(1);
  await page.keyboard.type("\\speci", { delay: 50 });
  await expect(page.locator(".suggest-widget")).toContainText("\\specialout");
  await page.keyboard.press("Tab");
  await expect(playground.editor).toHaveText("\\specialout=2%");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(playground.source.getByRole("textbox")).not.toBeFocused();
  // On a busy machine Monaco may miss a pointer that moves only once.
  await expect(async () => {
    await page.mouse.move(0, 0);
    await playground.pointAt("\\specialout");
    await expect(page.locator(".monaco-hover:visible")).toContainText("by the table, then xchr", { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
});

test("a file is created, renamed and keeps its history", async ({ page, playground }) => {
  await button(page, "New file").click();
  await page.getByLabel("File name").fill("one.tex");
  await page.keyboard.press("Enter");
  await expect(playground.source.getByRole("textbox")).toBeFocused();
  await playground.write("text");
  await button(page, "File actions").click();
  await button(page, "Rename…").click();
  await page.getByLabel("File name").fill("job.tex");
  await expect(page.getByRole("dialog")).toContainText("There is already a file named job.tex");
  await page.getByLabel("File name").fill("two.tex");
  await page.keyboard.press("Enter");
  await expect(playground.source.getByRole("tab", { selected: true })).toHaveText("two.tex");
  await button(page, "Undo edit").click();
  await expect(playground.editor).toHaveText("");
});

test("what is typed before Monaco has arrived is kept", async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/MonacoView*.js", (route) => held.then(() => route.continue()));
  await page.goto("./");
  await page.locator(".light-line").first().click();
  await page.keyboard.press("Home");
  await page.keyboard.type("% early ");
  release();
  await expect(page.locator(".view-lines")).toContainText("% early");
  await page.keyboard.type("late");
  await expect(page.locator(".view-lines")).toContainText("% early late");
});

test("the converter steps through its calls, and takes a .enc file", async ({ page, playground }) => {
  await button(playground.page, "Tools").click();
  await page.getByRole("button", { name: "Converter…" }).click();
  const current = page.locator("[aria-current=step] td");
  await expect(current).toHaveText([
    "1",
    "toUtf8",
    "start",
    "54 65 58 E3",
    "MULTIBYTE",
    "3",
    "3",
    "3",
    "54 65 58",
    "E3",
    "–",
  ]);
  for (let count = 0; count < 3; count++) await button(page, "Next call").click();
  await expect(current.last()).toHaveText("jis0208");

  const choose = (text) =>
    page
      .getByRole("dialog")
      .locator("input[type=file]")
      .setInputFiles({ name: "mine.enc", mimeType: "text/plain", buffer: Buffer.from(text) });
  await choose("# Mine\nE\nascii {\n");
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText("mine.enc:3: a brace is not closed");
  await choose("# Mine\nE\nascii <\nkoi8-r >\n");
  await page.getByLabel("Input", { exact: true }).fill("aя");
  await button(page, "Run to the end").click();
  await expect(page.getByTestId("converter-output")).toHaveText("61 3E D1 3C");
});

test("the converter has the symbol fonts, and the tables of the server's Tcl", async ({ page, playground }) => {
  await button(playground.page, "Tools").click();
  await page.getByRole("button", { name: "Converter…" }).click();
  await page.getByLabel("Input", { exact: true }).fill("a");
  const convertsTo = async (name, output) => {
    await page.getByRole("combobox", { name: "To" }).selectOption(name);
    await expect(async () => {
      await button(page, "Run to the end").click({ timeout: 1000 });
      await expect(page.getByTestId("converter-output")).toHaveText(output, { timeout: 1000 });
    }).toPass();
  };
  await convertsTo("symbol", "61");
  await page.route("**/tcl/macJapan.enc", (route) => route.fulfill({ status: 403 }));
  await page.getByRole("combobox", { name: "To" }).selectOption("macJapan");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Drop in its file macJapan.enc");
  test.skip(!findOnPath("tclsh"), "Tcl is not installed");
  await convertsTo("ebcdic", "81");
});

test("a generated table joins the job and converts its text", async ({ page, playground }) => {
  await playground.write("\\message{[\\number`č]}\\end");
  await button(page, "Tools").click();
  await page.getByRole("button", { name: "Table generator…" }).click();
  await page.getByRole("combobox", { name: "TeX works in" }).selectOption("t1");
  await button(page, "Add to the job").click();
  await playground.show("Terminal");
  await expect(playground.output).toContainText("[163]");
});

test("the tint stays on the converted characters through edits beside and between them", async ({
  playground,
  page,
}) => {
  // The second line, with what is tinted in capitals.
  const tinted = () =>
    playground.editor
      .locator(".view-line", { hasText: "ač" })
      .locator("span > span")
      .evaluateAll((spans) =>
        spans.map((span) => (span.matches(".source-converted") ? span.textContent.toUpperCase() : span.textContent)),
      )
      .then((texts) => texts.join(""));
  await playground.write("\\mubyte ^^e8 č\\endmubyte \\mubytein=1\nčč-ač\n\\bye");
  await expect.poll(tinted).toBe("ČČ-aČ");
  await playground.moveCaret(2);
  await playground.paste("č");
  await expect.poll(tinted).toBe("ČČČ-aČ");
  await page.keyboard.type("xy");
  await expect.poll(tinted).toBe("ČxyČČ-aČ");
  await page.keyboard.press("Delete");
  await expect.poll(tinted).toBe("ČxyČ-aČ");
});

test("a click counts though the pointer's highlight has had no frame to be drawn in", async ({ playground, page }) => {
  await playground.write("\\relax\n\\relax\n\\message{clicked}\n\\end");
  await playground.moveCaret(1);
  await expect(playground.output).toContainText("clicked");
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await playground.pointAt("clicked");
  await expect(playground.output.locator(".hovered")).toHaveCount(1);
  await page.mouse.down();
  await page.mouse.up();
  await expect(playground.source.getByText("Line 3", { exact: true })).toBeVisible();
});
