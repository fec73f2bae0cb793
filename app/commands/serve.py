"""`abaque serve`."""

from typing import Annotated

import typer

PORT = 8765


def serve(
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="Port to listen on; 0 for any that is free.")
    ] = PORT,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
) -> None:
    """Open Abaque in the browser, and answer spreadsheets.

    The page has every chart of the books, with wheels to drag over it, and a form for your own deck. Only
    this machine can reach it, and it needs no network. Ctrl-C stops it.

    With format=text a cell gets the value alone, and a warning shows only here in the terminal. Ask the same
    with format=warnings in the next cell, to have it beside the value.

    \b
    abaque serve
    http://127.0.0.1:8765/api/lookup?book=pucher&chart=1&x=0.25&y=-0.1&format=text
    """
    from ..web.server import run

    run(port, not no_browser)
