// Measures everything and rewrites docs/benchmarks.md. Started by scripts/bench.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { openBench } from "./measure.js";
import { paperTables } from "./paper.js";
import { againstCudd, browserAgainstNative, scaling } from "./ratios.js";

const cudd = againstCudd(process.argv[2]);
const growth = scaling();
const bench = await openBench();
const tables = await paperTables(bench).finally(bench.close);

writeFileSync(
  "docs/benchmarks.md",
  `# Benchmarks

\`scripts/bench\` writes this page. It needs the paper, its benchmark files and the CUDD baseline in \`../shared\`. The files
are from RevLib (Wille, Große, Teuber, Dueck, Drechsler) and LGSynth'93 (MCNC, IWLS'93), and are not part of this project.

Measured on ${cpus().length} cores of ${cpus()[0].model}, with Chromium ${bench.version}. **The paper's times come from other
hardware** (a 3.4 GHz Xeon of its day), so they orient and do not compare. TO is its time-out of 5000 s and MO its running
out of memory; "limit" is one of our [budgets](limits.md).

Each of our figures in the paper's tables is a single run from source text to result, on one thread: natively in a new
process, and in Chromium in a new worker with the core compiled to WebAssembly. Drawing is not included.

## Against CUDD

Ours is the median of five whole processes of \`revembed lines\` and \`revembed embed --method bennett --verify\`, which
builds χ_g in the variable order that it chooses and also verifies it. CUDD runs the paper's V_x count and Bennett
construction in the paper's order through Python's \`dd\`, timed without start-up or reading.

${cudd}

## Ten times the rows

Disjoint rows of 24 inputs and 8 outputs; the quickest of three native runs.

${growth}

## Browser against native

Browser time over native time, for all runs in the tables below. Every worker starts cold, so short runs mostly time the
browser's first compilation.

${browserAgainstNative(bench.runs)}

${tables}
`,
);
