"""The addresses. /api is for other programs, and docs/web.md describes it; /page is the page's own."""

import asyncio
import json
import mimetypes
from collections import Counter
from pathlib import Path
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from ..console import say
from .answers import API, JOBS, PAGE
from .guard import Guard
from .jobs import JobQueue, LongJob
from .worker import Reply, Worker

_STATIC = Path(__file__).with_name("static")
_FONTS = ("STIXGeneral", "STIXGeneralItalic", "STIXGeneralBol", "STIXGeneralBolIta")
_PATIENCE = 0.3
"""Seconds for which a question about a job waits for its end. Longer makes the progress bar jerk."""


def application(worker: Worker, jobs: JobQueue) -> ASGIApp:
    mimetypes.add_type("text/javascript", ".js")  # Windows may have it as text/plain, which no module loads
    routes = [
        Route("/", _index),
        Route("/api/{name}", _api),
        Route("/fonts/{name}.ttf", _font),
        Route("/page/pictogram", _pictogram),
        Route("/page/{name}", _page, methods=["POST"]),
        Route("/jobs/{name}", _start, methods=["POST"]),
        Route("/jobs/{key}", _job, methods=["GET", "DELETE"]),
        Route("/jobs/{key}/file", _file),
        Mount("/static", StaticFiles(directory=_STATIC, follow_symlink=True)),
    ]
    app = Starlette(routes=routes, exception_handlers={HTTPException: _refused})
    app.state.worker, app.state.jobs = worker, jobs
    return Guard(app)


async def _refused(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    if request.query_params.get("format", "").strip().lower() in ("text", "warnings"):
        return PlainTextResponse(error.detail, error.status_code)
    return JSONResponse({"error": error.detail}, error.status_code)


async def _index(request: Request) -> Response:
    return FileResponse(_STATIC / "index.html")


async def _font(request: Request) -> Response:
    from ..charts.drawing.fonts import font_file

    return FileResponse(font_file(_named(request, _FONTS)), headers={"Cache-Control": "max-age=86400"})


async def _api(request: Request) -> Response:
    name, given = _named(request, API), _query(request)
    form = given.pop("format", "json").strip().lower()
    if form not in ("json", "text", "warnings"):
        raise HTTPException(400, f"format = {form!r}: use json, text or warnings.")
    reply = await request.app.state.worker.ask(name, given)
    if form == "json":
        return _json(reply)
    found = _content(reply)
    warnings = " ".join(found["warnings"])
    if form == "warnings":
        return PlainTextResponse(warnings or "ok")
    if "value" not in found:
        raise HTTPException(400, "format=text gives one value: add moment=M1 or moment=M2.")
    if not warnings:
        return PlainTextResponse(str(found["value"]))
    say(f"Warning: {request.url.query}: {warnings}")  # a spreadsheet reads no header
    return PlainTextResponse(str(found["value"]), headers={"Abaque-Warning": quote(warnings, safe=" ,;:=()")})


async def _pictogram(request: Request) -> Response:
    found = _content(await request.app.state.worker.ask("pictogram", _query(request)))
    return Response(found["svg"], media_type="image/svg+xml", headers={"Cache-Control": "max-age=3600"})


async def _page(request: Request) -> Response:
    return _json(await request.app.state.worker.ask(_named(request, PAGE), await _body(request)))


async def _start(request: Request) -> Response:
    return JSONResponse({"job": request.app.state.jobs.start(_named(request, JOBS), await _body(request))})


async def _job(request: Request) -> Response:
    job = _known(request)
    if request.method == "DELETE":
        await request.app.state.jobs.cancel(request.path_params["key"])
        return JSONResponse({})
    await asyncio.wait([job.task], timeout=_PATIENCE)
    return _json(job.reply or Reply(202, b'{"progress": %s}' % job.progress))


async def _file(request: Request) -> Response:
    if not (file := _known(request).file):
        raise HTTPException(404, "this job has made no file.")
    return FileResponse(file, headers={"Content-Disposition": "attachment"})


def _known(request: Request) -> LongJob:
    job: LongJob | None = request.app.state.jobs.get(request.path_params["key"])
    if not job:
        raise HTTPException(404, "this work was cancelled, or is too old: ask for it again.")
    return job


def _named(request: Request, known: dict[str, str] | tuple[str, ...]) -> str:
    name: str = request.path_params["name"]
    if name not in known:
        raise HTTPException(404, f"there is no {name!r} here; use one of {', '.join(known)}.")
    return name


def _query(request: Request) -> dict[str, str]:
    for name, count in Counter(name for name, _ in request.query_params.multi_items()).items():
        if count > 1:
            raise HTTPException(400, f"{name} is given twice: remove one.")
    return dict(request.query_params)


async def _body(request: Request) -> dict[str, str]:
    try:
        given = json.loads(await request.body())
        "".join([*given.keys(), *given.values()]).encode()  # fails on all but an object of whole texts
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise HTTPException(400, "give a JSON object whose values are texts.") from None
    return dict(given)


def _json(reply: Reply) -> Response:
    return Response(reply.body, reply.status, media_type="application/json")


def _content(reply: Reply) -> dict[str, str]:
    found: dict[str, str] = json.loads(reply.body)
    if reply.status != 200:
        raise HTTPException(reply.status, found["error"])
    return found
