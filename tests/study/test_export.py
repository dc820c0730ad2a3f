import csv
import io

import openpyxl
import pytest

from boilermill.coordinator import study
from boilermill.report.study_export import csv_pieces, write_xlsx
from tests.study.helpers import COAL, study_of
from tests.support import example_case

REMARKS = ["=1+1", " @SUM(A1)", 'мокрый, "уголь"\n;', "<r><t>x</t></r>", -5]
CASE = study_of(
    COAL,
    outputs=["fuels.0.lhv"],
    table={"=note": REMARKS, "fuels.0.moisture": [10, 1 / 3, 95, 12, 13], "fuels.0.temperature": [-1] * 5},
    labels=["=note"],
)
HEADERS = [
    "=note",
    "fuels.0.moisture [%]",
    "fuels.0.temperature [°C]",
    "fuels.0.lhv [kJ/kg]",
    "status",
    "error",
]


@pytest.fixture(params=["arrays", "lists"])
def result(request):
    arrays = study.calculate(CASE)
    return arrays if request.param == "arrays" else study.as_json_data(arrays)


def workbook_of(result):
    file = io.BytesIO()
    write_xlsx(result, file)
    return openpyxl.load_workbook(file)


def test_csv_has_units_exact_numbers_and_no_formula(result):
    header, *rows = csv.reader(io.StringIO(b"".join(csv_pieces(result)).decode("utf-8-sig"), newline=""))
    assert header == ["'=note", *HEADERS[1:]]
    assert [row[0] for row in rows] == ["'=1+1", "' @SUM(A1)", *REMARKS[2:4], "-5"]
    assert [float(cell) for cell in rows[1][1:4]] == [1 / 3, -1, result["columns"]["fuels.0.lhv"][1]]
    assert rows[2][3:] == ["", "failed", result["columns"]["error"][2]]


def test_a_workbook_has_numbers_as_numbers_and_text_as_text(result):
    header, *rows = workbook_of(result)["Points"].iter_rows()
    assert [cell.value for cell in header] == HEADERS
    assert [str(row[0].value).rstrip() for row in rows] == list(map(str, REMARKS))
    assert {cell.data_type for row in (header, *rows) for cell in row} == {"s", "n"}
    assert [row[3].value for row in rows[:3:2]] == [pytest.approx(20000), None]


@pytest.mark.parametrize(
    ("name", "sheets"),
    [("study-uncertainty", {"Intervals", "Ranking"}), ("study-calibration", {"Coefficients", "Agreement"})],
)
def test_a_workbook_holds_what_a_method_found(name, sheets):
    book = workbook_of(study.calculate(example_case(name)))
    assert sheets | {"Points", "Assumptions"} <= set(book.sheetnames)
    assert all(book[sheet].max_row > 2 for sheet in sheets)
