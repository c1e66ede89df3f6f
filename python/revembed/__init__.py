"""Reversible embeddings, circuits and oracles for Boolean functions.

A source is text in any of revembed's formats, bytes, a `Path`, a list of values, or a Python
function with `inputs=N`. The package's README states the bit order.
"""

from __future__ import annotations

import warnings
from os import PathLike
from typing import TYPE_CHECKING

from . import _native
from ._errors import RevembedError, RevembedWarning, refusals
from ._json import decoded, fields_of
from ._objects import Characteristic, Circuit, Embedding
from ._qiskit import Gate, from_qiskit, is_qiskit
from ._records import (
    CheckOptions,
    Diagnostic,
    Dsop,
    DsopOptions,
    EmbedOptions,
    Failure,
    Figures,
    Lines,
    LinesOptions,
    Options,
    Proof,
    Reading,
    Row,
    Shape,
    SynthesizeOptions,
    Verdict,
    Wire,
)
from ._sources import Source, Text, bytes_of, request

if TYPE_CHECKING:
    from qiskit import QuantumCircuit
    from typing_extensions import Unpack

__all__ = [
    "Characteristic",
    "CheckOptions",
    "Circuit",
    "Diagnostic",
    "Dsop",
    "DsopOptions",
    "EmbedOptions",
    "Embedding",
    "Failure",
    "Figures",
    "Gate",
    "Lines",
    "LinesOptions",
    "Options",
    "Proof",
    "Reading",
    "RevembedError",
    "RevembedWarning",
    "Row",
    "Shape",
    "Source",
    "SynthesizeOptions",
    "Verdict",
    "Wire",
    "characteristic",
    "check",
    "count_lines",
    "dsop",
    "embed",
    "link",
    "prove_lines",
    "read",
    "synthesize",
]


def read(source: Source, **options: Unpack[Options]) -> Reading:
    """Shows how the source is understood."""
    with refusals():
        return decoded(Reading, fields_of(_native.read(request(source, options))))


def count_lines(source: Source, **options: Unpack[LinesOptions]) -> Lines:
    """Counts the lines that a reversible embedding needs, by a `method` such as "bdd" or "heuristic"."""
    with refusals():
        return decoded(Lines, fields_of(_native.count_lines(request(source, options, LinesOptions))))


def prove_lines(source: Source, **options: Unpack[Options]) -> Proof:
    """Proves the fewest lines, which may be long before the largest class is known."""
    with refusals():
        return decoded(Proof, fields_of(_native.prove_lines(request(source, options))))


def dsop(source: Source, **options: Unpack[DsopOptions]) -> Dsop:
    """The function as disjoint cubes, by Algorithm D. `compact=False` leaves out post compaction."""
    with refusals():
        return decoded(Dsop, fields_of(_native.dsop(request(source, options, DsopOptions))))


def characteristic(source: Source, **options: Unpack[Options]) -> Characteristic:
    """The BDD of the characteristic function, as a drawing."""
    with refusals():
        return decoded(Characteristic, fields_of(_native.characteristic(request(source, options))))


def embed(source: Source, **options: Unpack[EmbedOptions]) -> Embedding:
    """Embeds the function into a reversible one, by a `method` such as "bennett" or "rank".

    The timeout also holds for each question to the embedding.
    """
    with refusals():
        native = _native.Embedding(request(source, options, EmbedOptions))
    return Embedding(native, fields_of(native.record))


def synthesize(source: Source, **options: Unpack[SynthesizeOptions]) -> Circuit:
    """Builds a circuit and checks it: on the fewest lines, or the cheapest on at most `lines`.

    An `oracle` restores its inputs and helpers, as a quantum algorithm needs. It is the cheapest
    that is found, unless `lines` or the method "minimal" limit it. `outputs="anywhere"` lets the
    outputs leave on any lines.
    """
    with refusals():
        native = _native.Circuit(request(source, options, SynthesizeOptions))
    return Circuit(native, fields_of(native.record))


def check(
    source: Source, circuit: Text | bytearray | memoryview | Circuit | QuantumCircuit, **options: Unpack[CheckOptions]
) -> Verdict:
    """Tells whether a circuit computes the function, or gives an input on which it fails.

    Each output may leave on any line that is not garbage; if some qubits are measured, the others are.
    With `strict=True` it must leave on the line of its name, or else in order. With an `oracle` the circuit
    must also be right for every y, and restore its inputs and ancillae. A verdict that is `right` but
    not `proven` only says that no fault was found.
    """
    if isinstance(circuit, Circuit):
        if circuit.oracle == "phase" and options.get("oracle") is None:
            raise RevembedError('a phase oracle has no outputs to check; give oracle="phase" to check its signs')
        circuit = circuit.write("qasm")
    elif is_qiskit(circuit):
        circuit = from_qiskit(circuit)
    elif isinstance(circuit, (bytearray, memoryview)):
        circuit = bytes(circuit)
    elif not isinstance(circuit, (str, bytes, PathLike)):
        raise TypeError("check takes the function first, and then a circuit or its text")
    with refusals():
        call = request(source, options, CheckOptions)
        verdict = decoded(Verdict, fields_of(_native.check(call, bytes_of(circuit))))
    if verdict.right and call.sizes and verdict.outputs != sorted(verdict.outputs):
        message = f"from the lowest, the bits of the result leave on the qubits {verdict.outputs}, and so not in order"
        warnings.warn(message, RevembedWarning, stacklevel=2)
    return verdict


def link(source: Source, page: str, *, inputs: int | None = None, output_bits: int | None = None) -> str:
    """The address that opens the function on the revembed page that is hosted at `page`."""
    with refusals():
        fragment = _native.fragment(request(source, {"inputs": inputs, "output_bits": output_bits}), inputs)
    return f"{page.partition('#')[0]}#{fragment}"
