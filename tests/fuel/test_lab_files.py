"""Lab files as laboratories save them."""

import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from boilermill import InputError, calculate
from boilermill.cli.main import command
from boilermill.fuel.lab import LIMITS, read_lab_file, read_options
from boilermill.fuel.lab.headings import read_heading

FOLDER = Path(__file__).parent / "lab"
KEYS = ("moisture", "ash", "carbon", "hydrogen", "nitrogen", "sulfur", "oxygen", "lhv")
DELIVERIES = {  # the made-up fuels from which the three files were written
    "K-101": (12.0, 16.72, 55.5, 3.9, 1.8, 0.4, 9.68, 21500),
    "K-102": (14.5, 18.81, 51.8, 3.7, 1.7, 0.5, 8.99, 20050),
    "K-103": (9.8, 13.53, 60.1, 4.2, 1.9, 0.3, 10.17, 23400),
}
RUSSIAN = (FOLDER / "russian-mixed-bases.csv").read_bytes().decode("cp1251")
PROXIMATE = "Sample;Wr;Ad;Qir, kJ/kg\nK-101;12;19;21500\n"


def read(content, **options):
    return read_lab_file(content.encode() if isinstance(content, str) else content, read_options(options))


def refusal(content, **options):
    with pytest.raises(InputError) as raised:
        read(content, **options)
    return str(raised.value)


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in (
            cell for row in sheet for cell in row if isinstance(cell.value, float) and cell.value < 1
        ):
            cell.number_format = "0.0%"
    book.save(content)
    return content.getvalue()


def assert_deliveries(fuels):
    assert [fuel["name"] for fuel in fuels] == list(DELIVERIES)
    for fuel in fuels:
        *shares, lhv = (fuel["analysis"][key] for key in KEYS)
        assert shares == pytest.approx(DELIVERIES[fuel["name"]][:-1], abs=0.05)
        assert lhv == pytest.approx(DELIVERIES[fuel["name"]][-1], abs=15)


def assert_k_101(reading):
    (fuel,) = reading.fuels
    figures = [fuel["analysis"][key] for key in ("moisture", "ash", "lhv")]
    assert figures == pytest.approx([12, 16.72, 21500], rel=2e-4)


@pytest.mark.parametrize("name", ["clean.csv", "russian-mixed-bases.csv", "certificate-by-column.xlsx"])
def test_each_sample_file_gives_the_same_fuels_ready_for_a_case(name):
    done = CliRunner().invoke(command, ["fuels", "import", str(FOLDER / name), "--json"])
    fuels = json.loads(done.stdout)
    assert_deliveries(fuels)
    assert "Read as" in done.stderr
    assert calculate({"kind": "combustion", "fuels": fuels[:1]})["warnings"] == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("delimiter", [";", "\t"])
def test_encoding_and_delimiter_do_not_matter(encoding, delimiter):
    assert_deliveries(read(RUSSIAN.replace(";", delimiter).encode(encoding)).fuels)


@pytest.mark.parametrize(
    ("heading", "meaning"),
    {
        "Wr": "moisture as_received",
        "Wрt, %": "moisture as_received",
        "W_t^r": "moisture as_received",
        "Wа": "moisture air_dried",
        "TM": "moisture as_received",
        "Inherent moisture, wt%": "moisture air_dried",
        "Массовая доля общей влаги, %": "moisture as_received",
        "Ad": "ash dry",
        "Aᵈ": "ash dry",
        "Aad": "ash air_dried",
        "Ash (ad)": "ash air_dried",
        "Ash, Ad": "ash dry",
        "Ash (Ad)": "ash None",
        "Ash, A^d": "ash dry",
        "Ash (a.d.)": "ash air_dried",
        "Зольность Аd, %": "ash dry",
        "Ар": "ash as_received",
        "Ash content, dry basis (ISO 1171)": "ash dry",
        "Vdaf": "volatiles dry_ash_free",
        "Выход летучих веществ на сухое беззольное состояние": "volatiles dry_ash_free",
        "Сг": "carbon dry_ash_free",
        "Sulphur (a.r.)": "sulfur as_received",
        "Qir": "lhv as_received",
        "Qнр, ккал/кг": "lhv as_received",
        "Qрн": "lhv as_received",
        "Qnet,ar MJ/kg": "lhv as_received",
        "Низшая теплота сгорания рабочего топлива Qir": "lhv as_received",
        "Теплота сгорания Qsdaf": "hhv dry_ash_free",
        "GCV (ADB), kcal/kg": "hhv air_dried",
        "NCV ar": "lhv as_received",
        "HGI": "grindability_hgi None",
        "tA, °C": "ash_deformation_temperature None",
    }.items(),
)
def test_headings_are_understood(heading, meaning):
    quantity, basis, _ = read_heading(heading)
    assert f"{quantity} {basis}" == meaning


