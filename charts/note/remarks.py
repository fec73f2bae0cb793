"""What a reader must know before trusting the first page: warnings, what traffic is left out, the factors."""

from collections.abc import Iterator

from ...specs.deck import Combination, Deck
from ...words.language import Words
from ...words.markup import markup
from .wording import listed, model_name, translated


def first_page_remarks(deck: Deck, words: Words) -> list[str]:
    """A warning that has no translation stays in English."""
    warned = dict(zip(deck.cautions, deck.cautions, strict=True))
    warned |= {str(each): each.said(words) for each in deck.doubts}
    texts = [words("deck.doubt.lead", text=text) for text in warned.values()]
    families: dict[str, list[str]] = {}
    for each in deck.remarks:
        if each.key.startswith("bare."):
            families.setdefault(each.key, []).append(model_name(str(each.values["name"]), deck, words))
        else:
            texts.append(translated(each, deck, words))
    texts += [words(f"deck.{key}", name=" / ".join(dict.fromkeys(names))) for key, names in families.items()]
    if marked := dict.fromkeys(
        each.code or model_name(each.name, deck, words) for each in deck.traffic if each.unconfirmed
    ):
        texts.append(words("deck.code.unconfirmed", names=listed(marked, words)))
    return texts


def combination_text(combination: Combination, words: Words) -> str:
    split = combination.on_wheels != combination.on_pressures
    terms = [(combination.adverse, "$G$")]
    terms += [(combination.surfacing[0], "$G_s$")] if combination.surfacing else []
    terms += [(combination.on_wheels, "$Q_P$" if split else "$Q$")]
    terms += [(combination.on_pressures, "$Q_q$")] if split else []
    legend = ("surfacing" if combination.surfacing else "dead", "split" if split else "traffic")
    formula = words(
        "deck.combination.formula",
        name=combination.name or words("deck.combination.name"),
        terms=" + ".join(
            f"{words.short(factor)}\u00a0" * (factor != 1) + markup(load) for factor, load in terms
        ),
        legend=listed((words(f"deck.combination.{key}") for key in legend), words),
    )
    plain = {combination.relieving, *(combination.surfacing or ()), *(factor for factor, _ in terms)} == {1}
    return " ".join([formula, *[words("deck.combination.plain")] * plain, *_provisos(combination, words)])


def _provisos(combination: Combination, words: Words) -> Iterator[str]:
    if combination.adverse != combination.relieving:
        pair = {"adverse": words.short(combination.adverse), "relieving": words.short(combination.relieving)}
        yield words(f"deck.combination.{'each' if combination.each_load else 'whole'}", **pair)
    if combination.surfacing and len(set(combination.surfacing)) > 1:
        yield words("deck.combination.paved", relieving=words.short(combination.surfacing[1]))
    if combination.models:
        yield words("deck.combination.models", names=listed(combination.models, words))
