// Opens the course page in the folder given, and waits for its checks to pass.
import { serve } from "../../scripts/lib/static-server.js";
import { launchChromium } from "../browser/harness.js";

const site = await serve({ folder: process.argv[2], path: "/course/" });
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  page.on("pageerror", (error) => console.error(error));
  const passed = page.waitForEvent("console", (line) => line.text() === "the package works");
  await Promise.all([passed, page.goto(site.url)]);
  console.log("the package works in a page");
} finally {
  site.close();
  await browser.close();
}
