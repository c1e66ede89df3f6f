// Times a first visit over a slow connection, to dist/ and to an older site.
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { dist, serve } from "../../scripts/lib/static-server.js";
import { launchChromium } from "../browser/harness.js";
import { quantile, table } from "./markdown.js";

const MEGABITS = 10;
const ROUND_TRIPS_MS = [20, 100];
const VISITS = 7;
const PACKET_BYTES = 16_384;

/** Each file is compressed once, so that the time to do so is not measured. */
const compressed = new Map();

/** A sender for a host that compresses and allows caching. All responses share one link. */
function slowLink(roundTripMs) {
  let freeAt = 0;
  return async (response, body) => {
    const key = body.toString("latin1");
    if (!compressed.has(key)) compressed.set(key, gzipSync(body));
    const bytes = compressed.get(key);
    await pause(roundTripMs);
    response.writeHead(200, { "content-encoding": "gzip", "cache-control": "max-age=600" });
    for (let start = 0; start < bytes.length && !response.destroyed; start += PACKET_BYTES) {
      const packet = bytes.subarray(start, start + PACKET_BYTES);
      freeAt = Math.max(freeAt, performance.now()) + (8 * packet.length) / (1000 * MEGABITS);
      await pause(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  };
}

/** In the page: notes when the fewest lines and the Overview's classes are both there. */
function watch() {
  new MutationObserver(() => {
    const isThere = (id) => document.querySelector(`[data-testid="${id}"]`);
    if (isThere("lines-exact") && isThere("class")) window.firstResultMs ??= performance.now();
  }).observe(document, { subtree: true, childList: true });
}

async function visit(browser, folder, roundTripMs) {
  const site = await serve({ folder, send: slowLink(roundTripMs) });
  const page = await browser.newPage();
  await page.addInitScript(watch);
  await page.goto(site.url);
  const taken = await (await page.waitForFunction(() => window.firstResultMs)).jsonValue();
  await page.close();
  site.close();
  return taken;
}

export async function firstResult(folder) {
  const browser = await launchChromium();
  const rows = [];
  for (const roundTripMs of ROUND_TRIPS_MS) {
    const [ours, theirs] = [[], []];
    for (let round = 0; round < VISITS; round++) {
      ours.push(await visit(browser, dist, roundTripMs));
      theirs.push(await visit(browser, folder, roundTripMs));
    }
    const [median, baseline] = [quantile(ours, 0.5), quantile(theirs, 0.5)];
    rows.push([`${roundTripMs} ms`, median.toFixed(0), baseline.toFixed(0), (median / baseline).toFixed(2)]);
    console.error(rows.at(-1).join("\t"));
  }
  await browser.close();
  return `A first visit is timed ${VISITS} times, from the navigation until the fewest lines and the Overview show. The host is simulated:
${MEGABITS} Mbit/s, gzip, and caching allowed.

${table(["Round trip", "Median ms", "Baseline's median", "Ours to baseline"], rows)}`;
}