@pytest.mark.parametrize(
    "heading",
    [
        *("Fixed carbon (ar)", "Surface moisture", "Sulfate sulfur", "Carbon in ash", "Ash fusion", "Qbdaf"),
        *("Cd, mg/kg", "Ash (dmmf)", "Spd", "Moisture, dry, as received", "Weight, t", "Wt, t"),
    ],
)
def test_a_heading_that_only_resembles_a_known_one_is_left_alone(heading):
    assert read_heading(heading) is None


@pytest.mark.parametrize(
    "content",
    [
        'Sample,Wr,Ad,"Qir, kJ/kg"\nK-101,"12,0",19 %,"21,500"\n',
        "sep=;\nSample;Wr;Ad;Qir\nK-101;12;19;21,5 MJ/kg\n",
        "Sample;TM;IM;Ash (adb);NCV (adb), kJ/kg\nK-101;12;4;18.24;23677\n",
        "Sample;Moisture;Ash;LHV\n;ar;d;ar\n;%;%;kJ/kg\nK-101;12;19;21 500\n",
        "№;Проба;Влага;Зольность;Теплота сгорания\n;;Wr;Ad;Qir, кДж/кг\n1;2;3;4;5\n1;K-101;12;19;21500\n",
        ";As received;;Dry\nSample;Moisture;NCV, kJ/kg;Ash\nK-101;12;21500;19\n",
        "Sample;Moisture;Ash;;NCV, kJ/kg\n;ar;ar;dry;ar\nK-101;12;;19;21500\n",
        "Sample;Wr;Ar;Ad;Qir, kJ/kg;Qir, kcal/kg\nK-101;12;16.72;19;21500;5135\n",
        "Test;Unit;Method;As received;Dry\nTM;%;ISO 589;12;-\nAsh;%;ISO 1171;;19\nNCV;kJ/kg;;21500;24765\n",
        "Test;Basis;K-101\nTM;Ar;12\nIM;Ad;4\nAsh;Ad;18.24\nNCV, kJ/kg;Ar;21500\n",
        "K-101;Parameter\n12;Wr\n19;Ad\n21500;Qir, kJ/kg\n",
        workbook(Notes=[["Signed"]], Coal=[["Wr", "Ad", "Qir, kJ/kg"], [0.12, 0.19, 21500]]),
    ],
    ids=range(12),
)
def test_other_ways_to_lay_out_a_sample(content):
    assert_k_101(read(content))


def test_properties_beside_the_analysis_are_kept():
    text = "Проба;Марка;Wr;Ad;Vd;Qir, МДж/кг;HGI;IDT, °F\n7;Д;12;19;32.4;21.5;55;2120\n"
    (fuel,) = read(text, rank="Bituminous").fuels
    beside = {key: fuel[key] for key in fuel.keys() - {"analysis", "type"}}
    expected = {"volatiles_daf": 40, "grindability_hgi": 55, "ash_deformation_temperature": 1160}
    assert beside == expected | {"name": "7", "grade": "Д", "rank": "bituminous"}


