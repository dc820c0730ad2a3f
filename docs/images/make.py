"""`python docs/images/make.py` draws the README's picture again, from the lignite example."""

from pathlib import Path

import boilermill
from boilermill import examples
from boilermill.case.reading import read_case
from boilermill.report.diagrams.gas_path import gas_path_diagrams
from boilermill.report.reading import Reading
from boilermill.report.style import Style

result = boilermill.calculate(read_case(examples.text("joint-lignite-gas-drying").encode()))
(diagram,) = gas_path_diagrams(Reading(result, Style()))
picture = diagram.svg.replace("<svg ", '<svg width="720" ', 1)
(Path(__file__).parent / "gas-path.svg").write_text(picture + "\n", "utf-8")
