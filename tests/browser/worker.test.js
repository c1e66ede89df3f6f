// Cancel, a worker that dies or cannot be loaded, and many edits during heavy runs.
import assert from "node:assert/strict";
import { DEADLINE_MS, EXAMPLE, TABS, openTab, pageTest, paste, reads, setSource, settled, until } from "./harness.js";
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
  await settled(page);
  const asked = await page.evaluate(() => window.asked);
  const ofCircuits = asked.flatMap((name) => name?.match(/^circuit::(.*)/)?.[1] ?? []);
  assert.deepEqual(ofCircuits, ["Measure", "Simulate", "Compare", "Compare", "CodedLines"]);
  assert.equal(asked.filter((name) => name === "source::Read").length, 1);
  assert.equal(await page.getByTestId("circuit-check").textContent(), "✓ checked against f on every case");
  assert.equal(await page.getByTestId("compare-minimal").locator("td").first().textContent(), "3");
});

/** In the page: alternates heavy sources with ANDs of changing width, and reports any stale result shown as current. */
async function churn({ rounds, heavySource, tabs, deadlineMs }) {
  const find = (id) => document.querySelector(`[data-testid="${id}"]`);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const report = { wrong: [], checked: 0 };
  let expected;
  const check = () => {
    const shown = find("lines-exact");
    if (!shown || shown.closest(".stale")) return;
    report.checked += 1;
    if (shown.textContent !== expected) report.wrong.push([shown.textContent, expected]);
  };
  const edit = async (text, lines, milliseconds) => {
    find("source").value = text;
    find("source").dispatchEvent(new InputEvent("input", { bubbles: true }));
    expected = String(lines);
    await pause(0);
    check();
    await pause(milliseconds);
  };
  const observer = new MutationObserver(check);
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  for (let round = 0; round < rounds; round++) {
    await edit(`# ${round}\n${heavySource}`, "none", (round * 37) % 60);
    for (const start = Date.now(); !find("cancel"); await pause(10)) {
      if (Date.now() - start > deadlineMs) throw new Error(`no Cancel in round ${round}`);
    }
    find("cancel").click();
    await edit(`# again\n${heavySource}`, "none", (round * 37) % 60);
    find(`tab-${tabs[round % tabs.length]}`).click();
    const width = 2 + (round % 5);
    await edit(`.i ${width}\n.o 1\n${"1".repeat(width)} 1\n`, width + 1, round % 4 ? 5 : 300);
  }
  observer.disconnect();
  return report;
}

/** In the page: runs its timers five times as fast, since Cancel shows only after a quarter of a second. */
function hurryTimers() {
  const wait = window.setTimeout;
  window.setTimeout = (callback, milliseconds) => wait(callback, milliseconds / 5);
}

/** The bytes that the page holds in its JavaScript heap and in WebAssembly memory. */
async function memory(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  return usedSize + (await page.evaluate(async () => (await (await import("./app.js")).default()).memory.buffer.byteLength));
}

pageTest("600 edits and 200 cancels show nothing stale as current, and leak nothing", async (page, t) => {
  await page.evaluate(hurryTimers);
  const sizes = [];
  for (let half = 0; half < 2; half++) {
    const report = await page.evaluate(churn, { rounds: 100, heavySource: heavy(2, 200), tabs: TABS, deadlineMs: DEADLINE_MS });
    assert.deepEqual(report.wrong, []);
    assert.ok(report.checked > 0);
    await setSource(page, EXAMPLE);
    await openTab(page, "table");
    await reads(page, "lines-exact", 7);
    sizes.push(await memory(page));
  }
  t.diagnostic(`bytes after each half: ${sizes}`);
  assert.ok(sizes[1] - sizes[0] < 4e6, `grew from ${sizes[0]} to ${sizes[1]} bytes`);
  await until("the cancelled workers to end", () => page.workers().length <= 4);
});
