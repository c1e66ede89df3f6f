// The page on a phone.
import assert from "node:assert/strict";
import { eachLessonPage, eachView, openTab, pageTest, press, setSource } from "./harness.js";
import { WIDE } from "./sources.js";

const PHONE = { viewport: { width: 375, height: 844 }, hasTouch: true };

pageTest(
  "on a phone the stepper and the picture are in sight together, and a pinch zooms",
  async (page) => {
    for (const source of [undefined, WIDE]) {
      if (source) await setSource(page, source);
      await eachView(page, async (view) => {
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375, view);
        const [picture, results] = [await page.locator(".picture").boundingBox(), await page.locator(".results").boundingBox()];
        assert.ok(picture.height > 280 && results.y + results.height <= 844, view);
      });
    }
    await openTab(page, "bdd");
    const width = async () => (await page.locator(".viewport svg").boundingBox()).width;
    const before = await width();
    const devtools = await page.context().newCDPSession(page);
    for (const [type, spread] of [["touchStart", 30], ["touchMove", 60], ["touchMove", 90]]) {
      await devtools.send("Input.dispatchTouchEvent", { type, touchPoints: [-spread, spread].map((x) => ({ x: 188 + x, y: 380 })) });
    }
    await page.waitForFunction((before) => document.querySelector(".viewport svg").clientWidth > 2 * before, before);
  },
  PHONE,
);

pageTest(
  "on a phone each lesson page opens at its top, with its picture whole and the way on in sight",
  async (page) => {
    await eachLessonPage(page, async (name) => {
      const footer = await page.locator(".lesson footer").boundingBox();
      assert.ok((await page.evaluate(() => scrollY)) === 0 && footer.y + footer.height <= 847, name);
      const hidden = await page.locator(":is(.picture, .notes, .windowed, .arithmetic):visible").evaluateAll((all) =>
        all.map((it) => Math.max(it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth)),
      );
      assert.ok(hidden.length > 0 && Math.max(...hidden) <= 1, `${name}: ${hidden}`);
      assert.ok((await page.getByTestId("stage").boundingBox()).height > 90, name);
      if (await page.getByTestId("step-next").isVisible()) {
        const stepper = await page.locator(".stepper").boundingBox();
        assert.ok(stepper.y + stepper.height <= footer.y + 4, name);
      }
      await page.evaluate(() => scrollTo(0, 2000));
    });
  },
  PHONE,
);

pageTest(
  "on a phone a button brings up the rest of a lesson page, and goes when there is none",
  async (page) => {
    await openTab(page, "learn");
    await press(page, "lesson-embed");
    const more = page.getByTestId("lesson-more");
    await more.waitFor();
    await more.dispatchEvent("click");
    assert.ok((await page.evaluate(() => scrollY)) > 100);
    await page.evaluate(() => scrollTo(0, 2000));
    await more.waitFor({ state: "hidden" });
  },
  { ...PHONE, viewport: { width: 375, height: 667 }, reducedMotion: "reduce" },
);

pageTest(
  "on a phone the editor and the last example are within reach",
  async (page) => {
    await press(page, "to-editor");
    assert.ok((await page.getByTestId("gallery").boundingBox()).y < 600);
    await press(page, "gallery");
    const [menu, whole] = [await page.locator(".source-pane .menu-panel").boundingBox(), await page.locator(".workbench").boundingBox()];
    assert.ok(menu.y + menu.height <= whole.y + whole.height);
  },
  PHONE,
);
