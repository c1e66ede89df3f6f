// Each exercise is finished, by keyboard and by touch, on a function that came by link.
import assert from "node:assert/strict";
import { openTab, pageTest, press, reopen, setSource, settled } from "./harness.js";

const WAYS = {
  keyboard: { use: (target) => target.press("Enter"), options: {} },
  touch: { use: (target) => target.tap(), options: { hasTouch: true, viewport: { width: 390, height: 844 } } },
};

/** Sets the exercise as a lecturer would, and opens its link with nothing stored. */
async function byLink(page, source, exercise) {
  await setSource(page, source);
  await openTab(page, "learn");
  await press(page, `exercise-${exercise}`);
  await reopen(page);
  assert.equal(await page.getByTestId("lines-exact").count(), 0);
}

const says = (page, state, text) => page.locator(`[data-testid=exercise-comment][data-state=${state}]`).getByText(text).waitFor();

for (const [way, { use, options }] of Object.entries(WAYS)) {
  const mover = (page) => async (target) => {
    await use(typeof target === "string" ? page.getByTestId(target) : target);
    await settled(page);
  };

  pageTest(`the garbage is filled in by ${way}`, async (page) => {
    await byLink(page, "y = a & b", "garbage");
    const move = mover(page);
    const flip = (input, bit) => move(page.getByLabel(`Case ${input}, garbage bit ${bit}`));
    assert.equal(await page.locator(".collides").count(), 3);
    await move("add-bit");
    await flip("01", 1);
    await says(page, "wrong", /00 and 10 both give 0.*add another/);
    assert.equal(await page.locator(".collides").count(), 2);
    await move("add-bit");
    await move("add-bit");
    await flip("10", 3);
    await says(page, "open", /^Reversible, on 4 lines/);
    await move("remove-bit");
    await flip("10", 2);
    await says(page, "solved", /minimal, on 3 lines/);
    await page.getByLabel("Case 00, garbage bit 1").press("ArrowDown");
    await page.locator('[aria-label^="Case 01, garbage bit 1"]:focus').waitFor();
  }, options);

  pageTest(`Algorithm D is carried out by ${way}`, async (page) => {
    await byLink(page, "11- 10\n00- 10\n-10 01", "split");
    const move = mover(page);
    const mark = async (part, input) => {
      await move(page.locator(`[data-value="${part}"]`));
      await move(page.locator(`[data-case="${input}"]`));
    };
    await move("no-overlap");
    await move(page.getByTestId("exercise-done"));
    await says(page, "wrong", /00- has x1 = 0 and 11- has x1 = 1/);
    await move("no-overlap");
    await move("no-overlap");
    await says(page, "wrong", /110/);
    await move(page.getByTestId("exercise-done").first());
    await mark("both", "111");
    await says(page, "wrong", /fits c′ = 11-, but not c/);
    await mark("both", "110");
    await mark("only c′", "111");
    await mark("only c", "010");
    await move("no-overlap");
    await says(page, "solved", "Done");
    assert.deepEqual(await page.getByTestId("exercise-done").allTextContents(), ["11011", "00-10", "11110", "01001"]);
  }, options);

  pageTest(`a class is counted by ${way}`, async (page) => {
    await byLink(page, "inputs a b c d\ny = b | d", "count");
    const move = mover(page);
    const label = async (number) => {
      await page.getByTestId("label").fill(String(number));
      await move("label-check");
    };
    await move(page.getByRole("button", { name: "Node b" }));
    await label(6);
    await says(page, "wrong", /from the bottom/);
    await move(page.getByRole("button", { name: "Node d" }));
    await label(1);
    await label(2);
    await says(page, "wrong", /skips an input/);
    await label(6);
    await label(6);
    await says(page, "wrong", /comes after a,/);
    await label(12);
    await says(page, "solved", /size 12 = 6 × 2/);
  }, options);
}

pageTest("the link holds the moves of each exercise, until the function changes", async (page) => {
  const moves = {
    garbage: async () => {
      await press(page, "add-bit");
      await page.getByLabel("Case 001, garbage bit 1").click();
    },
    split: async () => {
      await press(page, "no-overlap");
      await press(page, "exercise-done");
      await page.locator('[data-case="111"]').click();
    },
    count: async () => {
      await page.getByTestId("label").fill("1");
      await press(page, "label-check");
    },
  };
  const shown = async () => (await settled(page), page.getByTestId("stage").innerText());
  for (const [exercise, play] of Object.entries(moves)) {
    await setSource(page, "1-- 10\n-11 01");
    await openTab(page, "learn");
    await press(page, `exercise-${exercise}`);
    const fresh = await shown();
    await play();
    const played = await shown();
    assert.notEqual(played, fresh);
    await reopen(page);
    assert.equal(await shown(), played, exercise);
    await setSource(page, "1-- 10\n-11 01\n");
    assert.equal(await shown(), fresh, exercise);
    await press(page, "exercise-leave");
  }
});

pageTest("a function too large for an exercise is refused, with a small one on offer", async (page) => {
  await byLink(page, "1111111 1", "garbage");
  assert.match(await page.getByTestId("error").textContent(), /too large to work by hand.*at most 5 inputs/);
  await press(page, "offer");
  assert.equal(await page.getByTestId("garbage-row").count(), 8);
});
