"""The results that can be drawn, or asked further questions."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _native, _qiskit
from ._errors import RevembedError, refusals
from ._json import decoded
from ._qiskit import Gate
from ._records import CircuitFormat, Diagnostic, Figures, Oracle, Shape, Wire

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

# Changes whenever the data of a pickled circuit does.
PICKLE_VERSION = 1


@dataclass(frozen=True)
class Characteristic:
    """The BDD of a function's characteristic function, which a notebook draws."""

    svg: str = field(repr=False)
    diagnostics: list[Diagnostic] = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


class Circuit:
    """A circuit that has been checked against its function. A notebook draws it, and it can be pickled."""

    def __init__(self, native: _native.Circuit, fields: dict[str, Any]) -> None:
        self._native = native
        self._gates: str = fields["gates"]
        self.figures = decoded(Figures, fields["figures"])
        self.wires = decoded(list[Wire], fields["wires"])
        self.output_lines: list[int] = fields["outputLines"]
        self.oracle: Oracle | None = fields["oracle"]
        self.diagnostics = decoded(list[Diagnostic], fields["diagnostics"])

    def __getstate__(self) -> dict[str, Any]:
        return {"version": PICKLE_VERSION, "circuit": self._native.stored(), "record": self._native.record}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state.get("version") != PICKLE_VERSION:
            found = f"this circuit was pickled in format {state.get('version')}"
            raise RevembedError(f"{found}, but this release of revembed reads format {PICKLE_VERSION}")
        with refusals():
            native = _native.Circuit.restored(state["circuit"], state["record"])
        Circuit.__init__(self, native, json.loads(native.record))

    @cached_property
    def gates(self) -> list[Gate]:
        """The gates from left to right."""
        return [Gate(dict(controls), target) for controls, target in json.loads(self._gates)]

    def run(self, bits: str) -> str:
        """What the lines leave as, given a bit for each."""
        with refusals():
            return self._native.run(bits)

    def write(self, format: CircuitFormat) -> str:
        """The text of a file: RevLib's format, OpenQASM 3 or OpenQASM 2."""
        with refusals():
            return self._native.write(format)

    def svg(self) -> str:
        """A drawing."""
        with refusals():
            return self._native.svg()

    def to_qiskit(self) -> QuantumCircuit:
        """An oracle has the registers `x`, `y` and `helpers`; any other circuit has `constants` and `x`."""
        constants = sum(wire.constant for wire in self.wires)
        inputs, outputs = len(self.wires) - constants, len(self.output_lines)
        registers = [("constants", constants), ("x", inputs)]
        if self.oracle is not None:
            registers = [("x", inputs), ("y", outputs), ("helpers", constants - outputs)]
        _qiskit.warn_of_order("x", [wire.input for wire in self.wires if not wire.constant])
        return _qiskit.to_qiskit(registers, self.gates)

    def __repr__(self) -> str:
        return f"<Circuit: {self.figures}>"

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except RevembedError:
            return None


class Embedding:
    """A reversible function g, from constants and inputs to outputs and garbage."""

    def __init__(self, native: _native.Embedding, fields: dict[str, Any]) -> None:
        self._native = native
        self.shape = decoded(Shape, fields["shape"])
        self.diagnostics = decoded(list[Diagnostic], fields["diagnostics"])

    def forward(self, bits: str) -> str | None:
        """g of these bits, if it is defined there."""
        with refusals():
            return self._native.forward(bits)

    def inverse(self, bits: str) -> str | None:
        """The bits that g maps to these, if there are any."""
        with refusals():
            return self._native.inverse(bits)

    def table(self) -> list[tuple[str, str]]:
        """Every value where g is defined, with its image."""
        with refusals():
            return self._native.table()

    def verify(self) -> bool:
        """Proves on BDDs that g is an injective function that agrees with f on every input."""
        with refusals():
            return self._native.verify()

    def __repr__(self) -> str:
        return f"<Embedding: {self.shape}>"
