// Generated from the Rust types by `UPDATE_EXPECT=1 cargo test types`. Do not edit.
// A count that may pass 2^53 is a string of decimal digits.

/** Text, or the bytes of a file in any encoding, binary AIGER included. */
export type Source = string | Uint8Array;

/** The options of every call. */
export interface Options {
  /** What don't-care outputs become.
   * "zero": They are read as 0.
   * "best": They are chosen for the fewest lines; a warning says if that is not proven.
   * The default is "zero". */
  dontCares?: "zero" | "best";
  /** How many columns are inputs, in a table without a header. */
  inputs?: number;
  /** Stop when a cover needs more cubes than this, or a table more rows. */
  maxCubes?: number;
  /** Stop when a BDD needs more nodes than this. */
  maxNodes?: number;
  /** The Verilog module or BLIF model to read, where several could be meant. */
  top?: string;
}

export interface LinesOptions extends Options {
  /** How to find the size of the largest class.
   * "auto": The fastest exact way for the function at hand.
   * "heuristic": Algorithm H: an estimate, which may be too high or too low.
   * "dsop": Exact, from the disjoint cubes of Algorithm D.
   * "bdd": Exact, from the V_x vertices of the characteristic BDD.
   * "search": Exact, by branch and bound without listing the patterns.
   * The default is "auto". */
  method?: "auto" | "heuristic" | "dsop" | "bdd" | "search";
}

export interface DsopOptions extends Options {
  /** Whether post compaction runs; it does by default. */
  compact?: boolean;
}

export interface EmbedOptions extends Options {
  /** Which embedding.
   * "cube": On the fewest lines: Algorithm E, or kept inputs where its χ_g would be far larger.
   * "bennett": On n + m lines: the inputs are kept, and each output is XORed onto a constant.
   * "rank": On the fewest lines: the garbage is the input's rank in its class.
   * "coded": On at most n + 1 lines: the outputs are a prefix code and need decoding.
   * "kept": On the fewest lines: some inputs stay as the garbage. Not every function allows this.
   * The default is "cube". */
  method?: "cube" | "bennett" | "rank" | "coded" | "kept";
}

/** Which circuit to build. */
export interface SynthesizeOptions extends Options {
  /** The most lines. The quantum cost never rises with this number. */
  lines?: number;
  /** The kind of circuit. Without one it is the minimal circuit or, if `lines` or `oracle` is given,
   * the cheapest of any kind.
   * "minimal": On the fewest lines.
   * "bennett": On n + m lines, with a gate for each cube of an XOR of products.
   * "network": From a gate network, with helper lines that leave as 0. */
  method?: "minimal" | "bennett" | "network";
  /** The kind of oracle, which restores every input and helper. The lines are then x, y and the helpers.
   * "xor": (x, y, 0) becomes (x, y ⊕ f(x), 0).
   * "phase": For one output: (x, 0) gets a minus sign where f(x) is 1. */
  oracle?: "xor" | "phase";
  /** Where the outputs leave. An oracle has a layout of its own.
   * "first": On the first lines, in their order.
   * "anywhere": Wherever that takes the cheapest gates; the labels tell the lines.
   * The default is "first". */
  outputs?: "first" | "anywhere";
}

/** What to ask of a circuit. By default each output may leave on any line that is not garbage. */
export interface CheckOptions extends Options {
  /** Strict, and the circuit must be this oracle for every y, with its inputs and ancillae restored. The lines go by name, else x, y, ancillae.
   * "xor": (x, y, 0) becomes (x, y ⊕ f(x), 0).
   * "phase": For one output: (x, 0) gets a minus sign where f(x) is 1. */
  oracle?: "xor" | "phase";
  /** Each output must leave on the line that has its name or label; without names, on the circuit's outputs in their order.
   * The default is false. */
  strict?: boolean;
}

/** RevLib's format, OpenQASM 3, or OpenQASM 2 in the gates x, cx and ccx. */
export type CircuitFormat = "real" | "qasm" | "qasm2";

/** A remark on a place in the source text. Lines and columns count from 1. */
export interface Diagnostic {
  /** How serious it is.
   * "Note": Worth knowing.
   * "Warning": The text was read, but may not say what was meant.
   * "Error": The text cannot be read. */
  severity: "Note" | "Warning" | "Error";
  /** The line, from 1. */
  line: number;
  /** The column in characters, from 1. */
  column: number;
  /** How many characters it concerns. */
  length: number;
  /** The cause. */
  message: string;
}

/** How a source was understood. */
export interface Reading {
  /** Such as "pla", "table", "values", "formulas", "blif", "bench", "aiger", "verilog", "real" or "qasm". */
  format: string;
  inputNames: string[];
  outputNames: string[];
  diagnostics: Diagnostic[];
}

