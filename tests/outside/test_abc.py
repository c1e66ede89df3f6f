"""Berkeley ABC finds each exported DSOP equal to its source."""

import tempfile
import unittest
from pathlib import Path

from program import is_equivalent, pla, random_rows, revembed

BENCHMARKS = Path(__file__).resolve().parents[3] / "shared/benchmarks/lgsynth93"
NAMES = "5xp1 9sym alu4 apex4 b12 clip con1 duke2 e64 misex1 misex2 misex3 rd84 sao2 table3 vg2"


def equivalent(first: str, second: str) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.pla").write_text(first)
        Path(folder, "b.pla").write_text(second)
        return is_equivalent(Path(folder, "a.pla"), Path(folder, "b.pla"))


class Abc(unittest.TestCase):
    def check(self, source: str) -> None:
        self.assertTrue(equivalent(source, revembed("dsop", source=source)))

    def test_a_difference_is_noticed(self) -> None:
        self.assertFalse(equivalent(pla([("11", "1")]), pla([("1-", "1")])))

    def test_random_functions(self) -> None:
        for seed in range(5):
            self.check(pla(random_rows(seed, 10, 4)))

    @unittest.skipUnless(BENCHMARKS.is_dir(), "../shared/benchmarks is absent")
    def test_benchmarks(self) -> None:
        for name in NAMES.split():
            with self.subTest(name):
                self.check((BENCHMARKS / f"{name}.pla").read_text())
