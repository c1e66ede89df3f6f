// Has `check` and ABC's `cec` judge our circuits for wide netlists, and rewrites the last section of docs/checking.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { replaceLastSection, table } from "./markdown.js";

const FOLDER = "../shared/benchmarks";
const CASES = [
  { file: "netlists/C6288.blif" },
  { file: "netlists/C6288.blif", isSpoilt: true },
  { file: "epfl/max.aig" },
  { file: "epfl/sin.aig" },
  { file: "epfl/voter.aig" },
];
const RUNS = 3;
const [revembed, scratch] = [process.argv[2], mkdtempSync(join(tmpdir(), "bench-check-"))];

/** The lines, the inputs, the outputs and the gates of a .real file of Toffoli gates. */
function parse(real) {
  const words = (keyword) => real.match(new RegExp(`^\\.${keyword} (.*)`, "m"))[1].split(" ");
  const lines = words("variables");
  const unmarked = (keyword) => lines.filter((_, at) => words(keyword)[0][at] === "-");
  const gates = real.match(/^t\d+ .*/gm).map((gate) => gate.split(" ").slice(1));
  return { lines, inputs: unmarked("constants"), outputs: unmarked("garbage"), gates };
}

/** The circuit with a last gate that flips an output on just one input. */
function spoilt(real) {
  const { inputs, outputs } = parse(real);
  const controls = inputs.map((name, at) => (at % 3 ? name : `-${name}`));
  return real.replace(/^\.end/m, `t${inputs.length + 1} ${controls.join(" ")} ${outputs[outputs.length >> 1]}\n.end`);
}

/** An AND and an XOR for each gate. */
function blif(real) {
  const { lines, inputs, outputs, gates } = parse(real);
  const signals = new Map(lines.map((line) => [line, "zero"]));
  inputs.forEach((line, at) => signals.set(line, `input${at}`));
  const text = [".model circuit", `.inputs ${inputs.map((line) => signals.get(line)).join(" ")}`, `.outputs ${outputs.map((_, at) => `output${at}`).join(" ")}`, ".names zero"];
  gates.forEach((gate, at) => {
    const [controls, target] = [gate.slice(0, -1), gate.at(-1)];
    text.push(`.names ${controls.map((control) => signals.get(control.replace(/^-/, ""))).join(" ")} product${at}`);
    text.push(`${controls.map((control) => (control.startsWith("-") ? 0 : 1)).join("")} 1`.trim());
    text.push(`.names product${at} ${signals.get(target)} sum${at}`, "01 1", "10 1");
    signals.set(target, `sum${at}`);
  });
  outputs.forEach((line, at) => text.push(`.names ${signals.get(line)} output${at}`, "1 1"));
  return `${text.join("\n")}\n.end\n`;
}

/** The seconds of the quickest run, each of which must print `verdict`. */
function timed(program, options, verdict) {
  const once = () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(program, options, { encoding: "utf8" });
    if (!verdict.test(stdout)) throw new Error(`${program} ${options.join(" ")}: ${stdout}${stderr}`);
    return (performance.now() - start) / 1000;
  };
  return Math.min(...Array.from({ length: RUNS }, once));
}

function row({ file, isSpoilt }) {
  const [source, ourFile, theirFile] = [`${FOLDER}/${file}`, join(scratch, "circuit.real"), join(scratch, "circuit.blif")];
  execFileSync(revembed, ["synth", source, "--method", "network", "-o", ourFile], { stdio: "ignore" });
  const right = readFileSync(ourFile, "utf8");
  const real = isSpoilt ? spoilt(right) : right;
  writeFileSync(ourFile, real);
  writeFileSync(theirFile, blif(real));
  const ours = timed(revembed, ["check", source, ourFile, "--strict"], isSpoilt ? /^The circuit does not/ : /^The circuit computes f/);
  const theirs = timed("berkeley-abc", ["-q", `cec -n ${source} ${theirFile}`], isSpoilt ? /NOT EQUIVALENT/ : /are equivalent/);
  const { inputs, gates } = parse(real);
  const name = basename(file).replace(/\..*/, "") + (isSpoilt ? ", wrong on one input" : "");
  return [name, inputs.length, gates.length.toLocaleString("en-US"), ...[ours, theirs, ours / theirs].map((value) => value.toFixed(2))];
}

const rows = CASES.map(row);
rmSync(scratch, { recursive: true });
replaceLastSection(
  "docs/checking.md",
  "## Speed",
  `\`scripts/bench-check\` writes this section. The circuits are those of \`synth --method network\` for a 16-bit multiplier from ISCAS'85 and
for three EPFL netlists (Amarú, Gaillardon and De Micheli). Berkeley ABC gets each as BLIF, with an AND and an XOR for each gate, and runs
\`cec -n\`. It compares only the outputs, while \`check --strict\` also finds out which other lines are left changed. The times are in
seconds, for the whole command, and the best of ${RUNS} runs on ${cpus()[0].model.trim()}.

${table(["netlist", "inputs", "gates", "`check`", "ABC `cec`", "ratio"], rows)}`,
);
