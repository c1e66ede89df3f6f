// node tests/browser/screenshot.js OUT.png [--tab ID] [--file PLA] [--width PIXELS] [--dark] [--click SELECTOR]...
import { parseArgs } from "node:util";
import { openTab, settled, setSource, withPage } from "./harness.js";
import { readFileSync } from "node:fs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tab: { type: "string", default: "table" },
    file: { type: "string" },
    width: { type: "string", default: "1360" },
    dark: { type: "boolean" },
    click: { type: "string", multiple: true, default: [] },
  },
});

const viewport = { width: Number(values.width), height: 900 };
await withPage({ viewport, colorScheme: values.dark ? "dark" : "light" }, async (page) => {
  if (values.file) await setSource(page, readFileSync(values.file, "utf8"));
  await openTab(page, values.tab);
  for (const selector of values.click) {
    await page.locator(selector).first().click();
    await settled(page);
  }
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path: positionals[0], fullPage: true });
});
