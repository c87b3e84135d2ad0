"""Whether a column's points and commas stand before decimals or between thousands."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...base.written_numbers import detect_decimal_sign


class NumberSeparators(NamedTuple):
    """A column's decimal sign; and the sign between its thousands, if that is known."""

    decimal: str = "."
    thousands: str = ""


UNKNOWN = NumberSeparators()
_WHOLE_NUMBERS = re.compile(r"-*\d+(\n-*\d+)*")
_COMMAS, _POINTS = re.compile(r"(?m)^-?\d+,\d+$"), re.compile(r"(?m)^-?\d+\.\d+$")


def signs_of_columns(sample: Sequence[Sequence[str]]) -> list[NumberSeparators]:
    """Return the decimal and thousands signs of each column, from its first values."""
    firsts = "\n".join(["\n".join(column[:20]) for column in sample])
    has_commas = "," in firsts and len(_COMMAS.findall(firsts)) > len(_POINTS.findall(firsts))
    return [signs_of(column, "," if has_commas else ".") for column in sample]


def signs_of(sample: Sequence[str], usual: str) -> NumberSeparators:
    """Return the signs that a column's first values show. `usual` is the file's decimal sign.

    `1,001` alone could be either. It is 1001 only among numbers that have no decimal comma.
    """
    if decimal := detect_decimal_sign(sample):
        return NumberSeparators(decimal, ",.".replace(decimal, ""))
    if len(sample) >= 20 and _WHOLE_NUMBERS.fullmatch("\n".join(sample[:20])):
        return NumberSeparators(usual, ",.".replace(usual, ""))
    return NumberSeparators(usual)
