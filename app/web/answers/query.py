"""What a request gives: texts by name, as they were typed."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...model.checks import number, refusal, word
from ...model.errors import InputError
from ...words.catalogue import LANGUAGES
from ...words.language import Words

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_IN_THOUSANDS = ("E", "stiffness", "P")
"""Fields in which 500,000 or 500.000 is as likely to be half a million as five hundred."""
_FIELD = re.compile(r"([\w.]+)(?: item \d+)?(?: = | is missing| has |: )")


@dataclass(frozen=True)
class Query:
    """A job writes in `folder`, and tells its `progress`: a stage, the steps done and the steps known."""

    given: Mapping[str, str]
    folder: Path = Path()
    progress: Callable[[str, int, int], None] = lambda *_: None

    @cached_property
    def words(self) -> Words:
        return Words(word("lang", self.text("lang") or "en", LANGUAGES))

    def text(self, name: str) -> str:
        return self.given.get(name, "").strip()

    def number(self, name: str, default: float | None = None) -> float:
        if not self.text(name) and default is None:
            raise InputError(f"{name} is missing: give a number.")
        return typed_number(name, self.text(name)) if self.text(name) else default or 0.0

    def optional(self, name: str) -> float | None:
        return self.number(name) if self.text(name) else None

    def exact(self, name: str) -> list[float]:
        """Numbers that the page itself wrote, parted by underscores."""
        return [typed_number(name, each) for each in self.text(name).split("_") if each]


def typed_number(name: str, text: str) -> float:
    """With a decimal point or a decimal comma."""
    plain = text.strip().replace("−", "-").replace(",", ".")
    if name in _IN_THOUSANDS and re.fullmatch(r"[+-]?[1-9]\d{0,2}\.\d{3}", plain):
        remedy = f"this reads two ways. Write {plain.replace('.', '')} for thousands, or else add a 0."
        raise refusal(name, text, remedy)
    if not _NUMBER.fullmatch(plain):
        raise refusal(name, text, "give one number, with a decimal point or comma, and no unit.")
    return number(name, float(plain))


def typed_numbers(name: str, text: str, words: Words) -> list[float]:
    """Parted by spaces, semicolons or colons. In English, 12,16 could be one number or two."""
    parts = [each for each in re.split(r"\s*[;:]\s*|,?\s+", text.strip()) if each]
    if words.language == "en" and any("," in each for each in parts):
        raise refusal(name, text, "is the comma a decimal comma? Write 2.7 with a point, and part by spaces.")
    return [typed_number(name, each) for each in parts]


def as_typed(value: float, words: Words) -> str:
    """For a field: all its digits, and the language's decimal sign."""
    text = f"{value / 1e6:.12g}e6" if abs(value) >= 1e6 else f"{value:.12g}"
    return text if words.language == "en" else text.replace(".", ",")


def field_of(message: str) -> str:
    """The key that a refusal opens with."""
    found = _FIELD.match(message)
    return found[1] if found else ""
