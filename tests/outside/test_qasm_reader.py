"""Our OpenQASM reader against Qiskit's parsers and matrices, on seeded files and mutations of them."""

import contextlib
import io
import math
import os
import random
import re
import subprocess
import unittest
from dataclasses import dataclass

import numpy as np
from qiskit import QuantumCircuit, qasm2, qasm3, transpile
from qiskit.circuit import Gate
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator
from test_qiskit import value

TOKEN = re.compile(r'"[^"]*"|\d+\.\d+|\w+|->|\S')
# Statements on the qubits q[0] to q[2], with ` for the ends of those that a witness may follow.
PROGRAMS = {
    2: """OPENQASM 2.0;` include "qelib1.inc";` qreg q[3];` creg c[2];` creg d[1];` opaque o(t) a, b;`
        gate g(t, k) a, b { h b; cu1(t * k) a, b; barrier a, b; rz(-t / 2 + pi / 2) b; h b; }`
        gate mcx a, b, e { cx e, a; id b; g(pi, 2 - 1) a, b; }` x q;` barrier q[0], q[1];` ccx q[0], q[1], q[2];`
        id q[1];` u3(pi, 0, pi ^ 1) q[1];` mcx q[2], q[0], q[1];` t q[0];` cswap q[1], q[2], q[0];`
        measure q[0] -> c[1];` measure q[2] -> d[0];` measure q[1] -> c[0];`""",
    3: """OPENQASM 3.0;` include "stdgates.inc";` qubit[3] q;` bit[2] c;` bit[1] d;`
        gate g(t) a, b { h b; ctrl @ p(2 * t) a, b; h b; }` negctrl @ ctrl(1) @ x q[0], q[1], q[2];`
        for int i in [0:1] for int j in [0:2:2] { cx q[0], q[1]; swap q[1], q[2]; }` barrier q;` delay[20ns] q[1];`
        inv @ pow(2) @ g(pi / 4) q[2], q[0];` x q[0:1];` ctrl @ gphase(0.5) q[1];` cx q[{0, 1}], q[2];`
        d[0] = measure q[0];` c[1] = measure q[1];` c[0] = measure q[2];`""",
}
MUTANTS = {2: 700, 3: 250}


@dataclass
class Meaning:
    """The outputs for each input, with qubit 0 first, and whether the phases differ."""

    table: list[str]
    phases_differ: bool


def ours(text: str) -> Meaning | str:
    """What we read, or the message with which we refuse."""
    command = [os.environ["REVEMBED"], "dsop", "-"]
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode in (1, 3):
        return done.stderr
    assert done.returncode == 0, text + done.stderr
    inputs, outputs = (int(re.findall(rf"^\.{key} (\d+)", done.stdout, re.MULTILINE)[0]) for key in "io")
    rows = [("-" * inputs, "0" * outputs), *re.findall(r"^([-01]+) ([01]+)$", done.stdout, re.MULTILINE)]
    return Meaning([value(rows, f"{x:0{inputs}b}") for x in range(2**inputs)], "phases differ" in done.stderr)


def parsed(text: str, version: int) -> QuantumCircuit | None:
    """Qiskit's circuit, if it takes the text."""
    try:
        with contextlib.redirect_stderr(io.StringIO()):
            if version == 2:
                return qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
            return qasm3.loads(text)
    except Exception:  # noqa: BLE001 (the importer of OpenQASM 3 lets errors of many kinds through)
        return None


def unrolled(circuit: QuantumCircuit) -> QuantumCircuit:
    """The circuit with its loops written out, and without its measurements."""
    gates = QuantumCircuit(circuit.num_qubits)
    for step in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in step.qubits]
        if step.operation.name == "for_loop":
            rounds, _, body = step.operation.params
            for _ in rounds:
                gates.compose(unrolled(body), qubits, inplace=True)
        elif step.operation.name not in ("measure", "barrier", "delay"):
            gates.append(step.operation, qubits)
    return gates


def theirs(circuit: QuantumCircuit) -> Meaning | None:
    """What Qiskit's matrix says, if it keeps basis states."""
    columns = Operator(unrolled(circuit)).reverse_qargs().data.T
    images = abs(columns).argmax(axis=1)
    amplitudes = columns[np.arange(len(columns)), images]
    if not np.allclose(abs(amplitudes), 1, rtol=0, atol=1e-10):
        return None
    measures = (step for step in circuit.data if step.operation.name == "measure")
    results = {circuit.find_bit(it.clbits[0]).index: circuit.find_bit(it.qubits[0]).index for it in measures}
    # A qubit that is measured twice is one output.
    outputs = list(dict.fromkeys(results[bit] for bit in sorted(results))) or range(circuit.num_qubits)
    table = ["".join(f"{image:0{circuit.num_qubits}b}"[at] for at in outputs) for image in images]
    return Meaning(table, not np.allclose(amplitudes, amplitudes[0], rtol=0, atol=1e-7))


