"""Generated from the Rust types by `UPDATE_EXPECT=1 cargo test types`. Do not edit."""

from dataclasses import dataclass, field
from typing import Literal, TypedDict


class Options(TypedDict, total=False):
    """The options of every call."""
    dont_cares: Literal["zero", "best"]
    """What don't-care outputs become.
    "zero": They are read as 0.
    "best": They are chosen for the fewest lines; a warning says if that is not proven.
    The default is "zero"."""
    inputs: int
    """How many columns are inputs, in a table without a header."""
    max_cubes: int
    """Stop when a cover needs more cubes than this, or a table more rows."""
    max_nodes: int
    """Stop when a BDD needs more nodes than this."""
    top: str
    """The Verilog module or BLIF model to read, where several could be meant."""
    output_bits: int
    """For a Python function or a list of values; by default, as many as the largest value has."""
    timeout: float
    """The seconds after which `TimeoutError` is raised."""


class LinesOptions(Options, total=False):
    method: Literal["auto", "heuristic", "dsop", "bdd", "search"]
    """How to find the size of the largest class.
    "auto": The fastest exact way for the function at hand.
    "heuristic": Algorithm H: an estimate, which may be too high or too low.
    "dsop": Exact, from the disjoint cubes of Algorithm D.
    "bdd": Exact, from the V_x vertices of the characteristic BDD.
    "search": Exact, by branch and bound without listing the patterns.
    The default is "auto"."""


class DsopOptions(Options, total=False):
    compact: bool | None
    """Whether post compaction runs; it does by default."""


class EmbedOptions(Options, total=False):
    method: Literal["cube", "bennett", "rank", "coded", "kept"]
    """Which embedding.
    "cube": On the fewest lines: Algorithm E, or kept inputs where its χ_g would be far larger.
    "bennett": On n + m lines: the inputs are kept, and each output is XORed onto a constant.
    "rank": On the fewest lines: the garbage is the input's rank in its class.
    "coded": On at most n + 1 lines: the outputs are a prefix code and need decoding.
    "kept": On the fewest lines: some inputs stay as the garbage. Not every function allows this.
    The default is "cube"."""


class SynthesizeOptions(Options, total=False):
    """Which circuit to build."""
    lines: int | None
    """The most lines. The quantum cost never rises with this number."""
    method: Literal["minimal", "bennett", "network"] | None
    """The kind of circuit. Without one it is the minimal circuit or, if `lines` or `oracle` is given,
    the cheapest of any kind.
    "minimal": On the fewest lines.
    "bennett": On n + m lines, with a gate for each cube of an XOR of products.
    "network": From a gate network, with helper lines that leave as 0."""
    oracle: Literal["xor", "phase"] | None
    """The kind of oracle, which restores every input and helper. The lines are then x, y and the helpers.
    "xor": (x, y, 0) becomes (x, y ⊕ f(x), 0).
    "phase": For one output: (x, 0) gets a minus sign where f(x) is 1."""
    outputs: Literal["first", "anywhere"]
    """Where the outputs leave. An oracle has a layout of its own.
    "first": On the first lines, in their order.
    "anywhere": Wherever that takes the cheapest gates; the labels tell the lines.
    The default is "first"."""


class CheckOptions(Options, total=False):
    """What to ask of a circuit. By default each output may leave on any line that is not garbage."""
    oracle: Literal["xor", "phase"] | None
    """Strict, and the circuit must be this oracle for every y, with its inputs and ancillae restored. The lines go by name, else x, y, ancillae.
    "xor": (x, y, 0) becomes (x, y ⊕ f(x), 0).
    "phase": For one output: (x, 0) gets a minus sign where f(x) is 1."""
    strict: bool
    """Each output must leave on the line that has its name or label; without names, on the circuit's outputs in their order.
    The default is false."""


CircuitFormat = Literal["real", "qasm", "qasm2"]


@dataclass(frozen=True)
class Diagnostic:
    """A remark on a place in the source text. Lines and columns count from 1."""
    severity: Literal["Note", "Warning", "Error"]
    """How serious it is.
    "Note": Worth knowing.
    "Warning": The text was read, but may not say what was meant.
    "Error": The text cannot be read."""
    line: int
    """The line, from 1."""
    column: int
    """The column in characters, from 1."""
    length: int
    """How many characters it concerns."""
    message: str
    """The cause."""

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}"


