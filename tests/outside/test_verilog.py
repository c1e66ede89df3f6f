"""Icarus Verilog simulates seeded designs as we read them, and what Yosys and ABC write is read."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import revembed
from random_verilog import INPUTS, OUTPUTS, Writer

# $DESIGNS asks for a longer run.
DESIGNS = int(os.environ.get("DESIGNS", "60"))

YOSYS_WRITERS = [
    "hierarchy -top m; proc; write_verilog out",
    "synth -top m; write_verilog out",
    "synth -flatten -top m; write_verilog -noattr -noexpr out",
    "synth -flatten -top m; abc -g cmos4,MUX,NMUX; write_verilog -noexpr out",
    "synth -flatten -top m -lut 4; write_verilog out",
    "synth -top m; write_blif out",
    "synth -flatten -top m; abc -g all; write_blif -icells -conn -attr -cname out",
    "synth -flatten -top m; muxcover; write_blif -icells -gates out",
    "synth -flatten -top m; aigmap; write_aiger -ascii -symbols out",
]


def our_values(source: str) -> list[dict[str, bool]]:
    """For each value of the ports a, b and s, the value of each output bit."""
    lines = [line.split() for line in revembed("dsop", source=source).splitlines()]
    names = {line[0]: line[1:] for line in lines if line[0] in (".ilb", ".ob")}
    rows = [line for line in lines if not line[0].startswith(".")]
    values = []
    for x in range(64):
        bits = dict(zip(["a[1]", "a[0]", "b", "s[2]", "s[1]", "s[0]"], f"{x:06b}"))
        ones = [
            pattern
            for cube, pattern in rows
            if all(c in (bits[name], "-") for c, name in zip(cube, names[".ilb"]))
        ]
        outputs = enumerate(names[".ob"])
        values.append({y: any(one[at] == "1" for one in ones) for at, y in outputs})
    return values


def run(command: str, files: dict[str, str], result: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text)
        bounded = ["timeout", "60", "sh", "-c", command]
        subprocess.run(bounded, cwd=folder, check=True, capture_output=True)
        return Path(folder, result).read_text()


def simulated(design: str) -> list[str]:
    """The output bits for each value of the inputs, with 0 for x."""
    shown = ", ".join(f"it.{y}" for y in OUTPUTS)
    bench = (
        "module bench; integer x; m it(.a(x[5:4]), .b(x[3]), .s(x[2:0]));\n"
        f'initial #1 for (x = 0; x < 64; x = x + 1) #1 $display("%b", {{{shown}}});\n'
        "endmodule\n"
    )
    command = "iverilog -gstrict-expr-width -o all all.v && vvp all > out"
    return run(command, {"all.v": design + bench}, "out").replace("x", "0").split()


def advised(source: str, program: str) -> str:
    """The command that the refusal of `source` ends with."""
    command = [os.environ["REVEMBED"], "lines", "-"]
    said = subprocess.run(
        command, input=source, capture_output=True, text=True, check=False
    ).stderr
    return said[said.index(f"{program} -") :].splitlines()[0]


class Verilog(unittest.TestCase):
    def check(self, design: str) -> None:
        ours = our_values(design)
        with self.subTest(design):
            patterns = ["".join(str(int(bit)) for bit in y.values()) for y in ours]
            self.assertEqual(patterns, simulated(design))

    def test_widths_and_signs(self) -> None:
        for seed in range(DESIGNS):
            writer = Writer(seed)
            writer.names = ["a", "b", "s"]
            ports = ", ".join(f"output {writer.kind()} {y}" for y in OUTPUTS)
            body = "".join(f"assign {y} = {writer.expression(3)};\n" for y in OUTPUTS)
            header = f"module m #(parameter P = 2'd1, Q = -2) ({INPUTS}, {ports});\n"
            self.check(f"{header}{body}endmodule\n")

    def test_procedures_and_instances(self) -> None:
        for seed in range(DESIGNS):
            self.check(Writer(seed, has_x=seed % 3 == 0).design())

    def test_where_x_goes(self) -> None:
        for seed in range(DESIGNS):
            self.check(Writer(seed).design_with_x())

    def test_what_yosys_writes(self) -> None:
        design = Path(__file__).with_name("design.v").read_text()
        self.check(design)
        for writer in YOSYS_WRITERS:
            with self.subTest(writer):
                command = f"yosys -p 'read_verilog in.v; {writer}'"
                written = run(command, {"in.v": design}, "out")
                self.assertEqual(our_values(written), our_values(design))

    def test_the_advice_to_use_yosys(self) -> None:
        def module(body: str) -> str:
            return f"module m({INPUTS}, output [1:0] y);\n{body}\nendmodule\n"

        both = "assign t = a; assign t = s[1:0]; assign y = t;"
        fields = "packed { logic [1:0] p, q; } t; assign t.p = a;"
        table = 'reg [1:0] r [0:3]; initial $readmemh("r", r); assign y = r[a];'
        for body, value in [
            (f"struct {fields} assign t.q = s; assign y = t.p + t.q;", "a + s"),
            (f"union {fields} assign y = t.q;", "a"),
            (f"wand [1:0] t; {both}", "a & s"),
            (f"wor [1:0] t; {both}", "a | s"),
            (table, "~a"),
        ]:
            with self.subTest(body):
                files = {"in.v": module(body), "r": "3 2 1 0\n"}
                written = run(advised(module(body), "yosys"), files, "out.blif")
                plain = module(f"assign y = {value};")
                self.assertEqual(our_values(written), our_values(plain))

    def test_the_advice_to_use_abc(self) -> None:
        ports = ".model m\n.inputs a[1] a[0] b s[2] s[1] s[0]\n.outputs y\n"
        mapped = f"{ports}.gate nand2 p=b q=s[0] o=y\n.end\n"
        pins = "PIN * INV 1 999 1 0 1 0\n"
        library = (
            "GATE zero 0 o=CONST0;\nGATE one 0 o=CONST1;\n"
            f"GATE inv 1 o=!p; {pins}GATE buf 1 o=p; {pins}GATE nand2 2 o=!(p*q); {pins}"
        )
        files = {"in.blif": mapped, "cells.genlib": library}
        written = run(advised(mapped, "berkeley-abc"), files, "out.blif")
        plain = f"{ports}.names b s[0] y\n11 0\n"
        self.assertEqual(our_values(written), our_values(plain))