def mutated(rng: random.Random, tokens: list[str], words: list[str]) -> list[str]:
    """With a token left out, added or replaced. Half of the replacements are of the same kind."""
    at = rng.choice([at for at, token in enumerate(tokens) if token != "`"])
    alike = [word for word in words if (word.isdigit(), word.isalpha()) == (tokens[at].isdigit(), tokens[at].isalpha())]
    new = rng.choice([[], [rng.choice(words), tokens[at]], [rng.choice(words)], [rng.choice(alike)]])
    return tokens[:at] + new + tokens[at + 1 :]


class Reader(unittest.TestCase):
    def test_a_mutated_file_that_both_take_has_the_same_meaning(self) -> None:
        for version, program in PROGRAMS.items():
            tokens, compared = TOKEN.findall(program.replace("`", "")), 0
            for seed in range(MUTANTS[version]):
                text = " ".join(mutated(random.Random(seed), tokens, tokens) if seed else tokens)
                meaning = ours(text)
                if isinstance(meaning, str) and "superposition" not in meaning:
                    continue
                if circuit := parsed(text, version):
                    self.assertEqual(None if isinstance(meaning, str) else meaning, theirs(circuit), text)
                    compared += 1
            self.assertGreater(compared, MUTANTS[version] // 20)

    def test_no_mutation_makes_a_gate_vanish(self) -> None:
        """A witness follows one statement: a NOT gate on a qubit of its own, which is the first output."""
        for program in PROGRAMS.values():
            statements, read = [TOKEN.findall(statement) for statement in program.split("`")[:-1]], 0
            words = [token for statement in statements for token in statement]
            for at, statement in enumerate(statements):
                rng = random.Random(at)
                shortened = [statement[:end] for end in (1, -2, -1)]
                for mutant in [statement, *shortened, *(mutated(rng, statement, words) for _ in range(12))]:
                    before, after = (" ".join(map(" ".join, it)) for it in (statements[:at], statements[at + 1 :]))
                    start = f"qreg w[1]; creg v[1]; {before} {' '.join(mutant)}"
                    text = f"{start}\nx w[0];\n{after} measure w[0] -> v[0];"
                    if not isinstance(meaning := ours(text), str):
                        firsts = [row[0] for row in meaning.table]
                        self.assertEqual(firsts, sorted("01" * (len(firsts) // 2), reverse=True), text)
                        read += 1
            self.assertGreater(read, len(statements))

    def test_each_standard_gate_has_qiskits_matrix(self) -> None:
        """With a control, so that its global phase counts, and undone by what Qiskit makes of its inverse."""
        rng = random.Random(1)
        for name, standard in get_standard_gate_name_mapping().items():
            if not isinstance(standard, Gate) or name in ("global_phase", "xx_plus_yy", "xx_minus_yy"):
                continue
            angles = [rng.uniform(-7, 7) for _ in standard.params]
            undo = QuantumCircuit(standard.num_qubits + 1)
            undo.append(standard.base_class(*angles).inverse().control(annotated=False), undo.qubits)
            undo = transpile(undo, basis_gates=["u", "cx"], optimization_level=0, qubits_initially_zero=False)
            qubits = ", ".join(f"q[{at}]" for at in range(undo.num_qubits))
            text = qasm2.dumps(undo) + f"\nctrl @ {name}({', '.join(map(repr, angles))}) {qubits};"
            identity = [f"{x:0{undo.num_qubits}b}" for x in range(2**undo.num_qubits)]
            self.assertEqual(ours(text), Meaning(identity, False), name)

    def test_what_qiskit_writes_for_reversible_gates_is_read(self) -> None:
        for seed in range(12):
            rng, circuit = random.Random(seed), QuantumCircuit(7)
            for _ in range(4):
                lines = rng.sample(range(7), 7)
                controls = lines[1 : rng.randint(2, 7)]
                circuit.mcx(controls, lines[0], ctrl_state=rng.getrandbits(len(controls)))
                circuit.cswap(*lines[-3:])
            if seed % 2:
                circuit.rccx(*lines[:3])
                circuit.rcccx(*lines[2:6])
                circuit.mcp(math.pi / 3, lines[:3], lines[3])
            basis = [["u", "cx"], ["sx", "rz", "cz"], ["rx", "ry", "ecr"]][seed % 3]
            lowered = transpile(circuit, basis_gates=basis, optimization_level=1, qubits_initially_zero=False)
            for text in (qasm2.dumps(circuit), qasm3.dumps(circuit), qasm2.dumps(lowered)):
                self.assertEqual(ours(text), theirs(circuit), text)

    def test_qiskits_wide_toffoli_gate_is_one_gate(self) -> None:
        for controls in (15, 60):
            circuit = QuantumCircuit(controls + 1)
            circuit.mcx(list(range(controls)), controls)
            names = [f"x{at}" for at in range(controls)]
            formula = f"inputs {' '.join(names)} t; y = t ^ {' & '.join(names)}"
            command = [os.environ["REVEMBED"], "check", "--formula", formula, "-"]
            done = subprocess.run(command, input=qasm2.dumps(circuit), capture_output=True, text=True, check=True)
            self.assertEqual(done.stderr, "")
            self.assertIn("gates 1,", done.stdout)
