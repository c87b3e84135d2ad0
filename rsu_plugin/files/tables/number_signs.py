"""Whether a column's points and commas stand before decimals or between thousands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...base.written_numbers import shown_decimal_sign


class Signs(NamedTuple):
    """A column's decimal sign; and the sign between its thousands, if that is known."""

    decimal: str = "."
    thousands: str = ""


UNKNOWN = Signs()


def signs_of(sample: Sequence[str], usual: str) -> Signs:
    """What a column's first values show. `usual` is the decimal sign of the rest of the file.

    `1,001` alone could be either. It is 1001 only among numbers that have no decimal comma.
    """
    if decimal := shown_decimal_sign(sample):
        return Signs(decimal, ",.".replace(decimal, ""))
    if len(sample) >= 20 and all(value.lstrip("-").isdigit() for value in sample[:20]):
        return Signs(usual, ",.".replace(usual, ""))
    return Signs(usual)
