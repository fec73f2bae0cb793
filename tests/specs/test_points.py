"""Files of load positions, as people save them."""

import datetime
import os
import re
import threading
import zipfile

import numpy as np
import openpyxl
import pytest
from abaque import AbaqueWarning, InputError
from abaque.specs.points import read, read_points, rows

pytestmark = pytest.mark.filterwarnings("error::abaque.AbaqueWarning")

CLEAN = "x,y,load\n1.25,-0.6,150\n3.5,0.125,1500.5\n"
EXPECTED = {"x": [1.25, 3.5], "y": [-0.6, 0.125], "load": [150, 1500.5]}
SHEET = [["x", "y", "load"], [1.25, -0.6, 150], [3.5, 0.125, 1500.5]]


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "wheels.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


@pytest.fixture
def workbook(tmp_path):
    def save(*sheets):
        book = openpyxl.Workbook()
        for index, cells in enumerate(sheets):
            sheet = book.create_sheet(f"s{index}")
            for row in cells:
                sheet.append(row)
        book.save(tmp_path / "wheels.xlsx")
        return tmp_path / "wheels.xlsx"

    return save


def columns(path, unit=None):
    return {name: values.tolist() for name, values in read_points(path, unit).columns.items()}


def rewrite(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(re.search(old, part) for part in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, re.sub(old, new, part))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(saved, encoding, ending):
    text = f"Tablier côté aval\n{CLEAN}".replace("\n", ending)
    assert columns(saved(text, encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "x;y;load\n1,25;-0,6;150\n3,5;0,125;1500,5",
        "x;y;load\n1,250;-0,600;150,000\n3,500;0,125;1500,500",
        "sep=;\nX (m);Y (m);Charge (kN)\n1,25;−0,6;150\n3,5;0,125;1\u202f500,5\n;;\n",
        "x;y;Last\n1,25;-0,6;150\n3,5;0,125;1.500,5",
        'x,y,load\n"1,25","-0,6",150\n"3,5","0,125","1500,5"',
        'x,y,load\n1.250,-.6,+150\n3.5,1.25E-1,"1,500.5"',
        "x\ty\tload\n1.25\t-0.6\t150\n3.5\t0.125\t1500.5",
        "x (m)   y (m)  P\n1.25  -0.6  150\n3.5  0.125  1500.5",
        "# x y load\n1.25 -0.6 150\n3.5 0.125 1500.5",
        "Wheels, lane 1; rev. 2\n\nx,y,load\n\n1.25,-0.6,150\n,,\n3.5,0.125,1500.5\n\n\x1a",
        " LOAD [kN] , Y_m , Position X in m \n150, -0.6, 1.25\n1500.5, 0.125, 3.5,,",
        "x (m),y (m),Q (kN)\nm,m,kN\n1.25,-0.6,150\n3.5,0.125,1500.5",
        "x,y,load\n(m),(m),(kN)\n1.25,-0.6,150\n3.5,0.125,1500.5",
        ',name,x,y,load\n0,"front,\nleft",1.25,-0.6,150\n1,rear,3.5,0.125,1500.5',
    ],
)
def test_other_forms_of_the_same_table(saved, text):
    assert columns(saved(text), "m") == EXPECTED


@pytest.mark.parametrize("text", ["0.5,2\n0.25,-1", "0,5;2\n0,25;-1", "0,5 2\n0,25 -1"])
def test_two_bare_columns_are_x_and_y(saved, text):
    assert columns(saved(text)) == {"x": [0.5, 0.25], "y": [2, -1]}


def test_empty_sides_are_a_point_load(saved):
    found = columns(saved("x,y,u,v\n1,2,,\n3,4,0.5,0.25\n5,6"))
    assert (found["u"], found["v"]) == ([0, 0.5, 0], [0, 0.25, 0])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x;y\n1;2\n1,250;2", "line 3: x = 1,250 is ambiguous.*1250"),
        ('x,y,load\n0.5,1,"1,250"', "line 2: load = 1,250 is ambiguous"),
        ("x;y\n0,5;1.250", "line 2: y = 1.250 is ambiguous"),
        ("x;y\n1.250;2.500", "line 2: x = 1.250 is ambiguous"),
        ("x,y\n0,5,0,25", "line 2 has 4 cells.*decimal commas"),
        ("x y load\n1 150", "line 2 has 2 cells"),
        ("x (mm),y (mm)\n1,2", "line 1: column x is in 'mm', but the spec is in m"),
        ("x (m),y (m)\nmm,mm\n1,2", "column x is in both m and mm"),
        ("x/l,y/l\n1,2", "no unit of length"),
        ("x,y,load (kN/m2)\n1,2,3", "a load is a force"),
        ("x,y\n1,2\n\n1,", "line 4: y is empty"),
        ("x,y,load\n1,2", "line 2: load is empty"),
        ("x,y\n1,nan", "line 2: y = 'nan' is not a finite number"),
        ("x,y\n1,1e999", "line 2: y = '1e999' is not a finite number"),
        ("x,y\n1,1_0", "line 2: y = '1_0' is not a finite number"),
        ("x,y\n1,2 m", "line 2: y = '2 m' has a unit"),
        ("x,y\n1,2\nx,y\n3,4", "line 3: x = 'x' is not"),
        ("name,x,y\na,1,2\nTotal,1,2", "line 3 is named 'Total'"),
        ('x,y,name\n1,2,"a\n3,4,b\n5,6,c', "line 2: a quote"),
        ("1,2\nx,y\n3,4", "line 1 holds a point above the header"),
        ("x,y,X\n1,2,3", "'x' and 'X' both mean x"),
        ("x,y,u\n1,2,3", "needs both its sides"),
        ("x,y,u,v\n1,2,0.4,0", "line 2: u = 0.4, v = 0"),
        ("x,y,u,v\n1,2,-1,1", "line 2: u = -1"),
        ("1,2,3\n4,5,6", "no row names the columns x and y"),
        ("east,north\n4,5", "no row names the columns x and y"),
        ("x,y\n", "no point under the header"),
        ("", "empty"),
        (b"x,y\n1,2\n\0\x81", "not text"),
        (b"\xd0\xcf\x11\xe0....", "old .xls"),
        (b"PK\x03\x04 cut short", "not a workbook"),
        pytest.param("x,y\n" + "1," * 1_500_000, "line 2 is far too long", id="long"),
    ],
)
def test_what_is_refused_names_file_line_and_cause(saved, text, message):
    with pytest.raises(InputError, match=f"wheels.csv: .*{message}"):
        read_points(saved(text), "m")


