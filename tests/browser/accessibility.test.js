// Both themes, large type, phones, the keyboard and screen readers.
import assert from "node:assert/strict";
import axe from "axe-core";
import { TABS, benchmark, openTab, pageTest, setSource, settled } from "./harness.js";

async function violations(page, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${where}: ${id} at ${nodes[0].target} (${nodes.length})`);
}

for (const colorScheme of ["light", "dark"]) {
  pageTest(
    `axe finds nothing serious in any view, ${colorScheme}`,
    async (page) => {
      const found = [];
      for (const tab of TABS) {
        await openTab(page, tab);
        for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
        await settled(page);
        found.push(...(await violations(page, tab)));
      }
      await page.getByTestId("gallery").click();
      found.push(...(await violations(page, "gallery")));
      assert.deepEqual(found, []);
    },
    { colorScheme, reducedMotion: "reduce" },
  );
}

pageTest(
  "no view scrolls sideways on a phone",
  async (page) => {
    const tooWide = [];
    for (const text of [undefined, benchmark("alu4")]) {
      if (text) await setSource(page, text);
      for (const tab of TABS) {
        await openTab(page, tab);
        if (await page.evaluate(() => document.documentElement.scrollWidth > 390)) tooWide.push(tab);
      }
    }
    assert.deepEqual(tooWide, []);
  },
  { viewport: { width: 390, height: 844 } },
);

pageTest("the theme and large type are remembered", async (page) => {
  const look = () => page.evaluate(() => {
    const { colorScheme, fontSize } = getComputedStyle(document.documentElement);
    return [colorScheme, fontSize];
  });
  await page.getByTestId("theme").click();
  await page.getByTestId("large-type").click();
  await page.reload();
  await settled(page);
  assert.deepEqual(await look(), ["dark", "20px"]);
});

pageTest("the keyboard opens views, steps, plays and lists its shortcuts", async (page) => {
  const at = (step) => page.getByTestId("step-position").getByText(new RegExp(`^${step} /`)).waitFor();
  await page.keyboard.press("3");
  await at(0);
  const announced = page.locator('[aria-live][data-testid="step-sentence"]');
  const opening = await announced.textContent();
  const last = await page.getByTestId("step-scrubber").getAttribute("max");
  for (const [key, step] of [["ArrowRight", 1], ["End", last], ["ArrowLeft", last - 1], ["Home", 0]]) {
    await page.keyboard.press(key);
    await at(step);
  }
  await page.getByLabel("Speed").selectOption("20×");
  await page.keyboard.press("p");
  await at(last);
  await settled(page);
  assert.notEqual(await announced.textContent(), opening);
  await page.keyboard.press("?");
  await page.getByRole("dialog").getByText("Play or pause").waitFor();
});

pageTest(
  "nothing moves when motion is to be reduced",
  async (page) => {
    await setSource(page, ".i 2\n.o 1\n1? 1\n");
    const duration = (element) => getComputedStyle(element).transitionDuration;
    assert.equal(await page.locator(".stale").first().evaluate(duration), "0s");
  },
  { reducedMotion: "reduce" },
);