/** The size of an embedding: r = p + n = m + ℓ. */
export interface Shape {
  /** n, the inputs of f. */
  inputs: number;
  /** m, the outputs of f. It is 0 for a coded embedding, in which no line carries a plain output. */
  outputs: number;
  /** p, the lines that enter as constants. */
  constants: number;
  /** ℓ, the lines that leave as garbage. */
  garbage: number;
  /** r, all lines. */
  lines: number;
}

/** The fewest lines, and the largest class of inputs with the same outputs. */
export interface Lines extends Shape {
  /** False for Algorithm H's estimate. */
  exact: boolean;
  /** The size of the largest class. */
  mu: string;
  /** The outputs of that class. */
  pattern: string;
  diagnostics: Diagnostic[];
}

/** The fewest lines, with true bounds on the size of the largest class. */
export interface Proof extends Shape {
  muAtLeast: string;
  muAtMost: string;
  /** How the lines were proven, in a sentence. */
  how: string;
  diagnostics: Diagnostic[];
}

/** A cube of inputs, such as "1-0", and its outputs. */
export interface Row {
  cube: string;
  pattern: string;
}

/** The function as disjoint cubes. */
export interface Dsop {
  rows: Row[];
  /** The same rows as the text of a PLA. */
  pla: string;
  diagnostics: Diagnostic[];
}

/** An input on which a circuit is wrong. */
export interface Failure {
  /** A bit for each input of the function. */
  input: string;
  /** The function's value there, with `-` for a don't-care. */
  expected: string;
  /** What leaves on the lines of the outputs. For an XOR oracle it is what is XORed onto them, with the y that the report gives; for a phase oracle, 1 is a minus sign. */
  found: string;
}

/** Whether a circuit computes a function, and on which lines. */
export interface Verdict {
  /** False if the circuit is wrong. True if it is proven right, or else if no fault was found. */
  right: boolean;
  /** False if no fault was found, but no proof either. */
  proven: boolean;
  /** The line, from 0, on which each input enters. Other lines are constants, or else 0. */
  inputs: number[];
  /** The line on which each output leaves; where an output is on none, the line nearest to it. */
  outputs: number[];
  /** An input on which it is wrong. There is none if it has too few lines, or too many inputs. */
  failure?: Failure;
  /** Other lines for the inputs, with which a wrong circuit would be right: the reverse order, or any order of up to five inputs. */
  reordered?: number[];
  /** The outputs, from 0, that were found on another line than a strict check wants. */
  moved: number[];
  /** The lines that hold no output and do not leave as they entered. */
  changed: number[];
  /** The lines whose opening NOT gates are all that makes the circuit wrong, as when they set a test input. */
  prepared?: number[];
  /** All of this in a few sentences, one a line, which count the circuit's lines from 1. */
  report: string;
  /** Warnings and notes on the function's text. */
  diagnostics: Diagnostic[];
  /** Warnings and notes on the circuit's text. */
  circuitDiagnostics: Diagnostic[];
}

/** A circuit's size and costs, and how it was checked. */
export interface Figures {
  lines: number;
  gates: number;
  /** By RevLib's NCV table. */
  quantumCost: string;
  toffoliCount: string;
  tCount: string;
  /** At 4 for each AND, with helpers undone by measurement. */
  tCountWithMeasurement: string;
  /** How Toffoli and T gates are counted. */
  countModel: string;
  /** What the circuit was checked on, in words. */
  checked: string;
  /** False if it was checked on samples only. */
  proven: boolean;
  /** Whether the format "qasm2" adds a last qubit, which it leaves unchanged. */
  qasm2NeedsExtraQubit: boolean;
}

/** What a line of a synthesised circuit carries at its two ends. */
export interface Wire {
  input: string;
  output: string;
  /** Whether it must enter as 0. */
  constant: boolean;
  garbage: boolean;
}

/** A Toffoli gate: flips `target` when the lines lie in the cube `controls`. */
export interface Toffoli {
  /** A symbol for each line: `1` is a positive control, `0` a negative one, and `-` none. */
  controls: string;
  /** The line that is flipped, from 0. */
  target: number;
}

/** What an exception tells beside its message. */
export interface RevembedError extends Error {
  /** "input": The text is wrong, at the places of the diagnostics.
   * "split": A table needs the option `inputs`.
   * "invalid": The request makes no sense for this function.
   * "limit": A size limit or a budget was reached. */
  kind: "input" | "split" | "invalid" | "limit";
  diagnostics: Diagnostic[];
}
