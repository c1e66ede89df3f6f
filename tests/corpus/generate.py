"""Writes the PLAs of this folder, and their right values by brute force."""

import random
from collections import Counter
from collections.abc import Callable
from pathlib import Path

Rows = list[tuple[str, str]]


def table(inputs: int, outputs: int, value: Callable[[int], int]) -> Rows:
    return [(f"{x:0{inputs}b}", f"{value(x):0{outputs}b}") for x in range(2**inputs)]


def cover(seed: int, inputs: int, outputs: int, rows: int, literals: int) -> Rows:
    """Overlapping cubes, as control logic has them."""
    rng = random.Random(seed)

    def row() -> tuple[str, str]:
        fixed = rng.sample(range(inputs), literals)
        on = rng.sample(range(outputs), rng.randint(1, 2))
        return (
            "".join(rng.choice("01") if at in fixed else "-" for at in range(inputs)),
            "".join("01"[at in on] for at in range(outputs)),
        )

    return [row() for _ in range(rows)]


def priority(inputs: int) -> Rows:
    """Marks the first input that is 1."""
    return [
        (("0" * at + "1").ljust(inputs, "-"), ("0" * at + "1").ljust(inputs, "0"))
        for at in range(inputs)
    ]


def pairs(count: int) -> Rows:
    """One output is a₁b₁ + a₂b₂ + …, whose BDD is small only in some orders."""

    def cube(*ones: int) -> str:
        return "".join("-1"[at in ones] for at in range(2 * count))

    products = [(cube(2 * at, 2 * at + 1), "10") for at in range(count)]
    return products + [(cube(*range(0, 2 * count, 2)), "01")]


def class_sizes(rows: Rows) -> dict[str, int]:
    """A set of inputs is an integer with one bit for each."""
    inputs = len(rows[0][0])

    def members(cube: str) -> int:
        bits = 1
        for place, symbol in enumerate(reversed(cube)):
            low = bits if symbol != "1" else 0
            bits = low | (bits << 2**place if symbol != "0" else 0)
        return bits

    on_sets = [0] * len(rows[0][1])
    for cube, pattern in rows:
        inside = members(cube)
        on_sets = [on | inside * int(bit) for on, bit in zip(on_sets, pattern)]
    classes = {"": members("-" * inputs)}
    for on in on_sets:
        classes = {
            pattern + bit: part
            for pattern, whole in classes.items()
            for bit, part in (("0", whole & ~on), ("1", whole & on))
            if part
        }
    return {pattern: part.bit_count() for pattern, part in classes.items()}


def estimate(rows: Rows, sizes: dict[str, int]) -> int:
    """Algorithm H."""
    sums: Counter[str] = Counter()
    for cube, pattern in rows:
        sums[pattern] += 2 ** cube.count("-")
    zeros = "0" * len(rows[0][1])
    sums[zeros] = sizes.get(zeros, 0)
    return max(sums.values())


FUNCTIONS = {
    "adder-3": table(6, 4, lambda x: x // 8 + x % 8),
    "bit-count-7": table(7, 3, int.bit_count),
    "multiplier-4": table(8, 8, lambda x: (x // 16) * (x % 16)),
    "cover-9": cover(1, 9, 3, 14, 3),
    "cover-14": cover(2, 14, 6, 70, 5),
    "cover-20": cover(3, 20, 4, 24, 4),
    "cover-21": cover(4, 21, 8, 200, 7),
    "pairs-16": pairs(8),
    "priority-22": priority(22),
}


def main() -> None:
    folder = Path(__file__).parent
    expected = ["file\tinputs\toutputs\theuristic_mu\tmu\tlines\tpatterns"]
    for name, rows in FUNCTIONS.items():
        n, m = map(len, rows[0])
        body = "".join(f"{cube} {pattern}\n" for cube, pattern in rows)
        (folder / f"{name}.pla").write_text(f".i {n}\n.o {m}\n{body}.e\n")
        sizes = class_sizes(rows)
        mu = max(sizes.values())
        lines = m + (mu - 1).bit_length()
        cells = [f"{name}.pla", n, m, estimate(rows, sizes), mu, lines, len(sizes)]
        expected.append("\t".join(map(str, cells)))
    (folder / "expected.tsv").write_text("\n".join(expected) + "\n")


if __name__ == "__main__":
    main()
