"""pdfLaTeX compiles our quantikz, and an XML parser reads our SVG."""

import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from program import AWKWARD_NAMES, pla, random_rows, revembed

SOURCE = pla(random_rows(7, 5, 2), AWKWARD_NAMES)


class Pictures(unittest.TestCase):
    def test_quantikz_compiles(self) -> None:
        for method in ("minimal", "bennett"):
            text = revembed(
                "synth", "--method", method, "--format", "tikz", source=SOURCE
            )
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "circuit.tex").write_text(text)
                command = [
                    "pdflatex",
                    "-interaction=nonstopmode",
                    "-halt-on-error",
                    "circuit.tex",
                ]
                run = subprocess.run(
                    command, cwd=folder, capture_output=True, check=False
                )
            self.assertEqual(run.returncode, 0, run.stdout[-2000:])

    def test_svg_keeps_names_as_text(self) -> None:
        picture = ElementTree.fromstring(
            revembed("synth", "--format", "svg", source=SOURCE)
        )
        self.assertIn("é&%", list(picture.itertext()))
