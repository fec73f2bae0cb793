"""What is valid as typed, but may have been meant otherwise. We say how it was read, and the remedy."""

import re
from collections.abc import Iterator

from ..model.errors import InputError

_KEY_OR_LIST = re.compile(r"(?<![\w.-])(?P<key>[\w.-]++)[ \t]*+=|(?P<list>\[[^\[\]{}=]*+\])")
_TIGHT = re.compile(r"(?<![\w.])\d++,\d++(?:[eE][-+]?\d+)?(?![\w.])")
_PAIRS, _LISTS_OF_PAIRS = ("at", "load", "kerbs", "bars", "size"), ("columns", "thickness")
"""Keys whose lists hold two numbers and never one, so that [1,0] reads one way only."""
_PATH = re.compile(r'"(?:[^"]*\b[A-Za-z]:\\[bfnrt][^"]*|[^"]*(?<!\\)\\[bfnrt][^"]*\.toml)"')
_FEET = re.compile(r"(?<![\d.^*/])(\d+) ?- ?((?:1[01]|[1-9])(?:\.\d+)?|0)(?:-(\d+)/([1-9]\d*))?(?![\d.*/^])")
_MIXED = re.compile(r"(\d+)-([1-9]\d?)/([1-9]\d?)")


def commas(code: str) -> Iterator[str]:
    """[0,9] is two numbers in TOML. `code` is a file without its comments, and with _ for each text."""
    key, after_key, line, counted = "", 0, 1, 0
    for found in _KEY_OR_LIST.finditer(code):
        if found["key"]:
            key, after_key = found["key"], found.end()
        elif tight := _TIGHT.search(listed := found["list"]):
            line += code.count("\n", counted, found.start() + tight.start())
            counted = found.start() + tight.start()
            items = [item.strip() for item in listed[1:-1].split(",") if item.strip()]
            spaced, one = re.search(r",\s", listed[1:-1].strip()), tight[0].replace(",", ".")
            shown = f"{key} = {' '.join(listed.split())[:60]}".replace("_,", '"...",')
            if spaced and re.fullmatch(r"[-+\d \t,.]*", listed[1:-1]):
                raise InputError(
                    f"line {line}: {tight[0]} in {shown!r} may be a decimal comma. "
                    f"Write {one} for one number; for two, put a space after the comma."
                )
            bare = not code[after_key : min(found.start(), after_key + 20)].strip()
            pair = len(items) == 2 and key.casefold() in (_PAIRS if bare else _PAIRS + _LISTS_OF_PAIRS)
            if not pair and (spaced or "." not in listed):
                yield (
                    f"line {line}: {shown} is read as {len(items)} items, with {tight[0]} as the two numbers "
                    f"{tight[0].replace(',', ' and ')}. If that is a decimal comma, write {one}; "
                    "if not, put a space after each comma."
                )


def backslashes(string: str) -> str | None:
    """In double quotes, C:\\temp\\new holds a tab and a new line."""
    if "\\" not in string or not _PATH.fullmatch(string[:1000]):
        return None
    return (
        f"in {string[:80]}, a backslash and the letter after it are read as a tab, a new line or the like. "
        "For a path, use single quotes, or write / for \\."
    )


def feet_and_inches(formula: str, value: float) -> str | None:
    """A dash between whole numbers is a subtraction to us, and on an American drawing it is not."""
    if (mixed := _MIXED.fullmatch(formula.strip())) and int(mixed[2]) < int(mixed[3]):
        whole, over, under = map(int, mixed.groups())
        other = f"{whole} and {over}/{under}, write {whole + over / under:.6g}"
    elif not re.search(r"[^\W\d]", formula) and (found := _FEET.search(formula)):
        inches = float(found[2]) + int(found[3] or 0) / int(found[4] or 1)
        other = f"{found[1]} feet {inches:g} inches, write {int(found[1]) + inches / 12:.6g}, in feet"
    else:
        return None
    return f"is read as a subtraction, which gives {value:g}. If you mean {other}; if not, write {value:g}."
