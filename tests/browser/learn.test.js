// The lessons and practice.
import assert from "node:assert/strict";
import { choose, openTab, pageTest, press, reads, setSource, settled, until } from "./harness.js";
import { AND } from "./sources.js";

/** For each lesson: a wrong answer, what it is told, and the right answer. */
const ANSWERS = {
  and: ["1", /Count each case/, "7"],
  gates: ["111", /before the last gate/, "110"],
  classes: ["6", /That is μ/, "5"],
  mu: ["4", /That is μ/, "2"],
  heuristic: ["7", /true μ/, "12"],
  dsop: ["110 01", /OR/, "10- 10"],
  vx: ["3", /counts double/, "6"],
  embed: ["1", /CNT/, "3"],
  bennett: ["1011", /XOR/, "1111"],
  "dont-cares": ["4", /as 0/, "3"],
  hard: ["3", /equals z/, "2"],
  circuit: ["1", /few enough lines/, /^Bennett: cost /],
  oracle: ["1001", /from the left/, "1011"],
  recap: ["2", /That is μ/, "4"],
};

async function answer(page, text, correct) {
  await page.getByTestId("answer").fill(text);
  await page.getByTestId("answer").press("Enter");
  return page.locator(`[data-testid=quiz-verdict][data-correct=${correct}]`).textContent();
}

async function toQuestion(page) {
  while (await page.getByTestId("lesson-next").count()) await press(page, "lesson-next");
}

pageTest("every lesson can be finished, with the figures hidden at its question", async (page) => {
  await press(page, "new-here");
  for (const [id, [wrong, cause, right]] of Object.entries(ANSWERS)) {
    await toQuestion(page);
    assert.equal(await page.locator("[data-testid=lines-exact], [data-testid=mu], [data-vx]:visible").count(), 0, id);
    assert.equal(await page.locator(".pla button").count(), 0, id);
    assert.match(await answer(page, wrong, false), cause);
    // A pattern stands for the number after it in the picture.
    const text = typeof right === "string" ? right : (await page.getByText(right).textContent()).replace(right, "");
    assert.match(await answer(page, text, true), /^Right/);
    await press(page, "lesson-onward");
  }
  assert.equal(await page.locator(".lessons .finished").count(), await page.locator(".lessons button").count());
  const practice = await page.locator("#practice:focus").boundingBox();
  assert.ok(practice.y + practice.height <= 768);
});

pageTest("a lesson points at its picture, survives a reload, and gives the user's text back", async (page) => {
  await setSource(page, `# mine\n${AND}`);
  await press(page, "new-here");
  await page.mouse.move(0, 0);
  assert.equal(await page.locator(".row.lit").count(), 3);
  await openTab(page, "learn");
  await press(page, "lesson-heuristic");
  await press(page, "lesson-next");
  await press(page, "lesson-next");
  await reads(page, "lines-exact", 8);
  await page.reload();
  assert.match(await page.getByTestId("lesson-text").textContent(), /has 20/);
  await openTab(page, "bdd");
  await press(page, "lesson-picture");
  await page.getByTestId("mu-row").first().waitFor();
  await press(page, "lesson-leave");
  assert.equal(await page.getByTestId("source").inputValue(), `# mine\n${AND}`);
});

pageTest("other views and the keys keep a question's answer to themselves", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-embed");
  await toQuestion(page);
  await page.keyboard.press("End");
  await openTab(page, "overview");
  assert.equal(await page.locator("[data-testid=class], [data-testid=mu]").count(), 0);
  await press(page, "peek");
  await reads(page, "mu", 4);
  await openTab(page, "embedding");
  assert.deepEqual(await page.getByTestId("garbage-range").allTextContents(), ["0–1"]);

  await press(page, "lesson-back");
  await toQuestion(page);
  await openTab(page, "overview");
  await page.getByTestId("peek").waitFor();
  await answer(page, "3", true);
  await page.getByTestId("class").first().waitFor();
});

pageTest("a link does not take away the lessons that are finished", async (page) => {
  await openTab(page, "bdd");
  const link = page.url();
  await openTab(page, "learn");
  await press(page, "lesson-and");
  await toQuestion(page);
  await answer(page, "7", true);
  await page.waitForFunction(() => localStorage.getItem("revembed.v1.place").includes("finished"));
  await page.goto("about:blank");
  await page.goto(link);
  await openTab(page, "learn");
  assert.equal(await page.locator(".lessons .finished").count(), 1);
});

pageTest("the lesson on Algorithm E shows the ranges that it speaks of", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-embed");
  assert.deepEqual(await page.getByTestId("garbage-range").allTextContents(), ["0", "1–4"]);
  for (let turn = 0; turn < 3; turn++) await press(page, "lesson-next");
  assert.deepEqual(await page.getByTestId("garbage-range").allTextContents(), ["0", "0–2 and 7"]);
});

pageTest("the lesson on circuits shows a network that undoes its first gate", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-circuit");
  for (let turn = 0; turn < 2; turn++) await press(page, "lesson-next");
  const gates = await page.locator(".gate").evaluateAll((all) => all.map((gate) => gate.innerHTML));
  assert.deepEqual(gates.map((gate) => gates.indexOf(gate)), [0, 1, 0]);
});

pageTest("the reduction runs on the formula that is typed, and a broken one is not graded", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-hard");
  await press(page, "lesson-next");
  const formula = page.getByTestId("lesson-formula");
  await formula.fill("p & q -> r");
  await reads(page, "lines-exact", 5);
  await formula.fill("p & q & r -> r");
  await reads(page, "lines-exact", 4);
  await toQuestion(page);
  await answer(page, "2", true);
  await formula.fill("p & (q");
  await page.getByTestId("formula-mistake").waitFor();
  await page.getByTestId("answer").fill("2");
  await press(page, "check");
  await page.locator("[data-testid=quiz-verdict]:not([data-correct])").getByText("At character").waitFor();
  await formula.fill("p | q");
  await settled(page);
  await answer(page, "3", true);
});

pageTest("the second reduction is reversible just if the formula is valid", async (page) => {
  await openTab(page, "learn");
  await press(page, "lesson-hard");
  for (let turn = 0; turn < 2; turn++) await press(page, "lesson-next");
  const classes = (count) => until(`${count} classes`, async () => (await page.getByTestId("class").count()) === count);
  await classes(4);
  await press(page, "lesson-next");
  await classes(3);
  await page.getByTestId("lesson-formula").fill("a | b");
  await classes(1);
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
    await choose(page, topic);
    await page.getByTestId("quiz-verdict").waitFor({ state: "detached" });
    await answer(page, "99", false);
    solved = (await page.getByTestId("solution").textContent()).match(solution)[1];
    await answer(page, solved, true);
  }
  await press(page, "practice-open");
  await reads(page, "lines-exact", solved);
});
