// The time to prove the lines of arithmetic and of netlists.
import { benchmark, records, save } from "./files.js";
import { mebibytes, seconds, table } from "./markdown.js";
import { inTurn, native } from "./measure.js";

export const NETLIST_SECONDS = 15;
/** Quicker netlists are only in the data. */
const SHOWN_SECONDS = 0.25;

const name = (row) => row.file.replace(/\.\w+$/, "");

/** The lines found and those expected, each a number or an interval, must overlap. */
function check(row, result) {
  const [found, known] = [result, row.lines].map((text) => text.split("..").map(Number));
  if (!(found[0] <= known.at(-1) && known[0] <= found.at(-1))) throw new Error(`${row.file} has ${row.lines} lines, not ${result}`);
}

export async function structured({ both }) {
  const rows = await inTurn(records("structured/expected.tsv"), async (row) => {
    const run = await both("prove", benchmark(`structured/${row.file}`));
    check(row, run.native.result);
    return [name(row), row.inputs, row.outputs, run.native.result, seconds(run.native.seconds), seconds(run.browser.seconds)];
  });
  return table(["Function", "Inputs", "Outputs", "Lines", "Native s", "Chromium s"], rows);
}

export function netlists() {
  const files = records("netlists/expected.tsv").filter((row) => row.file.endsWith(".blif"));
  const runs = files.map((row) => {
    const run = native("prove", benchmark(`netlists/${row.file}`), NETLIST_SECONDS);
    check(row, run.result);
    return { ...run, cells: [name(row), row.inputs, row.outputs, run.result, seconds(run.seconds), mebibytes(run.bytes)] };
  });
  save("netlists", ["function", "inputs", "outputs", "lines", "native_s", "peak_memory"], runs.map((run) => run.cells));
  const proven = runs.filter((run) => !run.result.includes(".."));
  const shown = runs.filter((run) => run.seconds >= SHOWN_SECONDS).sort((a, b) => a.seconds - b.seconds);
  const header = ["Function", "Inputs", "Outputs", "Lines", "Native s", "Peak memory"];
  return `${proven.length} of ${runs.length} get proven lines, and the others an interval.\n\n${table(header, shown.map((run) => run.cells))}`;
}
