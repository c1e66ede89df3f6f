// node tests/browser/screenshot.js OUT.png [--tab ID] [--file PLA] [--size 1366x768] [--dark] [--click SELECTOR]...
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { openTab, settled, setSource, withPage } from "./harness.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tab: { type: "string", default: "overview" },
    file: { type: "string" },
    size: { type: "string", default: "1366x768" },
    dark: { type: "boolean" },
    click: { type: "string", multiple: true, default: [] },
  },
});

const [width, height] = values.size.split("x").map(Number);
const options = { viewport: { width, height }, colorScheme: values.dark ? "dark" : "light", reducedMotion: "reduce" };
await withPage(options, async (page) => {
  if (values.file) await setSource(page, readFileSync(values.file, "utf8"));
  await openTab(page, values.tab);
  for (const selector of values.click) {
    await page.locator(selector).first().click();
    await settled(page);
  }
  await page.mouse.move(0, 0);
  await page.screenshot({ path: positionals[0] });
});
