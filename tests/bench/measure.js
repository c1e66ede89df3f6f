// Times a job natively and in Chromium.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { launchChromium } from "../browser/harness.js";

const ORIGIN = "http://localhost";
const TYPES = { js: "text/javascript", wasm: "application/wasm" };

function measured(program, args, source) {
  const [result, seconds, bytes] = execFileSync(program, args, { input: source, encoding: "utf8" }).trim().split("\t");
  return { result, seconds: Number(seconds), bytes: Number(bytes) };
}

/** With a `limit` in seconds, a count that is stopped gives its interval, such as "49..55". */
export const native = (job, source, ...limit) => measured("target/release/revembed-measure", [job, ...limit.map(String)], source);

export const baseline = (job, source, cacheEntries) =>
  measured("target/baseline/release/revembed-baseline", [job, String(cacheEntries)], source);

/** The quickest of three runs, with the one of the `settings` that was quickest at its first. */
export function quickest(run, settings = [undefined]) {
  const best = (runs) => runs.sort((a, b) => a.seconds - b.seconds)[0];
  const first = best(settings.map((setting) => ({ ...run(setting), setting })));
  return best([first, run(first.setting), run(first.setting)]);
}

/** `row` of each item, one after another, so that no two runs share the machine. */
export async function inTurn(items, row) {
  const rows = [];
  for (const item of items) rows.push(await row(item));
  return rows;
}

/** Opens Chromium; `both` measures a job on the two targets and keeps every pair in `runs`. */
export async function openBench() {
  const browser = await launchChromium();
  const context = await browser.newContext();
  await context.route(`${ORIGIN}/**`, (route) => {
    const name = basename(new URL(route.request().url()).pathname);
    const contentType = TYPES[name.split(".").pop()];
    return route.fulfill(contentType ? { contentType, body: readFileSync(`target/bench/${name}`) } : { contentType: "text/html", body: "" });
  });
  const page = await context.newPage();
  await page.goto(ORIGIN);
  const inWorker = (message) =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.js", { type: "module" });
      worker.onerror = reject;
      worker.onmessage = ({ data }) => {
        worker.terminate();
        resolve(data);
      };
      worker.postMessage(message);
    });
  const runs = [];
  async function both(job, source) {
    const run = { job, native: native(job, source), browser: await page.evaluate(inWorker, { job, source }) };
    if (run.native.result !== run.browser.result) throw new Error(`the targets disagree: ${JSON.stringify(run)}`);
    runs.push(run);
    return run;
  }
  return { both, runs, version: browser.version(), close: () => browser.close() };
}