def test_columns_must_agree_on_their_unit(saved):
    with pytest.raises(InputError, match="column u is in 'cm', but column x is in m"):
        read_points(saved("x (m),y (m),u (cm),v (cm)\n1,2,40,40"))


def test_a_unit_that_cannot_be_checked_and_an_unread_column_warn(saved):
    with pytest.warns(AbaqueWarning, match="is in mm, and the spec names no unit"):
        read_points(saved("x [mm],y [mm]\n1,2"))
    with pytest.warns(AbaqueWarning, match="'lod'.*Did you mean 'load'"):
        assert "load" not in columns(saved("x,y,lod\n1,2,3"))


def test_a_missing_file_and_a_folder_are_bad_input(tmp_path):
    for path in (tmp_path / "absent.csv", tmp_path):
        with pytest.raises(InputError, match="cannot read the file"):
            read_points(path)


def test_past_the_limit_is_refused_before_any_row_is_read(saved):
    with pytest.raises(InputError, match="past the limit of 2,000,000 lines"):
        read_points(saved("no header\n" + "?\n" * rows.MAX_LINES))


def test_lines_and_doubts_carry_across_batches(saved, monkeypatch):
    monkeypatch.setattr(read, "BATCH", 7)
    values = np.random.default_rng(1).uniform(-50, 50, (100, 2))
    text = "x;y\n1,250;0\n" + "0;0\n" * 9 + "".join(f"{x};{y}\n\n".replace(".", ",") for x, y in values)
    points = read_points(saved(text))
    assert points.columns["x"][0] == 1.25
    assert points.columns["y"][10:].tolist() == values[:, 1].tolist()
    assert points.lines[10:].tolist() == list(range(12, 212, 2))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    threading.Thread(target=path.write_text, args=[CLEAN], daemon=True).start()
    assert columns(path) == EXPECTED


