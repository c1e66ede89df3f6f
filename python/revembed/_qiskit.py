"""To and from Qiskit's circuits, where qubit i is line i. Qiskit is imported only when it is needed."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ._errors import RevembedError, RevembedWarning

if TYPE_CHECKING:
    from qiskit import QuantumCircuit
    from qiskit.circuit import Operation

PLAIN = {"x", "swap"}
PASSED_OVER = {"barrier", "id", "delay"}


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


def statements(operation: Operation, qubits: list[str], modifiers: str = "", outer: int = 0) -> Iterator[str]:
    """OpenQASM for an operation. The first `outer` qubits are the controls that `modifiers` stand for."""
    name, controls = operation.name, getattr(operation, "num_ctrl_qubits", 0)
    base = getattr(operation, "base_gate", None)
    if name in PLAIN:
        yield f"{modifiers}{name} {', '.join(qubits)};"
    elif name in ("measure", "reset") and not outer:
        yield f"{name} {qubits[0]};"
    elif base is not None and base.num_qubits + controls == operation.num_qubits:
        own = ("ctrl @ " if operation.ctrl_state >> at & 1 else "negctrl @ " for at in range(controls))
        yield from statements(base, qubits, modifiers + "".join(own), outer + controls)
    elif name in PASSED_OVER:
        return
    elif is_composite(operation):
        inner = operation.definition
        for part in inner.data:
            own_qubits = [qubits[outer + inner.find_bit(qubit).index] for qubit in part.qubits]
            yield from statements(part.operation, qubits[:outer] + own_qubits, modifiers, outer)
    else:
        raise RevembedError(f"only X and swap gates are read, with any controls, and {name} is neither")


def is_composite(operation: Operation) -> bool:
    """Whether it is made of other gates, and is not one of Qiskit's standard gates."""
    is_standard = ".standard_gates." in getattr(operation, "base_class", type(operation)).__module__
    definition = None if is_standard else getattr(operation, "definition", None)
    return definition is not None and not definition.global_phase


def is_qiskit(value: object) -> bool:
    return hasattr(value, "num_qubits")


def from_qiskit(circuit: QuantumCircuit) -> str:
    """A circuit or a gate as OpenQASM, with its registers' names as those of the lines."""
    if not hasattr(circuit, "qubits"):
        from qiskit import QuantumCircuit

        circuit = QuantumCircuit(circuit.num_qubits).compose(circuit)
    lines = ["OPENQASM 3;", f"qubit[{circuit.num_qubits}] q;"]
    for at, qubit in enumerate(circuit.qubits):
        for register, index in circuit.find_bit(qubit).registers[:1]:
            name = re.sub(r"\W", "_", register.name) + (f"[{index}]" if register.size > 1 else "")
            lines.append(f"// q[{at}]: {name} -> {name}")
    for number, step in enumerate(circuit.data):
        qubits = [f"q[{circuit.find_bit(qubit).index}]" for qubit in step.qubits]
        try:
            lines += statements(step.operation, qubits)
        except RevembedError as error:
            raise RevembedError(f"instruction {number} ({step.operation.name}): {error}", "input") from None
    return "\n".join(lines)
