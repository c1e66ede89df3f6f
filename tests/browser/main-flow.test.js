// From a pasted PLA to every result of the paper, and real benchmarks.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { dist, serve } from "../../scripts/lib/static-server.js";
import { EXAMPLE, SUB_PATH, benchmark, findProgram, pageTest, reads, setSource, until } from "./harness.js";
import { AND } from "./sources.js";

const id = (name) => `[data-testid="${name}"]`;

/** The main flow, in the calls that Playwright and Puppeteer have in common. */
async function mainFlow(page) {
  const wait = (check, argument) => until(argument, () => page.evaluate(check, argument));
  const shows = (name, text) =>
    wait(([selector, text]) => document.querySelector(selector)?.textContent.includes(text), [id(name), text]);
  const counts = (selector, count) =>
    wait(([selector, count]) => document.querySelectorAll(selector).length === count, [selector, count]);
  const click = (selector) => page.locator(selector).click();
  const type = async (text) => {
    await page.$eval(id("source"), (area) => (area.focus(), area.select()));
    await page.keyboard.type(text);
  };

  await shows("lines-exact", "7");
  await type(AND);
  await shows("lines-exact", "3");
  await type(EXAMPLE);
  await shows("mu", "9");
  await shows("lines-heuristic", "7");

  await click(id("tab-dsop"));
  await shows("step-position", "0 /");
  await counts(id("dsop-done-row"), 0);
  await click(id("step-end"));
  await counts(id("dsop-done-row"), 12);
  await click(id("step-start"));
  await click(id("step-next"));
  await shows("step-position", "1 /");
  await click(id("step-back"));
  await counts(id("dsop-done-row"), 0);

  await click(id("tab-bdd"));
  await counts("[data-vx]", 5);
  const classes = await page.$$eval("[data-vx]", (nodes) => nodes.map(({ dataset }) => [dataset.vx, dataset.count]));
  assert.deepEqual(Object.fromEntries(classes), { 100: "5", 101: "9", "010": "8", "001": "6", "000": "4" });

  await click(id("tab-embedding"));
  for (const [method, lines] of [["cube", "7"], ["bennett", "8"]]) {
    await click(`[data-value="${method}"]`);
    await shows("embedding-lines", lines);
    await counts(`.good${id("verdict")}`, 1);
  }
}

pageTest("the main flow in Chromium", mainFlow);

test("the main flow in Firefox", async () => {
  const executablePath = process.env.FIREFOX ?? findProgram("firefox-esr");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: null, args: ["--width=1366", "--height=900"] });
  const site = await serve({ path: SUB_PATH });
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await mainFlow(page);
  } finally {
    site.close();
    await browser.close();
  }
});

pageTest("real benchmarks get their exact lines", async (page, t) => {
  for (const [name, lines] of Object.entries({ alu4: 19, e64: 129, cps: 132, apex5: 200 })) {
    const text = benchmark(name);
    if (!text) return t.skip("../shared/benchmarks is absent");
    await setSource(page, text);
    await reads(page, "lines-exact", lines);
  }
  // This one is sifted at length, which frees nodes.
  await setSource(page, benchmark("frg2_161", "revlib"));
  await reads(page, "lines-exact", 265);
});

const requested = [];

pageTest(
  "the first load is under 900 kB with gzip, and fetches no binary twice",
  async (_, t) => {
    assert.deepEqual(requested.filter((name) => name.endsWith(".wasm")).sort(), ["app_bg.wasm", "small-worker_bg.wasm"]);
    if (process.env.DEV_PAGE) return t.skip("the --dev page is larger");
    const total = [...new Set(requested)].reduce((sum, name) => sum + gzipSync(readFileSync(`${dist}/${name}`)).length, 0);
    t.diagnostic(`${total} bytes`);
    assert.ok(total < 900_000, `${total} bytes`);
  },
  { prepare: (page) => page.context().on("request", (request) => requested.push(request.url().split("/").pop() || "index.html")) },
);
