// One screen: the stage, the editor that makes room for it, and presenting.
import assert from "node:assert/strict";
import { benchmark, eachLessonPage, eachView, openTab, pageTest, press, reads, setSource, settled } from "./harness.js";
import { WIDE } from "./sources.js";

const box = (page, id) => page.getByTestId(id).boundingBox();

/** Nothing but a list or a picture of its own scrolls, and the one stage is whole and large. */
async function assertOneScreen(page, where, leastHeight) {
  const { width, height } = page.viewportSize();
  const overflow = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll(".workbench, .results, .stage")].map(
      (element) => Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth),
    ),
  );
  assert.deepEqual(overflow, [0, 0, 0, 0], where);
  const stage = await box(page, "stage");
  assert.ok(stage.height >= leastHeight && stage.y + stage.height <= height && stage.x + stage.width <= width, where);
  assert.ok(stage.width * stage.height > 0.45 * width * height, where);
}

for (const [width, height] of [[1366, 768], [1280, 720]]) {
  pageTest(
    `every view is one screen at ${width}×${height}`,
    async (page) => {
      const summary = await box(page, "summary");
      for (const source of [undefined, WIDE, benchmark("rd53")]) {
        if (source) await setSource(page, source);
        await eachView(page, async (view) => {
          await assertOneScreen(page, view, 420);
          assert.deepEqual(await box(page, "summary"), summary, view);
        });
      }
    },
    { viewport: { width, height } },
  );

  pageTest(
    `every lesson page is one screen at ${width}×${height}, beside its own picture`,
    async (page) => {
      await eachLessonPage(page, async (name) => {
        await assertOneScreen(page, name, 300);
        assert.equal(await page.locator(".lesson-body").evaluate((it) => it.scrollHeight - it.clientHeight), 0, name);
        assert.equal(await page.locator("[data-testid=error], [data-testid=lesson-picture], .term:not([data-meaning])").count(), 0, name);
      });
    },
    { viewport: { width, height } },
  );
}

/** The figures and chips in sight that are cut off at a side, or squeezed to a few characters. */
function cutOff(page) {
  return page.locator(":is(.figures dd, .stepper button, :is(.side-by-side, .board .list, .bars) :is(.count, .values, .chip)):visible").evaluateAll((all) =>
    all.filter((it) => {
      const { left, right, width } = it.getBoundingClientRect();
      const frame = it.closest(".windowed, .results").getBoundingClientRect();
      const isShortened = it.scrollWidth > it.clientWidth + 1 && !(it.matches(".chip") && width > 80);
      return left < frame.left || right > frame.right || isShortened;
    }).map((it) => it.textContent),
  );
}

for (const [width, height] of [[1280, 720], [390, 844]]) {
  pageTest(
    `no figure of a wide function is cut off at ${width}×${height}`,
    async (page) => {
      for (const [inputs, outputs] of [[6, 8], [14, 8], [30, 40]]) {
        const bits = (length, digit) => Array.from({ length }, (_, at) => digit(at)).join("");
        const row = (seed) => `${bits(inputs, (at) => (at % 6 === seed ? "1" : "-"))} ${bits(outputs, (at) => Number(at % 5 === seed))}`;
        await setSource(page, [`.i ${inputs}`, `.o ${outputs}`, ...[0, 1, 2].map(row)].join("\n"));
        await eachView(page, async (view) => assert.deepEqual(await cutOff(page), [], `${view} of ${inputs} inputs`));
      }
    },
    { viewport: { width, height } },
  );
}

pageTest("the first screen shows the classes and the wires that follow", async (page) => {
  const sizes = await page.getByTestId("class").evaluateAll((towers) => towers.map((it) => it.querySelectorAll("li").length));
  assert.deepEqual(sizes, [9, 8, 6, 5, 4]);
  await page.setViewportSize({ width: 1280, height: 720 });
  const heights = await page.locator(".tower li").evaluateAll((tiles) => tiles.map((it) => it.clientHeight));
  assert.ok(Math.max(...heights) - Math.min(...heights) <= 1);
  assert.equal(await page.locator(".tower.largest .chip").textContent(), "101");
  const wires = await page.getByTestId("wires").locator("b").allTextContents();
  assert.deepEqual(wires, ["2 constants", "5 inputs", "3 outputs", "4 garbage"]);
  assert.match(await page.getByTestId("how").textContent(), /\w+\.$/);
});

pageTest("the editor is resized and folded, and presenting leaves the stage and the stepper", async (page) => {
  await openTab(page, "dsop");
  const usual = await box(page, "stage");
  await page.getByTestId("splitter").hover();
  await page.mouse.down();
  await page.mouse.move(600, 400);
  await page.mouse.up();
  await page.getByTestId("splitter").press("ArrowLeft");
  await page.reload();
  await settled(page);
  assert.ok(Math.abs((await box(page, "stage")).x - 565) < 20);

  await press(page, "fold");
  assert.ok((await box(page, "stage")).width > usual.width + 200);
  await page.keyboard.press("e");
  await page.locator("#source:focus").waitFor();

  await press(page, "present");
  await page.keyboard.press("ArrowRight");
  await reads(page, "step-position", "1 / 12");
  assert.ok((await box(page, "stage")).height > 680);
  assert.equal(await page.locator("html").evaluate((root) => getComputedStyle(root).fontSize), "20px");
  assert.equal(await page.locator(":is(.summary, .tabs, #source, .tools):visible").count(), 0);
  await page.keyboard.press("Escape");
  await page.getByTestId("summary").waitFor();
});

pageTest("a view without a result says why, and offers one that works", async (page) => {
  const names = Array.from({ length: 30 }, (_, at) => `x${at}`);
  await setSource(page, `y = ${names.join(" ^ ")}`);
  await openTab(page, "dsop");
  assert.match(await page.getByTestId("stage").getByTestId("error").textContent(), /^Algorithm D needs the function as a table/);
  await page.getByTestId("offer").getByText("BDD").click();
  await page.locator(`[data-vx="1"][data-count="${2 ** 29}"]`).waitFor();
});
