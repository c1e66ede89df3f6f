"""Other programs read netlists as we do: Berkeley ABC on real files, and Icarus Verilog on random expressions."""

import os
import random
import re
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from program import abc, is_equivalent, revembed

NETLISTS = Path(__file__).resolve().parents[3] / "shared/benchmarks/netlists"
REAL = "C17 9symml alu4 cc cm163a cmb cordic f51m majority pm1 t481 x2 z4ml"
WRITERS = {
    "blif": "write_blif",
    # ABC writes no bench file with brackets in its names.
    "bench": "short_names; write_bench",
    "aig": "write_aiger -s",
    "v": "write_verilog",
}
INSTANCE = r"\b(n?and|x?n?or|not|buf) +\w+ *\("
BINARY = "+ - * & | ^ ~^ << >> >>> < <= > >= == != && ||"


def expression(rng: random.Random, depth: int) -> str:
    if depth == 0:
        return rng.choice(["a", "b", "s", "a[1]", "s[2:1]", "3'd5", "2'sb10", "3"])
    x, y, z = (expression(rng, rng.randrange(depth)) for _ in range(3))
    sign, unary = rng.choice(BINARY.split()), rng.choice("~-!&|^")
    plain = [f"{x} {sign} {y}", f"({x} {sign} {y})"]
    other = [f"({x} ? {y} : {z})", f"({unary}({x}))", f"$signed({x})", "{2{b, s}}"]
    return rng.choice(3 * plain + other)


class Netlists(unittest.TestCase):
    def check(self, path: Path) -> None:
        command = [os.environ["REVEMBED"], "dsop", str(path)]
        with tempfile.TemporaryDirectory() as folder:
            ours = Path(folder, "ours.pla")
            ours.write_text(subprocess.check_output(command, text=True))
            if path.suffix == ".v":
                # ABC cannot parse the name of a gate's instance.
                unnamed = re.sub(INSTANCE, r"\1 (", path.read_text())
                path = Path(folder, path.name)
                path.write_text(unnamed)
            self.assertTrue(is_equivalent(path, ours), path.name)

    def check_in_each_format(self, path: Path) -> None:
        with tempfile.TemporaryDirectory() as folder:
            for ending, writer in WRITERS.items():
                abc(f"read {path}; strash; {writer} {folder}/f.{ending}")
                self.check(Path(folder, f"f.{ending}"))

    def test_the_corpus_as_abc_writes_it(self) -> None:
        for name in ("adder-3", "cover-9", "multiplier-4"):
            self.check_in_each_format(Path(__file__).parents[1] / f"corpus/{name}.pla")

    @unittest.skipUnless(NETLISTS.is_dir(), "../shared/benchmarks is absent")
    def test_real_files(self) -> None:
        blifs = [NETLISTS / f"{name}.blif" for name in REAL.split()]
        others = [path for path in NETLISTS.iterdir() if path.suffix[1:] in WRITERS]
        others = [path for path in others if path.suffix != ".blif"]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            checks = [pool.submit(self.check_in_each_format, path) for path in blifs]
            checks += [pool.submit(self.check, path) for path in blifs + others]
        for check in checks:
            check.result()

    def test_verilog_widths_and_signs(self) -> None:
        rng = random.Random(1)
        for _ in range(30):
            outputs = [f"y{at}" for at in range(8)]
            body = "".join(
                f"output [{rng.randrange(7)}:0] {y}; assign {y} = {expression(rng, 3)};\n"
                for y in outputs
            )
            ports = f"a, b, s, {', '.join(outputs)}"
            module = (
                f"module m({ports});\n"
                f"input [1:0] a; input b; input signed [2:0] s;\n{body}endmodule\n"
            )
            with self.subTest(module):
                self.assertEqual(our_values(module), simulated(module, outputs))


def our_values(module: str) -> list[int]:
    lines = revembed("dsop", source=module).splitlines()
    rows = [line.split() for line in lines if not line.startswith(".")]

    def holds(cube: str, x: int) -> bool:
        return all(symbol in (bit, "-") for symbol, bit in zip(cube, f"{x:06b}"))

    return [sum(int(y, 2) for cube, y in rows if holds(cube, x)) for x in range(64)]


def simulated(module: str, outputs: list[str]) -> list[int]:
    shown = ", ".join(f"it.{y}" for y in outputs)
    bench = (
        "module bench; integer x; m it(.a(x[5:4]), .b(x[3]), .s(x[2:0]));\n"
        f'initial for (x = 0; x < 64; x = x + 1) #1 $display("%b", {{{shown}}});\n'
        "endmodule\n"
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "all.v").write_text(module + bench)
        command = ["iverilog", "-gstrict-expr-width", "-o", "all", "all.v"]
        subprocess.run(command, cwd=folder, check=True)
        said = subprocess.check_output(["vvp", "all"], cwd=folder, text=True)
    return [int(line, 2) for line in said.split()]
