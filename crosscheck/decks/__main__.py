"""Hold random decks against NGSolve. The exit status is 1 if a value is not confirmed."""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from importlib.util import find_spec

DECKS = 50


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m crosscheck.decks", description=__doc__)
    parser.add_argument("seeds", nargs="*", type=int, help=f"which decks; by default 0 to {DECKS - 1}")
    options = parser.parse_args(arguments)
    if not find_spec("ngsolve"):
        parser.error('this needs NGSolve: pip install --editable ".[crosscheck]"')
    from .compare import RandomDeck

    verdicts: Counter[str] = Counter()
    for seed in options.seeds or range(DECKS):
        deck = RandomDeck(seed)
        values = deck.compare()
        verdicts.update([each.verdict for each in values] + ["refused"] * len(deck.refusals))
        print(f"deck {seed}: {len(values)} values, largest gap {max(each.gap for each in values):.1e}")
        if doubtful := [each for each in values if each.verdict != "ok"]:
            print(f"  {deck.fields}")
        for each in doubtful:
            numbers = f"{each.ours:.6g}, NGSolve {each.theirs:.6g} ± {each.change:.1g}, gap {each.gap:.1e}"
            asked = {key: value for key, value in vars(each.effect).items() if value and key != "method"}
            print(f"  {each.verdict}: {asked}, {each.load}: {numbers}")
        for refusal in deck.refusals:
            print(f"  refused: {refusal}")
        sys.stdout.flush()
    print(", ".join(f"{count} {verdict}" for verdict, count in verdicts.items()))
    return 0 if set(verdicts) <= {"ok", "refused"} else 1


if __name__ == "__main__":
    sys.exit(main())
