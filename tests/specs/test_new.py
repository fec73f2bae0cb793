import pytest
from abaque.specs.parse import load_book
from abaque.specs.template import LAYOUTS
from command import run


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def new(options):
    return run("new", *options.split())


def test_real_dimensions_become_a_book():
    sizes = "--spans 2.7:6:2.7 --thickness 0.25 --support 0.45 --tip 0.22 --haunch 1.5"
    assert "abaque build deck.toml" in new(f"deck {sizes} --nu 0.2 --unit m --lang fr").out
    book = load_book("deck.toml")
    plate = book.families[0].plate
    assert (book.title, book.unit, plate.nu) == ("Hourdis", "m", 0.2)
    assert plate.thickness == ((0, 0.22), (2.7, 0.45), (4.2, 0.25), (7.2, 0.25), (8.7, 0.45), (11.4, 0.22))
    asked = {(chart.effect.quantity, chart.effect.at[0]) for chart in book.charts}
    assert asked >= {("mx", 2.7), ("mx", 5.7), ("my", 0), ("my", 5.7), ("w", 0), ("w", 5.7)}


@pytest.mark.parametrize("family", LAYOUTS)
def test_every_family_has_a_short_spec_with_no_options(folder, family):
    assert new(family).status == 0
    assert len((folder / f"{family}.toml").read_text().splitlines()) < 35
    assert len(load_book(f"{family}.toml").charts) >= 2


@pytest.mark.parametrize("spans", ["2.7:6:2.7", "2,7:6:2,7", "2.7,6,2.7", "2.7, 6, 2.7", "2.7 6 2.7"])
def test_spans_as_people_type_them(spans):
    assert "spans = [2.7, 6, 2.7]" in run("new", "--spans", spans, "-o", "-").out


@pytest.mark.parametrize(
    ("spans", "read"),
    [
        ("2,700:6,000:2,700", "2.7:6:2.7"),
        ("20:1 200:20", "20:1:200:20"),
        ("200 600 200", None),
        ("2,75:6:2,75", None),
    ],
)
def test_what_may_be_thousands_draws_a_warning(spans, read):
    said = run("new", "--spans", spans, "--unit", "mm", "-o", "-").err
    assert f"is read as {read}. If you mean thousands" in said if read else not said


@pytest.mark.parametrize("taper", ["3", "1:3", "3:1"])
def test_a_taper_is_a_ratio(taper):
    new(f"cantilever --thickness 0.2 --taper {taper} --parabolic")
    assert load_book("cantilever.toml").charts[0].plate.thickness == ((0, 0.6), (1, 0.2, "parabolic"))


def test_a_title_stays_text():
    title = 'Pont "A" \\ # é'
    run("new", "--title", title)
    assert load_book("deck.toml").title == title


def test_an_existing_spec_is_kept(folder):
    (folder / "deck.toml").write_text("mine")
    refused = new("deck")
    assert (refused.status, (folder / "deck.toml").read_text()) == (2, "mine")
    assert "--force" in refused.err
    assert new("deck --force").status == 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("dek", "Did you mean 'deck'"),
        ("deck --spans 6", "overhang"),
        ("continuous --spans 2,7", "decimal comma"),
        ("deck --spans 1:x:1", "colons"),
        ("deck --spans 1:-2:1", "positive"),
        ("deck --taper 2 --haunch 0.8", "at most 0.5"),
        ("deck --haunch 0.2", "add --taper"),
        ("deck --taper 2 --support 2", "keep one"),
        ("cantilever --skew 30", "--skew"),
        ("cantilever --nu nan", "nu = nan"),
        ("panel --edges free", "mechanism"),
    ],
)
def test_bad_options_write_nothing(folder, options, message):
    refused = new(options)
    assert refused.status == 2
    assert message in refused.err
    assert not list(folder.iterdir())


def test_a_sweep_is_checked_at_each_of_its_depths(folder):
    """Supports of 0.025 are within 1:10 of the first curve's 0.22, and past it for the second's 0.3."""
    found = run("new", "clamped", "--sweep", "4:6:1", "--support", "0.025")
    assert (found.status, list(folder.iterdir())) == (2, [])
    assert "1:10" in found.err
