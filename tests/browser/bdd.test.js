import assert from "node:assert/strict";
import { benchmark, exported, openTab, pageTest, reads, setSource, settled } from "./harness.js";
import { AWKWARD_NAMES } from "./sources.js";

const CLASSES = { "000": "4", "001": "6", "010": "8", 100: "5", 101: "9" };

async function classes(page) {
  const pair = (tags) => tags.map((tag) => [tag.dataset.vx, tag.dataset.count]);
  const pairs = await page.locator("[data-vx]").evaluateAll(pair);
  assert.equal(new Set(pairs.map(([pattern]) => pattern)).size, pairs.length);
  return Object.fromEntries(pairs);
}

async function press(page, target) {
  await target.click();
  await settled(page);
}

const size = async (page) => Number(await page.getByTestId("diagram-size").getAttribute("data-nodes"));

pageTest("every form of the BDD has the five classes", async (page) => {
  await openTab(page, "bdd");
  assert.deepEqual(await classes(page), CLASSES);
  assert.equal(await page.locator("[data-vx].largest").getAttribute("data-vx"), "101");
  assert.equal(await page.locator(".viewport .complement").count(), 0);
  const textbook = await size(page);

  await press(page, page.getByLabel("Show ⊥"));
  assert.equal(await page.locator(".viewport .node", { hasText: "⊥" }).count(), 1);
  await press(page, page.getByLabel("Complement edges"));
  assert.ok((await page.locator(".viewport .complement").count()) > 0);
  assert.ok((await size(page)) < textbook);
  assert.deepEqual(await classes(page), CLASSES);
  await press(page, page.getByLabel("Collapse classes"));
  assert.equal(await page.locator(".viewport .of-input").count(), 0);
  assert.deepEqual(await classes(page), CLASSES);

  await setSource(page, "y = a & b");
  assert.deepEqual(await classes(page), { 0: "3", 1: "1" }, "two classes on one node");
  await setSource(page, "y = a | !a");
  assert.deepEqual(await classes(page), { 1: "2" }, "a class on the terminal");
});

pageTest("the count is stepped class by class", async (page) => {
  await openTab(page, "bdd");
  await press(page, page.getByTestId("step-start"));
  const tag = page.locator('[data-vx="000"]');
  await press(page, page.getByTestId("step-next"));
  assert.equal(await tag.textContent(), "000: ?");
  assert.ok((await page.locator(".lit-edge").count()) > 3);
  await press(page, page.getByTestId("step-next"));
  assert.equal(await tag.textContent(), "000: 4");
  await press(page, page.getByTestId("step-split"));
  await reads(page, "step-position", "4 / 11");
  await press(page, page.getByTestId("step-end"));
  assert.match(await page.getByTestId("step-sentence").textContent(), /101, so μ = 9.* 7\./);
});

pageTest("a node tells its function and lights its paths, by pointer and by key", async (page) => {
  await openTab(page, "bdd");
  await page.locator('[data-vx="010"]').hover();
  assert.match(await page.getByTestId("node-facts").textContent(), /^¬x1 ∧ ¬x2 is true for 8 of/);
  assert.equal(await page.locator(".lit-edge").count(), 5, "three outputs and two inputs");
  assert.equal(await page.locator(".diagram .chip.lit").textContent(), "010");

  await page.mouse.move(0, 0);
  await page.getByTestId("diagram-window").press("ArrowDown");
  assert.match(await page.getByTestId("node-facts").textContent(), /true for 32 of/);
  await page.keyboard.press("ArrowDown");
  assert.match(await page.getByTestId("node-facts").textContent(), /true for (18|14) of/);
  await page.keyboard.press("ArrowLeft");
  await reads(page, "step-position", "11 / 11");
});

pageTest("the nodes of a counted class show what they are worth", async (page) => {
  await setSource(page, "inputs a b c d\ny = b & c | d");
  await openTab(page, "bdd");
  const worths = () => page.locator(".viewport .worth").allTextContents();
  await press(page, page.getByTestId("step-back"));
  assert.deepEqual(await worths(), ["5", "3", "1", "1"]);
  await page.locator('[data-vx="1"]').hover();
  assert.match(await page.getByTestId("node-facts").textContent(), /true for 10 of .* its worth of 5/);
  await press(page, page.getByTestId("step-back"));
  assert.deepEqual(await worths(), []);
});

