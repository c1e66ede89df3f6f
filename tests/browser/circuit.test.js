import assert from "node:assert/strict";
import { exported, openTab, pageTest, paste, setSource, settled } from "./harness.js";

const AND = ".i 2\n.o 1\n.ilb a b\n.ob y\n11 1\n";

async function press(page, selector) {
  await page.locator(selector).click();
  await settled(page);
}

const binary = (number) => number.toString(2).padStart(8, "0");
const bits = async (page, end) => (await page.getByTestId(end).locator(".value").allTextContents()).join("");
const cells = (page, row) => page.getByTestId(row).locator("td").allTextContents();
const says = (page, text) => page.getByTestId("step-sentence").getByText(text).waitFor();

pageTest("AND is one Toffoli that runs both ways", async (page) => {
  await setSource(page, AND);
  await openTab(page, "circuit");
  for (const method of ["minimal", "bennett"]) assert.deepEqual(await cells(page, `compare-${method}`), ["3", "1", "5", "1", "7"]);
  assert.equal((await cells(page, "compare-coded"))[0], "3");
  await press(page, "[data-testid=step-next]");
  await says(page, "flips to 1. Done: f(11) = 1.");
  await press(page, '[aria-label^="input b:"]');
  await says(page, "stays 0. Done: f(10) = 0.");

  await press(page, "[data-value=backwards]");
  await press(page, '[aria-label^="garbage g2:"]');
  assert.equal(await bits(page, "circuit-left"), "111");
  await press(page, '[aria-label^="output y:"]');
  await press(page, "[data-testid=step-end]");
  await says(page, "came from the case 11");
});

pageTest("a long circuit is windowed, and ends on f", async (page) => {
  const products = Array.from({ length: 256 }, (_, at) => `${binary(at)} ${binary((at >> 4) * (at & 15))}`);
  await setSource(page, `.i 8\n.o 8\n${products.join("\n")}\n`);
  await openTab(page, "circuit");
  const gates = (await cells(page, "compare-minimal"))[1].replace(",", "");
  assert.equal(await page.getByTestId("circuit-window").textContent(), `Gates 1–16 of ${gates}`);
  await press(page, "[data-testid=step-split]");
  await says(page, "flips to");
  await press(page, "[data-testid=step-end]");
  await says(page, "f(11111111) = 11100001");
  assert.ok((await page.locator(".gate").count()) <= 16);
});

pageTest("circuits are exported and linked to Quirk", async (page) => {
  await setSource(page, AND);
  await openTab(page, "circuit");
  const link = decodeURIComponent(await page.getByTestId("quirk").getAttribute("href"));
  assert.deepEqual(JSON.parse(link.split("#circuit=")[1]), { cols: [["X", "•", "•"]] });
  const files = {
    "circuit.real": "t3 a b k1",
    "circuit.qasm": "ccx q[1], q[2], q[0];",
    "circuit-2.qasm": "OPENQASM 2.0;",
    "circuit.svg": ">k1 = 0</text>",
    "circuit.tex": "\\targ{}",
    "total.pla": "011 111",
    "total.spec": ".garbage -11",
  };
  for (const [file, part] of Object.entries(files)) {
    assert.ok((await exported(page, file)).includes(part), file);
  }
});

pageTest("each point of the plot opens its circuit", async (page) => {
  await openTab(page, "circuit");
  const places = [];
  for (const method of ["minimal", "bennett", "network"]) {
    await press(page, `[data-testid=point-${method}]`);
    const [lines, gates] = await cells(page, `compare-${method}`);
    assert.equal(await page.getByTestId("circuit-left").locator(".value").count(), Number(lines));
    assert.equal(await page.getByTestId("step-position").textContent(), `0 / ${gates}`);
    places.push((await page.getByTestId(`point-${method}`).boundingBox()).x);
  }
  assert.deepEqual(places, places.toSorted((a, b) => a - b));
  assert.match(await page.getByTestId("cost-model").textContent(), /7 T gates/);
});

pageTest("where the fewest lines are out of reach, another method is offered", async (page) => {
  await setSource(page, "module m(input [8:0] a, b, output [17:0] p); assign p = a * b; endmodule");
  await page.getByTestId("tab-circuit").click();
  await page.locator("[data-value=minimal]").click();
  await page.getByTestId("offer").getByText("network").click();
  await page.getByTestId("whole-circuit").waitFor();
  await page.locator("[data-value=gates]").click();
  await page.getByLabel("Lines below").click();
  await page.getByText(/Lines 41–80 of/).waitFor();
});

const HALF_ADDER = "s = a ^ b; c = a & b";

