"""A worksheet for very many rows, which packs to little more than half the size.

A cell's address is optional where it follows the cell before it (ECMA-376, `r` of `c`), and addresses take
as much room in the packed file as the numbers do. XlsxWriter has no option for it, so its writers of cells
are overridden; were they renamed, the file would only be larger.
"""

from typing import Any

from xlsxwriter.worksheet import Worksheet

Attributes = list[tuple[str, Any]]


class DenseSheet(Worksheet):
    _next_place, _follows = (0, 0), False

    def _write_cell(self, row: int, col: int, cell: Any) -> None:
        self._follows, self._next_place = col == 0 or (row, col) == self._next_place, (row, col + 1)
        super()._write_cell(row, col, cell)

    def _xml_number_element(self, number: float, attributes: Attributes) -> None:
        super()._xml_number_element(number, self._needed(attributes))

    def _xml_inline_string(self, string: str, preserve: bool, attributes: Attributes) -> None:
        super()._xml_inline_string(string, preserve, self._needed(attributes))

    def _needed(self, attributes: Attributes) -> Attributes:
        return [pair for pair in attributes if pair[0] != "r"] if self._follows else attributes
