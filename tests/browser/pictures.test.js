// Pictures open on what matters, also on a phone.
import assert from "node:assert/strict";
import { openTab, pageTest, press, setSource } from "./harness.js";

const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, reducedMotion: "reduce" };

const bits = (length, digit) => Array.from({ length }, (_, at) => digit(at)).join("");
/** Two cubes over 24 inputs that differ only in their last columns, and have long patterns that begin alike. */
const LONG_ROWS = [
  ".i 24\n.o 40",
  ...["1-1", "-11"].map((end, row) => `${bits(21, (at) => "10-"[at % 3])}${end} ${bits(40, (at) => Number(at < 8 || at === 30 + row))}`),
].join("\n");
const sBox = (width) => Array.from({ length: 2 ** width }, (_, x) => (x * (2 * x + 1) * 5 + 3) % 2 ** width).map((y) => y ^ (y >> 2)).join(" ");

/** Asserts that all of `target` is there, and that no box around it and no edge of the window cuts it off. */
async function assertInSight(target, name) {
  const cutBy = await target.evaluateAll((all) =>
    all.map((element) => {
      const own = element.getBoundingClientRect();
      const cuts = (frame) => own.left < frame.left - 1 || own.right > frame.right + 1 || own.top < frame.top - 1 || own.bottom > frame.bottom + 1;
      for (let box = element.parentElement; box; box = box.parentElement) {
        if (getComputedStyle(box).overflow !== "visible" && cuts(box.getBoundingClientRect())) return box.getAttribute("class") ?? box.tagName;
      }
      return own.height === 0 || cuts(new DOMRect(0, 0, innerWidth, innerHeight)) ? "the window" : "";
    }),
  );
  assert.deepEqual([...new Set(cutBy)], [""], name);
}

pageTest("an S-box's diagram opens with its root on the stage", async (page) => {
  await openTab(page, "bdd");
  for (const [width, height] of [[1366, 768], [1000, 500]]) {
    await page.setViewportSize({ width, height });
    for (const source of [sBox(4), sBox(8)]) {
      await setSource(page, source);
      await assertInSight(page.locator('.node[data-node="0"]'), `${source.slice(0, 12)} at ${width}`);
    }
  }
});

pageTest("the bars of wide patterns can be compared and told apart", async (page) => {
  await setSource(page, LONG_ROWS);
  const lengths = await page.locator(".bar .track span").evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
  assert.ok(lengths.length === 4 && lengths[0] > 350 && lengths.at(-1) > 50 && lengths.at(-1) < lengths[0], `${lengths}`);
  await page.getByText("on a log scale").waitFor();
  assert.equal(new Set(await page.locator(".bar .chip").allTextContents()).size, 4);
});

pageTest(
  "on a phone each step shows its rule and its sentence",
  async (page) => {
    for (const tab of ["dsop", "heuristic", "bdd"]) {
      await openTab(page, tab);
      if (tab === "dsop") await press(page, "step-split");
      await assertInSight(page.locator(".rules [aria-current], [data-testid=step-sentence]"), tab);
    }
    await setSource(page, LONG_ROWS);
    const [size, diagram] = [await page.getByTestId("diagram-size").boundingBox(), await page.getByTestId("diagram-window").boundingBox()];
    assert.ok(size.y >= diagram.y + diagram.height, "the count of nodes is clear of the diagram");

    await openTab(page, "dsop");
    await press(page, "step-split");
    await assertInSight(page.locator(".arithmetic .cut"), "the inputs that cut");

    await openTab(page, "overview");
    await setSource(page, `y = ${bits(12, (at) => `x${at} & `)}z`);
    await openTab(page, "circuit");
    await assertInSight(page.getByTestId("step-sentence"), "circuit");
  },
  PHONE,
);

pageTest(
  "on a phone the sum of a split in the exercise comes before the lists",
  async (page) => {
    await setSource(page, "11 10\n11 01\n00 01");
    await openTab(page, "learn");
    for (const id of ["exercise-split", "no-overlap", "exercise-done"]) await press(page, id);
    await page.locator('[data-case="11"]').tap();
    const sum = await page.getByTestId("dsop-split").boundingBox();
    assert.ok(sum.y < (await page.locator(".board .todo").boundingBox()).y);
    await assertInSight(page.getByTestId("dsop-split"), "the sum");
  },
  PHONE,
);