def test_workbook_with_a_title_blank_rows_and_numbers_as_text(workbook):
    cells = [["Wheels"], [], [None, "Y (m)", "X (m)", "Load"], [None, -0.6, "1,25", 150], []]
    assert columns(workbook([*cells, [None, 0.125, 3.5, "1500.5"]]), "m") == EXPECTED


def test_a_workbook_number_is_never_ambiguous(workbook):
    assert columns(workbook([["x", "y"], [1.125, "0,5"]])) == {"x": [1.125], "y": [0.5]}


def test_workbook_that_understates_its_size_loses_no_row(workbook):
    rewrite(path := workbook(SHEET), rb'ref="A1:C3"', b'ref="A1:B2"')
    assert columns(path) == EXPECTED


def test_a_formula_gives_its_stored_result_or_is_refused(workbook):
    path = workbook([*SHEET, ["=1+1", "=1+1", "=1+1"]])
    with pytest.raises(InputError, match="line 4: x = '=1.1' is a formula with no stored result"):
        read_points(path)
    rewrite(path, rb"</f><v ?(/>|></v>)", b"</f><v>2</v>")
    assert columns(path)["load"] == [150, 1500.5, 2]


def test_a_date_in_a_workbook(workbook):
    with pytest.raises(InputError, match="line 2: x = .* is a date"):
        read_points(workbook([["x", "y"], [datetime.date(2024, 5, 1), 1]]))


def test_no_sheet_is_passed_over_in_silence(workbook):
    with pytest.warns(AbaqueWarning, match="not read: .'s0'"):
        assert columns(workbook([["Read me"]], SHEET)) == EXPECTED
    with pytest.raises(InputError, match="'s0', 's1'. all hold points"):
        read_points(workbook(SHEET, SHEET))


TWO = "name;x;y;load\na;1,25;-0,6;100\nb;3,25;0,6;50\n"


@pytest.mark.parametrize(
    "row",
    [
        *(
            f"{name};4,5;0;150"
            for name in ("Total général", "Gesamtergebnis", "Total load", "Zwischensumme 1")
        ),
        *("Somme des charges;1;1;150", "∑ P;1;1;150", "Resultierende;1,92;-0,2;150", "All wheels;;;150"),
        ";Summe;;150",
    ],
)
def test_a_sum_by_name_and_by_its_figures_is_refused(saved, row):
    with pytest.raises(InputError, match="line 4 is named .*a sum is no load"):
        read_points(saved(TWO + row))


@pytest.mark.parametrize(
    "rows",
    [";4,5;0;150", "Bilan;2,25;0;150", "R;1,92;-0,2;150", "Total station;1;1;20", "c;1;1;7\nd;2;2;157"],
)
def test_a_sum_by_name_or_by_its_figures_is_counted_and_said(saved, rows):
    with pytest.warns(AbaqueWarning, match="line [45].*if it is a sum, remove it"):
        assert len(columns(saved(TWO + rows))["x"]) > 2


def test_a_lorry_whose_rear_wheel_weighs_as_two_is_quiet(saved):
    lorry = "x,y,load\n1,0,30\n3,0,30\n1,4.5,60\n3,4.5,60\n1,6,60\n3,6,60"
    assert sum(columns(saved(lorry))["load"]) == 300


@pytest.mark.parametrize(
    "title",
    [
        "Q (kN)",
        "F",
        "Fz [kN]",
        "Qk",
        "charge (kN/roue)",
        "Radlast kN/Rad",
        "Load (kips per wheel)",
        "Poids (t)",
    ]
    + ["Charge par roue Q (kN)", "Einzellast in kN", "Wheel load, lbf", "P/kN", "load (in kN)", "Weight"],
)
def test_titles_of_a_load(saved, title):
    assert columns(saved(f"x;y;{title}\n1;2;3"), "m")["load"] == [3]


