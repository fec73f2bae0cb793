"""An option that is given twice: the parser keeps the last, and would not say so."""

from collections import Counter
from typing import Any

from typer.core import TyperCommand

from ..model.errors import warn


class WatchfulCommand(TyperCommand):
    """Warns of each option whose earlier values are left out."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        for option, count in Counter(self.make_parser(ctx).parse_args(list(args))[2]).items():
            if count > 1 and not (option.multiple or getattr(option, "is_flag", True)):
                name = max(option.opts, key=len)
                remedy = "For several loads, use --points FILE." if name in ("--at", "--patch") else ""
                warn(f"{name} is given {count} times, and only the last one counts. {remedy}".strip())
        return super().parse_args(ctx, args)