pageTest("a line of the source lights the paths of its cube", async (page) => {
  await setSource(page, "11 1\n00 1\n");
  await openTab(page, "bdd");
  await page.getByTestId("source").hover({ position: { x: 70, y: 18 } });
  await page.locator(".lit-edge").first().waitFor({ state: "attached" });
  assert.deepEqual([await page.locator(".lit-edge").count(), await page.locator(".lit-edge.low").count()], [3, 0]);
});

pageTest("the picture zooms, pans and fits", async (page) => {
  await openTab(page, "bdd");
  const frame = page.getByTestId("diagram-window");
  const picture = () => frame.locator("svg").boundingBox();
  const opening = await picture();
  for (const key of "++++") await frame.press(key);
  await frame.hover();
  const [zoomed, room] = [await picture(), await frame.boundingBox()];
  assert.ok(zoomed.width > 2 * opening.width);
  await page.mouse.down();
  await page.mouse.move(room.x + room.width / 2, room.y + room.height / 2 - 80, { steps: 4 });
  await page.mouse.up();
  assert.ok((await picture()).y < zoomed.y - 40);
  await page.getByRole("button", { name: "Fit" }).click();
  assert.ok((await picture()).height <= room.height);
});

pageTest("a large diagram is collapsed, or shown as its size per level", async (page) => {
  const each = (term) => Array.from({ length: 10 }, (_, index) => term(index));
  const inputs = [...each((i) => `a${i}`), ...each((i) => `b${i}`)].join(" ");
  await setSource(page, `inputs ${inputs}\ny = ${each((i) => `a${i} & b${i}`).join(" | ")}`);
  await openTab(page, "bdd");
  assert.ok(await page.getByLabel("Collapse classes").isChecked());
  assert.deepEqual(await classes(page), { 0: String(3 ** 10), 1: String(4 ** 10 - 3 ** 10) });
  const nodes = page.locator(".viewport .node");
  const closed = await nodes.count();
  await press(page, page.locator('[data-vx="1"]'));
  await press(page, page.locator(".node.closed.of-input").first());
  assert.ok((await nodes.count()) > closed + 10);
  await press(page, page.getByTestId("close-nodes"));
  assert.equal(await nodes.count(), closed);
  await press(page, page.getByLabel("Collapse classes"));
  assert.ok((await size(page)) > 2000);
  assert.equal(await page.getByTestId("level-size").count(), 21);

  await setSource(page, `${"1".repeat(100)} 1`);
  assert.deepEqual(await classes(page), { 0: String(2n ** 100n - 1n), 1: "1" });
  assert.equal(await page.locator("[data-vx].largest").textContent(), "★ 0: ≈1.27e30");
});

pageTest("the summary, the overview and the count name the same class on a tie", async (page) => {
  for (const source of ["carry = a & b | a & c | b & c\nsum = a ^ b ^ c", "y = a ^ b", `${"-".repeat(25)}1 10\n${"-".repeat(25)}0 01`]) {
    await setSource(page, source);
    const named = await page.getByTestId("summary").locator(".chip").textContent();
    await openTab(page, "overview");
    assert.equal(await page.locator(".classes .largest .chip").textContent(), named);
    await openTab(page, "bdd");
    assert.match(await page.getByTestId("step-sentence").textContent(), new RegExp(`that of ${named},.* tie of 2 classes`));
  }
});

pageTest("cps is drawn as the paths to its largest classes, named by their outputs", async (page, t) => {
  if (!benchmark("cps")) return t.skip("../shared is absent");
  await setSource(page, benchmark("cps"));
  await openTab(page, "bdd");
  assert.equal(await page.locator("[data-vx].largest").first().getAttribute("data-count"), "4519680");
  assert.ok((await page.locator(".viewport .node").count()) < 40);
  await press(page, page.getByTestId("step-start"));
  await press(page, page.getByTestId("step-split"));
  await page.locator(".lit-edge").first().waitFor({ state: "attached" });
  assert.doesNotMatch(await page.getByTestId("stage").textContent(), /[01]{30}/);
});

pageTest("the exports keep any name as text", async (page) => {
  await setSource(page, AWKWARD_NAMES);
  await openTab(page, "bdd");
  const parse = (svg) => {
    const image = new DOMParser().parseFromString(svg, "image/svg+xml");
    return ["parsererror, b", "[data-vx]"].map((selector) => image.querySelectorAll(selector).length);
  };
  for (const option of ["Complement edges", "Collapse classes"]) {
    await press(page, page.getByLabel(option));
    assert.deepEqual(await page.evaluate(parse, await exported(page, "chi_f.svg")), [0, 4]);
    assert.match(await exported(page, "chi_f.dddmp"), /^\.nvars 5$/m);
  }
});