@dataclass(frozen=True)
class Reading:
    """How a source was understood."""
    format: str
    """Such as "pla", "table", "values", "formulas", "blif", "bench", "aiger", "verilog", "real" or "qasm"."""
    input_names: list[str]
    output_names: list[str]
    diagnostics: list[Diagnostic]


@dataclass(frozen=True)
class Shape:
    """The size of an embedding: r = p + n = m + ℓ."""
    inputs: int
    """n, the inputs of f."""
    outputs: int
    """m, the outputs of f. It is 0 for a coded embedding, in which no line carries a plain output."""
    constants: int
    """p, the lines that enter as constants."""
    garbage: int
    """ℓ, the lines that leave as garbage."""
    lines: int
    """r, all lines."""


@dataclass(frozen=True)
class Lines(Shape):
    """The fewest lines, and the largest class of inputs with the same outputs."""
    exact: bool
    """False for Algorithm H's estimate."""
    mu: int
    """The size of the largest class."""
    pattern: str
    """The outputs of that class."""
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Proof(Shape):
    """The fewest lines, with true bounds on the size of the largest class."""
    mu_at_least: int
    mu_at_most: int
    how: str
    """How the lines were proven, in a sentence."""
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Row:
    """A cube of inputs, such as "1-0", and its outputs."""
    cube: str
    pattern: str


@dataclass(frozen=True)
class Dsop:
    """The function as disjoint cubes."""
    rows: list[Row]
    pla: str = field(repr=False)
    """The same rows as the text of a PLA."""
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Failure:
    """An input on which a circuit is wrong."""
    input: str
    """A bit for each input of the function."""
    expected: str
    """The function's value there, with `-` for a don't-care."""
    found: str
    """What leaves on the lines of the outputs. For an XOR oracle it is what is XORed onto them, with the y that the report gives; for a phase oracle, 1 is a minus sign."""


@dataclass(frozen=True)
class Verdict:
    """Whether a circuit computes a function, and on which lines."""
    right: bool
    """False if the circuit is wrong. True if it is proven right, or else if no fault was found."""
    proven: bool
    """False if no fault was found, but no proof either."""
    inputs: list[int]
    """The line, from 0, on which each input enters. Other lines are constants, or else 0."""
    outputs: list[int]
    """The line on which each output leaves; where an output is on none, the line nearest to it."""
    failure: Failure | None
    """An input on which it is wrong. There is none if it has too few lines, or too many inputs."""
    reordered: list[int] | None
    """Other lines for the inputs, with which a wrong circuit would be right: the reverse order, or any order of up to five inputs."""
    moved: list[int]
    """The outputs, from 0, that were found on another line than a strict check wants."""
    changed: list[int]
    """The lines that hold no output and do not leave as they entered."""
    prepared: list[int] | None
    """The lines whose opening NOT gates are all that makes the circuit wrong, as when they set a test input."""
    report: str = field(repr=False)
    """All of this in a few sentences, one a line, which count the circuit's lines from 1."""
    diagnostics: list[Diagnostic] = field(repr=False)
    """Warnings and notes on the function's text."""
    circuit_diagnostics: list[Diagnostic] = field(repr=False)
    """Warnings and notes on the circuit's text."""

    def __bool__(self) -> bool:
        return self.right

    def __str__(self) -> str:
        return self.report


@dataclass(frozen=True)
class Figures:
    """A circuit's size and costs, and how it was checked."""
    lines: int
    gates: int
    quantum_cost: int
    """By RevLib's NCV table."""
    toffoli_count: int
    t_count: int
    t_count_with_measurement: int
    """At 4 for each AND, with helpers undone by measurement."""
    count_model: str = field(repr=False)
    """How Toffoli and T gates are counted."""
    checked: str
    """What the circuit was checked on, in words."""
    proven: bool
    """False if it was checked on samples only."""
    qasm2_needs_extra_qubit: bool = field(repr=False)
    """Whether the format "qasm2" adds a last qubit, which it leaves unchanged."""


@dataclass(frozen=True)
class Wire:
    """What a line of a synthesised circuit carries at its two ends."""
    input: str
    output: str
    constant: bool
    """Whether it must enter as 0."""
    garbage: bool


Oracle = Literal["xor", "phase"]


ErrorKind = Literal["input", "split", "invalid", "limit"]
