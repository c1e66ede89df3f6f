"""Seeded Verilog designs with procedures, functions, loops and instances, and without latches."""

import random

# The ports of every module: six input bits, and these outputs.
INPUTS = "input [1:0] a, input b, input signed [2:0] s"
OUTPUTS = ["y0", "y1", "y2", "y3", "y4", "y5"]

BINARY = "+ - * & | ^ ~^ << >> >>> < <= > >= == != && ||"
CONSTANTS = ["3'd5", "2'sb10", "3", "1'b1", "4'hA", "P", "Q"]


class Writer:
    """With `has_x`, a value may be x: by a literal, a division by 0 or an index outside its bus."""

    def __init__(self, seed: int, has_x: bool = False) -> None:
        self.rng, self.has_x = random.Random(seed), has_x
        self.names: list[str] = []
        self.calls: list[str] = []

    def kind(self) -> str:
        low = self.rng.choice([0, 0, 0, 2])
        ends = [low + self.rng.randrange(1, 6), low]
        first, last = ends if self.rng.random() < 0.8 else ends[::-1]
        return f"{self.rng.choice(['', '', 'signed '])}[{first}:{last}]"

    def expression(self, depth: int = 2) -> str:
        rng = self.rng
        if depth == 0:
            selections = ["a[1]", "s[2:1]", "s[b]", "s[b +: 2]", "{2{b, a}}"]
            return rng.choice(3 * self.names + selections + CONSTANTS)
        x, y, z = (self.expression(rng.randrange(depth)) for _ in range(3))
        sign, unary = rng.choice(BINARY.split()), rng.choice("~-!&|^")
        forms = 3 * [f"{x} {sign} {y}", f"({x} {sign} {y})"]
        forms += [f"({x} ? {y} : {z})", f"({unary}({x}))", f"$signed({x})"]
        forms += [f"(({x}) {rng.choice('/%')} (({y}) | 2'sb01))", f"(({x}) ** a)"]
        return rng.choice(forms + [f"{name}({x}, {y})" for name in self.calls])

    def assigned(self) -> str:
        """An x stands only at the root, where a simulator is no more pessimistic than we are."""
        unknowns = ["'bx", "4'b1x0x", "s[a]", "s / a", "s % $signed(a)", "s[a +: 2]"]
        if self.has_x and self.rng.random() < 0.3:
            return self.rng.choice(unknowns)
        return self.expression()

    def label(self, keyword: str) -> str:
        size = self.rng.randrange(1, 5)
        digits = {"case": "01", "casez": "0011?z", "casex": "0011x?"}[keyword]
        pattern = f"{size}'b{''.join(self.rng.choices(digits, k=size))}"
        return self.rng.choice(3 * [pattern] + ["2", "-1", "2'sb11", "a", "P"])

    def statement(self, targets: list[str], sign: str, depth: int) -> str:
        rng, target = self.rng, self.rng.choice(targets)
        form = rng.randrange(7) if depth else 0

        def inner() -> str:
            return self.statement(targets, sign, depth - 1)

        if form == 1:
            return f"if ({self.expression()}) {inner()}"
        if form == 2:
            first = f"if ({self.expression()}) begin {inner()} end"
            return f"{first} else if ({self.expression()}) {inner()} else {inner()}"
        if form == 3:
            keyword = rng.choice(["case", "casez", "casex"])
            arms = [
                f"{', '.join(self.label(keyword) for _ in range(size))}: {inner()}\n"
                for size in (1, 2, 1)
            ]
            if rng.random() < 0.6:
                arms.insert(rng.randrange(4), f"default: {inner()}\n")
            return f"{keyword} ({self.expression(1)})\n{''.join(arms)}endcase"
        if form == 4:
            counter = f"i{depth}"
            self.names.append(counter)
            body = inner()
            self.names.pop()
            return f"for ({counter} = 1; {counter} >= -1; {counter} = {counter} - 1) {body}"
        if form == 5:
            return f"begin {inner()}\n{inner()} end"
        if form == 6 and len(targets) > 1:
            target = rng.choice(
                ["{" + ", ".join(rng.sample(targets[:5], 2)) + "}", target]
            )
        value = self.assigned() if sign == "<=" else self.expression()
        return f"{target} {sign} {value};"

    def function(self) -> str:
        self.names, self.calls = ["u", "v"], []
        start = f"f = {self.expression()};"
        # The result is never read, since Icarus Verilog 11 cannot shift by it.
        body = self.statement(["f", "u"], "=", 2)
        self.calls = ["f"]
        # A simulator would not notice a change of what is no argument.
        passed = "input [1:0] a, input b, input signed [2:0] s"
        arguments = f"input {self.kind()} u, input {self.kind()} v, {passed}"
        return (
            f"function {self.kind()} f({arguments});\n"
            f"integer i1, i2; begin {start}\n{body} end\nendfunction\n"
        )

    def module(self, name: str, inner: str | None) -> str:
        rng = self.rng
        text = self.function()
        self.names, self.calls = ["a", "b", "s"], ["`F"]
        if inner:
            values = [f"({self.expression(1)})" for _ in range(3)]
            # Simulators differ on whether a port's width reaches into an expression.
            text += "".join(
                f"wire {self.kind()} c{at} = {value};\n"
                for at, value in enumerate(values)
            )
            text += "".join(f"wire {self.kind()} w{at};\n" for at in range(2))
            text += rng.choice(
                [
                    f"{inner} #(3'd6, -2) it(c0, c1, c2, w0, , w1, , , );\n",
                    f"{inner} #(.Q(P + 1)) it(.s(c0), .a(c1), .b(c2), .y3(w1), .y1(w0));\n",
                ]
            )
            self.names += ["w0", "w1"]
        text += (
            f"wire {self.kind()} chain [0:2]; assign chain[0] = {self.expression()};\n"
            "genvar g; generate for (g = 1; g < 3; g = g + 1) begin : row\n"
        )
        self.names += ["g", "chain[g-1]"]
        text += (
            f"if (g == Q) assign chain[g] = {self.expression()};\n"
            f"else assign chain[g] = {self.expression()};\nend endgenerate\n"
        )
        self.names[-2:] = ["chain[2]"]
        text += "reg [4:1] t; integer i1, i2, i3;\nalways @* begin\nt = {a, b} ^ s;\n"
        self.names.append("t")
        for target in OUTPUTS[:4]:
            text += f"{target} = {self.expression()};\n"
            self.names.append(target)
        for _ in range(3):
            text += (
                self.statement(
                    [*OUTPUTS[:4], "t", "t[a + 1]"][: rng.choice([5, 6])], "=", 3
                )
                + "\n"
            )
        text += f"y4 <= {self.assigned()}; y5 <= {self.assigned()};\n"
        text += self.statement(OUTPUTS[4:], "<=", 3) + "\nend\n"
        outputs = ", ".join(f"output reg {self.kind()} {y}" for y in OUTPUTS)
        parameters = (
            f"parameter P = 2'd1, parameter {rng.choice(['integer', '[2:0]'])} Q = 2'd2"
        )
        return (
            f"module {name} #({parameters}) ({INPUTS}, {outputs});\n{text}endmodule\n"
        )

    def bitwise(self, depth: int) -> str:
        """Operators that pass an x on bit by bit, as we do."""
        rng = self.rng
        if depth == 0:
            return rng.choice(
                [*self.names, "a", "s[1:0]", "{b, s[2]}", "2'b1x", "2'bx0"]
            )
        x, y, z = (self.bitwise(rng.randrange(depth)) for _ in range(3))
        sign = rng.choice(["&", "|", "^", "&&", "||", "==", "!="])
        return rng.choice([f"({x} {sign} {y})", f"({x} ? {y} : {z})", f"(~{x})"])

    def design_with_x(self) -> str:
        """Each output comes with its complement, so that an x shows as 0 in both."""
        text, self.names = "", []
        for name in ("t", "u"):
            text += f"wire [1:0] {name} = {self.bitwise(3)};\n"
            self.names.append(name)
        e = [self.bitwise(2) for _ in range(8)]
        ports = ", ".join(f"output reg [1:0] {y}" for y in OUTPUTS)
        return (
            f"module m({INPUTS}, {ports});\n{text}always @(a, b, s, t, u) begin\n"
            f"y0 = {e[0]}; if ({e[1]}) y1 = {e[2]}; else y1 = {e[3]};\n"
            f"case ({e[4]}) 0: y2 = {e[5]}; 1, 3: y2 = {e[6]}; default: y2 = {e[7]}; endcase\n"
            "{y3, y4, y5} = ~{y0, y1, y2};\nend\nendmodule\n"
        )

    def design(self) -> str:
        """Its top is `m`."""
        macro = "`define F(x, y) f(x, y, a, b, s)\n"
        return macro + self.module("part", None) + self.module("m", "part")
