// Runs `synth` on every function of circuits.tsv, and rewrites the last section of docs/circuits.md.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { geometricMean, replaceLastSection, table } from "./markdown.js";

const FOLDER = "../shared/benchmarks";
const LIMIT_REACHED = 3;
const METHODS = [
  { method: "minimal", figure: "quantum cost", column: "published_cost", rival: "best published" },
  // ABC's circuit for co14 has gates with no idle line, whose cost would swamp the mean.
  { method: "bennett", figure: "quantum cost", column: "exorcism_cost", rival: "ABC `&exorcism`", leaveOut: "co14" },
  { method: "network", figure: "Toffoli count", column: "network_toffolis", rival: "ABC and tweedledum" },
];

function measure(row, { method, figure, column }) {
  const options = ["synth", `${FOLDER}/${row.file}`, "--method", method, "--timeout", "60"];
  const start = performance.now();
  const run = spawnSync(process.argv[2], options, { encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  console.error(`${row.function} ${method}: ${seconds.toFixed(1)} s`);
  if (run.status === LIMIT_REACHED) return { seconds, theirs: Number(row[column]) };
  if (run.status !== 0) throw new Error(run.error ?? run.stderr);
  const [, lines, ours] = run.stderr.match(new RegExp(`^lines (\\d+).*?${figure} (\\d+)`, "m")).map(Number);
  if (method === "minimal" && lines !== Number(row.fewest_lines)) throw new Error(`${row.function} has ${lines} lines`);
  return { seconds, lines, ours, theirs: Number(row[column]) };
}

const [header, ...records] = readFileSync(`${FOLDER}/circuits.tsv`, "utf8").trim().split("\n").map((line) => line.split("\t"));
const rows = records.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
const results = rows.map((row) => ({ name: row.function, runs: METHODS.map((method) => measure(row, method)) }));

function summary({ method, figure, rival, leaveOut }, at) {
  const runs = results.map(({ name, runs }) => ({ name, ...runs[at], ratio: runs[at].ours / runs[at].theirs }));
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
const section = `\`scripts/bench-circuits\` writes this section. The ratios are ours to theirs. The times are those of the whole command on
${cpus()[0].model.trim()}, with ${cpus().length} cores.

${table(["method", "compared by", "functions", "geometric mean", "median", "where we lose", "slowest"], METHODS.map(summary))}

The functions are RevLib's (Wille, Große, Teuber, Dueck and Drechsler, ISMVL 2008). The published cost is that of the cheapest
circuit on the fewest lines that we could get from RevLib and from Maslov's benchmarks; its outputs may end on any lines, while
ours pay for the CNOTs that bring them to the first. Bold marks a loss, and a dash that there is no circuit.

${table(
  ["function", "minimal: lines", "cost", "published", "Bennett: lines", "cost", "ABC", "network: lines", "Toffolis", "ABC and tweedledum"],
  results.map(({ name, runs }) => [name, ...runs.flatMap(cells)]),
)}`;
replaceLastSection("docs/circuits.md", "## Comparison", section);
