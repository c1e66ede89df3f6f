import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { benchmark, choose, exported, openTab, pageTest, reads, setSource, settled } from "./harness.js";

const TWO_CUBES = ".i 3\n.o 1\n000 1\n1-- 1\n.e\n";

async function verified(page, lines) {
  await reads(page, "embedding-lines", lines);
  await page.locator('[data-testid="verdict"].good').waitFor();
  await settled(page);
}

const bits = (page, side) => page.getByTestId(`try-${side}`).getAttribute("data-bits");

async function toggle(page, side, line) {
  await page.getByTestId(`try-${side}`).getByRole("button").nth(line).click();
  await settled(page);
}

pageTest("every method gives a verified one-to-one table", async (page) => {
  await openTab(page, "embedding");
  for (const [method, lines] of [["cube", 7], ["rank", 7], ["coded", 6], ["bennett", 8]]) {
    await choose(page, method);
    await verified(page, lines);
    await choose(page, "table");
    await page.getByTestId("embedding-row").nth(15).waitFor();
    const rows = await page.getByTestId("embedding-row").allTextContents();
    assert.ok(rows.length >= 16 && new Set(rows.map((row) => row.split("→")[1])).size === rows.length);
    await choose(page, "mapping");
    assert.equal(await page.locator(".mappings figure:first-child .collision").count(), 5);
    assert.equal(await page.locator(".mappings figure:last-child .collision").count(), 0);
    const arrows = await page.locator(".mappings figure:last-child g").allTextContents();
    assert.deepEqual(rows.filter((row) => !arrows.includes(row.replace("→", ""))), []);
  }
  await choose(page, "coded");
  await choose(page, "code");
  await page.getByText("The outputs need decoding").waitFor();
  assert.equal(await page.getByTestId("code-word").count(), 5);
  assert.equal(await page.getByTestId("code-tree").locator("circle").count(), 5);
});

pageTest("Algorithm E steps, and is rejected as printed", async (page) => {
  await setSource(page, TWO_CUBES);
  await openTab(page, "embedding");
  await choose(page, "steps");
  const ranges = () => page.getByTestId("garbage-range").allTextContents();
  assert.deepEqual((await ranges()).slice(0, 2), ["0", "1–4"]);
  assert.deepEqual(await page.getByTestId("cnt-row").allTextContents(), ["01 →3", "15"]);
  await page.getByTestId("step-back").click();
  await settled(page);
  assert.equal((await ranges()).length, 3);

  await page.getByLabel("As printed in the paper").check();
  await page.locator('[data-testid="verdict"].bad').getByText(/inputs \d+ and \d+ both give 1000/).waitFor();
  await settled(page);
  assert.deepEqual(await ranges(), ["0", "0–2 and 7"]);
});

pageTest("Algorithm E is the paper's where the command would keep inputs", async (page) => {
  await setSource(page, readFileSync(new URL("../corpus/priority-22.pla", import.meta.url), "utf8"));
  await openTab(page, "embedding");
  await choose(page, "try");
  // The input 0…0 1 0…0 is the first of its cube, so its garbage is 0.
  await toggle(page, "input", 30);
  assert.equal(await bits(page, "output"), "1".padStart(10, "0").padEnd(43, "0"));
  await choose(page, "kept");
  await verified(page, 43);
});

pageTest("Try it runs g forwards and backwards", async (page) => {
  await setSource(page, "y = a & b");
  await openTab(page, "embedding");
  await choose(page, "rank");
  await choose(page, "try");
  await toggle(page, "input", 1);
  assert.deepEqual([await bits(page, "input"), await bits(page, "output")], ["010", "010"]);
  await toggle(page, "input", 2);
  assert.equal(await bits(page, "output"), "100");
  await toggle(page, "output", 2);
  await reads(page, "try-remark", "No case gives this result.");
  await toggle(page, "output", 0);
  assert.deepEqual([await bits(page, "input"), await bits(page, "output")], ["001", "001"]);
});

pageTest("χ_g grows with the inputs first, and is exported", async (page) => {
  await openTab(page, "embedding");
  await choose(page, "bennett");
  await choose(page, "chi");
  const size = async () => Number(await page.getByTestId("diagram-size").getAttribute("data-nodes"));
  const interleaved = await size();
  await page.getByLabel("As a QMDD").check();
  await settled(page);
  assert.ok((await size()) < interleaved);
  await choose(page, "inputs-first");
  assert.ok((await size()) > 2 * interleaved);

  await choose(page, "cube");
  assert.match(await exported(page, "chi_g.dddmp"), /^\.nvars 14$/m);
  await choose(page, "table");
  assert.equal((await exported(page, "embedding.pla")).match(/^00[01]{5} [01]{7}$/gm).length, 32);
  await page.getByTestId("summary").locator(".chip").hover();
  assert.equal(await page.locator('[data-testid="embedding-row"].lit').count(), 9);
});

pageTest("e64 is verified with kept inputs, and apex5 evaluates without χ_g", async (page, t) => {
  if (!benchmark("e64")) return t.skip("../shared is absent");
  await setSource(page, benchmark("e64"));
  await openTab(page, "embedding");
  await choose(page, "kept");
  await verified(page, 129);

  await choose(page, "rank");
  await setSource(page, benchmark("apex5"));
  await reads(page, "embedding-lines", 200);
  await choose(page, "try");
  await toggle(page, "input", 150);
  const input = await bits(page, "input");
  await choose(page, "backwards");
  assert.equal(await bits(page, "input"), input);
  assert.equal(input.indexOf("1"), 150);
});

pageTest("many constants are legible, also where Bennett's table lets them be 1", async (page) => {
  await setSource(page, `.i 2\n.o 30\n1- ${"10".repeat(15)}\n-1 ${"01".repeat(15)}\n.e\n`);
  await openTab(page, "embedding");
  for (const [method, text] of [["cube", "all 0"], ["bennett", "{κ29, κ30}"]]) {
    await choose(page, method);
    await choose(page, "table");
    const cell = page.getByTestId("embedding-row").locator(".of-constant .word").getByText(text, { exact: true }).first();
    assert.ok(await cell.evaluate((word) => word.scrollWidth <= word.clientWidth), method);
  }
});
