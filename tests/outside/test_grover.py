"""Grover's search in Qiskit finds the one solution of a formula with our oracles."""

import unittest

from program import revembed
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.circuit.library import grover_operator
from qiskit.quantum_info import Statevector

FORMULA = (
    "inputs a b c d\n"
    "y = (a | b) & (!a | c) & (!b | !c) & (a | !b | d) & (!c | !d | b) & (!d | a | c)"
)
# Qiskit writes qubit 0 last, so this is a = 1, b = 0, c = 1, d = 0.
SOLUTION = "0101"
INPUTS = [0, 1, 2, 3]
ROUNDS = 3


def oracle(kind: str, version: str, lines: int) -> QuantumCircuit:
    options = ("--oracle", kind, "--format", version, "--lines", str(lines))
    text = revembed("synth", *options, source=FORMULA)
    return qasm3.loads(text) if version == "qasm" else qasm2.loads(text)


class Grover(unittest.TestCase):
    def test_finds_the_solution(self) -> None:
        for kind in ("phase", "xor"):
            for version, lines in (("qasm", 5), ("qasm", 12), ("qasm2", 5), ("qasm2", 8)):
                marking = oracle(kind, version, lines)
                search = QuantumCircuit(marking.num_qubits)
                search.h(INPUTS)
                if kind == "xor":
                    search.x(len(INPUTS))
                    search.h(len(INPUTS))
                step = grover_operator(marking, reflection_qubits=INPUTS)
                for _ in range(ROUNDS):
                    search.compose(step, inplace=True)
                chances = Statevector(search).probabilities_dict(INPUTS)
                self.assertGreater(chances[SOLUTION], 0.96, (kind, version, lines))

    def test_the_sign_is_exact(self) -> None:
        for formula, signs in (("y = !a | b", [-1, 1, -1, -1]), ("y = a | !a | b", [-1] * 4)):
            for version, load in (("qasm", qasm3.loads), ("qasm2", qasm2.loads)):
                options = ("--oracle", "phase", "--format", version, "--lines", "2")
                circuit = load(revembed("synth", *options, source=formula))
                state = Statevector.from_label("++").evolve(circuit).data
                self.assertEqual([round(2 * weight.real) for weight in state], signs)
