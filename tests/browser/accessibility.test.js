// Both themes, large type, the keyboard and screen readers.
import assert from "node:assert/strict";
import axe from "axe-core";
import { eachLessonPage, eachView, openTab, pageTest, press, setSource, settled } from "./harness.js";

async function violations(page, where) {
  // To describe all that passes would take most of the time.
  const violations = await page.evaluate(async () => (await window.axe.run({ preload: false, resultTypes: ["violations"] })).violations);
  return violations.map(({ id, nodes }) => `${where}: ${id} at ${nodes[0].target} (${nodes.length})`);
}

for (const colorScheme of ["light", "dark"]) {
  pageTest(
    `axe finds nothing in any view or lesson, ${colorScheme}`,
    async (page) => {
      await page.evaluate(axe.source);
      const found = [];
      const look = async (where) => found.push(...(await violations(page, where)));
      await eachLessonPage(page, look);
      await eachView(page, look);
      await page.getByTestId("gallery").click();
      found.push(...(await violations(page, "gallery")));
      assert.deepEqual(found, []);
    },
    { colorScheme, reducedMotion: "reduce" },
  );
}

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
    await openTab(page, "dsop");
    await press(page, "step-split");
    assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
    assert.equal(await page.locator(".flight:visible").count(), 0);
    await setSource(page, ".i 2\n.o 1\n1? 1\n");
    const duration = (element) => getComputedStyle(element).transitionDuration;
    assert.equal(await page.locator(".dimmed").first().evaluate(duration), "0s");
  },
  { reducedMotion: "reduce" },
);
