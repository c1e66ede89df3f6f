// The page says how it read the text, asks where that is unclear, and offers to mend it.
import assert from "node:assert/strict";
import { openTab, pageTest, reads, setSource, settled } from "./harness.js";

const source = (page) => page.getByTestId("source").inputValue();
const rows = async (page, id) => (await page.getByTestId(id).allTextContents()).map((row) => row.replace(/\s/g, ""));

async function accept(page, label) {
  await page.getByTestId("mend").getByText(label).click();
  await page.getByTestId("mend").getByText(label).waitFor({ state: "detached" });
  await settled(page);
}

pageTest("lecture notation shows its reading and its truth table, and D steps through its terms", async (page) => {
  await setSource(page, "F = AB + A'C");
  await reads(page, "lines-exact", 3);
  await reads(page, "read-as", "Read as formulas: 3 inputs (A, B, C), 1 output (F)");
  await openTab(page, "table");
  assert.deepEqual(await rows(page, "table-row"), ["00000", "10011", "20100", "30111", "41000", "51010", "61101", "71111"]);
  await openTab(page, "dsop");
  assert.deepEqual(await rows(page, "dsop-todo-row"), ["11-1", "0-11"]);
});

pageTest("each reading of a doubtful word is one click away, and can be undone", async (page) => {
  await setSource(page, "m = ab + bc + ac");
  await accept(page, "ab is a·b");
  assert.equal(await source(page), "inputs a b c\nm = ab + bc + ac");
  await reads(page, "mu", 4);
  await page.getByTestId("undo").click();
  await accept(page, "ab is one name");
  await reads(page, "mu", 7);
});

pageTest("a reading that nothing points to is a quiet choice, and a warning is in sight without the editor", async (page) => {
  await setSource(page, "F = A + AB");
  assert.equal(await page.getByTestId("remarks").count(), 0);
  await page.getByTestId("other-reading").getByText("+ is XOR").click();
  await reads(page, "mu", 3);
  assert.equal(await source(page), "F = A ^ AB");
  await setSource(page, "m = ab + bc + ac");
  assert.ok(await page.getByTestId("warning").isHidden());
  await page.getByTestId("fold").click();
  await page.getByTestId("warning").getByText("is ab the product").waitFor();
  await page.getByTestId("warning").getByRole("button").click();
  await accept(page, "ab is a·b");
});

pageTest("helpers, missing rows and errors are mended by a click", async (page) => {
  await setSource(page, "c = a & b\ns = c ^ d");
  await accept(page, "Make c a helper");
  await reads(page, "outputs", 1);
  await setSource(page, "00 0\n01 1\n11 1\n");
  await accept(page, "don't-cares");
  await page.getByTestId("dont-cares").waitFor();
  await setSource(page, ".i 2\n.o 1\n1O 1\n");
  await accept(page, "Write 0");
  await reads(page, "lines-exact", 3);
});

pageTest("every example of the sheet loads and is counted", async (page) => {
  const examples = page.getByTestId("format-example");
  for (let at = 0; at < (await examples.count()); at++) {
    await page.getByTestId("formats").click();
    const text = await examples.nth(at).locator("code").textContent();
    await examples.nth(at).click();
    await settled(page);
    assert.equal((await source(page)).trimEnd(), text);
    assert.equal(await page.locator(".stale, [data-testid=error]").count(), 0, text);
  }
  assert.ok((await examples.count()) > 10);
});

pageTest("a binary AIGER file opens as text", async (page) => {
  const buffer = Buffer.from("aig 3 2 0 1 1\n6\n\x02\x02", "latin1");
  await page.getByTestId("open-file").setInputFiles({ name: "and.aig", mimeType: "application/octet-stream", buffer });
  await reads(page, "lines-exact", 3);
  assert.equal(await source(page), "aag 3 2 0 1 1\n2\n4\n6\n6 4 2\n");
});

pageTest("several files are opened as one design, whose top is asked for", async (page) => {
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await page.getByTestId("open-file").setInputFiles([
    file("gate.v", "module gate(input a, b, output y); assign y = a & b; endmodule // no line end"),
    file("three.v", "module three(input a, b, c, output y); gate g(a, b, w), h(w, c, y); endmodule"),
    file("other.v", "module other(input a, output y); assign y = ~a; endmodule"),
  ]);
  await page.getByTestId("mend").getByText("three").click();
  await page.getByTestId("read-as").getByText("3 inputs (a, b, c)").waitFor();
});
