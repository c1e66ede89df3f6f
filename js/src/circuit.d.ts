export interface SynthesizeOptions extends Options {
  /** "minimal" by default; with `lines` or `oracle`, the cheapest of any kind. */
  method?: "minimal" | "bennett" | "network";
  /** Where the outputs leave: on the "first" lines, the default, or "anywhere", which `wires` then tells. */
  outputs?: "first" | "anywhere";
  /** The most lines. The quantum cost never rises with this number. */
  lines?: number;
  /** Restores every input and helper. The lines are x, then y unless it is "phase", then the helpers. */
  oracle?: "xor" | "phase";
}

/** Lines count from 0 here, and from 1 in the report. */
export interface Verdict {
  right: boolean;
  /** False if it was found right on samples only. */
  proven: boolean;
  /** The line on which each input enters. */
  inputs: number[];
  /** The line on which each output leaves, or else the line that is nearest to it. */
  outputs: number[];
  /** Missing if the circuit is right, has too few lines, or has too many inputs. A "-" is a don't-care. */
  failure?: { input: string; expected: string; found: string };
  /** Other lines for up to five inputs, with which a wrong circuit would be right. */
  reordered?: number[];
  /** All of this in a few sentences. */
  report: string;
  /** Warnings and notes on the function's text, and on the circuit's. */
  diagnostics: Diagnostic[];
  circuitDiagnostics: Diagnostic[];
}

/** RevLib's format, OpenQASM 3, or OpenQASM 2 in the gates x, cx and ccx. */
export type CircuitFormat = "real" | "qasm" | "qasm2";

export interface Toffoli {
  /** A symbol for each line: "1" is a positive control, "0" a negative one, and "-" none. */
  controls: string;
  /** The line that is flipped, from 0. */
  target: number;
}

/** What a line carries at its two ends. */
export interface Wire {
  input: string;
  output: string;
  /** Whether it must enter as 0. */
  constant: boolean;
  garbage: boolean;
}

/** Costs are in decimal, since they may pass 2^53. */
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
