// No keystroke is lost to a reload, Back, a link or a closed tab.
import assert from "node:assert/strict";
import { EXAMPLE, openTab, pageTest, paste, settled } from "./harness.js";
import { AND } from "./sources.js";

const TOO_LONG = `# ${"long ".repeat(220_000)}\n${AND}`;

const holds = (page, text) => page.waitForFunction((text) => document.querySelector("#source")?.value === text, text, { timeout: 15_000 });

/** Types `text` key by key and leaves by "reload", "back", "close" or a link, before any timer can fire. */
function typeAndThen(page, text, leave) {
  return page.evaluate(async ([text, leave]) => {
    const area = document.querySelector("#source");
    for (let length = 1; length <= text.length; length++) {
      area.value = text.slice(0, length);
      area.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText", data: text[length - 1] }));
      await Promise.resolve();
    }
    const ways = { reload: () => location.reload(), back: () => history.back(), close: () => window.close() };
    if (leave in ways) ways[leave]();
    else location.assign(leave);
  }, [text, leave]);
}

async function typeAndReload(page, text) {
  await Promise.all([page.waitForEvent("load"), typeAndThen(page, text, "reload")]);
  await holds(page, text);
}

/** Reloads, and says whether the page asked first. A browser asks only once the page has been used. */
async function asksOnReload(page) {
  await page.getByTestId("source").click();
  let hasAsked = false;
  const accept = (dialog) => {
    hasAsked = dialog.type() === "beforeunload";
    return dialog.accept();
  };
  page.on("dialog", accept);
  await page.reload();
  page.off("dialog", accept);
  await settled(page);
  return hasAsked;
}

pageTest("a burst of typing survives a reload, also where the address holds an older text", async (page) => {
  await typeAndReload(page, "y = a & b");
  await openTab(page, "table");
  await page.waitForURL(/#v1\./);
  await typeAndReload(page, "y = a | b | c");
});

pageTest("a burst of typing survives Back and Forward, also with a reload between", async (page) => {
  await openTab(page, "table");
  for (const [text, reloads] of [["y = a & b", false], ["y = a | b", true]]) {
    await typeAndThen(page, text, "back");
    await holds(page, EXAMPLE);
    if (reloads) await page.reload();
    await holds(page, EXAMPLE);
    await page.goForward();
    await holds(page, text);
  }
});

pageTest("a burst of typing survives following a link, and closing the tab", async (page, _, site) => {
  await openTab(page, "table");
  const link = page.url();
  await openTab(page, "overview");
  await typeAndThen(page, "y = a & b", link);
  await holds(page, EXAMPLE);
  await page.goBack();
  await holds(page, "y = a & b");

  const [other] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open(location.pathname))]);
  await settled(other);
  await Promise.all([other.waitForEvent("close"), typeAndThen(other, "y = c ^ d", "close").catch(() => {})]);
  await page.goto(site.url);
  await holds(page, "y = c ^ d");
});

pageTest("a text survives a reload where the browser refuses to change the address", async (page) => {
  await openTab(page, "table");
  await page.evaluate(() => (history.replaceState = () => {}));
  await paste(page, AND);
  await page.waitForFunction((text) => localStorage.getItem("revembed.v1.place").includes(text), AND);
  await page.reload();
  await holds(page, AND);
});

pageTest("Back and Forward bring back a text that is too long for a link", async (page) => {
  await openTab(page, "table");
  await paste(page, TOO_LONG);
  await page.waitForURL((url) => url.hash === "");
  await page.goBack();
  await holds(page, EXAMPLE);
  await page.goForward();
  await holds(page, TOO_LONG);
  assert.equal(await asksOnReload(page), false);
  await holds(page, TOO_LONG);
});

pageTest("the page asks before leaving a text that it could not store, and only then", async (page) => {
  await paste(page, AND);
  assert.equal(await asksOnReload(page), false, "a stored text");
  const fill = () => page.evaluate(() => void (Storage.prototype.setItem = () => JSON.parse("over quota")));
  await fill();
  await openTab(page, "table");
  assert.equal(await asksOnReload(page), false, "an unchanged text");
  for (const text of ["y = a | b", TOO_LONG]) {
    await fill();
    await paste(page, text);
    assert.equal(await asksOnReload(page), true, text.slice(0, 9));
  }
});

pageTest("a changed cell does not replace what was typed while it was worked out", async (page) => {
  await openTab(page, "table");
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const area = document.querySelector("#source");
    Worker.prototype.postMessage = function (...message) {
      Worker.prototype.postMessage = post;
      post.apply(this, message);
      queueMicrotask(() => {
        area.value = "y = a & b";
        area.dispatchEvent(new InputEvent("input", { bubbles: true }));
      });
    };
    document.querySelector(".pla .cells button").click();
  });
  await page.getByText("the truth table").waitFor({ timeout: 15_000 });
  await settled(page);
  assert.equal(await page.getByTestId("source").inputValue(), "y = a & b");
});
