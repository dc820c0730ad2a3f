"""One made-up coal in many layouts: 12 % of moisture, 19 % of dry ash, 21500 kJ/kg, air-dried to 4 %."""

import io

import openpyxl
import pytest
from pytest import approx

from boilermill import InputError
from boilermill.fuel.lab import read_lab_file, read_options

BASIS_COLUMN = "Sample,Basis,Total moisture %,Ash %,NCV kJ/kg\n"
SIMPLE = "Партия;Wр;Ар;Qнр, кДж/кг\na;12;16,72;21500\n"


def read(content, **options):
    return read_lab_file(content.encode() if isinstance(content, str) else content, read_options(options))


def workbook(rows, merged=(), notes=()):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for sheet, lines in (book.active, rows), (book.create_sheet("Notes"), notes):
        for line in lines:
            sheet.append(line)
    for span in merged:
        book.active.merge_cells(span)
    book.save(content)
    return content.getvalue()


def assert_the_coal(reading, names):
    assert [fuel["name"] for fuel in reading.fuels] == list(names)
    for analysis in (fuel["analysis"] for fuel in reading.fuels):
        assert (analysis["moisture"], analysis["ash"]) == approx((12, 16.72), abs=0.005)
        assert analysis["lhv"] == approx(21500, abs=3)


@pytest.mark.parametrize("options", [{}, {"basis": "as_received"}])
@pytest.mark.parametrize(
    ("content", "names"),
    [
        (BASIS_COLUMN + "a,dry,12,19,24765\nb,as received,12,16.72,21500", "ab"),
        (BASIS_COLUMN + "a,dry,12,19,24765\nb,dry,12,19,24765", "ab"),
        (BASIS_COLUMN + "a,ar,12,,21500\n,db,,19,\nb,ar,12,16.72,\nb,db,,19,24765", "ab"),
        ("Sample,TM,Ash %,NCV kJ/kg,Basis\na,12,19,24765,d\nb,12,16.72,21500,r", "ab"),
        ("Parameter,As received,Dry\nMoisture %,12,0.00\nAsh %,,19\nNCV kJ/kg,21500,", ["sample"]),
        ("Parameter,Unit,a\nAs received basis\nMoisture,%,12\nNCV,kJ/kg,21500\nDry basis\nAsh,%,19", "a"),
        ("Sample,Proximate analysis (adb),,TM,Qir kJ/kg\n,Moisture,Ash\na,4,18.24,12,21500", "a"),
        ("Sample,Moisture,,Ash,Qir kJ/kg\n,Total,Inherent,adb\na,12,4,18.24,21500", "a"),
        ("Показатель;a;b\nДата отбора;01.03.26;02.03.26\nWtr;12;12\nAd;19;19\nQir, кДж/кг;21500;21500", "ab"),
        ("Проба;Wtr;Ad;Qir, кДж/кг\na;12,0±0,5;19,0 ± 0,4;21500 +/- 200", "a"),
        ("Показатель;Норма по ТУ;a\nWtr;15;12\nAd;22;19\nQir, кДж/кг;20000;21500", "a"),
        (
            workbook(
                [["Sample", "Wr", "Ad", "Qir, kJ/kg"], ["a", 12, 19, 21500]], notes=[["Ash"], ["Moisture"]]
            ),
            "a",
        ),
    ],
    ids=lambda value: "workbook" if isinstance(value, bytes) else str(value)[:40],
)
def test_the_layout_is_read(content, names, options):
    assert_the_coal(read(content, **options), names)


@pytest.mark.parametrize("label", ["Средневзвешенное", "Итого за март", "Weighted average", "Std dev"])
def test_a_summary_row_is_skipped_by_name(label):
    reading = read(f"{SIMPLE}{label};11;15;22000")
    assert_the_coal(reading, "a")
    assert label in reading.skipped[0].message


def test_a_line_with_an_unknown_basis_is_refused():
    with pytest.raises(InputError, match="row 3: 'moist' is no basis"):
        read(BASIS_COLUMN + "a,dry,12,19,24765\nb,moist,12,16.72,21500", basis="dry")


def test_a_merged_basis_ends_where_its_cell_ends():
    rows = [
        [None, None, "Dry basis"],
        ["Sample", "TM", "Ash", "Sulfur", "NCV, kJ/kg"],
        ["a", 12, 19, 0.45, 21500],
    ]
    content = workbook(rows, ["C1:D1"])
    with pytest.raises(InputError, match=r"column E .*--basis"):
        read(content)
    assert_the_coal(read(content, basis="as_received"), "a")


def test_ash_ad_is_in_doubt_where_ad_also_means_air_dried():
    content = "Sample,TM,IM,Ash Ad,VM Ad,Qir kJ/kg\na,12,4,18.24,31.1,21500"
    with pytest.raises(InputError, match="--column 'Ash Ad=Ash, air dried'"):
        read(content)
    assert_the_coal(read(content, column=["Ash Ad=Ash, air dried"]), "a")


def test_an_explained_heading_takes_the_basis_of_its_column():
    content = "Parameter,As received,Dry\nMoisture %,12,\nAsh %,,19\nkJ/kg,,24765"
    assert_the_coal(read(content, column=["kJ/kg=NCV, kJ/kg"]), ["sample"])


def test_running_numbers_and_fusion_stages_are_no_elements():
    content = "N,Sample,TM,Ash,NCV kJ/kg,IDT,ST,HT,FT\n1,a,12,16.72,21500,1150,1200,1250,1300"
    (fuel,) = read(content, basis="as_received").fuels
    assert fuel["ash_softening_temperature"] == 1200
    assert not {"nitrogen", "sulfur", "hydrogen"} & set(fuel["analysis"])


def test_a_sulfur_that_is_not_understood_is_named():
    with pytest.raises(InputError, match=r"the sulfur.*'Sp', say so with --column"):
        read("Проба;Wp;Ap;Cp;Hp;Np;Sp\na;12;16,72;55,5;3,9;1,8;0,4")
