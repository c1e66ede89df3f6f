//! The largest inputs that are taken on; `docs/limits.md` lists them for users.

/// Bytes of source text.
pub const BYTES: usize = 32 << 20;
/// Inputs of a function.
pub const INPUTS: usize = 8192;
/// Outputs of a function.
pub const OUTPUTS: usize = 4096;
/// Rows of a table.
pub const ROWS: usize = 1_000_000;
/// Brackets and operators that are open at once in a formula.
pub const NESTING: usize = 10_000;
/// Gates of a netlist, or operations in all formulas of a function.
pub const GATES: usize = 1_000_000;
/// Bits of a Verilog bus or expression.
pub const BUS_BITS: usize = 8192;
/// Words and signs of a Verilog text.
pub const TOKENS: usize = 4_000_000;
/// Lines of a circuit that is read.
pub const CIRCUIT_LINES: usize = 1 << 17;
/// Controls and targets of all gates of a circuit that is read, with its definitions written out.
pub const CIRCUIT_OPERANDS: usize = 16_000_000;
/// Controls and gates of a circuit that is read as a function, and not only checked.
pub const CIRCUIT_STEPS: usize = 4_000_000;
/// Lines of a gate that a list of gates defines by formulas.
pub(crate) const DEFINED_GATE_LINES: usize = 16;
/// Words and signs in all definitions of an OpenQASM text and in any one other statement.
pub(crate) const QASM_TOKENS_HELD: usize = 8_000_000;
/// Words and signs of an OpenQASM text, with its loops and definitions written out.
pub(crate) const QASM_TOKENS_RUN: usize = 40_000_000;
/// Classical bits that qubits are measured into.
pub(crate) const MEASUREMENTS: usize = 1_000_000;
/// Qubits that are simulated together, where algebra does not find what quantum gates do.
pub(crate) const SIMULATED_QUBITS: usize = 16;
/// Changes of an amplitude in those simulations, for a circuit and again for its definitions.
pub(crate) const SIMULATED_AMPLITUDES: usize = 2_000_000_000;
/// Blocks, instances and calls of a netlist that are inside each other, and likewise macros.
pub const DEPTH: usize = 100;
/// Rounds of one loop in Verilog.
pub const ROUNDS: usize = 16_384;
/// Errors, and likewise warnings and notes, that are listed for one text.
pub const REMARKS: usize = 500;
/// Either side of a redundancy function.
pub const REDUNDANCY_SIDE: usize = 14;
/// Length of a restricted growth sequence.
pub const GROWTH_LENGTH: usize = 120;
/// The default budget of nodes in one BDD manager.
pub const NODES: usize = 6_000_000;
/// The default budget of cubes in one cover.
pub const CUBES: usize = 2_000_000;
