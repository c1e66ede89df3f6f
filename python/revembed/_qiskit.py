"""To and from Qiskit's circuits, where qubit i is line i. Qiskit is imported only when it is needed."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, SupportsFloat

from ._errors import RevembedError, RevembedWarning

if TYPE_CHECKING:
    from qiskit import QuantumCircuit
    from qiskit.circuit import Operation

# The classes of Qiskit that are passed on by their names in OpenQASM. Any other gate goes by its definition.
STANDARD = {"IGate": "id", "PhaseGate": "p", "GlobalPhaseGate": "gphase"} | {
    f"{name}Gate": name.lower()
    for name in ("X", "Y", "Z", "H", "S", "Sdg", "T", "Tdg", "SX", "SXdg", "RX", "RY", "RZ", "U", "Swap")
}


@dataclass(frozen=True)
class Gate:
    """When each line in `controls` has its value, it flips `target`; without one it changes the sign."""

    controls: dict[int, bool]
    target: int | None


def warn_of_order(register: str, names: list[str]) -> None:
    """Qiskit draws the register's own numbers, which mislead where the names are numbered otherwise."""
    highest: dict[str, int] = {}
    for name in names:
        if numbered := re.fullmatch(r"(.*?)(\d+)]?", name):
            stem, number = numbered[1], int(numbered[2])
            if number < highest.get(stem, 0):
                order = ", ".join(names[:8]) + ", …" * (len(names) > 8)
                message = f"from qubit 0 on, the register {register} holds {order}: the inputs as the text lists them"
                warnings.warn(message, RevembedWarning, stacklevel=3)
                return
            highest[stem] = number


def to_qiskit(registers: list[tuple[str, int]], gates: list[Gate]) -> QuantumCircuit:
    try:
        from qiskit import QuantumCircuit, QuantumRegister
    except ImportError as error:
        raise ImportError("to_qiskit needs Qiskit: pip install qiskit") from error
    circuit = QuantumCircuit(*(QuantumRegister(size, name) for name, size in registers if size))
    for gate in gates:
        controls = dict(gate.controls)
        target, is_positive = controls.popitem() if gate.target is None else (gate.target, True)
        lines, state = list(controls), sum(value << at for at, value in enumerate(controls.values()))
        if not is_positive:
            circuit.x(target)
        if gate.target is not None and lines:
            circuit.mcx(lines, target, ctrl_state=state)
        elif gate.target is not None:
            circuit.x(target)
        elif lines:
            circuit.mcp(math.pi, lines, target, ctrl_state=state)
        else:
            circuit.z(target)
        if not is_positive:
            circuit.x(target)
    return circuit


def qiskit_class(operation: Operation) -> str | None:
    """The name of its class, if that is Qiskit's own. Its `name` says nothing, as a user may choose any."""
    kind = getattr(operation, "base_class", type(operation))
    return str(kind.__name__) if kind.__module__.startswith("qiskit.") else None


def is_controlled_base_gate(operation: Operation) -> bool:
    """Whether it is just its `base_gate` with controls. Some controlled gates have ancillae or a further phase."""
    base = getattr(operation, "base_gate", None)
    return (
        base is not None
        and qiskit_class(operation) is not None
        and base.num_qubits + operation.num_ctrl_qubits == operation.num_qubits
        and len(base.params) == len(operation.params)
    )


def angles(values: list[SupportsFloat]) -> str:
    try:
        return f"({', '.join(repr(float(value)) for value in values)})" if values else ""
    except (TypeError, RuntimeError):
        raise RevembedError("a parameter has no value; give it one with assign_parameters") from None


def statements(
    operation: Operation, qubits: list[str], bits: list[str], modifiers: str = "", outer: int = 0
) -> Iterator[str]:
    """OpenQASM for an operation. The first `outer` qubits are the controls that `modifiers` stand for."""
    kind = qiskit_class(operation)
    # Qiskit 1 keeps what `c_if` sets in `_condition`.
    if hasattr(operation, "blocks") or getattr(operation, "_condition", None) is not None:
        raise RevembedError("a condition or a loop is not read: a circuit is a fixed list of gates")
    if kind in STANDARD:
        yield f"{modifiers}{STANDARD[kind]}{angles(operation.params)} {', '.join(qubits)};"
    elif kind == "Measure" and not outer:
        yield f"{bits[0]} = measure {qubits[0]};"
    elif kind == "Reset" and not outer:
        yield f"reset {qubits[0]};"
    elif kind in ("Barrier", "Delay"):
        return
    elif is_controlled_base_gate(operation):
        controls = operation.num_ctrl_qubits
        own = ("ctrl @ " if operation.ctrl_state >> at & 1 else "negctrl @ " for at in range(controls))
        yield from statements(operation.base_gate, qubits, bits, modifiers + "".join(own), outer + controls)
    elif (inner := getattr(operation, "definition", None)) is not None:
        if outer and inner.global_phase:
            yield f"{modifiers}gphase{angles([inner.global_phase])} {', '.join(qubits[:outer])};"
        for part in inner.data:
            own_qubits = [qubits[outer + inner.find_bit(qubit).index] for qubit in part.qubits]
            own_bits = [bits[inner.find_bit(bit).index] for bit in part.clbits]
            yield from statements(part.operation, qubits[:outer] + own_qubits, own_bits, modifiers, outer)
    else:
        raise RevembedError(f"{operation.name} has no definition that says what it does")


def is_qiskit(value: object) -> bool:
    return hasattr(value, "num_qubits")


def from_qiskit(circuit: QuantumCircuit) -> str:
    """A circuit or a gate as OpenQASM, with its registers' names as those of the lines.

    Line n of the text is the n-th instruction, so that a message about a line can be traced back.
    """
    if not hasattr(circuit, "qubits"):
        from qiskit import QuantumCircuit

        circuit = QuantumCircuit(circuit.num_qubits, circuit.num_clbits).compose(circuit)
    lines = []
    for number, step in enumerate(circuit.data):
        qubits = [f"q[{circuit.find_bit(qubit).index}]" for qubit in step.qubits]
        bits = [f"c[{circuit.find_bit(bit).index}]" for bit in step.clbits]
        try:
            lines.append(" ".join(statements(step.operation, qubits, bits)))
        except RevembedError as error:
            raise RevembedError(f"instruction {number} ({step.operation.name}): {error}", "input") from None
    for at, qubit in enumerate(circuit.qubits):
        for register, index in circuit.find_bit(qubit).registers[:1]:
            name = re.sub(r"\W", "_", register.name) + (f"[{index}]" if register.size > 1 else "")
            lines.append(f"// q[{at}]: {name} -> {name}")
    return f"OPENQASM 3; qubit[{circuit.num_qubits}] q; bit[{circuit.num_clbits}] c; " + "\n".join(lines)
