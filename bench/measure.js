// Times a job natively and in Chromium.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { chromium } from "playwright-core";

const ORIGIN = "http://localhost";
const TYPES = { js: "text/javascript", wasm: "application/wasm" };

export function native(job, source) {
  const output = execFileSync("target/release/revembed-measure", [job], { input: source, encoding: "utf8" });
  const [result, seconds, bytes] = output.trim().split("\t");
  return { result, seconds: Number(seconds), bytes: Number(bytes) };
}

/** The median seconds of a whole `revembed` process. */
export function wholeProcess(args) {
  const once = () => {
    const start = performance.now();
    execFileSync("target/release/revembed", args, { stdio: "ignore" });
    return (performance.now() - start) / 1000;
  };
  return Array.from({ length: 5 }, once).sort((a, b) => a - b)[2];
}

/** Opens Chromium; `both` measures a job on the two targets and keeps every pair in `runs`. */
export async function openBench() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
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
