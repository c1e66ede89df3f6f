// Building a circuit by hand: puzzles by mouse, touch and keyboard, the link, and a pasted circuit.
import assert from "node:assert/strict";
import axe from "axe-core";
import { exported, openTab, pageTest, press, reopen, setSource, settled } from "./harness.js";

const reached = (page, step) => page.locator(`[data-testid=build-verdict][data-value=${step}]`).waitFor();
const ends = async (page) => (await settled(page), page.getByTestId("build-ends").locator(".formula").allTextContents());

async function openPuzzle(page, label) {
  await openTab(page, "learn");
  await press(page, "puzzles");
  await page.getByTestId("puzzle").selectOption({ label });
  await settled(page);
}

async function centre(page, id) {
  const { x, y, width, height } = await page.getByTestId(id).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, from, to) {
  const [start, end] = [await centre(page, from), await centre(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
  await settled(page);
}

pageTest("the half adder is built with the mouse, through all three steps of the verdict", async (page) => {
  await openPuzzle(page, "6. Half adder");
  await press(page, "build-hint");
  await page.getByText("2 lines cannot be enough").waitFor();
  await press(page, "add-line");
  await press(page, "add-line");
  await drag(page, "piece-cnot", "cell-0-1");
  await drag(page, "piece-toffoli", "cell-1-2");
  assert.deepEqual(await ends(page), ["a", "a ⊕ b", "a·¬b", "0"]);
  await reached(page, "wrong");

  await page.locator('.wrong[data-case="11"]').click();
  await page.getByTestId("build-gates").locator(".bit").first().waitFor();
  assert.equal((await page.getByTestId("build-gates").locator(".bit").allTextContents()).join(""), "110010001000");
  const wire = await centre(page, "cell-0-1");
  await page.mouse.move(wire.x + 25, wire.y);
  await page.getByTestId("build-help").getByText("After gate 1, the line b carries a ⊕ b").waitFor();

  await drag(page, "cell-1-2", "cell-0-2");
  await reached(page, "right");
  await page.getByLabel("Remove the line k2").click();
  await reached(page, "cheap");
  await drag(page, "piece-not", "cell-2-0");
  await reached(page, "fewest");
  await drag(page, "cell-2-0", "piece-not");
  await reached(page, "cheap");
  await press(page, "build-undo");
  await reached(page, "fewest");
  await press(page, "exercise-restart");
  await press(page, "build-undo");
  await page.getByLabel("Delete gate 3").click();
  await reached(page, "cheap");
  await press(page, "puzzle-next");
  assert.match(await page.getByTestId("source").inputValue(), /Count up/);
  await press(page, "exercise-leave");
  await page.getByTestId("puzzles").getByText("1 of 10 solved").waitFor();
});

pageTest("the full adder is built with the keyboard, cheaper than ours", async (page) => {
  await openPuzzle(page, "10. Full adder");
  await page.getByTestId("add-line").press("Enter");
  await settled(page);
  await page.keyboard.press("Tab");
  await page.locator("#cell-0-0:focus").waitFor();
  const type = async (keys) => {
    for (const key of keys.split(" ")) {
      await page.keyboard.press(key.replace(/(Up|Down|Left|Right)$/, "Arrow$1"));
      await settled(page);
    }
  };
  await type("Down Down p Shift+Down Right p");
  await page.getByTestId("build-verdict").getByText("Cheaper than ours: 8 against").waitFor();
  await type("Delete");
  await reached(page, "wrong");
  await type("Control+z Up Up Enter");
  await page.getByLabel("Gate 2, line b: control on 0").waitFor();
  await type("Control+z");
  await reached(page, "cheap");
  assert.match(await page.getByTestId("source").inputValue(), /Full adder/);
});

pageTest(
  "AND is made from a Fredkin gate, and OR from one Toffoli gate, by touch on a phone",
  async (page) => {
    const tap = async (target) => {
      await (typeof target === "string" ? page.getByTestId(target) : target).tap();
      await settled(page);
    };
    await openPuzzle(page, "5. AND from a Fredkin gate");
    await tap("add-line");
    const devtools = await page.context().newCDPSession(page);
    const [from, to] = [await centre(page, "piece-fredkin"), await centre(page, "cell-0-2")];
    for (const [type, touchPoints] of [["touchStart", [from]], ["touchMove", [{ ...from, y: from.y + 30 }]], ["touchMove", [to]], ["touchEnd", []]]) {
      await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
      // A finger that leaves at speed starts a fling, and Chromium takes the next tap for stopping that.
      await page.waitForTimeout(200);
    }
    await reached(page, "fewest");

    await page.getByTestId("puzzle").selectOption({ label: "4. OR" });
    await settled(page);
    for (const target of ["add-line", "piece-toffoli", "cell-0-2", "cell-0-0", "cell-0-1", page.getByLabel("k1 starts as 0")]) await tap(target);
    await reached(page, "cheap");
    const verdict = await page.getByTestId("build-verdict").boundingBox();
    assert.ok(verdict.y + verdict.height <= 844);
  },
  { hasTouch: true, viewport: { width: 390, height: 844 } },
);

pageTest("a pasted circuit is checked, travels in the link, is exported, and outlasts a new function", async (page) => {
  await setSource(page, "inputs s a b\ny = s & b | !s & a");
  await openTab(page, "circuit");
  await press(page, "to-build");
  await paste(page, "CNOT(a; b)\nH(a)");
  await page.getByTestId("build-paste-mistake").getByText("line 2, column 1:").waitFor();
  await page.keyboard.press("Escape");
  await paste(page, "CNOT(a; b)\nToffoli(s, b; a)");
  await reached(page, "cheap");
  await reopen(page);
  await reached(page, "cheap");
  assert.match(await exported(page, "circuit.real"), /\.garbage 1-1\n\.begin\nt2 a b\nt3 s b a\n/);
  await setSource(page, "y = s & a & b");
  await reached(page, "wrong");
  assert.deepEqual(await ends(page), ["s", "¬s·a ∨ s·b", "a ⊕ b"]);
});

async function paste(page, text) {
  await press(page, "build-paste");
  await page.getByLabel("Type or paste its gates").fill(text);
  await press(page, "build-paste-check");
}

pageTest("two circuits are compared line by line", async (page) => {
  await setSource(page, "Fredkin(a; b, c)");
  await press(page, "to-build");
  await page.getByTestId("build-paste").getByText("Compare…").waitFor();
  await paste(page, "Fredkin(a'; b, c)");
  await page.getByTestId("build-verdict").getByText("Wrong in 4 of 8 cases").waitFor();
  await page.getByTestId("build-reason").getByText("b on line 3 (c), c on line 2 (b)").waitFor();
  await paste(page, "CNOT(c; b) Toffoli(a, b; c) CNOT(c; b)");
  await page.getByTestId("build-verdict").getByText("Right in all 8 cases").waitFor();
  await paste(page, "Fredkin(a; b, c)\n".repeat(101));
  await page.getByTestId("build-paste-right").getByText("The circuit computes f").waitFor();
  await page.keyboard.press("Escape");
  await setSource(page, "Toffoli(a, b; c)");
  await press(page, "build-paste");
  assert.equal(await page.getByTestId("build-paste-right").count(), 0);
});

pageTest("a wrong multiplexer keeps its names, in the link too, and its own y is judged", async (page) => {
  await setSource(page, "inputs s a b\ny = s & b | !s & a");
  await openTab(page, "learn");
  await press(page, "exercise-build");
  await paste(page, "Toffoli(s, b; y) Toffoli(s, a; y)");
  await reopen(page);
  await page.getByLabel("y starts as 0").waitFor();
  await reached(page, "wrong");
  assert.equal(await page.getByTestId("build-ends").locator("div").last().locator(".badge").textContent(), "✗ y");
});

pageTest(
  "eight lines fit on one screen, where axe finds nothing",
  async (page) => {
    await setSource(page, "y = a & b & c & d & e & f & g");
    await openTab(page, "learn");
    await press(page, "exercise-build");
    await press(page, "add-line");
    await press(page, "cell-0-7");
    for (let line = 0; line < 5; line++) await press(page, `cell-0-${line}`);
    await reached(page, "cheap");
    await page.locator('[data-case="0000001"]').click();
    const hidden = await page.locator("html, .stage, .build-board, .notes").evaluateAll((all) => all.map((it) => it.scrollHeight - it.clientHeight));
    assert.deepEqual(hidden, [0, 0, 0, 0]);
    await page.evaluate(axe.source);
    assert.deepEqual(await page.evaluate(async () => (await window.axe.run({ resultTypes: ["violations"] })).violations.map((it) => it.id)), []);
  },
  { viewport: { width: 1280, height: 720 } },
);