@pytest.mark.parametrize(
    ("old", "new", "words", "options"),
    [
        (
            "Qir, kJ/kg",
            "Qir",
            "column D ('Qir'): names no unit of heat; give --heat-unit",
            {"heat_unit": "kj"},
        ),
        ("Ad", "Ash", "column C ('Ash'): names no basis; give --basis", {"basis": "dry"}),
        ("Qir, kJ/kg", "Q", "lower or the higher", {"column": ["q=NCV ar, kJ/kg"]}),
        ("Ad", "Cendres", "if it is among 'Cendres', say so with --column", {"column": ["Cendres=Ad"]}),
    ],
)
def test_what_is_ambiguous_is_refused_with_the_option_that_settles_it(old, new, words, options):
    assert words in refusal(PROXIMATE.replace(old, new))
    assert_k_101(read(PROXIMATE.replace(old, new), **options))


def test_several_sheets_with_analyses_need_a_choice():
    rows = [line.split(";") for line in PROXIMATE.splitlines()]
    content = workbook(March=rows, April=rows)
    assert "--sheet" in refusal(content)
    assert_k_101(read(content, sheet="april"))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("K-2;abc;19;21500", "'abc' is not allowed"),
        ("K-2;#DIV/0!;#DIV/0!;#DIV/0!", "is not allowed"),
        ("K-2;;19;21500", "moisture"),
        ("K-2;12;19;5135", "check the unit"),
        ("K-2;12;190;21500", "from 0 to 90"),
        ("K-2;12;19;21500;4", "beyond the last heading"),
        ("K\x1b2;12;19;21500", "control characters"),
    ],
)
def test_a_bad_row_is_named_and_dropped_only_on_request(row, words):
    message = refusal(PROXIMATE + row)
    assert "row 3" in message
    assert words in message
    reading = read(PROXIMATE + row, skip_bad_rows=True)
    assert_k_101(reading)
    assert [problem.path[:5] for problem in reading.skipped] == ["row 3"]


def test_rows_that_are_no_samples_are_reported():
    header, sample = PROXIMATE.splitlines()
    reading = read("\n".join([header, "K-100;n/a;n/a;n/a", sample, header, "Среднее;12;19;21500", "Signed"]))
    assert_k_101(reading)
    assert [problem.path for problem in reading.skipped] == ["row 2", "row 4", "row 5", "row 6"]


def test_fractions_in_place_of_percentages_give_a_warning():
    (warning,) = read(PROXIMATE.replace("12;19", "0.12;0.19")).warnings
    assert (warning["code"], warning["path"]) == ("percent_or_fraction", "row 2")


def packed(part):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", part)
    return content.getvalue()


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: "Sample;Wr;Ar;Ad;Qir, kJ/kg\nK;12;19;19;21500\n", "another column makes it 19"),
        (lambda: "Sample;TM;Aad;Qir, kJ/kg\nK;12;19;21500\n", "air-dried moisture"),
        (
            lambda: PROXIMATE + "Sample;Ad;Wr;Qir, kJ/kg\nK-2;19;12;21500\n",
            "row 3: starts a table with other",
        ),
        (lambda: PROXIMATE + '"K-2;12;19;21500\nK-3;12;19;21500\n', "line 3 has a quotation mark"),
        (lambda: PROXIMATE.splitlines()[0], "no samples"),
        (lambda: "a,b\n1,2\n", "no table"),
        (lambda: "", "empty"),
        (lambda: b"\xd0\xcf\x11\xe0 an old workbook", "XLS"),
        (lambda: (FOLDER / "certificate-by-column.xlsx").read_bytes()[:3000], "not a readable XLSX"),
        (lambda: bytes(LIMITS.size + 1), "larger than 5 MB"),
        (lambda: "1\n" * (LIMITS.rows + 1), "more than 20000 rows"),
        (lambda: "1;" * 2000, "more than 1000 columns"),
        (lambda: packed(bytes(LIMITS.unpacked_size + 1)), "the limit is 30 MB"),
        (lambda: packed(b"<c/>" * 2**20), "far more than a table"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_with_the_cause(make, words):
    assert words in refusal(make())
