"""Whether a column's points and commas stand before decimals or between thousands."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple


class Signs(NamedTuple):
    """A column's decimal sign; and the sign between its thousands, if that is known."""

    decimal: str = "."
    thousands: str = ""


UNKNOWN = Signs()
#: Numbers that show the sign in braces to stand between thousands, and those that show it not to.
_GROUPED = r"[-+]?\d{{1,3}}({0}\d{{3}})(({0}\d{{3}})+({1}\d+)?|{1}\d+)"
_FRACTION = r"[-+]?(\d+{0}(\d{{1,2}}|\d{{4,}})|(0|\d{{4,}}){0}\d{{3}})"


def signs_of(sample: Sequence[str], usual: str) -> Signs:
    """What a column's first values show. `usual` is the decimal sign of the rest of the file.

    `1,001` alone could be either. It is 1001 only among numbers that have no decimal comma.
    """

    def shows(pattern: str, sign: str, other: str) -> bool:
        spelt = re.compile(pattern.format(re.escape(sign), re.escape(other)))
        return any(spelt.fullmatch(value) for value in sample if sign in value)

    for decimal, other in (".,", ",."):
        has_fractions = shows(_FRACTION, decimal, other) or shows(_GROUPED, other, decimal)
        if has_fractions and not shows(_FRACTION, other, decimal):
            return Signs(decimal, other)
    if len(sample) >= 20 and all(value.lstrip("-").isdigit() for value in sample[:20]):
        return Signs(usual, ",.".replace(usual, ""))
    return Signs(usual)
