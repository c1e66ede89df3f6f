// The Table, Algorithm H and Algorithm D views.
import assert from "node:assert/strict";
import { EXAMPLE, exported, openTab, pageTest, reads, setSource, settled } from "./harness.js";

async function texts(page, selector) {
  await settled(page);
  return (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}
const rows = (page, id) => texts(page, `[data-testid=${id}]`);

pageTest("the table shows sizes and overlaps, and a click edits the source", async (page) => {
  await openTab(page, "table");
  assert.equal((await rows(page, "table-row"))[3], "4 - 1 0 - - 0 0 1 8 rows 1, 3, 6");
  await page.getByLabel("Row 2, y1: 0").click();
  await page.getByLabel("Row 2, y1: 1").waitFor();
  assert.equal(await page.getByTestId("source").inputValue(), EXAMPLE.replace("00--- 010", "00--- 110"));
});

pageTest("Algorithm H fills its bars row by row and owns up to being too low", async (page) => {
  await setSource(page, ".i 5\n.o 3\n00-1- 001\n00010 001\n1111- 001\n---1- 010\n1---1 011\n1---0 011\n");
  await openTab(page, "heuristic");
  assert.deepEqual(await rows(page, "mu-row"), ["011 16 20", "010 16 4", "000 8 8", "001 7 0"]);
  assert.match((await rows(page, "step-sentence"))[0], /too low/);
  await page.getByTestId("step-start").click();
  await page.getByTestId("step-next").click();
  assert.deepEqual(await rows(page, "mu-row"), ["011 0 20", "010 0 4", "000 0 8", "001 4 0"]);
});

pageTest("Algorithm H shows the rows that it makes of a formula", async (page) => {
  await setSource(page, "F = AB + A'C");
  await openTab(page, "heuristic");
  await page.getByTestId("step-start").click();
  await page.getByTestId("step-next").click();
  assert.deepEqual(await rows(page, "added-row"), ["11- 1 2", "0-1 1 2"]);
  assert.equal(await page.locator(".added .latest .cube").textContent(), "11-");
  await page.getByText("one of your products").waitFor();
  await setSource(page, "F = AB + A'C\nG = A xor C");
  await page.getByText("rewritten as rows").waitFor();
});

pageTest("Algorithm D ends on the largest class, with or without cubes", async (page) => {
  await openTab(page, "dsop");
  for (const [source, ending] of [[EXAMPLE, "cubes of 101 add up to a largest class, so μ = 9"], ["y = a & b", "no output on are a largest class, so μ = 3"]]) {
    await setSource(page, source);
    await page.getByTestId("step-end").click();
    await page.getByTestId("step-sentence").getByText(ending).waitFor();
  }
});

pageTest("Algorithm D marks the parts of a split in the lists and on the map", async (page) => {
  await setSource(page, EXAMPLE);
  await openTab(page, "dsop");
  await page.getByTestId("step-split").click();
  assert.deepEqual(await rows(page, "dsop-done-row"), ["11-01 101 both", "00--- 010", "10-0- 100 only c′", "11-00 100 only c′"]);
  assert.equal((await rows(page, "dsop-todo-row"))[0], "11-11 001 only c");
  assert.match((await rows(page, "step-sentence"))[0], /c = 11--1 meets c′ = 1--0- in 11-01/);
  const cells = (part) => page.locator(`.karnaugh td.${part}`).count();
  assert.deepEqual([await cells("of-both"), await cells("of-picked"), await cells("of-overlapping")], [2, 2, 6]);

  assert.deepEqual(await texts(page, "[data-testid=dsop-split] tbody tr"), [
    "c 1 1 - - 1 001", "c′ 1 - - 0 - 100", "both 1 1 - 0 1 101 → P′",
    "only c 1 1 - 1 1 001 → P", "only c′ 1 0 - 0 - 100 → P′", "only c′ 1 1 - 0 0 100 → P′",
  ]);
  assert.deepEqual(await page.locator("td.cut").evaluateAll((cuts) => cuts.map((cut) => cut.cellIndex)), [4, 2, 5]);
  assert.deepEqual(await page.locator(".flight").allTextContents(), ["11-01", "10-0-", "11-00", "11-11"]);
  assert.equal(await page.locator('.loop[data-cube="00---"]').count(), 1);
  assert.equal(await page.locator('.loop[data-cube="1--0-"]:is(.open-left, .open-right)').count(), 2);

  await page.getByTestId("dsop-done-row").nth(1).hover();
  assert.deepEqual(await texts(page, ".karnaugh td.lit"), Array(8).fill("010"));
  assert.equal(await page.locator(".editor-line.lit").count(), 1);

  await page.getByTestId("step-end").click();
  assert.equal((await rows(page, "dsop-compact-row")).length, 10);
  assert.equal((await texts(page, ".karnaugh td")).filter((text) => text === "101").length, 9);
});

pageTest("a run of 100,000 steps can be scrubbed, with its lists windowed", async (page) => {
  const minterm = (value) => value.toString(2).padStart(17, "0");
  await setSource(page, `.i 17\n.o 1\n${Array.from({ length: 100000 }, (_, value) => `${minterm(value)} 1\n`).join("")}`);
  await openTab(page, "dsop");
  for (const step of [99999, 12, 54321]) {
    await page.getByTestId("step-scrubber").fill(String(step));
    await reads(page, "step-sentence", `c = ${minterm(step - 1)} overlaps nothing in P′, so it moves there whole.`);
    await page.locator("[data-testid=dsop-done-row].of-picked").filter({ hasText: minterm(step - 1) }).waitFor();
    assert.ok((await rows(page, "dsop-done-row")).length <= 20);
  }
});

pageTest("the trace and the result export", async (page) => {
  await openTab(page, "dsop");
  const split = "| 3 | 11--1 001 | 1--0- 100 | 11-01 101 | 11-11 001 | 10-0- 100, 11-00 100 |";
  const trace = await exported(page, "trace.md");
  for (const part of [split, "| 3 | 11-11 001 | 11-01 101 |\n|  | -10-- 001 | 00--- 010 |", "| 0 | 0 | - | - | - | 0 | 1 | 0 | 8 |"]) {
    assert.ok(trace.includes(part), part);
  }
  assert.equal((await exported(page, "dsop.pla")).match(/^[01-]{5} [01]{3}$/gm).length, 10);
});
