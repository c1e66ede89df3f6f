// The benchmark files that are read, and the data that is written.
import { readFileSync, writeFileSync } from "node:fs";

export const read = (path) => readFileSync(`../shared/${path}`, "utf8");
export const benchmark = (file) => read(`benchmarks/${file}`);
export const save = (name, header, rows) => writeFileSync(`docs/benchmarks/${name}.tsv`, [header, ...rows].map((cells) => `${cells.join("\t")}\n`).join(""));

/** The rows of a tab-separated table, by column name. */
export function records(name) {
  const [header, ...rows] = benchmark(name).trim().split("\n").map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((key, at) => [key, cells[at]])));
}