pageTest("a half adder has two gates, and its table and its files agree with them", async (page) => {
  await setSource(page, HALF_ADDER);
  await openTab(page, "circuit");
  assert.equal(await page.locator(".gate").count(), 2);
  const total = await exported(page, "total.pla");
  await press(page, "[aria-label=Picture] [data-value=table]");
  const rows = await page.getByTestId("circuit-row").allTextContents();
  assert.equal(rows.length, 4);
  for (const [at, row] of rows.entries()) {
    assert.ok(total.includes(row.replace("→", " ")), row);
    await press(page, `[data-testid=circuit-row] >> nth=${at}`);
    assert.equal(`${await bits(page, "circuit-left")}→${await bits(page, "circuit-right")}`, row);
    await press(page, "[aria-label=Picture] [data-value=table]");
  }
});

pageTest("a circuit in the editor is stepped through, and compared with ours", async (page) => {
  await setSource(page, "k = 1\nFredkin(a; b, k)\nPeres(a, b, c)\noutputs y = k");
  await page.getByTestId("standing").getByText("Yours has 4 lines, the fewest possible, and costs 11. Ours on 4 lines costs").waitFor();
  assert.deepEqual((await cells(page, "compare-given")).slice(0, 3), ["4", "2", "11"]);
  await press(page, '[aria-label^="input b:"]');
  await press(page, "[data-testid=step-next]");
  await says(page, "line 2 (b) and line 4 (k) trade values");
  await press(page, "[data-testid=step-next]");
  await says(page, "line 2 (b) becomes 0 and line 3 (c) becomes 0. Done: f(101) = 0.");
  await press(page, "[data-value=backwards]");
  assert.equal(await bits(page, "circuit-left"), "1011");

  await setSource(page, await exported(page, "circuit.real"));
  assert.match(await page.getByTestId("read-as").textContent(), /RevLib circuit: 3 inputs \(a, b, c\), 1 output \(y\)/);
  await page.getByTestId("formulas").getByText("y = ¬a ∨ b").waitFor();
});

pageTest("a circuit from the editor is checked against a puzzle, and not taken for right beside itself", async (page) => {
  await setSource(page, "d = 0\nToffoli(a, b; d) CNOT(a; b) Toffoli(a, c; d) CNOT(b; c)\noutputs sum = c, carry = d");
  await page.getByTestId("to-build").getByText("Check, compare or edit it").click();
  await page.getByTestId("build-own").waitFor();
  await page.getByTestId("puzzle").selectOption({ label: "10. Full adder" });
  await page.getByTestId("build-verdict").getByText("Wrong in 2 of 8 cases").waitFor();
});

pageTest("the slider goes along the curve, whose cost falls as the lines rise", async (page) => {
  await setSource(page, "module m(input [2:0] a, b, output [5:0] p); assign p = a * b; endmodule");
  await openTab(page, "circuit");
  const slider = page.getByTestId("lines-slider");
  const stops = [];
  for (let stop = 0; stop <= Number(await slider.getAttribute("max")); stop++) {
    await slider.fill(String(stop));
    await settled(page);
    const cost = await page.locator(".point [aria-pressed=true] .count").textContent();
    stops.push([Number(await page.locator(".plot output").textContent()), Number(cost.replace(",", ""))]);
  }
  assert.ok(stops.length > 3 && stops[0][0] === 10, `${stops}`);
  assert.ok(stops.slice(1).every(([lines, cost], at) => lines > stops[at][0] && cost < stops[at][1]), `${stops}`);
});

pageTest("an oracle restores its inputs and helpers, and is exported with a phase too", async (page) => {
  await setSource(page, "y = (a | b) & (b | c) & (a | d)");
  await openTab(page, "circuit");
  await press(page, "[data-value=oracle]");
  assert.match(await page.getByTestId("circuit-check").textContent(), /every case, all restored/);
  assert.match(await bits(page, "circuit-right"), /^111110*$/);
  assert.match(await page.getByTestId("measured").textContent(), /\d+ T gates/);
  assert.match(await exported(page, "phase.qasm"), /the sign changes[^]*z q\[/);
});

pageTest("a wide adder opens whole on its fewest lines, and a wide product on its network", async (page) => {
  await setSource(page, "module m(input [31:0] a, b, output [32:0] s); assign s = a + b; endmodule");
  await page.getByTestId("tab-circuit").click();
  await page.locator("[data-value=minimal][aria-pressed=true]").waitFor();
  const [picture, frame] = [await page.getByTestId("whole-circuit").boundingBox(), await page.getByTestId("diagram-window").boundingBox()];
  assert.ok(picture.width <= frame.width && picture.width > 0.9 * frame.width && picture.height <= frame.height);
  await page.getByLabel("Zoom in").click();
  assert.ok((await page.getByTestId("whole-circuit").boundingBox()).width > frame.width);
  await paste(page, "module m(input [5:0] a, b, output [11:0] p); assign p = a * b; endmodule");
  await page.locator("[data-value=network][aria-pressed=true]").waitFor();
});

pageTest("the coded lines are a range where the classes are too many to list quickly", async (page) => {
  await paste(page, "module m(input [23:0] a, output [23:0] y); assign y = ~a; endmodule");
  await openTab(page, "circuit");
  assert.equal((await cells(page, "compare-coded"))[0], "24–25");
});
