"""The routes for spreadsheets give what the command gives."""

import math
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import abaque
import pytest
from command import run


@pytest.mark.parametrize(
    ("query", "arguments"),
    [
        ("book=pucher&chart=1&x=0.25&y=-0.1", "pucher 1 --at 0.25 -0.1"),
        ("book=Pucher&chart=1&x=0,25&y=-1E-01", "pucher 1 --at 0.25 -0.1"),
        ("book=pucher&chart=1&x=0.5&y=0", "pucher 1 --at 0.5 0"),
        ("book=pucher&chart=1&x=0&y=0&u=0,1&v=0,2", "pucher 1 --patch 0 0 0.1 0.2"),
        ("book=pucher&chart=8&uniform=1", "pucher 8 --uniform"),
        ("book=pigeaud&chart=M1-0.8&x=0.4&y=0.6", "pigeaud M1-0.8 --at 0.4 0.6"),
        ("book=dubas&chart=3&x=1,5&psi=-1&tau=0,5", "dubas 3 --at 1.5 -1 --where tau=0.5"),
    ],
)
def test_a_lookup_is_that_of_the_command(server, query, arguments):
    wanted = run("lookup", *arguments.split(), "--json").json()
    assert server.request("GET", f"/api/lookup?{query}").json == wanted
    text = server.request("GET", f"/api/lookup?{query}&format=text")
    assert (float(text.body), text.headers.get_content_type()) == (float(wanted["value"]), "text/plain")
    assert ("Abaque-Warning" in text.headers) == bool(wanted["warnings"])
    beside = server.request("GET", f"/api/lookup?{query}&format=warnings").body.decode()
    assert beside == (" ".join(wanted["warnings"]) or "ok")


def test_design_moments_are_those_of_the_function(server):
    wanted = abaque.read_curves("traffic", "EC-3", {"l": 4.2, "t": 0.25})
    for name in list(wanted)[:2]:
        cell = server.get(
            "/api/lookup", book="traffic", chart="EC-3", l="4,2", t="0,25", quantity=name, format="text"
        )
        assert float(cell.body) == pytest.approx(wanted[name])


def test_pigeaud_gives_timoshenkos_square(server):
    """Table 8 has 0.0479 q a² at nu = 0.3."""
    found = server.get("/api/pigeaud", rho=1, u="1,0", v=1).json
    assert found["M1"] + 0.3 * found["M2"] == pytest.approx(0.0479, abs=5e-5)
    text = server.get("/api/pigeaud", rho=0.63, u=0.2, v=0.3, moment="m2", format="text").body
    assert float(text) == abaque.pigeaud(0.63, 0.2, 0.3)[1]


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("lookup?book=pucher&chart=1&x=2&y=0", "outside the plate"),
        ("lookup?book=pucher&chart=999&uniform=1", "no such chart"),
        ("lookup?book=pucher&chart=1", "no load is given"),
        ("lookup?book=pucher&chart=1&x=0.2", "y is missing"),
        ("lookup?book=pucher&chart=1&x=&y=0", "x is missing"),
        ("lookup?book=pucher&chart=1&x=0.2&y=0&u=0.1", "v is missing"),
        ("lookup?book=pucher&chart=1&x=0.2&y=0&uniform=1", "do not go together"),
        ("lookup?book=pucher&chart=1&x=0.2&x=0.3&y=0", "x is given twice"),
        ("lookup?book=pucher&chart=1&x=nan&y=0", "give one number"),
        ("lookup?book=pucher&chart=1&x=1e999&y=0", "finite"),
        ("lookup?book=pucher&chart=1&x=0.2&y=0&U=0.1&V=0.1", "case"),
        ("lookup?book=pucher&chart=1&x=0.2&y=0&load=5", "unknown key 'load'"),
        ("lookup?chart=1&uniform=1", "book is missing"),
        ("lookup?book=pigeaud&chart=M&x=1&y=1", "two curves"),
        ("lookup?book=dubas&chart=3&x=1", "psi is missing"),
        ("pigeaud?rho=2&u=1&v=1", "from 0 to 1"),
    ],
)
def test_bad_input_is_refused_in_the_usual_words(server, query, said):
    as_json, as_text = (server.request("GET", f"/api/{query}{more}") for more in ("", "&format=text"))
    assert (as_json.status, as_text.status) == (400, 400)
    assert said in as_json.json["error"] == as_text.body.decode()
    beside = server.request("GET", f"/api/{query}&format=warnings")
    assert (beside.status, beside.body) == (400, as_text.body)


def test_clients_at_once_each_get_their_own_value_and_warnings(server):
    """Across a simply supported strip, Nádai's mx at mid-span is ln(cot(π d / 2)) / 4π at a distance d."""
    places = [0.5 if index % 10 == 0 else 0.005 * index for index in range(80)]
    with ThreadPoolExecutor(8) as pool:
        found = list(
            pool.map(lambda x: server.get("/api/lookup", book="pucher", chart=1, x=x, y=0).json, places)
        )
    for x, each in zip(places, found, strict=True):
        wanted = math.inf if x == 0.5 else -math.log(math.tan(math.pi * (0.5 - x) / 2)) / (4 * math.pi)
        assert (float(each["value"]), bool(each["warnings"])) == (pytest.approx(wanted, abs=1e-6), x == 0.5)


def test_the_manuals_addresses_answer(server):
    manual = (Path(__file__).parents[2] / "docs" / "web.md").read_text(encoding="utf-8")
    paths = re.findall(r"(?m)^http://127.0.0.1:8765(/api/\S+)", manual)
    assert len(paths) > 3
    assert {path: server.request("GET", path).status for path in paths} == dict.fromkeys(paths, 200)
