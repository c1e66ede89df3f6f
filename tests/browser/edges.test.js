// The sentences stay true for a constant, a bijection, one input, no rows and an open interval.
import assert from "node:assert/strict";
import { choose, eachView, openTab, pageTest, paste, setSource, settled } from "./harness.js";
import { AND, heavy } from "./sources.js";

/** Wrong for any function: a plural after 1, and a word that a finger cannot follow. */
const NEVER = /(?<![\d,.]|to )\b1 (lines|rows|cases|cubes|bits|wires|inputs|outputs|constants|classes)\b|1 wire, or lines|click/i;
const FORGETS = /Many cases|no way back|After: with garbage|with this garbage|g lines?\b|garbage values of its pattern|γ = 0/;

/** For each function: what no view may say, and what some views must. */
const EDGES = [
  {
    source: "3 6 0 5 7 1 4 2",
    never: new RegExp(`${FORGETS.source}|k lines?\\b`),
    says: { overview: /This function is reversible/, embedding: /reversible as it is/, garbage: /reversible as it is/ },
  },
  { source: "y = !a", never: FORGETS, says: { overview: /This function is reversible[^]*1 wire, or line\b/, heuristic: /asks for 1 line\./ } },
  {
    source: "p = a\nq = !a",
    never: new RegExp(`${FORGETS.source}|is reversible`),
    says: { overview: /No two cases give the same output[^]*A constant evens/, garbage: /needs no garbage/ },
  },
  {
    source: ".i 2\n.o 1\n.e",
    never: /first cube of P\.\s*P′|Press ›|P holds|Many cases|a cell|Start just above|follow the word/,
    says: { overview: /Every case gives the same output/, table: /no rows, so every output is 0/, dsop: /no cube to take/ },
  },
  { source: "y = a | !a", never: /Many cases|Start just above|asked in the order a\./, says: { overview: /Every case gives/, count: /straight to ⊤/ } },
];

const words = (page) => page.locator("#view").innerText();

pageTest("every view speaks truly of a bijection, an injection, one input, a constant and no rows", async (page) => {
  const unsaid = new Set(EDGES.flatMap(({ says }) => Object.values(says)));
  await setSource(page, EDGES.at(-1).source);
  await eachView(page, async (view) => {
    if (view === "learn") return;
    for (const { source, never, says } of EDGES) {
      await setSource(page, source);
      const text = await words(page);
      for (const wrong of [NEVER, never]) assert.doesNotMatch(text, wrong, `${view} of ${source}: ${text.match(wrong)}`);
      if (says[view]?.test(text)) unsaid.delete(says[view]);
    }
  });
  assert.deepEqual([...unsaid], []);
});

pageTest("an open interval has an Overview, and two classes are not too many", async (page) => {
  const oneOutput = heavy(2).replace(".o 24", ".o 1").replace(/ [01]{24}$/gm, " 1");
  for (const [source, outputs] of [[heavy(1), "24 outputs"], [oneOutput, "1 output"]]) {
    await paste(page, source);
    await page.getByTestId("wires").getByText(outputs).waitFor({ timeout: 30_000 });
    await page.locator('[data-testid=stage][aria-busy="false"]').getByTestId("largest-class").waitFor();
    await page.getByTestId("cancel").click();
    await settled(page);
    const text = await words(page);
    assert.doesNotMatch(text, /too many classes/);
    const [least, most] = await page.getByTestId("lines-interval").locator("strong").allTextContents();
    const m = parseInt(outputs);
    assert.match(text, new RegExp(`needs ${least} to ${most} wires[^]*${least - m} to ${most - m} garbage`));
    assert.match(text, new RegExp(`μ is above 2${least - m - 1} and at most 2${most - m}`));
  }
});

pageTest("a limit is blamed on its own cause", async (page) => {
  const each = (term) => Array.from({ length: 15 }, (_, at) => term(at));
  await setSource(page, AND);
  await openTab(page, "embedding");
  await page.getByLabel("As printed").click();
  await choose(page, "try");
  assert.equal(await page.getByTestId("try-remark").textContent(), "This case has been left without a result.");

  await openTab(page, "overview");
  await setSource(page, `y = ${each((at) => `a${at} ^ b${at}`).join(" ^ ")}`);
  await openTab(page, "embedding");
  assert.match(await page.getByTestId("stage").getByTestId("error").textContent(), /^Algorithm E has to list the function's disjoint cubes/);
  await page.getByTestId("offer").getByText("rank").click();
  await settled(page);
  assert.equal(await page.getByTestId("embedding-lines").textContent(), "30");
});

pageTest("a picture, opened or dropped, is refused and leaves the text alone", async (page) => {
  await setSource(page, AND);
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 40, height: 40 } });
  const drop = (pane, bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "picture.png"));
    pane.dispatchEvent(new DragEvent("drop", { bubbles: true, cancelable: true, dataTransfer }));
  };
  for (const give of [
    () => page.getByTestId("open-file").setInputFiles({ name: "picture.png", mimeType: "image/png", buffer }),
    () => page.locator("#function").evaluate(drop, [...buffer]),
  ]) {
    await give();
    await page.getByTestId("notice").getByText("binary file").waitFor({ timeout: 15_000 });
    assert.equal(await page.getByTestId("source").inputValue(), AND);
    await page.getByLabel("Dismiss").click();
  }
});