@pytest.mark.parametrize(
    "unit",
    [
        "ksf",
        "klf",
        "psi",
        "kN/m²",
        "kN/ml",
        "kN m-2",
        "kNm",
        "kip-ft",
        "t/qm",
        "kN par m2",
        "bar",
        "mm",
        "kPa",
    ],
)
def test_a_load_that_is_no_force(saved, unit):
    with pytest.raises(InputError, match="a load is a force"):
        read_points(saved(f"x;y;load ({unit})\n1;2;3"))


@pytest.mark.parametrize("title", ['x"', "x''", "x″", "x (pouces)", "x [Zoll]", "x en mm", "Abscisse (cm)"])
def test_lengths_in_another_unit(saved, title):
    with pytest.raises(InputError, match="but the spec is in m"):
        read_points(saved(f"{title};y\n1;2"), "m")


@pytest.mark.parametrize(
    ("text", "said", "names"),
    [
        ("x';y'\n1;2", "may mean feet", "x y"),
        ("Alle Maße in mm\nx;y\n1;2", "says mm", "x y"),
        ("x;y;load (kg)\n1;2;3", "a mass", "x y load"),
        ("x;y;load (ULS)\n1;2;3", "not known", "x y load"),
        ("x;y;P;Q\n1;2;3;4", "are not: 'Q'", "x y load"),
        ("x;y;P;P_k\n1;2;3;4", "are not: 'P_k'", "x y load"),
        ("x;y;F;Q\n1;2;3;4", "title it `load`", "x y"),
        ("x;y;F\n1;2;yes", "are not: 'F'", "x y"),
        ("x;y;q (kN/m2)\n1;2;3", "a load is a force", "x y"),
        ("x;y;;\n1;2;;check", "line 2: cells to the right", "x y"),
        ("name;x;y\na;1;2\nchecked by;;", "line 3: rows with no position", "x y"),
    ],
)
def test_what_is_read_with_a_warning(saved, text, said, names):
    with pytest.warns(AbaqueWarning, match=said):
        assert columns(saved(text), "m") == dict(zip(names.split(), [[1], [2], [3]], strict=False))


def test_formulas_that_give_an_empty_cell_and_notes_beside_the_table(workbook):
    path = workbook([*SHEET[:2], [*SHEET[2], None, "check", 4], ['=""'] * 3])
    rewrite(path, rb"><f>", b' t="str"><f>')
    with pytest.warns(AbaqueWarning, match="line 3: cells to the right"):
        assert columns(path) == EXPECTED


def test_shared_texts_as_excel_saves_them(workbook):
    path = workbook(SHEET)
    rewrite(path, rb't="inlineStr"><is><t>load</t></is>', b't="s"><v>1</v>')
    link = b'<Relationship Id="s" Type="/sharedStrings" Target="texts.xml"/>'
    rewrite(path, rb'(<Relationship [^>]*/styles"[^>]*>)', rb"\1" + link)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/texts.xml", "<sst><si><t/></si><si><r><t>lo</t></r><r><t>ad</t></r></si></sst>")
    assert columns(path) == EXPECTED


@pytest.mark.parametrize("packing", [zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED])
@pytest.mark.parametrize(("before", "filling"), [(b"</sheetData>", b"<c/>"), (b"</cellXfs>", b"<xf/>")])
def test_a_workbook_of_next_to_nothing_is_refused(workbook, monkeypatch, packing, before, filling):
    monkeypatch.setattr("abaque.specs.points.archive._FREE_TAGS", 10_000)
    with zipfile.ZipFile(path := workbook(SHEET)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", packing) as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(before, filling * 2_500_000 + before))
    with pytest.raises(InputError, match="too large once unpacked"):
        read_points(path)


def test_a_patch_whose_load_has_the_letter_of_a_pressure(saved):
    with pytest.warns(AbaqueWarning, match="p is taken as the force on its patch"):
        assert columns(saved("x;y;p;u;v\n1;2;3;4;5"))["load"] == [3]
    for title in ("P", "p (kN)"):
        assert columns(saved(f"x;y;{title};u;v\n1;2;3;4;5"))["load"] == [3]
