// Runs tests against dist/, served under a sub-path, in Chromium ($CHROMIUM names another binary).
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/lib/static-server.js";

export const TABS = ["overview", "table", "heuristic", "dsop", "bdd", "embedding", "circuit", "learn"];
export const EXAMPLE = ".i 5\n.o 3\n1--0- 100\n00--- 010\n11--1 001\n-10-- 001\n10-1- 101\n11-10 101\n.e\n";
export const SUB_PATH = "/some/course/";
/** How long a test waits for anything. */
export const DEADLINE_MS = 60_000;

/** The path of the first of these programs that is installed. */
export function findProgram(...names) {
  return execFileSync("sh", ["-c", 'for name; do command -v "$name" && exit; done', "sh", ...names], { encoding: "utf8" }).trim();
}

/** The text of a benchmark in ../shared, or undefined where that folder is absent. */
export function benchmark(name, suite = "lgsynth93") {
  const file = new URL(`../../../shared/benchmarks/${suite}/${name}.pla`, import.meta.url);
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

/** Waits until `holds` does, and fails with `what` if it never does. */
export async function until(what, holds) {
  const deadline = Date.now() + DEADLINE_MS;
  while (!(await holds())) {
    assert.ok(Date.now() < deadline, `still waiting for ${what}`);
    await pause(25);
  }
}

/** Waits until nothing on the page is being computed. */
export async function settled(page) {
  await page.getByTestId("summary").waitFor({ state: "attached" });
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}

/** Replaces the source as a paste does, without waiting for results. */
export async function paste(page, text) {
  await page.getByTestId("source").evaluate((area, value) => {
    area.value = value;
    area.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
  }, text);
}

export async function setSource(page, text) {
  await paste(page, text);
  await settled(page);
}

export async function openTab(page, id) {
  await page.getByTestId(`tab-${id}`).click();
  await settled(page);
}

/** Clicks the element with this test id, and waits for the results. */
export async function press(page, id) {
  await page.getByTestId(id).click();
  await settled(page);
}

/** Presses the button with this value in a row of choices. */
export async function choose(page, value) {
  await page.locator(`button[data-value="${value}"]`).click();
  await settled(page);
}

/** Calls `look` with the name of every view, picture and exercise, while it is open. */
export async function eachView(page, look) {
  for (const tab of TABS) {
    await openTab(page, tab);
    if (tab === "dsop" && (await page.getByTestId("step-split").isEnabled())) await press(page, "step-split");
    await look(tab);
    for (const button of await page.getByRole("group", { name: "Picture" }).getByRole("button").all()) {
      await button.click();
      await settled(page);
      await look(`${tab} ${await button.textContent()}`);
    }
  }
  for (const exercise of ["build", "garbage", "split", "count"]) {
    await press(page, `exercise-${exercise}`);
    await look(exercise);
    await press(page, "exercise-leave");
  }
}

/** Calls `look` with the name of every page of every lesson, while it is open. */
export async function eachLessonPage(page, look) {
  await press(page, "new-here");
  while (await page.getByTestId("lesson").count()) {
    await look(await page.locator(".lesson header span").textContent());
    await press(page, (await page.getByTestId("lesson-next").count()) ? "lesson-next" : "lesson-onward");
  }
}

/** Opens the link that Share gives, as somebody with nothing stored would. */
export async function reopen(page) {
  await page.evaluate(() => (navigator.clipboard.writeText = async (text) => (window.sharedLink = text)));
  await page.getByTestId("share").click();
  const link = await (await page.waitForFunction(() => window.sharedLink)).jsonValue();
  await page.goto(new URL("icon.svg", link).href);
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.goto(link);
  await settled(page);
}

/** The text of `file` from the Export menu. */
export async function exported(page, file) {
  await page.getByTestId("export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(`[data-file="${file}"]`).click()]);
  return readFileSync(await download.path(), "utf8");
}

/** Waits until the element with this test id reads exactly `text`. */
export async function reads(page, id, text) {
  await page.getByTestId(id).getByText(String(text), { exact: true }).waitFor();
}

export const launchChromium = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? findProgram("chromium-headless-shell", "chromium"), args: ["--disable-gpu"] });

/** Chromium stays open this long without a page, so the tests of a file share one. */
const IDLE_MS = 100;
let shared;

/** Calls `body` with a browser context that has its own storage, cache and workers. */
async function withContext(options, body) {
  const own = (shared ??= { browser: launchChromium(), users: 0 });
  own.users += 1;
  clearTimeout(own.closing);
  try {
    const context = await (await own.browser).newContext(options);
    await body(context).finally(() => context.close());
  } finally {
    const close = async () => {
      shared = undefined;
      await (await own.browser).close();
    };
    if (--own.users === 0) own.closing = setTimeout(close, IDLE_MS);
  }
}

/**
 * Calls `body` with the open page. Script errors, breaches of the security policy and requests to
 * other sites fail it. `options` are Playwright's for a context, `folder` replaces dist/, and
 * `prepare` gets the page before it loads.
 */
export async function withPage({ folder, prepare, ...options }, body) {
  const site = await serve({ folder, path: SUB_PATH });
  const visit = async (context) => {
    context.setDefaultTimeout(DEADLINE_MS);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => /Content Security|panicked/.test(line.text()) && faults.push(line.text()));
    page.on("request", (request) => request.url().includes(new URL(site.url).host) || faults.push(request.url()));
    try {
      await prepare?.(page);
      await page.goto(site.url);
      await settled(page);
      await body(page, site);
    } finally {
      assert.deepEqual(faults, []);
    }
  };
  const viewport = { width: 1366, height: 768 };
  await withContext({ viewport, serviceWorkers: "block", ...options }, visit).finally(site.close);
}

/** A test with a fresh page. `body` gets the page, node's test context and the site. */
export function pageTest(name, body, options = {}) {
  test(name, (t) => withPage(options, (page, site) => body(page, t, site)));
}
