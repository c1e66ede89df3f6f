// Times an edit of the example in each view, of dist/ and of an older site.
import { EXAMPLE, TABS, openTab, withPage } from "../browser/harness.js";
import { quantile, table } from "./markdown.js";

const ROUNDS = 5;
const EDITS_PER_ROUND = 9;
/** The edit is over once nothing has been computed for this long. */
const QUIET_MS = 250;

/** Milliseconds from the input event until the last result is laid out. Runs in the page. */
function timeEdit([text, quietMs]) {
  return new Promise((resolve) => {
    const area = document.querySelector('[data-testid="source"]');
    let busy = false;
    let timer;
    const observer = new MutationObserver(() => {
      const wasBusy = busy;
      busy = document.querySelector('[aria-busy="true"]') !== null;
      if (busy) clearTimeout(timer);
      if (busy || !wasBusy) return;
      document.body.getBoundingClientRect();
      const taken = performance.now() - start;
      timer = setTimeout(() => {
        observer.disconnect();
        resolve(taken);
      }, quietMs);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
    area.value = text;
    const start = performance.now();
    area.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
  });
}

async function timeRound(page, tab) {
  if (!(await page.getByTestId(`tab-${tab}`).count())) return [];
  await openTab(page, tab);
  const times = [];
  for (let edit = 0; edit < EDITS_PER_ROUND; edit++) {
    const text = await page.getByTestId("source").inputValue();
    const other = text === EXAMPLE ? EXAMPLE.replace("11-10 101", "11-10 111") : EXAMPLE;
    times.push(await page.evaluate(timeEdit, [other, QUIET_MS]));
  }
  return times;
}

export async function edits(folder) {
  const rows = [];
  const compare = async (page, older) => {
    for (const tab of TABS.filter((tab) => tab !== "learn")) {
      const [ours, theirs] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(...(await timeRound(page, tab)));
        theirs.push(...(await timeRound(older, tab)));
      }
      const [median, baseline] = [quantile(ours, 0.5), quantile(theirs, 0.5)];
      const compared = baseline ? [baseline.toFixed(0), (median / baseline).toFixed(2)] : ["–", "–"];
      const name = await page.getByTestId(`tab-${tab}`).textContent();
      rows.push([name, median.toFixed(0), quantile(ours, 0.9).toFixed(0), ...compared]);
      console.error(rows.at(-1).join("\t"));
    }
  };
  await withPage({}, (page) => withPage({ folder }, (older) => compare(page, older)));
  return `One digit of the paper's example is changed ${ROUNDS * EDITS_PER_ROUND} times in each view, and timed from the input event until the last result is
laid out.

${table(["View", "Median ms", "90th percentile", "Baseline's median", "Ours to baseline"], rows)}`;
}
