"""Berkeley ABC reads real netlists as we do."""

import os
import re
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from program import abc, is_equivalent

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
