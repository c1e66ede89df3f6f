// Getting a function in, and what the page says about it.
import assert from "node:assert/strict";
import { EXAMPLE, choose, exported, openTab, pageTest, reads, setSource, settled } from "./harness.js";
import { AND } from "./sources.js";

const source = (page) => page.getByTestId("source").inputValue();

pageTest("errors are listed and marked, and the last good result stays, stale", async (page) => {
  await setSource(page, ".i 2\n.o 1\n1? 1\n01 1\n0! 1\n");
  const items = page.getByTestId("error").locator(".remark");
  assert.equal(await items.count(), 2);
  assert.equal(await page.locator(".editor-mark.error").count(), 2);
  assert.equal(await page.locator(".stale").getByTestId("lines-exact").textContent(), "7");
  await items.last().click();
  const selected = (area) => area.value.slice(area.selectionStart, area.selectionEnd);
  assert.equal(await page.getByTestId("source").evaluate(selected), "!");
  await setSource(page, AND);
  await reads(page, "lines-exact", 3);
  assert.equal(await page.locator(".stale, .editor-mark").count(), 0);
});

pageTest("the page asks where the inputs end", async (page) => {
  await setSource(page, "0000\n0101\n1001\n1110\n");
  await page.getByTestId("split").fill("2");
  await reads(page, "outputs", 2);
  await reads(page, "lines-exact", 3);
});

pageTest("files are opened and dropped in any encoding", async (page) => {
  const buffer = Buffer.from(`\ufeff${AND.replaceAll("\n", "\r\n")}`, "utf16le");
  await page.getByTestId("open-file").setInputFiles({ name: "and.pla", mimeType: "text/plain", buffer });
  await reads(page, "lines-exact", 3);
  assert.equal(await source(page), AND);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text.replaceAll("\n", "\r")], "example.pla"));
    return transfer;
  }, EXAMPLE);
  await page.getByTestId("source").dispatchEvent("drop", { dataTransfer });
  await reads(page, "lines-exact", 7);
});

pageTest("an example comes in sizes, and loading it can be undone", async (page) => {
  await page.getByTestId("gallery").click();
  await page.locator('[data-size="adder"]').fill("3");
  await page.locator('[data-example="adder"]').click();
  await reads(page, "inputs", 6);
  await page.keyboard.press("Control+z");
  await reads(page, "inputs", 5);
  assert.equal(await source(page), EXAMPLE);
  await page.getByTestId("redo").click();
  await reads(page, "inputs", 6);
});

pageTest("typing is undone in one step", async (page) => {
  await page.keyboard.press("e");
  await page.keyboard.press("Control+Home");
  await page.keyboard.type("# a\n");
  assert.equal(await source(page), `# a\n${EXAMPLE}`);
  await page.keyboard.press("Control+z");
  await settled(page);
  assert.equal(await source(page), EXAMPLE);
});

pageTest("the summary flags a low estimate", async (page) => {
  await page.getByTestId("gallery").click();
  await page.locator('[data-example="too-low"]').click();
  await page.getByTestId("too-low").waitFor();
  await reads(page, "lines-heuristic", 7);
  await reads(page, "lines-exact", 8);
});

async function example(page, id, size) {
  await page.getByTestId("gallery").click();
  if (size) await page.locator(`[data-size="${id}"]`).fill(String(size));
  await page.locator(`[data-example="${id}"]`).click();
}

pageTest("arithmetic of 32 and 64 bits gets its proven lines", async (page) => {
  for (const [id, size, lines] of [["ripple-adder", 32, 65], ["gray", 64, 64], ["comparator", 64, 130], ["ripple-adder", 64, 129], ["s-box", 0, 6]]) {
    await example(page, id, size);
    await reads(page, "lines-exact", lines);
  }
});

pageTest("don't-cares show both counts, and one switch changes every view", async (page) => {
  await example(page, "seven-segment");
  for (const [id, lines] of [["lines-exact", 10], ["lines-zero", 10], ["lines-best", 7]]) await reads(page, id, lines);
  await choose(page, "best");
  await reads(page, "lines-exact", 7);
  await openTab(page, "embedding");
  await reads(page, "embedding-lines", 7);
  await openTab(page, "table");
  assert.equal(await page.locator(".chosen").count(), 6 * 7);
  await setSource(page, await exported(page, "function.pla"));
  await reads(page, "lines-exact", 7);
  assert.equal(await page.getByTestId("dont-cares").count(), 0);
});

pageTest("a source line and its row light each other", async (page) => {
  await openTab(page, "table");
  const lit = page.locator(".editor-line.lit");
  await page.getByTestId("source").hover({ position: { x: 30, y: 3.5 * 24 } });
  const row = await page.locator("#view .row.lit").elementHandle();
  await page.mouse.move(0, 0);
  await lit.waitFor({ state: "detached" });
  await row.hover();
  assert.equal(await lit.textContent(), "4");
});

pageTest("a long formula wraps with its number and its marks, and the rows of a table do not", async (page) => {
  const area = page.getByTestId("source");
  const sum = Array.from({ length: 12 }, (_, at) => `a${at} & b${at}`).join(" | ");
  await setSource(page, `y = ${sum} ?\n${"\n".repeat(40)}z = a0 ?`);
  assert.equal(await area.evaluate((it) => it.scrollWidth - it.clientWidth), 0);
  const [lines, first, mark] = await Promise.all([".editor-lines", ".editor-line", ".editor-mark"].map((it) => page.locator(it).first().boundingBox()));
  assert.equal(lines.height, await area.evaluate((it) => it.scrollHeight));
  assert.ok(first.height > 3 * 24 && mark.y > first.y + first.height - 24);
  assert.deepEqual(await page.locator(".editor-mark").allTextContents(), ["?", "?"]);

  await page.locator(".remark").last().click();
  const last = page.locator(".editor-mark").last();
  await page.waitForFunction((it) => it.getBoundingClientRect().bottom < 600, await last.elementHandle());
  const { x, y } = await last.boundingBox();
  await page.mouse.move(x, y + 5);
  await page.locator(".editor-line.lit").getByText("42").waitFor();

  await setSource(page, `${"0".repeat(50)} 1\n${"1".repeat(50)} 1\n`);
  assert.ok(await area.evaluate((it) => it.scrollWidth > it.clientWidth));
});

pageTest("the answer is marked while the reading is in doubt", async (page) => {
  await setSource(page, "sum = A ^ B ^ Cin\ncarry = AB + A & Cin + B & Cin");
  await page.getByTestId("doubtful").waitFor();
  await page.getByTestId("mend").first().click();
  await reads(page, "lines-exact", 4);
  assert.equal(await page.getByTestId("doubtful").count(), 0);
});
