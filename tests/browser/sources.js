// Sources that the tests of the frame share.
import { readFileSync } from "node:fs";

export const AND = ".i 2\n.o 1\n11 1\n";

/** A seeded random PLA whose BDDs grow far past what a test waits for. */
export function heavy(seed, rows = 600) {
  let state = seed;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const word = (length, symbols) => Array.from({ length }, () => symbols[below(symbols.length)]).join("");
  const table = Array.from({ length: rows }, () => `${word(80, "01----------")} ${word(24, "0001")}\n`);
  return `.i 80\n.o 24\n${table.join("")}`;
}

/** Names that mean something in XML, DOT or LaTeX. */
export const AWKWARD_NAMES = '.i 3\n.o 2\n.ilb <b>&" \\x_{% é$^~名\n.ob y] z\\\n1-0 10\n-1- 01\n';
export const WIDE = readFileSync(new URL("../corpus/priority-22.pla", import.meta.url), "utf8");
