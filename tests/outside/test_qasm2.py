"""Qiskit and Cirq load our OpenQASM 2, and the circuit that they see computes f."""

import itertools
import tempfile
import unittest
from collections.abc import Callable
from pathlib import Path

import cirq
from cirq.contrib.qasm_import import circuit_from_qasm
from program import AWKWARD_NAMES, Rows, pla, random_rows, revembed
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.quantum_info import Operator, Statevector
from test_qiskit import value

# What the qubits leave as, given what they enter as; qubit 0 is first.
Run = Callable[[str], str]


def export(rows: Rows, method: str, version: str, names: str = "") -> str:
    options = ("--method", method, "--format", version)
    return revembed("synth", *options, source=pla(rows, names))


def in_qiskit(text: str) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "circuit.qasm")
        path.write_text(text)
        circuit = QuantumCircuit.from_qasm_file(str(path))

    def run(bits: str) -> str:
        # Qiskit writes qubit 0 last.
        (end,) = Statevector.from_label(bits[::-1]).evolve(circuit).to_dict()
        return end[::-1]

    return run


def in_cirq(text: str) -> Run:
    circuit = circuit_from_qasm(text)

    def run(bits: str) -> str:
        qubits = [cirq.NamedQubit(f"q_{at}") for at in range(len(bits))]
        start = [cirq.X(q) for q, bit in zip(qubits, bits, strict=True) if bit == "1"]
        whole = cirq.Circuit(start, circuit, cirq.measure(*qubits, key="end"))
        end = cirq.ClassicalStateSimulator().run(whole).measurements["end"][0]
        return "".join(str(int(bit)) for bit in end)

    return run


class Qasm2(unittest.TestCase):
    def check(self, rows: Rows, names: str = "") -> None:
        inputs, outputs = map(len, rows[0])
        for method in ("minimal", "bennett", "network"):
            text = export(rows, method, "qasm2", names)
            qubits = qasm2.loads(text, strict=True).num_qubits
            extra = "1" if "extra qubit" in text else ""
            for run in (in_qiskit(text), in_cirq(text)):
                for bits in map("".join, itertools.product("01", repeat=inputs)):
                    start = (bits + extra).zfill(qubits)
                    end = run(start)
                    self.assertEqual(end[:outputs], value(rows, bits), (method, bits))
                    self.assertTrue(end.endswith(extra))
                    if method == "network":
                        self.assertEqual(end[outputs:], start[outputs:])

    def test_gates_on_every_line(self) -> None:
        for cube in ("11", "101", "01101"):
            self.check([(cube, "1")])

    def test_random_functions(self) -> None:
        for seed, (inputs, outputs) in enumerate([(1, 2), (3, 3), (4, 2), (5, 1)]):
            self.check(random_rows(seed, inputs, outputs))

    def test_awkward_names(self) -> None:
        self.check(random_rows(7, 5, 2)[:3], AWKWARD_NAMES)

    def test_same_unitary_as_openqasm_3(self) -> None:
        for rows in ([("01101", "1")], [("1011", "10"), ("0-00", "11")]):
            old = qasm2.loads(export(rows, "bennett", "qasm2"))
            new = QuantumCircuit(old.num_qubits)
            new.compose(qasm3.loads(export(rows, "bennett", "qasm")), inplace=True)
            self.assertEqual(Operator(old), Operator(new))
