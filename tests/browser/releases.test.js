// Offline use, open tabs when a new release comes out, and what earlier releases have left with users.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { dist } from "../../scripts/lib/static-server.js";
import { openTab, pageTest, reads, setSource, settled, until, withPage } from "./harness.js";
import { AND } from "./sources.js";

/** `body` gets the page, the site, and a function that publishes a release with a given name. */
function releaseTest(name, serviceWorkers, body) {
  test(name, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), "revembed-"));
    t.after(() => rmSync(folder, { recursive: true }));
    cpSync(dist, folder, { recursive: true });
    const publish = (release) => {
      for (const script of ["offline.js", "start.js", "workers.js", "small-worker.js", "full-worker.js"].map((file) => join(folder, file))) {
        writeFileSync(script, readFileSync(script, "utf8").replace(/RELEASE = ".*"/, `RELEASE = "${release}"`));
      }
      appendFileSync(join(folder, "full-worker.js"), `self.release = "${release}";`);
    };
    await withPage({ folder, serviceWorkers }, async (page, site) => {
      if (serviceWorkers === "allow") await page.waitForFunction(() => navigator.serviceWorker.controller);
      await body(page, site, publish);
    });
  });
}

const offer = (page) => page.getByRole("button", { name: "new release" });

async function runs(page, release) {
  await page.locator(`html[data-release="${release}"]`).waitFor();
  await settled(page);
}

/** The release of the worker that a tab starts only now; undefined for the first. */
async function releaseOfFullWorker(page) {
  await openTab(page, "dsop");
  await page.getByTestId("step-position").waitFor();
  return page.workers().find((worker) => worker.url().endsWith("full-worker.js")).evaluate(() => self.release);
}

releaseTest("after one visit the page works offline, and still picks up a new release", "allow", async (page, site, publish) => {
  publish("next");
  await page.reload();
  await offer(page).click();
  await runs(page, "next");

  site.close();
  await page.reload();
  await setSource(page, AND);
  await reads(page, "lines-exact", 3);
  await until("the old release to leave the cache", async () => (await page.evaluate(() => caches.keys())).length === 1);
});

releaseTest("a tab keeps its own workers while another moves on, and can follow", "allow", async (first, site, publish) => {
  await setSource(first, AND);
  publish("next");
  await first.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
  await offer(first).waitFor();

  const second = await first.context().newPage();
  await second.goto(site.url, { waitUntil: "commit" });
  await runs(second, "next");
  assert.equal(await releaseOfFullWorker(second), "next");
  assert.equal(await releaseOfFullWorker(first), undefined);

  await offer(first).click();
  await runs(first, "next");
  assert.equal(await releaseOfFullWorker(first), "next");
  assert.equal(await first.getByTestId("source").inputValue(), AND);
});

releaseTest("without a service worker, a page refuses the workers of another release", "block", async (page, _, publish) => {
  publish("next");
  await openTab(page, "dsop");
  assert.match(await page.getByTestId("error").textContent(), /new release.*Reload/);
  await page.reload();
  assert.equal(await releaseOfFullWorker(page), "next");
});

const released = JSON.parse(readFileSync(new URL("../released/places.json", import.meta.url), "utf8"));

for (const { name, fragment, storage, source, tab, shows } of released) {
  pageTest(`a released link and stored work open on ${name}`, async (page, _, site) => {
    for (const [stored, address] of [[{}, site.url + fragment], [storage, site.url]]) {
      await page.goto(`${site.url}icon.svg`);
      await page.evaluate((items) => {
        localStorage.clear();
        Object.assign(localStorage, items);
      }, stored);
      await page.goto(address);
      await page.locator(`#tab-${tab}[aria-selected="true"]`).waitFor({ state: "attached" });
      assert.equal(await page.getByTestId("source").inputValue(), source);
      for (const [id, text] of Object.entries(shows)) await reads(page, id, text);
      assert.equal(await page.getByTestId("lesson").count(), Number(name.includes("lesson")));
      assert.equal(await page.locator("html").getAttribute("data-dark"), stored["revembed.v1.dark"] ?? null);
    }
  });
}
