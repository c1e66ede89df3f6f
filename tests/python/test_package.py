"""The installed Python package, against brute force and against Qiskit."""

import array
import base64
import collections
import copy
import dataclasses
import json
import pickle
import random
import signal
import tempfile
import threading
import time
import unittest
import warnings
import zlib
from pathlib import Path

import numpy
import revembed
from qiskit import QuantumCircuit, QuantumRegister
from qiskit.circuit.library import HalfAdderGate
from qiskit.quantum_info import Operator, Statevector

HALF_ADDER = "s = a ^ b; c = a & b"
# No exact count of this ends soon.
HEAVY = "module m(input [23:0] a, b, output [23:0] y); assign y = a * b ^ a * a; endmodule"
MULTIPLIER = "module m(input [5:0] a, b, output [11:0] y); assign y = a * b; endmodule"


class Released(unittest.TestCase):
    def assert_holds(self, now, then):
        """A record may gain fields at its end. Those of a released record keep their order."""
        if isinstance(then, dict):
            if dataclasses.is_dataclass(now):
                self.assertEqual([it.name for it in dataclasses.fields(now) if it.name in then], list(then))
            for name, value in then.items():
                self.assert_holds(getattr(now, name), value)
        elif isinstance(then, list):
            for pair in zip(now, then, strict=True):
                self.assert_holds(*pair)
        else:
            self.assertEqual((type(now), now), (type(then), then))

    def test_released_calls_give_what_they_did(self):
        for line in (Path(__file__).parents[1] / "released/calls.jsonl").read_text("utf-8").splitlines():
            case = json.loads(line)
            with self.subTest(line), warnings.catch_warnings():
                warnings.simplefilter("ignore", revembed.RevembedWarning)
                result = getattr(revembed, case["call"])(*case["arguments"], **case["options"])
                self.assert_holds(result, case["result"])


