import { readFileSync, writeFileSync } from "node:fs";

/** Rewrites `file` from `heading` to its end. */
export function replaceLastSection(file, heading, text) {
  writeFileSync(file, `${readFileSync(file, "utf8").split(heading)[0].trimEnd()}\n\n${heading}\n\n${text}\n`);
}

export function table(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(header), line(header.map((_, at) => (at ? "--:" : "---"))), ...rows.map(line)].join("\n");
}

export const seconds = (value) => value.toFixed(value < 0.1 ? 4 : 2);
export const ratio = (value) => `${value.toFixed(1)}×`;
export const mebibytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MiB`;
export const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
