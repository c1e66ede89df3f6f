// The npm package, compiled to WebAssembly, gives the g that the released command gave natively,
// and the results that the released Python package gave.
// Run with the installed package's entry file as the argument.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const revembed = await import(pathToFileURL(process.argv[2]));
const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const cases = read("released/commands.jsonl").trim().split("\n").map((line) => JSON.parse(line));
const values = cases.filter((it) => it.arguments[0] === "eval" && it.arguments.at(-3) === "--method");
assert.ok(values.length > 40);
for (const { arguments: words, out } of values) {
  const source = { "--formula": words[2], "--family": `family ${words[2]}` }[words[1]] ?? read(`corpus/${words[1]}`);
  const g = revembed.embed(source, { method: words.at(-2) });
  assert.equal(g.forward(words.at(-1)), out.trim(), words.join(" "));
  g.free();
}

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** Later releases may add fields. A count may be a decimal string here, and Python's `None` is `undefined`. */
function assertHolds(now, then, path) {
  if (then === null || typeof then !== "object") return assert.equal(String(now), String(then ?? undefined), path);
  if (Array.isArray(then)) assert.equal(now.length, then.length, path);
  for (const [key, value] of Object.entries(then)) assertHolds(now[camelCase(key)], value, `${path}.${key}`);
}

for (const line of read("released/calls.jsonl").trim().split("\n")) {
  const { call, arguments: texts, options, result } = JSON.parse(line);
  const named = Object.fromEntries(Object.entries(options).map(([key, value]) => [camelCase(key), value]));
  assertHolds(revembed[camelCase(call)](...texts, named), result, call);
}
