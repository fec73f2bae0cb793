"""Parameters that take several values, and every combination of them."""

import keyword
import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import product

from ...model.checks import fold, items, number, refusal, table
from ...model.errors import InputError
from ...model.plate import FIELDS

MAX_PLATES = 5_000
_MOST_SPANS = 6  # that a title has room for
_EXAMPLE = "{ from = 1, to = 2, step = 0.1 }"


@dataclass(frozen=True)
class Variant:
    """One value of each parameter, and a short label for each."""

    values: dict[str, object]
    labels: dict[str, str]

    @property
    def numbers(self) -> dict[str, float]:
        return {name: float(value) for name, value in self.values.items() if isinstance(value, int | float)}

    def stated(self, name: str) -> str:
        """The label of a list or a table is its position in the sweep, which must not read as its value."""
        value, label = self.values[name], self.labels[name]
        if name in ("spans", "spans_y") and isinstance(value, list) and len(value) <= _MOST_SPANS:
            return f"{name} = {' + '.join(_label(0, span) for span in value)}"
        return f"{name} #{label}" if isinstance(value, list | dict) else f"{name} = {label}"

    def __str__(self) -> str:
        return ", ".join(map(self.stated, self.labels))


@dataclass(frozen=True)
class Sweep:
    parameters: dict[str, list[object]]

    @property
    def size(self) -> int:
        return math.prod(len(values) for values in self.parameters.values())

    def __iter__(self) -> Iterator[Variant]:
        """The last parameter changes fastest. One with a single value is a constant, and has no label."""
        for choice in product(*(enumerate(values, 1) for values in self.parameters.values())):
            chosen = dict(zip(self.parameters, choice, strict=True))
            yield Variant(
                {name: value for name, (_, value) in chosen.items()},
                {name: _label(*pair) for name, pair in chosen.items() if len(self.parameters[name]) > 1},
            )


def _label(position: int, value: object) -> str:
    if isinstance(value, int | float) and abs(value) < 1e300:
        return f"{value:.10g}"
    return value[:20] if isinstance(value, str) else str(position)


def read_sweep(value: object) -> Sweep:
    if not isinstance(value, dict):
        raise refusal("sweep", value, f"give a table of parameters, such as {{ ly = {_EXAMPLE} }}.")
    fields = {fold(field): field for field in FIELDS}
    parameters: dict[str, list[object]] = {}
    for given, values in value.items():
        name, field = str(fields.get(fold(given), given)), f"sweep.{given}"
        if not (name.isidentifier() and name.isascii()) or keyword.iskeyword(name) or name in parameters:
            raise InputError(f"{field}: choose another name, of plain letters, digits and underscores.")
        listed = series(field, values, MAX_PLATES)
        parameters[name] = listed if name in FIELDS else [number(field, each) for each in listed]
    return Sweep(parameters)


def series(field: str, value: object, limit: int) -> list[object]:
    """The values of a range, a list or a single number."""
    if isinstance(value, dict):
        return [*_range(field, value, limit)]
    values: list[object] = (
        [value]
        if isinstance(value, int | float)
        else items(field, value, f"[1, 1.5, 2], or {_EXAMPLE}", limit)
    )
    if not values:
        raise refusal(field, value, "give at least one value.")
    seen: set[object] = set()
    for each in values:
        key = each if isinstance(each, int | float) else repr(each)
        if key in seen:
            raise refusal(
                field, each, "this value is given twice; remove one. Decimals take a point, not a comma."
            )
        seen.add(key)
    return values


def _range(field: str, value: object, limit: int) -> list[float]:
    given = table(field, value, ("from", "to", "step"))
    start, stop, step = (
        Decimal(repr(number(f"{field}.{key}", given.get(key)))) for key in ("from", "to", "step")
    )
    if step == 0 or (stop - start) / step < 0:
        remedy = f"such steps never lead from {start} to {stop}; change the step, or its sign."
        raise refusal(f"{field}.step", float(step), remedy)
    steps = (stop - start) / step
    if steps >= limit:
        remedy = f"this makes {steps + 1:.6g} values, and the limit is {limit:,}; take a longer step."
        raise refusal(f"{field}.step", float(step), remedy)
    if abs(steps - round(steps)) > Decimal("1e-6"):
        remedy = (
            f"the steps reach {start + int(steps) * step} and then pass it; end there, or list the values."
        )
        raise refusal(f"{field}.to", float(stop), remedy)
    return [float(start + index * step) for index in range(round(steps))] + [float(stop)]
