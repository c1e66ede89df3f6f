// The paper's five experiment tables, with our figures beside the printed ones.
import { benchmark, read, records, save } from "./files.js";
import { seconds, table } from "./markdown.js";
import { inTurn, native } from "./measure.js";

const times = (run) => [seconds(run.native.seconds), seconds(run.browser.seconds)];
const timeColumns = (prefix) => [`${prefix}native_s`, `${prefix}browser_s`];

/** The rows of numbers in the paper's table with this label. */
function printedRows(label) {
  const body = read("paper.tex").split(`\\label{${label}}`)[1].split("\\end{tabularx}")[0];
  const rows = body.split("\n").filter((line) => /^\s*\d+\s*&/.test(line));
  return rows.map((line) => line.split("\\\\")[0].split("&").map((cell) => cell.trim()));
}

/** Writes the tables as data, and gives the counts on which the paper timed out as Markdown. */
export async function paperTables({ both }) {
  const lineRows = records("paper-lines.tsv");
  const counts = await inTurn(lineRows, async (row) => {
    const source = benchmark(row.file);
    const [cube, bdd, auto] = await inTurn(["dsop", "bdd", "auto"], (job) => both(job, source));
    const ours = (run) => (run.native.result === "limit" ? ["limit", "limit"] : times(run));
    for (const { job, native: { result } } of [cube, bdd]) {
      if (result !== "limit" && result !== auto.native.result) throw new Error(`${job} disagrees on ${row.name}`);
    }
    const printed = [row.bdd_lines, row.cube_lines].find((lines) => /\d/.test(lines)) ?? "TO";
    const lines = [row.heuristic_lines, native("heuristic", source).result, printed, auto.native.result];
    return [row.name, ...lines, row.cube_seconds, ...ours(cube), row.bdd_seconds, ...ours(bdd), ...times(auto)];
  });
  const embedded = async (job, source) => {
    const run = await both(job, source);
    return [run.native.result, ...times(run)];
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
  const chi = ["chi_nodes", ...timeColumns("")];
  const countColumns = ["function", "paper_h_lines", "h_lines", "paper_lines", "lines", "paper_dsop_s", ...timeColumns("dsop_"), "paper_bdd_s"];
  save("lines", [...countColumns, ...timeColumns("bdd_"), ...timeColumns("auto_")], counts);
  save("minimal", ["function", "paper_dsop_s", "paper_embedding_s", ...chi], minimal);
  save("bennett", ["function", "paper_s", ...chi], bennett);
  save("redundancy", ["p,q", "paper_s", ...chi], await family("tab:2level-functions", 2, "redundancy"));
  save("restricted-growth", ["p", "paper_s", ...chi], await family("tab:rgrowth", 1, "rgs"));
  const unsolved = counts.filter((cells) => cells[3] === "TO").map((cells) => [cells[0], cells[4], ...cells.slice(-2)]);
  return table(["Function", "Lines", "Native s", "Chromium s"], unsolved);
}
