import assert from "node:assert/strict";
import { openTab, pageTest, reads, settled } from "./harness.js";

/** For each lesson: a wrong answer, what it is told, and the right answer. */
const ANSWERS = {
  and: ["1", /Count each input/, "7"],
  mu: ["3", /That is μ/, "2"],
  heuristic: ["7", /true μ/, "12"],
  dsop: ["110 01", /OR/, "110 11"],
  vx: ["12", /Algorithm H/, "6"],
  embed: ["1", /CNT/, "3"],
  bennett: ["1011", /XOR/, "1111"],
  hard: ["no", /one less/, "yes"],
  circuit: ["4", /Subtract/, "1"],
};

async function press(page, id) {
  await page.getByTestId(id).click();
  await settled(page);
}

async function answer(page, text, correct) {
  await page.getByTestId("answer").fill(text);
  await page.getByTestId("answer").press("Enter");
  return page.locator(`[data-testid=quiz-verdict][data-correct=${correct}]`).textContent();
}

pageTest("every lesson can be finished", async (page) => {
  await openTab(page, "learn");
  assert.equal(await page.locator(".lessons button").count(), Object.keys(ANSWERS).length);
  await press(page, "lesson-and");
  for (const [wrong, cause, right] of Object.values(ANSWERS)) {
    while (await page.getByTestId("lesson-next").isVisible()) {
      assert.equal(await page.getByTestId("error").count(), 0);
      assert.equal(await page.locator(".lesson .term:not([data-meaning])").count(), 0);
      await press(page, "lesson-next");
    }
    assert.match(await answer(page, wrong, false), cause);
    assert.match(await answer(page, right, true), /^Right/);
    await press(page, "lesson-onward");
  }
  assert.equal(await page.locator(".lessons .finished").count(), Object.keys(ANSWERS).length);
});

pageTest("a lesson drives the real views and survives a reload", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-and");
  await page.getByTestId("summary").locator(".chip").hover();
  assert.equal(await page.locator(".row.lit").count(), 3);
  await press(page, "lesson-leave");
  await press(page, "lesson-heuristic");
  await press(page, "lesson-next");
  await press(page, "lesson-next");
  await reads(page, "lines-heuristic", 7);
  await reads(page, "lines-exact", 8);
  await page.reload();
  assert.match(await page.getByTestId("lesson-text").textContent(), /there are 20/);
  for (const [lesson, method] of [["bennett", "bennett"], ["embed", "cube"], ["circuit", "minimal"]]) {
    await press(page, "lesson-leave");
    await press(page, `lesson-${lesson}`);
    await page.locator(`[data-value=${method}][aria-pressed=true]`).waitFor();
  }
});

pageTest("the lesson on Algorithm E shows the ranges that it speaks of", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-embed");
  await press(page, "lesson-next");
  assert.match(await page.getByTestId("step-sentence").textContent(), /1--.*\b1\D+4\b/);
  await press(page, "lesson-next");
  assert.match(await page.getByTestId("step-sentence").textContent(), /1--.*0–2 and 7/);
  await page.locator("[data-testid=verdict].bad").waitFor();
});

pageTest("the reduction runs on the formula that is typed", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-hard");
  const formula = page.getByTestId("lesson-formula");
  await formula.fill("p & (q");
  await page.getByTestId("formula-mistake").waitFor();
  await formula.fill("p & q -> r");
  await reads(page, "lines-exact", 5);
  await formula.fill("p & q & r -> r");
  await reads(page, "lines-exact", 4);
  await press(page, "lesson-next");
  await press(page, "lesson-next");
  await answer(page, "yes", true);
  await formula.fill("p | q");
  await page.locator('[data-vx="1"][data-count="3"]').waitFor();
  await answer(page, "no", true);
});

pageTest("practice repeats a seed, explains a wrong answer and agrees with the summary", async (page) => {
  await openTab(page, "learn");
  const table = () => page.getByTestId("givens").locator("pre").first().textContent();
  const first = await table();
  await press(page, "practice-next");
  assert.notEqual(await table(), first);
  await page.getByTestId("practice-seed").fill("1");
  await page.getByTestId("practice-seed").press("Enter");
  await page.getByTestId("givens").getByText(first).waitFor();

  let solved;
  for (const [topic, solution] of [["mu", /μ = (\d+)/], ["step", /writes ([-01]+ [01]+)/], ["lines", /(\d+)\.$/]]) {
    await page.locator(`.practice [data-value=${topic}]`).click();
    await page.getByTestId("quiz-verdict").waitFor({ state: "detached" });
    await answer(page, "99", false);
    solved = (await page.getByTestId("solution").textContent()).match(solution)[1];
    await answer(page, solved, true);
  }
  await press(page, "practice-open");
  await reads(page, "lines-exact", solved);
});
