// Links, Back, reload, and storage.
import assert from "node:assert/strict";
import { openTab, pageTest, reads, setSource } from "./harness.js";
import { AND } from "./sources.js";

const stored = (page, text) =>
  page.waitForFunction((text) => localStorage.getItem("revembed.v1.place")?.includes(text), text);
const notice = (page, text) => page.getByTestId("notice").getByText(text).waitFor();

pageTest(
  "a link opens on its source, view and step",
  async (page) => {
    await setSource(page, ".i 3\n.o 1\n1-- 1\n-1- 1\n");
    await openTab(page, "dsop");
    await page.getByTestId("step-next").click();
    await page.getByTestId("step-next").click();
    await page.getByTestId("share").click();
    await notice(page, "Link copied");
    const other = await page.context().browser().newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await reads(other, "inputs", 3);
    assert.match(await other.getByTestId("step-position").textContent(), /^2 \//);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

pageTest("Back and Forward move between views", async (page) => {
  const isOpen = (id) => page.locator(`#tab-${id}[aria-selected="true"]`).waitFor();
  await openTab(page, "dsop");
  await openTab(page, "bdd");
  for (const [move, id] of [["goBack", "dsop"], ["goBack", "overview"], ["goForward", "dsop"]]) {
    await page[move]();
    await isOpen(id);
  }
});

pageTest("work survives a new visit and a damaged link", async (page, _, site) => {
  await setSource(page, AND);
  await stored(page, AND);
  for (const url of [site.url, page.url().slice(0, -5)]) {
    await page.goto("about:blank");
    await page.goto(url);
    await reads(page, "lines-exact", 3);
  }
  await notice(page, "damaged");
});

pageTest("a source too long for a link says so, and survives a reload", async (page) => {
  await setSource(page, `# ${"long ".repeat(220_000)}\n${AND}`);
  await page.getByTestId("share").click();
  await notice(page, "too long for a link");
  await stored(page, AND);
  await page.reload();
  await reads(page, "lines-exact", 3);
});

for (const [state, breakStorage] of Object.entries({
  disabled: () => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("denied") }),
  full: () => (Storage.prototype.setItem = () => JSON.parse("over quota")),
})) {
  pageTest(`the page works when storage is ${state}`, async (page) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await setSource(page, AND);
    await page.getByTestId("theme").click();
    await page.waitForURL(/#v1\./);
    await page.reload();
    await reads(page, "lines-exact", 3);
  });
}
