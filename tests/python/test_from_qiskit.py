"""A Qiskit circuit is read by what its gates do, and never by their names."""

import math
import unittest
import warnings

import revembed
from qiskit import QuantumCircuit, transpile
from qiskit.circuit import Gate, Parameter
from qiskit.circuit.library import (
    CUGate,
    RZGate,
    UnitaryGate,
    XGate,
    get_standard_gate_name_mapping,
)
from qiskit.quantum_info import Operator


def values(circuit):
    """The truth table by Qiskit's matrix, with qubit 0 as the highest bit; None if there is none."""
    columns = abs(Operator(circuit).reverse_qargs().data).T
    return [int(it.argmax()) for it in columns] if all(it.max() > 1 - 1e-9 for it in columns) else None


class FromQiskit(unittest.TestCase):
    def assert_read_as_its_matrix(self, circuit, same=None):
        table = values(same or circuit)
        if table is None:
            with self.assertRaisesRegex(revembed.RevembedError, "superposition"):
                revembed.count_lines(circuit)
            return
        width = circuit.num_qubits
        rows = "".join(f"{x:0{width}b} {y:0{width}b}\n" for x, y in enumerate(table))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            verdict = revembed.check(f".i {width}\n.o {width}\n{rows}", circuit)
        self.assertEqual((verdict.right, verdict.outputs), (True, list(range(width))), circuit)

    def test_a_gate_of_the_users_counts_by_its_definition(self):
        # Qiskit's own matrix of a controlled gate goes by the name, so it cannot be the reference here.
        same = QuantumCircuit(3)
        same.cx(0, 1)
        same.ccx(0, 1, 2, ctrl_state="10")
        for name in ("swap", "x", "id", "barrier", "measure", "reset", "delay"):
            inner = QuantumCircuit(2, name=name)
            inner.cx(0, 1)
            circuit = QuantumCircuit(3)
            circuit.append(inner.to_gate(), [0, 1])
            circuit.append(inner.to_gate().control(1, ctrl_state=0), [0, 1, 2])
            self.assert_read_as_its_matrix(circuit, same)
            circuit.append(Gate(name, 2, []), [0, 1])
            with self.assertRaisesRegex(revembed.RevembedError, "instruction 2.*no definition"):
                revembed.count_lines(circuit)

    def test_every_standard_gate(self):
        for gate in get_standard_gate_name_mapping().values():
            if isinstance(gate, Gate) and gate.num_qubits:
                circuit = QuantumCircuit(gate.num_qubits)
                circuit.append(gate.base_class(*[math.pi] * len(gate.params)), circuit.qubits)
                self.assert_read_as_its_matrix(circuit)

    def test_a_control_makes_a_global_phase_count(self):
        minus = QuantumCircuit(1, global_phase=math.pi)
        for gate in (minus.to_gate().control(), RZGate(math.tau).control(), CUGate(0, 0, 0, math.pi)):
            circuit = QuantumCircuit(2)
            circuit.h(0)
            circuit.append(gate, [0, 1])
            circuit.h(0)
            self.assertEqual(values(circuit), [2, 3, 0, 1])
            self.assert_read_as_its_matrix(circuit)

    def test_transpiled_circuits_and_matrices(self):
        circuit = QuantumCircuit(5)
        circuit.mcx([0, 1, 2], 3)
        circuit.cswap(3, 4, 0)
        for basis in (["cx", "u"], ["cz", "sx", "rz"]):
            self.assert_read_as_its_matrix(transpile(circuit, basis_gates=basis, seed_transpiler=1))
        circuit.append(UnitaryGate(Operator(XGate().control(2))), [4, 2, 0])
        self.assert_read_as_its_matrix(circuit)

    def test_conditions_and_free_parameters_are_refused(self):
        branching, conditioned, free = (QuantumCircuit(2, 1) for _ in range(3))
        with branching.if_test((0, 1)):
            branching.x(1)
        # This is what c_if does in Qiskit 1.
        inner = Gate("flip", 1, [])
        inner._condition = (conditioned.clbits[0], 1)
        conditioned.append(inner, [0])
        free.rz(Parameter("t"), 0)
        for circuit, words in ((branching, "a condition"), (conditioned, "a condition"), (free, "no value")):
            with self.assertRaisesRegex(revembed.RevembedError, f"instruction 0.*{words}"):
                revembed.count_lines(circuit)

    def test_outputs_follow_the_classical_bits(self):
        circuit = QuantumCircuit(2, 2)
        circuit.x(0)
        circuit.measure([0, 1], [1, 0])
        verdict = revembed.check("inputs a b; p = b; q = !a", circuit)
        self.assertEqual((verdict.right, verdict.outputs), (True, [1, 0]))
        self.assertIn("c[1] = measure q[0];", revembed._qiskit.from_qiskit(circuit))