class Calls(unittest.TestCase):
    def test_counts_agree_with_brute_force(self):
        rng = random.Random(0)
        for _ in range(40):
            inputs, bits = rng.randint(1, 6), rng.randint(1, 10)
            values = [rng.getrandbits(bits) for _ in range(1 << inputs)]
            mu = max(collections.Counter(values).values())
            for source in (values, values.__getitem__):
                count = revembed.count_lines(source, inputs=inputs, output_bits=bits)
                self.assertEqual((count.mu, count.lines), (mu, bits + (mu - 1).bit_length()))

    def test_every_kind_of_source(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "f.txt")
            path.write_text(HALF_ADDER, "utf-16")
            for source in (HALF_ADDER, HALF_ADDER.encode(), path, [0, 1, 1, 2], lambda x: x.bit_count()):
                self.assertEqual(revembed.prove_lines(source, inputs=2).lines, 3)
        self.assertEqual(revembed.read([0, 1, 1, 2]).output_names, ["y0", "y1"])
        self.assertEqual(revembed.count_lines(lambda x: x == 5, inputs=20).mu, 2**20 - 1)

    def test_a_function_may_have_several_arguments_and_give_bits(self):
        def rows(source, inputs):
            return revembed.dsop(source, inputs=inputs, compact=False).rows

        self.assertEqual(rows(lambda a, b: a * b + a, 4), rows(lambda x: x % 4 * (x // 4 + 1), 4))
        self.assertEqual(rows(lambda a, b: (a and not b, b), 2), rows([0, 1, 2, 2], 2))
        self.assertEqual(rows(lambda x: numpy.int64(x) == 1, numpy.int64(2)), [revembed.Row("10", "1")])

    def test_counts_are_ints_of_any_size(self):
        self.assertEqual(revembed.count_lines("1" * 100 + " 1").mu, 2**100 - 1)
        self.assertEqual(revembed.synthesize("y = a & b").figures.quantum_cost, 5)

    def test_dsop_and_embedding(self):
        self.assertEqual(revembed.dsop("y = a & b").rows, [revembed.Row("11", "1")])
        g = revembed.embed("y = a & b", method="bennett")
        self.assertEqual((g.forward("011"), g.inverse("111"), g.shape.lines), ("111", "011", 3))
        self.assertTrue(g.verify() and len(g.table()) == 8)

    def test_failures_name_cause_and_place(self):
        with self.assertRaisesRegex(revembed.RevembedError, "line 2") as caught:
            revembed.count_lines("y = a\nz = a & & b")
        self.assertEqual((caught.exception.kind, caught.exception.diagnostics[0].line), ("input", 2))
        for source, options, words in (
            (lambda x: x, {}, "inputs=N"),
            (lambda x: x, {"inputs": 21}, "1 to 20"),
            (lambda x: 1 - x, {"inputs": 2}, "value at 2 is -1"),
            ([0, 0.5], {}, "value at 1"),
            ([0, 1, 2], {}, "there are 3"),
            ([], {}, "there are 0"),
            ([0, 4], {"output_bits": 2}, "does not fit"),
            ("y = a", {"method": "guess"}, "guess"),
            ("y = a", {"method": True}, "method is True"),
            ("y = a", {"max_nodes": -1}, "max_nodes is -1"),
            ("y = a", {"timeout": -1}, "seconds"),
            ("adder.pla", {}, "Path"),
            (lambda a, b: a, {"inputs": 3}, "share"),
            (lambda x: (x, 0), {"inputs": 2}, "2 bits"),
        ):
            with self.assertRaisesRegex(revembed.RevembedError, words):
                revembed.count_lines(source, **options)
        with self.assertRaisesRegex(TypeError, "timeuot"):
            revembed.read("y = a", timeuot=1)

    def test_a_warning_points_at_the_call(self):
        with self.assertWarnsRegex(revembed.RevembedWarning, "line 2.*garbage marks") as caught:
            revembed.read(".variables a b\n.outputs g g\nt2 a b")
        self.assertEqual(caught.filename, __file__)

    def test_pictures_and_links(self):
        for drawn in (revembed.synthesize(HALF_ADDER), revembed.characteristic(HALF_ADDER)):
            self.assertIn("</svg>", drawn._repr_svg_())
        page, packed = revembed.link([0, 0, 0, 1], "https://example.org/r/").split("#v1.")
        text = zlib.decompress(base64.urlsafe_b64decode(packed + "==")).decode()
        self.assertEqual(page, "https://example.org/r/")
        self.assertEqual(revembed.dsop(text.split("\n\n", 1)[1]).rows, [revembed.Row("11", "1")])

    def test_a_long_call_lets_threads_run_and_ends_on_a_timeout_or_ctrl_c(self):
        with self.assertRaises(TimeoutError):
            revembed.count_lines(HEAVY, method="search", timeout=0.05)
        with self.assertRaises(TimeoutError):
            revembed.count_lines(lambda x: time.sleep(0.01) or 0, inputs=20, timeout=0.05)
        # A process that was started in the background ignores the signal.
        before = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, before)
        # The signal is only sent if the timer's thread gets the GIL.
        threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            revembed.count_lines(HEAVY, method="search", timeout=60)

    def test_an_interrupted_call_stops_no_other_call(self):
        embedding = revembed.embed(MULTIPLIER, method="bennett")
        before = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, before)
        answers = []
        other = threading.Thread(target=lambda: answers.append(embedding.verify()))
        other.start()
        time.sleep(0.05)
        threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            # It waits behind the other thread's call.
            while True:
                embedding.forward("0" * embedding.shape.lines)
        other.join()
        self.assertEqual(answers, [True])

    def test_a_buffer_is_text_unless_it_holds_values(self):
        for data in [b"y = a & b", b"y=a&b\r\n ", "y = a&b".encode("utf-16"), b"aig 3 2 0 1 1\n6\n\2\2"]:
            for kind in [bytearray, memoryview]:
                self.assertEqual(revembed.dsop(kind(data)).rows, [revembed.Row("11", "1")])
        for values in [bytearray([0, 0, 0, 1]), memoryview(bytes([0, 0, 0, 1])), memoryview(array.array("I", [0, 0, 0, 1]))]:
            self.assertEqual(revembed.dsop(values).rows, [revembed.Row("11", "1")])

    def test_a_circuit_is_a_source_for_its_function(self):
        text = "p = a & b | c; q = a; r = b ^ c; s = 0"
        for options in [{}, {"outputs": "anywhere"}, {"method": "bennett"}, {"oracle": "xor"}]:
            circuit = revembed.synthesize(text, **options)
            self.assertEqual(revembed.embed(circuit, method="bennett").table(), revembed.embed(text, method="bennett").table())
        with self.assertRaisesRegex(revembed.RevembedError, "phase oracle"):
            revembed.count_lines(revembed.synthesize("y = a & b", oracle="phase"))
        with self.assertRaisesRegex(TypeError, "a source is text"):
            revembed.count_lines(revembed.embed(text))

    def test_a_circuit_is_pickled_and_copied_whole(self):
        def whole(it):
            texts = [it.write("qasm"), it.write("qasm2"), it.svg(), it.run("1" * len(it.wires))]
            return [it.figures, it.wires, it.gates, it.output_lines, it.oracle, it.diagnostics, *texts]

        for options in [{}, {"outputs": "anywhere"}, {"oracle": "xor"}, {"oracle": "phase"}]:
            circuit = revembed.synthesize("f(a, b, c, e) = m(1, 7, 14) + d(2)", **options)
            for again in [pickle.loads(pickle.dumps(circuit)), copy.copy(circuit), copy.deepcopy(circuit)]:
                self.assertEqual(whole(again), whole(circuit))
        for change, words in [({"version": 99}, "format 99"), ({"circuit": "{}"}, "damaged")]:
            with self.assertRaisesRegex(revembed.RevembedError, words):
                circuit.__setstate__(circuit.__getstate__() | change)


class Qiskit(unittest.TestCase):
    def test_the_registers_hold_numbers_as_qiskit_reads_them(self):
        def f(x):
            return 7 * x % 15

        oracle = revembed.synthesize(f, inputs=4, oracle="xor", lines=9).to_qiskit()
        self.assertEqual([(it.name, it.size) for it in oracle.qregs][:2], [("x", 4), ("y", 4)])
        for x in range(16):
            state = Statevector.from_int(x | 5 << 4, 2**oracle.num_qubits).evolve(oracle)
            self.assertEqual(state, Statevector.from_int(x | (5 ^ f(x)) << 4, 2**oracle.num_qubits))
        self.assertTrue(revembed.check(f, oracle, inputs=4))

    def test_a_phase_oracle_has_just_the_signs(self):
        rng = random.Random(1)
        for inputs in (1, 1, 1, 2, 3, 4, 4):
            values = [rng.getrandbits(1) for _ in range(1 << inputs)]
            oracle = revembed.synthesize(values, oracle="phase", lines=inputs).to_qiskit()
            signs = Operator(oracle).data.diagonal()
            self.assertEqual([round(sign.real) for sign in signs], [(-1) ** value for value in values])

    def test_check_is_strict_or_takes_an_oracle_if_asked(self):
        pair = "Fredkin(a; b, c)", "Fredkin(!a; b, c)"
        lenient, strict = revembed.check(*pair), revembed.check(*pair, strict=True)
        self.assertEqual((lenient.right, lenient.moved, strict.right), (True, [1, 2], False))
        dirty = revembed.check("y = a & b", "Toffoli(a, b; y) CNOT(y; a)", oracle="xor")
        self.assertEqual((dirty.right, dirty.changed), (False, [0]))
        oracle = revembed.synthesize("y = a & !b | c", oracle="phase")
        for circuit in oracle, oracle.to_qiskit():
            self.assertTrue(revembed.check("y = a & !b | c", circuit, oracle="phase"))
            self.assertFalse(revembed.check("y = a & b | c", circuit, oracle="phase"))

    def test_check_takes_circuits_with_open_controls_and_gates_of_their_own(self):
        inner = QuantumCircuit(2)
        inner.swap(0, 1)
        circuit = QuantumCircuit(*(QuantumRegister(1, name) for name in "bsa"))
        circuit.append(inner.to_gate().control(1, ctrl_state=0), [1, 0, 2])
        circuit.barrier()
        verdict = revembed.check("y = s & a | !s & b", circuit)
        self.assertEqual((verdict.right, verdict.inputs, verdict.outputs), (True, [1, 2, 0], [2]))
        self.assertEqual(len(revembed.check("y = s & a & b", circuit).failure.input), 3)
        circuit.h(0)
        with self.assertRaisesRegex(revembed.RevembedError, "line 3.*gate h is no permutation"):
            revembed.check("y = a", circuit)

    def test_a_circuit_or_a_gate_is_a_source(self):
        self.assertEqual(revembed.count_lines(QuantumCircuit(3)).lines, 3)
        self.assertEqual(revembed.check(lambda a, b: a + b, HalfAdderGate(2), inputs=4).outputs, [2, 3, 4])

    def test_bits_out_of_order_draw_a_warning(self):
        with self.assertWarnsRegex(revembed.RevembedWarning, r"\[3, 0, 1, 2\]"):
            revembed.check(lambda x: x << 1 & 15 | x >> 3, QuantumCircuit(4), inputs=4)
        with self.assertWarnsRegex(revembed.RevembedWarning, "holds x1, x0"):
            revembed.synthesize("y = x1 & !x0", oracle="phase").to_qiskit()

    def test_measured_qubits_are_the_outputs(self):
        circuit = QuantumCircuit(3, 1)
        circuit.ccx(0, 1, 2)
        circuit.measure(1, 0)
        self.assertFalse(revembed.check("y = a & b", circuit))

    def test_our_circuits_pass_in_both_forms(self):
        circuit = revembed.synthesize(HALF_ADDER, outputs="anywhere")
        self.assertTrue(revembed.check(HALF_ADDER, circuit) and revembed.check(HALF_ADDER, circuit.to_qiskit()))
        self.assertEqual([circuit.run("011")[line] for line in circuit.output_lines], ["0", "1"])
