"""Which known word a user meant. A wrong hint is worse than none, so only a likely one is given."""

import functools
import re
import unicodedata
from collections.abc import Iterable

_OTHER_WORDS = {
    "thickness": "epaisseur dicke starke plattendicke depth t h",
    "spans": "portee portees travee travees spannweite spannweiten stutzweite stutzweiten felder",
    "nu": "poisson poissons querdehnzahl querdehnung ν μ mu",
    "e": "young youngs modulus module elastizitatsmodul",
    "shape": "forme form",
    "edges": "bord bords rand rander lagerung",
    "skew": "biais schiefe",
    "radius": "rayon",
    "beams": "poutre poutres trager balken girder girders",
    "columns": "poteau poteaux stutze stutzen",
    "bearings": "appuis lager",
    "stiffness": "raideur rigidite steifigkeit",
    "haunch": "gousset voute",
    "plate": "dalle plaque platte slab",
    "chart": "abaque tafel",
    "quantity": "grandeur grosse schnittgrosse",
    "width": "largeur breite",
    "title": "titre titel",
    "language": "langue sprache",
    "unit": "unite einheit",
    "roadway": "chaussee fahrbahn carriageway",
    "kerbs": "bordures borde schrammborde curb curbs",
    "surfacing": "revetement belag pavement asphalt",
    "traffic": "trafic verkehr",
    "factor": "coefficient facteur beiwert",
    "load": "charge last",
    "axles": "essieux achsen achslasten",
    "wheels": "roues rader",
    "track": "voie spur spurweite",
    "en": "english anglais englisch",
    "fr": "french francais franzosisch",
    "de": "german allemand deutsch",
}
_FAR = 3
"""The count of slips that stands for too many."""
_MEANINGS = {other: key for key, others in _OTHER_WORDS.items() for other in others.split()}


@functools.lru_cache(maxsize=1024)
def fold(text: str) -> str:
    """A word without its case, accents and outer spaces, and with hyphens between its parts."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "-".join(bare.replace("_", " ").replace("-", " ").split())


def meaning(given: str) -> str | None:
    """Our key for a French, German or other English word, folded."""
    return _MEANINGS.get(fold(given)) or _MEANINGS.get(max(fold(given).split("-"), key=len))


def suggestion(given: str, known: Iterable[str]) -> str:
    """' Did you mean ...?' for a slip of the finger, a translation, or a word cut short; else nothing."""
    typed, folded = fold(given[:300]), {fold(each): each for each in known}
    slips = {word: _slips(typed, word) for word in folded}
    fewest = min(slips.values(), default=_FAR)
    near = (
        [word for word in folded if word == meaning(typed)]
        or [word for word in folded if slips[word] == fewest < _FAR]
        or [word for word in folded if _begins(typed, word) or _begins(word, typed)]
        or [word for word in folded if len(word) > 3 and word in typed.split("-")]
    )
    return f" Did you mean {' or '.join(repr(folded[word]) for word in near)}?" if 0 < len(near) <= 2 else ""


def _numbers(word: str) -> list[str]:
    return re.findall(r"\d+", word)


def _begins(start: str, word: str) -> bool:
    rest = word.removeprefix(start)
    return rest != word and (rest == ".toml" or (len(start) > 3 and not rest[:1].isdigit()))


def _slips(typed: str, word: str) -> int:
    """One slip is likely in a word of three letters, two in one of seven. Another number is no slip."""
    typed, word = typed.replace("-", ""), word.replace("-", "")
    if typed == word:
        return 0
    length = max(len(typed), len(word))
    if _numbers(typed) != _numbers(word):
        return 1 if word[:1].isalpha() and typed == word + word[-1] and "." not in word else _FAR
    allowed = 2 if length >= 7 else 1 if length >= 3 else 0
    return next((count for count in range(1, allowed + 1) if _within(typed, word, count)), _FAR)


def _within(a: str, b: str, slips: int) -> bool:
    """Whether so many letters added, dropped, changed or swapped turn one word into the other."""
    if a == b or not slips or abs(len(a) - len(b)) > slips:
        return a == b
    same = next((i for i, pair in enumerate(zip(a, b, strict=False)) if pair[0] != pair[1]), None)
    if same is None:
        return True
    a, b = a[same:], b[same:]
    mended = ((a[1:], b), (a, b[1:]), (a[1:], b[1:]), (a[1::-1] + a[2:], b))
    return any(_within(*pair, slips - 1) for pair in mended)
