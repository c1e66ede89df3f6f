// The npm package, compiled to WebAssembly, gives the g that the released command gave natively.
// Run with the installed package's entry file as the argument.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { embed } = await import(pathToFileURL(process.argv[2]));
const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const cases = read("released/commands.jsonl").trim().split("\n").map((line) => JSON.parse(line));
const values = cases.filter((it) => it.arguments[0] === "eval" && it.arguments.at(-3) === "--method");
assert.ok(values.length > 40);
for (const { arguments: words, out } of values) {
  const source = { "--formula": words[2], "--family": `family ${words[2]}` }[words[1]] ?? read(`corpus/${words[1]}`);
  const g = embed(source, { method: words.at(-2) });
  assert.equal(g.forward(words.at(-1)), out.trim(), words.join(" "));
  g.free();
}
