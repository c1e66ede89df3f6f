// Runs `synth` on the suites of circuits.tsv, oracles/ and epfl/, and rewrites the last section of docs/circuits.md.
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { geometricMean, replaceLastSection, table } from "./markdown.js";

const FOLDER = "../shared/benchmarks";
const LIMIT_REACHED = 3;
const SMALL_BYTES = 50_000;
const METHODS = [
  { method: "minimal", figure: "quantum cost", column: "published_cost", rival: "best published" },
  // ABC's circuit for co14 has gates with no idle line, whose cost would swamp the mean.
  { method: "bennett", figure: "quantum cost", column: "exorcism_cost", rival: "ABC `&exorcism`", leaveOut: "co14" },
  { method: "network", figure: "Toffoli count", column: "network_toffolis", rival: "ABC and tweedledum" },
];

/** The figures of one run; it has none if it reaches a limit. */
function synth(file, ...options) {
  const start = performance.now();
  const run = spawnSync(process.argv[2], ["synth", `${FOLDER}/${file}`, ...options, "--timeout", "60"], { encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  console.error(`${file} ${options.join(" ")}: ${seconds.toFixed(1)} s`);
  if (run.status !== 0 && run.status !== LIMIT_REACHED) throw new Error(run.error ?? run.stderr);
  const read = (figure) => Number(run.stderr.match(new RegExp(`^(?=lines|With).*?${figure} (\\d+)`, "m"))?.[1]);
  return { seconds, lines: read("lines"), read };
}

function measure(row, { method, figure, column }) {
  const { seconds, lines, read } = synth(row.file, "--method", method);
  if (method === "minimal" && lines > Number(row.fewest_lines)) throw new Error(`${row.function} has ${lines} lines`);
  return { seconds, lines, ours: read(figure), theirs: Number(row[column]) };
}

function rowsOf(file) {
  const [header, ...records] = readFileSync(`${FOLDER}/${file}`, "utf8").trim().split("\n").map((line) => line.split("\t"));
  return records.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

const stem = (file) => file.replace(/\.\w+$/, "");
const arithmetic = rowsOf("oracles/expected.tsv").map((row) => {
  const run = measure({ ...row, function: row.file, file: `oracles/${row.file}` }, { method: "minimal", figure: "Toffoli count", column: "toffolis" });
  return { name: stem(row.file), ...run };
});
const isSmall = ({ file }) => statSync(`${FOLDER}/epfl/${file}`).size < SMALL_BYTES;
const oracles = rowsOf("epfl/expected.tsv").filter(isSmall).map((row) => {
  const { seconds, lines, read } = synth(`epfl/${row.file}`, "--oracle", "xor", "--lines", row.lhrs_qubits);
  return { name: stem(row.file), seconds, lines, qubits: Number(row.lhrs_qubits), ours: read("T count"), theirs: Number(row.lhrs_t), measured: read("measurement:") };
});
const rows = rowsOf("circuits.tsv");
const results = rows.map((row) => ({ name: row.function, runs: METHODS.map((method) => measure(row, method)) }));

function summary({ method, figure, rival, leaveOut }, measured) {
  const runs = measured.map((run) => ({ ...run, ratio: run.ours / run.theirs }));
  const compared = runs.filter(({ name, ratio }) => ratio && name !== leaveOut);
  compared.sort((a, b) => b.ratio - a.ratio);
  const lost = compared.filter(({ ratio }) => ratio > 1);
  return [
    method,
    `${figure}, ${rival}`,
    compared.length + (leaveOut ? `, without ${leaveOut}` : ""),
    geometricMean(compared.map(({ ratio }) => ratio)).toFixed(2),
    compared[(compared.length - 1) >> 1].ratio.toFixed(2),
    lost.map(({ name, ratio }) => `${name} ${ratio.toFixed(2)}`).join(", ") || "none",
    `${Math.max(...runs.map(({ seconds }) => seconds)).toFixed(1)} s`,
  ];
}

const number = (value) => (value >= 0 ? value.toLocaleString("en-US") : "–");
const cells = ({ lines, ours, theirs }) => [number(lines), ours > theirs ? `**${number(ours)}**` : number(ours), number(theirs)];
const summaries = [
  ...METHODS.map((method, at) => summary(method, results.map(({ name, runs }) => ({ name, ...runs[at] })))),
  summary({ method: "minimal", figure: "Toffoli count", rival: "known adders" }, arithmetic),
  summary({ method: "`--oracle xor --lines`", figure: "T count", rival: "LHRS" }, oracles),
];
const section = `\`scripts/bench-circuits\` writes this section. The ratios are ours to theirs. The times are those of the whole command on
${cpus()[0].model.trim()}, with ${cpus().length} cores.

${table(["method", "compared by", "functions", "geometric mean", "median", "where we lose", "slowest"], summaries)}

The arithmetic has 32 bits, and the rival circuits are put together from the adders of Cuccaro and of Takahashi, on the same lines.

${table(["function", "lines", "Toffolis", "known adders"], arithmetic.map((run) => [run.name, ...cells(run)]))}

The oracles are of the EPFL netlists under 50 kB (Amarú, Gaillardon and De Micheli), within the qubits of LHRS's run with the fewest
(Soeken, Roetteler, Wiebe and De Micheli). LHRS may start from an optimised network, and prices wide gates a little lower than we do.

${table(
  ["netlist", "LHRS's qubits", "lines", "T count", "LHRS", "with measurement"],
  oracles.map((run) => [run.name, number(run.qubits), ...cells(run), number(run.measured)]),
)}

The other functions are RevLib's (Wille, Große, Teuber, Dueck and Drechsler, ISMVL 2008). The published cost is that of the cheapest
circuit on the fewest lines that we could get from RevLib and from Maslov's benchmarks; its outputs may end on any lines, while
ours pay for the CNOTs that bring them to the first. Bold marks a loss, and a dash that there is no circuit.

${table(
  ["function", "minimal: lines", "cost", "published", "Bennett: lines", "cost", "ABC", "network: lines", "Toffolis", "ABC and tweedledum"],
  results.map(({ name, runs }) => [name, ...runs.flatMap(cells)]),
)}`;
replaceLastSection("docs/circuits.md", "## Comparison", section);
