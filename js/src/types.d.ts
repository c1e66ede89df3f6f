/** Text, or the bytes of a file in any encoding, binary AIGER included. */
export type Source = string | Uint8Array;

export interface Options {
  /** How many columns are inputs, in a table without a header. */
  inputs?: number;
  /** The Verilog module or BLIF model to read, where several could be meant. */
  top?: string;
  /**
   * "zero", the default, reads don't-care outputs as 0, and "best" chooses them for the fewest lines.
   * If that choice is not proven best, the diagnostics have a warning that says so.
   */
  dontCares?: "zero" | "best";
  /** The most nodes of a BDD. */
  maxNodes?: number;
  /** The most cubes of a cover, and rows of a table. */
  maxCubes?: number;
}

export interface LinesOptions extends Options {
  method?: "auto" | "heuristic" | "dsop" | "bdd" | "search";
}

export interface DsopOptions extends Options {
  /** Whether post compaction runs; it does by default. */
  compact?: boolean;
}

export interface EmbedOptions extends Options {
  /** "cube" by default. */
  method?: "cube" | "bennett" | "rank" | "coded" | "kept";
}

/** A remark on a place in the source. Lines and columns count from 1. */
export interface Diagnostic {
  severity: "Note" | "Warning" | "Error";
  line: number;
  column: number;
  length: number;
  message: string;
}

export interface Reading {
  /** Such as "pla", "table", "values", "formulas", "blif", "bench", "aiger", "verilog", "real" or "qasm". */
  format: string;
  inputNames: string[];
  outputNames: string[];
  diagnostics: Diagnostic[];
}

export interface Shape {
  inputs: number;
  outputs: number;
  constants: number;
  garbage: number;
  lines: number;
}

export interface Lines extends Shape {
  /** False for Algorithm H's estimate. */
  exact: boolean;
  /** The size of the largest class in decimal, since it may pass 2^53. */
  mu: string;
  /** The outputs of that class. */
  pattern: string;
  diagnostics: Diagnostic[];
}

export interface Proof extends Shape {
  /** True bounds on the size of the largest class, in decimal. */
  muAtLeast: string;
  muAtMost: string;
  /** How the lines were proven, in a sentence. */
  how: string;
  diagnostics: Diagnostic[];
}

export interface Dsop {
  rows: { cube: string; pattern: string }[];
  /** The same rows as the text of a PLA. */
  pla: string;
  diagnostics: Diagnostic[];
}

export interface RevembedError extends Error {
  /** "split" asks for the option `inputs`. */
  kind: "input" | "split" | "invalid" | "limit";
  diagnostics: Diagnostic[];
}
