"""Runs the command line under test, and makes tables for it."""

import os
import random
import subprocess
from pathlib import Path

Rows = list[tuple[str, str]]


def revembed(*arguments: str, source: str) -> str:
    command = [os.environ["REVEMBED"], arguments[0], "-", *arguments[1:]]
    done = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return done.stdout


def abc(script: str) -> str:
    return subprocess.check_output(["berkeley-abc", "-c", script], text=True)


def is_equivalent(first: Path, second: Path) -> bool:
    # -n matches the columns by position.
    said = abc(f"cec -n {first} {second}")
    if "Networks are equivalent" not in said and "NOT EQUIVALENT" not in said:
        raise RuntimeError(said)
    return "Networks are equivalent" in said


def random_rows(seed: int, inputs: int, outputs: int) -> Rows:
    rng = random.Random(seed)
    return [
        ("".join(rng.choices("01-", k=inputs)), "".join(rng.choices("01", k=outputs)))
        for _ in range(2 * inputs)
    ]


def pla(rows: Rows, names: str = "") -> str:
    body = "".join(f"{cube} {pattern}\n" for cube, pattern in rows)
    return f".i {len(rows[0][0])}\n.o {len(rows[0][1])}\n{names}{body}.e\n"


# Five inputs and two outputs whose names mean something in LaTeX or OpenQASM.
AWKWARD_NAMES = ".ilb qubit a[0] $x_1^ \\end{ é&%\n.ob */y; x\n"
