// Graphviz and pdfLaTeX read what the page exports, whatever the names.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFile } from "node:fs/promises";
import { EXAMPLE, exported, openTab, pageTest, setSource, settled } from "../browser/harness.js";
import { AWKWARD_NAMES } from "../browser/sources.js";

async function assertCompiles(t, usedPackage, body) {
  const cwd = mkdtempSync(join(tmpdir(), "revembed-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const document = `\\documentclass{article}\\usepackage{${usedPackage}}\\begin{document}\n${body}\\end{document}`;
  await writeFile(join(cwd, "sheet.tex"), document);
  const options = ["-halt-on-error", "-interaction=nonstopmode", "sheet.tex"];
  assert.match(execFileSync("pdflatex", options, { cwd, encoding: "utf8" }), /Output written/);
}

pageTest("a diagram opens in Graphviz and compiles as TikZ", async (page, t) => {
  await setSource(page, AWKWARD_NAMES);
  await openTab(page, "bdd");
  for (const option of ["Complement edges", "Collapse classes"]) {
    await page.getByLabel(option).click();
    await settled(page);
    const graph = JSON.parse(execFileSync("dot", ["-Tjson0"], { input: await exported(page, "chi_f.dot") }));
    const nodes = graph.objects.filter((it) => /^n\d/.test(it.name));
    assert.equal(nodes.length, await page.locator(".viewport .node").count());
    await assertCompiles(t, "tikz", await exported(page, "chi_f.tex"));
  }
});

pageTest("the tables and the trace compile", async (page, t) => {
  await setSource(page, EXAMPLE.replace(".o 3\n", ".o 3\n.ilb a_1 b& c% \\d {é\n"));
  let tables = "";
  for (const [tab, file] of [["table", "table"], ["heuristic", "counts"], ["dsop", "dsop"], ["dsop", "trace"]]) {
    await openTab(page, tab);
    tables += await exported(page, `${file}.tex`);
  }
  await assertCompiles(t, "longtable", tables);
});
