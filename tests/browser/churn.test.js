// Many edits and cancels during heavy runs.
import assert from "node:assert/strict";
import { DEADLINE_MS, EXAMPLE, TABS, openTab, pageTest, reads, setSource, until } from "./harness.js";
import { heavy } from "./sources.js";

/** In the page: alternates heavy sources with ANDs of changing width, and reports any stale result shown as current. */
async function churn({ rounds, heavySource, tabs, deadlineMs }) {
  const find = (id) => document.querySelector(`[data-testid="${id}"]`);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const waitFor = async (what, holds) => {
    for (const start = performance.now(); !holds(); await pause(10)) {
      if (performance.now() - start > deadlineMs) throw new Error(`still waiting for ${what}`);
    }
  };
  const report = { wrong: [], checked: 0 };
  let expected;
  const current = () => (find("lines-exact")?.closest(".stale") ? undefined : find("lines-exact")?.textContent);
  const check = () => {
    const shown = current();
    if (!shown || !expected) return;
    report.checked += 1;
    if (shown !== expected) report.wrong.push([shown, expected]);
  };
  const edit = async (text, lines, milliseconds) => {
    expected = undefined;
    find("source").value = text;
    find("source").dispatchEvent(new InputEvent("input", { bubbles: true }));
    await pause(0);
    expected = String(lines);
    check();
    await pause(milliseconds);
  };
  const observer = new MutationObserver(check);
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  for (let round = 0; round < rounds; round++) {
    await edit(`# ${round}\n${heavySource}`, "none", (round * 37) % 60);
    await waitFor("Cancel", () => find("cancel"));
    find("cancel").click();
    await edit(`# again\n${heavySource}`, "none", (round * 37) % 60);
    find(`tab-${tabs[round % tabs.length]}`).click();
    const width = 2 + (round % 5);
    await edit(`.i ${width}\n.o 1\n${"1".repeat(width)} 1\n`, width + 1, 5);
    const { checked } = report;
    if (round % 4 === 0) await waitFor("the lines", () => (check(), report.checked > checked));
  }
  observer.disconnect();
  return report;
}

/**
 * In the page: runs its timers five times as fast, since Cancel shows only after a quarter of a second.
 * The date stands still, or yew would put off the rest of a redraw that has taken 16 ms.
 */
function setClocks() {
  const now = Date.now();
  Date.now = () => now;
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
  await page.evaluate(setClocks);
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
