// Cancel, a worker that dies or cannot be loaded, and the order of the jobs.
import assert from "node:assert/strict";
import { EXAMPLE, openTab, pageTest, paste, reads, setSource } from "./harness.js";
import { AND, heavy } from "./sources.js";

pageTest("Cancel keeps the text and a true interval, and the next run works", async (page) => {
  await paste(page, heavy(1));
  await reads(page, "inputs", 80);
  await page.getByTestId("cancel").click();
  await page.getByTestId("summary").getByTestId("cancelled").waitFor();
  const [least, most] = (await page.getByTestId("lines-interval").textContent()).match(/\d+/g).map(Number);
  assert.ok(80 <= least && least <= most && most <= 104);
  assert.equal(await page.getByTestId("source").inputValue(), heavy(1));
  await setSource(page, AND);
  await reads(page, "lines-exact", 3);
});

pageTest("a dead worker gives a message and keeps the other results", async (page) => {
  const trap = `addEventListener("message", (event) => {
    if (event.data.source) self.doomed = event.data.source.text.includes("doomed");
    if (!self.doomed || !event.data.name?.endsWith("Exact")) return;
    event.stopImmediatePropagation();
    throw new RangeError("out of memory");
  });`;
  await page.context().route("**/small-worker.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: trap + (await response.text()) });
  });
  // The test harness would count the worker's death as a fault of the page.
  page.removeAllListeners("pageerror");
  await page.reload();
  await setSource(page, `# doomed\n${AND}`);
  assert.match(await page.getByTestId("error").textContent(), /worker stopped/);
  await reads(page, "lines-bennett", 3);
  await setSource(page, EXAMPLE);
  await reads(page, "lines-exact", 7);
});

for (const file of ["full-worker.js", "full-worker_bg.wasm"]) {
  pageTest(`if ${file} cannot be fetched the page says so, and can try again`, async (page) => {
    await page.context().route(`**/${file}`, (route) => route.abort());
    await openTab(page, "dsop");
    assert.match(await page.getByTestId("error").textContent(), /could not be loaded.*connection/);
    await page.context().unrouteAll();
    await page.getByRole("button", { name: "Run again" }).click();
    await reads(page, "step-position", "0 / 12");
  });
}

pageTest("the views of the small worker do not wait for the full one to load", async (page) => {
  await page.context().route("**/full-worker_bg.wasm", () => {});
  await page.getByTestId("tab-bdd").click();
  await page.getByTestId("cancel").waitFor();
  await openTab(page, "overview");
  assert.equal(await page.getByTestId("class").count(), 5);
});

pageTest("an edit draws the chosen circuit before the others are measured, and equal questions share an answer", async (page) => {
  await openTab(page, "circuit");
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    window.asked = [];
    Worker.prototype.postMessage = function (request) {
      window.asked.push(request.name);
      send.call(this, request);
    };
  });
  await setSource(page, AND);
  const asked = await page.evaluate(() => window.asked);
  const ofCircuits = asked.flatMap((name) => name?.match(/^circuit::(.*)/)?.[1] ?? []);
  assert.deepEqual(ofCircuits.slice(0, 2), ["Simulate", "Measure"]);
  assert.deepEqual(ofCircuits.slice(2).sort(), ["CodedLines", "Compare", "Compare", "Curve"]);
  assert.equal(asked.filter((name) => name === "source::Read").length, 1);
  assert.equal(await page.getByTestId("circuit-check").textContent(), "✓ checked against f on every case");
  assert.equal(await page.getByTestId("compare-minimal").locator("td").first().textContent(), "3");
});
