// An old answer never stands as the current one, and a side figure never holds up the main picture.
import assert from "node:assert/strict";
import { EXAMPLE, choose, exported, openTab, pageTest, paste, reads, setSource } from "./harness.js";
import { AND, heavy } from "./sources.js";

/** From now on, a worker that gets one of these jobs never answers, as if the job took very long. */
function stall(page, jobs) {
  return page.evaluate((pattern) => {
    window.send ??= Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (!new RegExp(pattern).test(request.name)) window.send.call(this, request);
    };
  }, jobs.source);
}

const pick = (page, value) => page.locator(`button[data-value="${value}"]`).click();

pageTest("an old picture is dimmed and takes no input while its successor is slow", async (page) => {
  await openTab(page, "bdd");
  await paste(page, heavy(1));
  await page.locator('[aria-busy="true"] > .picture.stale.dimmed[inert]').waitFor();
  await setSource(page, AND);
  assert.equal(await page.locator(".stale, .dimmed, [inert]").count(), 0);
});

pageTest("a slow embedding shows progress and Cancel, and not the verdict on the one before", async (page) => {
  await openTab(page, "embedding");
  await choose(page, "bennett");
  await stall(page, /embedding::Describe/);
  for (const picture of ["try", "table", "chi"]) {
    await choose(page, picture);
    await page.locator(".good[data-testid=verdict]").waitFor();
    await pick(page, "coded");
    await page.getByTestId("stage").getByRole("progressbar").waitFor();
    assert.equal(await page.locator("[data-testid=verdict], [data-testid=embedding-lines], [data-testid=export]").count(), 0, picture);
    await page.getByTestId("cancel").click();
    await page.getByTestId("stage").getByTestId("cancelled").waitFor();
    await choose(page, "bennett");
    await reads(page, "embedding-lines", 8);
  }
});

pageTest("a slow verifier holds up no picture, and leaves no old verdict", async (page) => {
  await openTab(page, "embedding");
  await stall(page, /Verify/);
  await paste(page, AND);
  await reads(page, "embedding-lines", 3);
  await page.getByTestId("cancel").waitFor();
  assert.equal(await page.getByTestId("verdict").count(), 0);
  await pick(page, "table");
  await page.getByTestId("export").waitFor();
});

pageTest("the circuit before is dimmed, unchecked and cannot be exported while the next is slow", async (page) => {
  await openTab(page, "circuit");
  await stall(page, /Simulate/);
  await pick(page, "bennett");
  await page.locator(".picture.stale .circuit").waitFor();
  await page.locator(".actions[inert]").waitFor({ state: "attached" });
  await page.getByTestId("cancel").waitFor();
  assert.equal(await page.getByTestId("circuit-check").count(), 0);
});

pageTest("the figures of the comparison hold up neither the circuit nor its export, and can be cancelled", async (page) => {
  await stall(page, /CodedLines/);
  await page.getByTestId("tab-circuit").click();
  await page.getByTestId("compare-network").locator(".count").first().waitFor();
  await pick(page, "bennett");
  await page.getByTestId("circuit-left").locator(".name").nth(7).waitFor();
  assert.match(await exported(page, "circuit.real"), /^\.numvars 8$/m);
  assert.equal(await page.getByTestId("compare-minimal").locator("td").first().textContent(), "7");
  await page.getByTestId("cancel").click();
  await page.getByTestId("compare-coded").getByText("cancelled").waitFor();
});

pageTest("the fewest lines wait neither for Algorithm H nor for the best don't-cares", async (page) => {
  await stall(page, /Estimate|LinesIf/);
  await paste(page, `.i 14\n.o 1\n${"1".repeat(14)} 1\n${"0".repeat(14)} -\n`);
  await reads(page, "lines-exact", 15);
});

pageTest("an example loads while a view is busy", async (page) => {
  await stall(page, /bdd::/);
  await page.getByTestId("tab-bdd").click();
  await page.getByTestId("gallery").click();
  await page.locator('[data-example="full-adder"]').click();
  await reads(page, "lines-exact", 4);
});

pageTest("after a typo the summary and the view are both of the last text that could be read", async (page) => {
  const classes = () => page.locator("[data-vx]").count();
  await openTab(page, "bdd");
  await stall(page, /bdd::/);
  await paste(page, AND);
  await reads(page, "lines-exact", 3);
  await stall(page, /no job/);
  await setSource(page, `${AND}1? 1\n`);
  await reads(page, "lines-exact", 3);
  assert.equal(await classes(), 2);
  assert.equal(await page.locator(".picture.dimmed[inert], .summary-numbers.dimmed").count(), 2);

  await openTab(page, "overview");
  assert.equal(await page.locator(".picture.dimmed").getByTestId("class").count(), 2);
  await setSource(page, EXAMPLE);
  assert.equal(await page.locator(".picture:not(.stale)").getByTestId("class").count(), 5);
});
