// The paper's five experiment tables, with our figures beside the printed ones.
import { readFileSync } from "node:fs";
import { seconds, table } from "./markdown.js";
import { native } from "./measure.js";

const read = (path) => readFileSync(`../shared/${path}`, "utf8");
const benchmark = (file) => read(`benchmarks/${file}`);
const times = (run) => `${seconds(run.native.seconds)} / ${seconds(run.browser.seconds)}`;
const OURS = "native / browser s";

function records(name) {
  const [header, ...rows] = benchmark(name).trim().split("\n").map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((key, at) => [key, cells[at]])));
}

/** The rows of numbers in the paper's table with this label. */
function printedRows(label) {
  const body = read("paper.tex").split(`\\label{${label}}`)[1].split("\\end{tabularx}")[0];
  const rows = body.split("\n").filter((line) => /^\s*\d+\s*&/.test(line));
  return rows.map((line) => line.split("\\\\")[0].split("&").map((cell) => cell.trim()));
}

async function inTurn(items, row) {
  const rows = [];
  for (const item of items) rows.push(await row(item));
  return rows;
}

export async function paperTables({ both }) {
  const lineRows = records("paper-lines.tsv");
  const counts = await inTurn(lineRows, async (row) => {
    const source = benchmark(row.file);
    const [cube, bdd, auto] = await inTurn(["dsop", "bdd", "auto"], (job) => both(job, source));
    const ours = (run) => (run.native.result === "limit" ? "limit" : times(run));
    for (const { job, native: { result } } of [cube, bdd]) {
      if (result !== "limit" && result !== auto.native.result) throw new Error(`${job} disagrees on ${row.name}`);
    }
    const printed = [row.bdd_lines, row.cube_lines].find((lines) => /\d/.test(lines)) ?? "TO";
    const estimates = `${row.heuristic_lines} / ${native("heuristic", source).result}`;
    return [row.name, estimates, `${printed} / ${auto.native.result}`, row.cube_seconds, ours(cube), row.bdd_seconds, ours(bdd), times(auto)];
  });
  const embedded = async (job, source) => {
    const run = await both(job, source);
    return [run.native.result, times(run)];
  };
  const minimal = await inTurn(
    lineRows.filter((row) => row.cube_seconds !== "TO"),
    async (row) => [row.name, row.cube_seconds, row.embed_seconds, ...(await embedded("cube", benchmark(row.file)))],
  );
  const bennett = await inTurn(records("paper-bennett.tsv"), async (row) => [row.name, row.seconds, ...(await embedded("bennett", benchmark(row.file)))]);
  const family = (label, sizes, name) =>
    inTurn(printedRows(label), async (cells) => {
      const size = cells.slice(0, sizes).join(",");
      return [size, cells.at(-1), ...(await embedded("bennett", `family ${name}:${size}`))];
    });
  const chi = ["χ_g nodes", OURS];
  return `## Lines

${table(["Function", "H: paper / ours", "Exact: paper / ours", "Cube: paper s", `Cube: ${OURS}`, "BDD: paper s", `BDD: ${OURS}`, `Auto: ${OURS}`], counts)}

## Minimal embedding

Our time covers the DSOP, χ_g and its symbolic verification.

${table(["Function", "Paper: DSOP s", "Paper: embedding s", ...chi], minimal)}

## Bennett embedding of LGSynth'93

${table(["Function", "Paper s", ...chi], bennett)}

## Bennett embedding of redundancy functions

${table(["p, q", "Paper s", ...chi], await family("tab:2level-functions", 2, "redundancy"))}

## Bennett embedding of restricted growth sequences

${table(["p", "Paper s", ...chi], await family("tab:rgrowth", 1, "rgs"))}`;
}
