"""Whatever goes wrong, there is a clear message, the previous book is whole, and nothing is left behind."""

import os
import signal
import sys
from dataclasses import replace

import psutil
import pytest
from abaque.charts.book import chart as chart_module
from abaque.charts.book.build import build
from abaque.charts.book.pages import example_chart
from abaque.model.effect import Effect
from abaque.model.errors import InputError
from abaque.pipeline.errors import BuildError
from abaque.specs.parse import load_book
from books import LONG, SMALL, built, spec, start, wait_for, with_chart
from command import run

posix = pytest.mark.skipif(sys.platform != "linux", reason="needs signals, limits and forked workers")
PREVIOUS = {"deck.pdf": b"previous book", "deck.json": b"previous index"}


@pytest.fixture
def out(tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    for name, content in PREVIOUS.items():
        (folder / name).write_bytes(content)
    yield folder
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == PREVIOUS


@pytest.fixture
def running(tmp_path, out):
    """A long build that has begun to write, and its two workers."""
    process = start(spec(tmp_path, LONG), "-o", out, "-j", 2, before=_as_in_a_terminal)
    try:
        workers = wait_for(lambda: len(found := psutil.Process(process.pid).children()) == 2 and found)
        wait_for(lambda: len(list(out.iterdir())) == 4)
        yield process, workers
        wait_for(lambda: not any(map(_alive, workers)), seconds=20)
    finally:
        process.kill()
        process.communicate()


def _as_in_a_terminal():
    signal.signal(signal.SIGINT, signal.default_int_handler)


def _alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def ending(process):
    _, message = process.communicate(timeout=120)
    assert "Traceback" not in message
    return process.returncode, message


@posix
@pytest.mark.parametrize(("send", "number"), [("killpg", signal.SIGINT), ("kill", signal.SIGTERM)])
def test_ctrl_c_and_a_request_to_terminate(running, send, number):
    getattr(os, send)(running[0].pid, number)
    status, message = ending(running[0])
    assert status == 130 and "Interrupted" in message


@posix
def test_a_killed_worker(running):
    process, workers = running
    workers[0].kill()
    status, message = ending(process)
    assert status == 1 and "a worker process was killed" in message and "deck" in message


@posix
def test_workers_do_not_outlive_a_killed_build(running, out):
    process, workers = running
    process.kill()
    assert wait_for(lambda: not any(map(_alive, workers)), seconds=20)
    for draft in out.glob(".deck.*.part.*"):  # a process that is killed outright cannot tidy up
        draft.unlink()


@posix
def test_a_full_disk(tmp_path, out):
    import resource

    process = start(
        spec(tmp_path), "-o", out, before=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))
    )
    status, message = ending(process)
    assert status == 2 and "deck.pdf" in message and "Free some space" in message


def test_a_pdf_that_is_open_in_a_viewer(tmp_path, out, monkeypatch):
    def refusing(self, target):
        if target.name == "deck.pdf":
            raise PermissionError(13, "Access is denied")
        os.replace(self, target)  # noqa: PTH105

    monkeypatch.setattr(type(out), "replace", refusing)
    result = run("build", spec(tmp_path), "-o", out, "-j", 1)
    assert result.status == 2 and "deck.pdf" in result.err and "open in another program" in result.err


@pytest.mark.parametrize(("fault", "raised"), [(InputError, InputError), (ZeroDivisionError, BuildError)])
@pytest.mark.parametrize(("quantity", "name"), [("mx", "a"), ("my", "b")])  # the cover shows chart a
def test_a_chart_that_cannot_be_solved_is_named(tmp_path, out, monkeypatch, fault, raised, quantity, name):
    influence = chart_module.influence

    def failing(plate, effect):
        if effect.quantity == quantity:
            raise fault("no luck")
        return influence(plate, effect)

    for module in (chart_module, example_chart):
        monkeypatch.setattr(module, "influence", failing)
    with pytest.raises(raised, match=f"deck, .*chart {name}.*no luck"):
        built(tmp_path)


def test_every_book_is_checked_before_the_first_is_built(tmp_path, out):
    good = load_book(spec(tmp_path))
    bad = with_chart(good, 2, replace(good.charts[2], effect=Effect("mx", (2, 0.5))))
    with pytest.raises(InputError, match="second, chart c: at"):
        build([good, replace(bad, name="second")], out)


def test_two_books_of_one_name(tmp_path, out):
    (tmp_path / "other").mkdir()
    result = run("build", spec(tmp_path), spec(tmp_path / "other", SMALL, "Deck"), "-o", out)
    assert result.status == 2 and "two books are named" in result.err


@pytest.mark.parametrize("jobs", [0, -1, 100_000])
def test_a_number_of_jobs_that_makes_no_sense(tmp_path, out, jobs):
    result = run("build", spec(tmp_path), "-o", out, "-j", jobs)
    assert result.status == 2 and f"jobs = {jobs}" in result.err
