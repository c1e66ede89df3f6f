"""The results of the calls, and how they are made from the core's JSON."""

import json
import re
import warnings
from dataclasses import dataclass, field
from typing import Any

from ._errors import Diagnostic, RevembedWarning

# These come in decimal, since they may have any size.
COUNTS = {
    "mu",
    "mu_at_least",
    "mu_at_most",
    "quantum_cost",
    "toffoli_count",
    "t_count",
    "t_count_with_measurement",
}


def fields_of(text: str) -> dict[str, Any]:
    """A record's fields under Python's names. Its warnings are raised at the line that made the call."""
    raised: list[Diagnostic] = []

    def converted(record: dict[str, Any]) -> dict[str, Any]:
        fields = {re.sub("[A-Z]", r"_\g<0>", key).lower(): value for key, value in record.items()}
        for key in fields.keys() & COUNTS:
            fields[key] = int(fields[key])
        for key in fields.keys() & {"diagnostics", "circuit_diagnostics"}:
            fields[key] = [Diagnostic(**remark) for remark in fields[key]]
            raised.extend(remark for remark in fields[key] if remark.severity == "Warning")
        return fields

    fields: dict[str, Any] = json.loads(text, object_hook=converted)
    for remark in raised:
        warnings.warn(str(remark), RevembedWarning, stacklevel=3)
    return fields


@dataclass(frozen=True)
class Reading:
    """How a source was understood."""

    format: str
    input_names: list[str]
    output_names: list[str]
    diagnostics: list[Diagnostic]


@dataclass(frozen=True)
class Shape:
    """How many lines of each kind an embedding has."""

    inputs: int
    outputs: int
    constants: int
    garbage: int
    lines: int


@dataclass(frozen=True)
class Lines(Shape):
    """The fewest lines. `mu` is the size of the largest class, and `pattern` its outputs."""

    exact: bool
    mu: int
    pattern: str
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Proof(Shape):
    """The fewest lines, with true bounds on the size of the largest class."""

    mu_at_least: int
    mu_at_most: int
    how: str
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Row:
    """A cube of inputs, such as "1-0", and its outputs."""

    cube: str
    pattern: str


@dataclass(frozen=True)
class Dsop:
    """Disjoint cubes, also as the text of a PLA."""

    rows: list[Row]
    pla: str = field(repr=False)
    diagnostics: list[Diagnostic] = field(repr=False)


@dataclass(frozen=True)
class Failure:
    """An input on which a circuit is wrong. A "-" in `expected` is a don't-care."""

    input: str
    expected: str
    found: str


@dataclass(frozen=True)
class Verdict:
    """Whether a circuit computes a function, and on which lines, counted from 0. It is true if it does."""

    right: bool
    proven: bool
    inputs: list[int]
    outputs: list[int]
    failure: Failure | None
    reordered: list[int] | None
    report: str = field(repr=False)
    diagnostics: list[Diagnostic] = field(repr=False)
    circuit_diagnostics: list[Diagnostic] = field(repr=False)

    def __bool__(self) -> bool:
        return self.right

    def __str__(self) -> str:
        return self.report


@dataclass(frozen=True)
class Figures:
    """A circuit's size and costs. `proven` is false if it was checked on samples only."""

    lines: int
    gates: int
    quantum_cost: int
    toffoli_count: int
    t_count: int
    t_count_with_measurement: int
    count_model: str = field(repr=False)
    checked: str
    proven: bool
    qasm2_needs_extra_qubit: bool = field(repr=False)


@dataclass(frozen=True)
class Wire:
    """What a line carries at its two ends. A constant must enter as 0."""

    input: str
    output: str
    constant: bool
    garbage: bool


@dataclass(frozen=True)
class Gate:
    """When each line in `controls` has its value, it flips `target`; without one it changes the sign."""

    controls: dict[int, bool]
    target: int | None


@dataclass(frozen=True)
class Characteristic:
    """The BDD of a function's characteristic function, which a notebook draws."""

    svg: str = field(repr=False)
    diagnostics: list[Diagnostic] = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg
