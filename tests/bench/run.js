// Measures everything, and rewrites docs/benchmarks.md and its data. Started by scripts/bench.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { openBench } from "./measure.js";
import { paperTables } from "./paper.js";
import { againstOxidd, browserAgainstNative, scaling } from "./ratios.js";
import { NETLIST_SECONDS, netlists, structured } from "./suites.js";

mkdirSync("docs/benchmarks", { recursive: true });
const gains = againstOxidd();
const growth = scaling();
const circuits = netlists();
const bench = await openBench();
const inBoth = async () => [await paperTables(bench), await structured(bench)];
const [unsolved, arithmetic] = await inBoth().finally(bench.close);

writeFileSync(
  "docs/benchmarks.md",
  `# Benchmarks

\`scripts/bench\` writes this page and the data beside it. It needs the paper and its benchmark files in \`../shared\`. The
files are from RevLib (Wille, Große, Teuber, Dueck, Drechsler), LGSynth'91 and '93 (MCNC, IWLS'93) and ISCAS'85, and are not
part of this project.

Measured on ${cpus().length} cores of ${cpus()[0].model}, with Chromium ${bench.version}. Every time runs from source text to
result, on one thread: natively in a new process, and in Chromium in a new worker. Drawing is not included.

## Against the paper's methods on stock OxiDD

The baseline (\`tests/bench/baseline\`) is native Rust on OxiDD 0.13 as published: the paper's V_x count and Bennett's χ_g, in the
paper's variable orders. It gets the best of three cache sizes for each file, and its manager's start is not timed. Ours is
\`auto\`, and χ_g in the order that revembed chooses; much of the gain is that choice. Each figure is the quickest of three runs.

${gains}

## Counts on which the paper timed out

${unsolved}

## Arithmetic and codes

The time until \`auto\` has proven the lines, in a single run. The functions are given as formulas.

${arithmetic}

## Netlists

The same for the BLIF files of LGSynth'91 and ISCAS'85, natively and for at most ${NETLIST_SECONDS} s each. The table has those that take
longest, and [netlists.tsv](benchmarks/netlists.tsv) has all.

${circuits}

## Ten times the input

Time and peak memory of the larger source over the smaller; the quickest of three native runs. The rows are disjoint, with
24 inputs and 8 outputs; the gates are a chain, written from its end.

${growth}

## Browser against native

Chromium's time over the native time of the same code, for all runs that were made in both. Every worker starts cold, so
short runs mostly time the browser's first compilation.

${browserAgainstNative(bench.runs)}

## The paper's tables

Each of our times is a single run. **The paper's come from other hardware** (a 3.4 GHz Xeon of its day), so they orient and
do not compare. TO is its time-out of 5000 s and MO its running out of memory; "limit" is one of our [budgets](limits.md).

| Data | Holds |
| --- | --- |
| [lines.tsv](benchmarks/lines.tsv) | the lines by Algorithm H and exactly, and the time of each exact method |
| [minimal.tsv](benchmarks/minimal.tsv) | the embedding \`cube\`; our time covers the DSOP, χ_g and its verification |
| [bennett.tsv](benchmarks/bennett.tsv) | Bennett's χ_g for LGSynth'93 |
| [redundancy.tsv](benchmarks/redundancy.tsv), [restricted-growth.tsv](benchmarks/restricted-growth.tsv) | the same for the two families |
`,
);
