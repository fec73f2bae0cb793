"""Properties of the readers: any text gives a result or an InputError; any saved form reads the same."""

import csv
import io
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from abaque import InputError
from abaque.specs.deck.parse import load_deck
from abaque.specs.files import decode, parse_toml
from abaque.specs.parse import load_book
from abaque.specs.parse.formulas import evaluate
from abaque.specs.points import read_points
from abaque.specs.vehicle.parse import vehicle
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")
seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)

PLATE = 'shape = "strip"\nspans = [2.7, 6, 2.7]\nedges = "free"\nnu = 0.2\nthickness = 0.3\n'
SPECS = {
    "book": (load_book, f'unit = "m"\n[[plate]]\n{PLATE}[[plate.chart]]\nquantity = "mx"\nat = [1, 0]\n'),
    "deck": (
        load_deck,
        f'[plate]\n{PLATE}[roadway]\nkerbs = [1, 10]\nsurfacing = 0.1\n[[traffic]]\nmodel = "LM1"\n',
    ),
    "vehicle": (
        vehicle,
        "axles = [120, 100]\ngaps = [1.6]\ntrack = 2\ncontact = { along = 0.3, across = 0.4 }\n",
    ),
}
PIECES = [
    *"[]{}\"',.;=#\\/-^()\t\n\r 019eé−",
    "x",
    "y",
    "load",
    "u",
    "v",
    "Total",
    "(m)",
    "nan",
    "1e999",
    "\0",
]
texts = st.lists(st.sampled_from(PIECES) | st.integers(0, 0x2FFF).map(chr), max_size=30).map("".join)
values = st.recursive(
    st.sampled_from(["0", "-1", "1e308", "1e-320", "nan", "true", '""', '"8-6"', '"1/0"', "2024-05-01", "2"]),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{','.join(items)}]")
        | inner.map(lambda item: f"{{x = {item}}}")
    ),
    max_leaves=4,
)


@seeded
@given(texts.map(str.encode) | st.binary(max_size=40))
def test_any_bytes_as_toml(data):
    with suppress(InputError):
        assert isinstance(parse_toml("a = " + decode(data)), dict)


@seeded
@given(st.text("0123456789+-*/^(). ae_'", max_size=12) | texts)
def test_any_formula(formula):
    with suppress(InputError):
        assert isinstance(evaluate("lx", formula, {"a": 2.0}), float)


@pytest.mark.parametrize("kind", SPECS)
@seeded
@given(data=st.data())
def test_any_value_under_any_key(tmp_path, kind, data):
    read, text = SPECS[kind]
    line = data.draw(st.sampled_from([line for line in text.splitlines() if " = " in line]))
    path = tmp_path / "spec.toml"
    path.write_bytes(text.replace(line, f"{line.split()[0]} = {data.draw(values | texts)}").encode())
    with suppress(InputError):
        assert read(path) is not None


@seeded
@given(st.sampled_from(["", "x,y\n", "name;x;y;Q\n1;2;3;4\n", "x y\n"]), texts)
def test_any_text_as_a_table(tmp_path, header, text):
    (path := tmp_path / "points.csv").write_bytes((header + text).encode())
    with suppress(InputError):
        points = read_points(path)
        assert len(points.lines) == len(points.columns["x"]) > 0


def workbook(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file


SOUND = zipfile.ZipFile(workbook([["x", "y"], [1.5, "=1+1"], [2, 3]]))


@seeded
@given(
    st.sampled_from([name for name in SOUND.namelist() if "theme" not in name]), st.integers(0, 999), texts
)
def test_any_damage_to_a_workbook(tmp_path, name, place, text):
    with zipfile.ZipFile(path := tmp_path / "points.xlsx", "w") as archive:
        for part in SOUND.namelist():
            content = SOUND.read(part)
            archive.writestr(
                part, content[:place] + text.encode() + content[place + 1 :] if part == name else content
            )
    with suppress(InputError):
        assert len(read_points(path).lines) > 0


TITLES = [
    ("x", "y", "load"),
    ("Abscisse (m)", "Ordonnée", "Charge par roue"),
    ("X [m]", "Y [m]", "Radlast in kN"),
]
hundredths = st.integers(-500_000, 500_000).map(lambda number: number / 100)


@seeded
@given(
    rows=st.lists(st.tuples(hundredths, hundredths, hundredths), min_size=1, max_size=5),
    titles=st.sampled_from(TITLES),
    order=st.permutations(range(3)),
    above=st.sampled_from([[], [["Pont de l'Écluse"], []]]),
    form=st.sampled_from([",", ";", "\t", "|", "xlsx"]),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_a_table_reads_back_the_same(tmp_path, rows, titles, order, above, form, mark, encoding, ending):
    table = [*above, *([row[index] for index in order] for row in [titles, *rows])]
    text = io.StringIO()
    if form != "xlsx":
        cells = ([str(cell).replace(".", mark) for cell in row] for row in table)
        csv.writer(text, delimiter=form, lineterminator=ending).writerows(cells)
    path = tmp_path / "points"
    path.write_bytes(workbook(table).getvalue() if form == "xlsx" else text.getvalue().encode(encoding))
    columns = read_points(path, "m").columns
    assert list(zip(columns["x"], columns["y"], columns["load"], strict=True)) == rows
