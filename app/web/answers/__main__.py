"""The worker's side of worker.py."""

import json
import os
import sys
import traceback
import warnings
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from ...charts.export.strict_json import dumps
from ...model.errors import AbaqueWarning, InputError, reservations
from ..worker import PROGRESS
from . import API, JOBS, PAGE
from .query import Query, field_of


def main() -> None:
    """Whatever else is printed goes to standard error. It ends when the server does, however that ends."""
    warnings.simplefilter("ignore", AbaqueWarning)
    with suppress(OSError), os.fdopen(os.dup(1), "wb") as pipe:
        os.dup2(2, 1)

        def send(status: int, content: object) -> None:
            pipe.write(f"{status} {dumps(content)}\n".encode())
            pipe.flush()

        for line in sys.stdin.buffer:
            name, given, folder = json.loads(line)
            send(*answer(name, Query(given, Path(folder), lambda *told: send(PROGRESS, told))))


def answer(name: str, query: Query) -> tuple[int, object]:
    """A status and its content. That has the warnings which were raised, unless it lists its own."""
    try:
        with reservations() as said:
            found = getattr(import_module(f".{(API | PAGE | JOBS)[name]}", __package__), name)(query)
        return 200, found if "warnings" in found else found | {"warnings": said}
    except InputError as error:
        return 400, {"error": str(error), **({} if name in API else {"field": field_of(str(error))})}
    except Exception as error:
        traceback.print_exc()
        return 500, {"error": f"a fault in Abaque ({type(error).__name__}: {error}); the terminal has more."}


if __name__ == "__main__":
    main()
