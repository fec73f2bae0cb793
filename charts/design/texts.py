"""What a design chart says: where each force is taken, how to use it, and what it assumes."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from ...model.effect import MEMBER_FORCES, SHEARS
from ...specs.deck import Deck
from ...specs.deck.swept import power_of
from ...specs.design import Force, SweptDeck
from ...specs.vehicle.dispersal import RULES
from ...words.language import Words
from ...words.markup import ITALIC
from ..curves.kind import SETTINGS_APART, Estimates
from ..note.remarks import combination_text
from ..note.wording import Wording, listed, model_name


def italic(name: str) -> str:
    """In a name or a formula, a single letter is a symbol."""
    return re.sub(r"\b[A-Za-z]\b", lambda letter: f"{ITALIC}{letter[0]}{ITALIC}", name.replace("-", "−"))


def _say(deck: Deck, words: Words) -> Wording:
    return Wording(replace(deck, language=words.language))


def symbol(deck: Deck, force: Force, words: Words) -> str:
    say = _say(deck, words)
    one = len(force.senses) == 1
    return say.extreme(force.quantity, force.senses[0]) if one else f"max |{say.symbol(force.quantity)}|"


def unit(deck: Deck, force: Force, words: Words) -> str:
    return _say(deck, words).unit(force.quantity)


def name(deck: Deck, force: Force, words: Words) -> str:
    key = f"design.force.{force.name}"
    shear = words("design.force.shear") if force.quantity in (*SHEARS, "beam_shear") else ""
    return f"{words(key) if key in words else shear} ({unit(deck, force, words)})".strip()


def heading(deck: Deck, alone: bool, constants: Sequence[str], words: Words) -> str:
    factors = deck.combination.on_wheels, deck.combination.on_pressures
    what = words("design.alone") if alone and factors == (1, 1) else words("design.combined")
    return SETTINGS_APART.join(filter(None, [deck.combination.name, what, *constants]))


def about(deck: Deck, forces: Sequence[Force], swept: SweptDeck, words: Words) -> str:
    """Where the forces are taken."""
    scope, said = deck.scope, [words("design.axes")]
    for force, given in zip(forces, swept.forces, strict=True):
        if force.y is not None:
            y = italic(given["y"]) if isinstance(given["y"], str) else words.short(force.y)
            said.append(words("design.line", force=symbol(deck, force, words), y=y))
    if scope.kind == "deck":
        said.append(words("design.others" if len(said) > 1 else "design.whole"))
    else:
        said.append(words("design.narrowed"))
    if deck.width:
        said.append(words("note.searched.width", width=words.short(deck.width), m=deck.unit.length))
    if any(force.quantity.endswith(("_top", "_bottom")) for force in forces):
        first, second = map(words.short, scope.bars)
        said.append(words("design.bars", first=first, second=second))
    return " ".join(said)


def formula(deck: Deck, alone: bool, length: str, words: Words) -> str:
    if not alone:
        return words("design.formula.total")
    return words(f"design.formula.{'even' if deck.plate.profile.constant else 'haunched'}", l=length)


def dead_parts(deck: Deck, force: Force, found: Estimates, length: float) -> tuple[float, float]:
    """The slab's weight and the surfacing, from the coefficients."""
    weight, paving = (
        sum(each.intensity for each in deck.dead if each.kind == kind) for kind in ("slab", "surfacing")
    )
    scale, depth = length ** power_of(force), deck.plate.profile.thinnest.t
    of_slab, of_pressure = (found[force.name + key].value for key in ("_kg", "_k"))
    return of_slab * weight * depth * scale, of_pressure * paving * scale


def example(deck: Deck, force: Force, found: Estimates, where: str, length: float, words: Words) -> str:
    say, alone = _say(deck, words), f"{force.name}_k" in found
    values = {"where": where, "force": symbol(deck, force, words).replace(" ", "\u00a0")}
    values |= {"value": say.force(found[force.name].value), "unit": unit(deck, force, words)}
    if not alone:
        return words("design.example.total", **values, dead=say.force(found[f"{force.name}_dead"].value))
    slab, paving = map(say.force, dead_parts(deck, force, found, length))
    meanings = words(f"design.coefficients.{'even' if deck.plate.profile.constant else 'haunched'}")
    if any(name.startswith(MEMBER_FORCES) for name in found):
        meanings += " " + words("design.coefficients.members")
    return f"{meanings}\n{words('design.example.alone', **values, slab=slab, paving=paving)}"


def assumptions(decks: Sequence[Deck], words: Words) -> str:
    """A figure that differs between the decks is given as a range."""
    deck = decks[0]

    def spread(values: list[float]) -> str:
        low, high = words.short(min(values), 3), words.short(max(values), 3)
        return low if low == high else words("note.range", start=low, end=high)

    factors: dict[str, list[float]] = {}
    acting = [each for own in decks for each in own.traffic_in(own.combination)]
    for each in acting:
        part = model_name(each.name, deck, words).removeprefix(f"{each.code} ")
        factors.setdefault(part, []).append(each.dynamic)
    models = [
        " / ".join(names) + (f" ({words('design.dynamic', factor=factor)})" if factor != "1" else "")
        for factor, names in groupby(factors, lambda name: spread(factors[name]))
    ]
    rules = dict.fromkeys(each.dispersal.rule for each in acting if each.model)
    growths = ["0" if rule == "none" else words(f"deck.dispersal.{rule}") for rule in rules]
    text = words(
        "design.assumptions",
        theory=words(f"design.{deck.plate.theory}"),
        nu=spread([each.plate.nu or 0.0 for each in decks]),
        models=listed(models, words),
        surfacing=f"{spread([each.dispersal.surfacing for each in decks])}\u00a0{deck.unit.length}",
        growth=" / ".join(growths) or "0",
    )
    combination = deck.combination
    plain = not combination.adverse and (combination.on_wheels, combination.on_pressures) == (1, 1)
    said = [text] if plain else [text, combination_text(combination, words)]
    cautions = {
        "means": deck.plate.ly or deck.plate.point_supports or deck.plate.beams,
        "depthless": not deck.plate.ly and not any(RULES[rule][1] for rule in rules),
        "unconfirmed": any(each.unconfirmed for each in acting),
        "more": True,
    }
    return " ".join([*said, *(words(f"design.{key}") for key, holds in cautions.items() if holds)])
