"""Qiskit loads our OpenQASM, and the circuit that it sees computes f."""

import itertools
import unittest

from program import AWKWARD_NAMES, Rows, pla, random_rows, revembed
from qiskit import qasm3
from qiskit.quantum_info import Statevector


def value(rows: Rows, bits: str) -> str:
    hits = [
        y for x, y in rows if all(a in ("-", b) for a, b in zip(x, bits, strict=True))
    ]
    return "".join(
        max((y[at] for y in hits), default="0") for at in range(len(rows[0][1]))
    )


class Qiskit(unittest.TestCase):
    def check(self, rows: Rows, names: str = "") -> None:
        inputs, outputs = map(len, rows[0])
        for method in ("minimal", "bennett"):
            text = revembed(
                "synth", "--method", method, "--format", "qasm", source=pla(rows, names)
            )
            circuit = qasm3.loads(text)
            lines = circuit.num_qubits
            # Each input has an amplitude of its own, so one simulation follows them all.
            all_inputs = [
                "".join(bits) for bits in itertools.product("01", repeat=inputs)
            ]
            amplitudes = [0] * 2**lines
            for mark, bits in enumerate(all_inputs, 1):
                # Qiskit writes qubit 0 last.
                amplitudes[int(bits.zfill(lines)[::-1], 2)] = mark
            state = Statevector(amplitudes).evolve(circuit).data
            ends = {
                round(mark.real): f"{at:0{lines}b}"[::-1]
                for at, mark in enumerate(state)
            }
            for mark, bits in enumerate(all_inputs, 1):
                self.assertEqual(
                    ends[mark][:outputs], value(rows, bits), (method, bits)
                )

    def test_and(self) -> None:
        self.check([("11", "1")])

    def test_random_functions(self) -> None:
        for seed, (inputs, outputs) in enumerate(
            [(1, 2), (3, 3), (4, 2), (5, 1), (4, 4)]
        ):
            self.check(random_rows(seed, inputs, outputs))

    def test_awkward_names(self) -> None:
        self.check(random_rows(7, 5, 2), AWKWARD_NAMES)
