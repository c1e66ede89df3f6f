// The speed and memory targets, each as a ratio of two figures from the same run.
import { readFileSync } from "node:fs";
import { geometricMean, mebibytes, ratio, seconds, table } from "./markdown.js";
import { baseline, native, quickest } from "./measure.js";

const BASELINE_FILES = ["revlib/parity_188", "revlib/0410184_85", ...["apex2", "pdc", "spla", "cps", "seq", "apex1"].map((name) => `lgsynth93/${name}`)];
/** Shorter runs mostly time the browser's first compilation of each function. */
const WARM_SECONDS = 0.1;
const CACHE_ENTRIES = [2 ** 14, 2 ** 17, 2 ** 20];

export function againstOxidd() {
  const rows = BASELINE_FILES.map((name) => {
    const source = readFileSync(`../shared/benchmarks/${name}.pla`);
    const theirs = ["lines", "bennett"].map((job) => quickest((entries) => baseline(job, source, entries), CACHE_ENTRIES));
    const ours = ["auto", "bennett"].map((job) => quickest(() => native(job, source)));
    if (theirs[0].result !== ours[0].result) throw new Error(`the baseline counts other lines for ${name}`);
    return { name, theirs, ours, gains: ours.map((run, at) => theirs[at].seconds / run.seconds) };
  });
  const cells = ({ name, theirs, ours, gains }) => [name, ...[0, 1].flatMap((at) => [seconds(theirs[at].seconds), seconds(ours[at].seconds), ratio(gains[at])])];
  const means = [0, 1].flatMap((at) => ["", "", ratio(geometricMean(rows.map((row) => row.gains[at])))]);
  const header = ["Function", "Lines: OxiDD s", "ours s", "gain", "Bennett: OxiDD s", "ours s", "gain"];
  return table(header, [...rows.map(cells), ["Geometric mean", ...means]]);
}

/** Distinct, scattered minterms of 24 inputs, with 8 outputs. */
function disjointRows(count) {
  const bits = (value, width) => (value % 2 ** width).toString(2).padStart(width, "0");
  const rows = Array.from({ length: count }, (_, at) => `${bits(at * 10368889, 24)} ${bits(1 + (at % 255), 8)}\n`);
  return `.i 24\n.o 8\n${rows.join("")}`;
}

/** A chain of gates from its end backwards, so that each is used before it is defined. */
const chain = (count, gate) => Array.from({ length: count }, (_, at) => gate(`w${count - at}`, `w${count - at - 1}`, count - at)).join("\n");

const NETLISTS = {
  BLIF: (count) => `.inputs w0 a\n.outputs w${count}\n${chain(count, (to, from) => `.names ${from} a ${to}\n11 0`)}`,
  bench: (count) => `INPUT(w0)\nINPUT(a)\nOUTPUT(w${count})\n${chain(count, (to, from) => `${to} = NAND(${from}, a)`)}`,
  AIGER: (count) => `aag ${count + 2} 2 0 1 ${count}\n2\n4\n${2 * count + 4}\n${chain(count, (_to, _from, at) => `${2 * at + 4} ${2 * at + 3} 2`)}`,
  Verilog: (count) => `module m(input w0, a, output w${count});\n${chain(count, (to, from) => `assign ${to} = ~(${from} & a);`)}\nendmodule`,
};

export function scaling() {
  const jobs = [
    ["Reading a PLA", "read", disjointRows],
    ["Reading and H", "heuristic", disjointRows],
    ["Reading and D", "cubes", disjointRows],
    ...Object.entries(NETLISTS).map(([format, source]) => [`Reading ${format}`, "read", source]),
  ];
  const rows = jobs.map(([name, job, sourceOf]) => {
    const [small, large] = [20000, 200000].map(sourceOf).map((source) => quickest(() => native(job, source)));
    return [name, seconds(small.seconds), seconds(large.seconds), ratio(large.seconds / small.seconds), ratio(large.bytes / small.bytes)];
  });
  return table(["Job", "20,000 rows or gates s", "200,000 s", "Time", "Peak memory"], rows);
}

export function browserAgainstNative(runs) {
  const row = (name, some) => {
    const slowdowns = some.map((run) => run.browser.seconds / run.native.seconds);
    const peak = (target) => mebibytes(Math.max(...some.map((run) => run[target].bytes)));
    return [name, some.length, ratio(geometricMean(slowdowns)), ratio(Math.max(...slowdowns)), peak("native"), peak("browser")];
  };
  return table(["Runs", "Number", "Geometric mean", "Worst", "Peak memory: native", "browser"], [
    row(`${WARM_SECONDS} s or more natively`, runs.filter((run) => run.native.seconds >= WARM_SECONDS)),
    row("Shorter", runs.filter((run) => run.native.seconds < WARM_SECONDS)),
  ]);
}
