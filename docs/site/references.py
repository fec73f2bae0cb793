"""The two references, made from the code at each build.

In api.md, each table is followed by the docstrings of its names. commands.md is followed by each command's
help.
"""

import inspect
import re

import abaque
import typer
from abaque.cli import COMMANDS
from abaque.commands.application import assemble

_TABLE = re.compile(r"(?m)(?:^\|.*\n)+")
_NAME = re.compile(r"(?m)^\| `(\w+)` \|")
_FLAG = re.compile(r"(?<![`\w-])--[a-z-]+")
_RETURNED = {"Buckling", "Envelope", "Found", "InfluenceSurface", "LargeDeflection", "ResponseField", "Wall"}
"""Classes that users get and never call, so that their arguments would only mislead."""
_INNER = (
    "beams_x, beams_y, breaks_x, breaks_y, kind, lines, material, on_supports, peaks, plan, require, "
    "span_ends, thickness_given, tolerance, variables"
)
"""Members that serve Abaque's other packages."""


def _with_docstrings(table):
    linked = _NAME.sub(r"| {py:obj}`~abaque.\1` |", table[0])
    return linked + "".join(
        f"\n```{{eval-rst}}\n{_directive(name)}\n```\n" for name in _NAME.findall(table[0])
    )


def _directive(name):
    public = getattr(abaque, name)
    if not inspect.isclass(public):
        return f".. autofunction:: abaque.{name}"
    if issubclass(public, BaseException):
        return f".. autoexception:: abaque.{name}"
    options = ["members:", "inherited-members:", "special-members: __call__", f"exclude-members: {_INNER}"]
    return "\n   :".join([f".. autoclass:: abaque.{name}{'()' * (name in _RETURNED)}", *options])


def _help(name, command):
    context = command.make_context(f"abaque {name}", [], resilient_parsing=True)
    usage = " ".join([f"abaque {name}", *command.collect_usage_pieces(context)])
    parts = [f"## abaque {name}", f"```text\n{re.sub('[{}]', '', usage)}\n```"]
    for paragraph in inspect.cleandoc(command.help).split("\n\n"):
        as_typed = paragraph.startswith("\b")
        parts.append(f"```text{paragraph[1:]}\n```" if as_typed else _FLAG.sub(r"`\g<0>`", paragraph))
    rows = ["| argument or option | meaning |", "|---|---|"]
    for parameter in command.params:
        spelling, meaning = (text.replace("|", "\\|") for text in parameter.get_help_record(context))
        meaning = _FLAG.sub(r"`\g<0>`", meaning)
        rows.append(f"| `{spelling.partition(' <')[0]}` | {meaning} |")
    return "\n\n".join([*parts, "\n".join(rows)])


def _fill(app, page, source):
    if page == "api":
        source[0] = _TABLE.sub(_with_docstrings, source[0])
    elif page == "commands":
        commands = typer.main.get_command(assemble(COMMANDS)).commands
        source[0] += "".join(f"\n{_help(name, command)}\n" for name, command in commands.items())


def setup(app):
    app.connect("source-read", _fill)
    app.connect("env-get-outdated", lambda *_: ["api", "commands"])
