"""Numbers as people write them: with a point or a comma, before decimals or between thousands."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from functools import cache

#: Numbers that show the sign in braces to stand between thousands, and those that show it not to.
_GROUPED = r"[-+]?\d{{1,3}}({0}\d{{3}})(({0}\d{{3}})+({1}\d+)?|{1}\d+)"
_FRACTION = r"[-+]?(\d+{0}(\d{{1,2}}|\d{{4,}})|(0|\d{{4,}}){0}\d{{3}})"
#: A number whose sign may be a decimal or a thousands sign, such as 5.100 and 5,100.
TWO_READINGS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_UNGROUPED = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
#: In India the groups before the last have two digits.
_IN_GROUPS = re.compile(
    r"[-+]?[1-9]\d{0,2}(?=([.,\s'\u2019]))(?:(?:\1\d{3})*|(?:,\d\d)+)\1\d{3}(?:(?!\1)[.,]\d+)?"
)
#: The true minus, and the full-width signs and digits of East Asian keyboards.
_ASCII = {0x2212: ord("-"), **{code + 0xFEE0: code for code in b"+,-.0123456789"}}


def in_ascii(text: str) -> str:
    """Return the text of a number in ASCII characters, with no space around it."""
    return text.strip().translate(_ASCII)


def detect_decimal_sign(texts: Collection[str]) -> str | None:
    """Return the decimal sign of a column, or None unless its values show exactly one."""
    joined = "\0" + "\0".join(texts) + "\0"
    if "." not in joined and "," not in joined:
        return None

    def shows(pattern: str, sign: str, other: str) -> bool:
        return sign in joined and bool(_between_zeros(pattern, sign, other).search(joined))

    for decimal, other in (".,", ",."):
        has_fractions = shows(_FRACTION, decimal, other) or shows(_GROUPED, other, decimal)
        if has_fractions and not shows(_FRACTION, other, decimal):
            return decimal
    return None


@cache
def _between_zeros(pattern: str, sign: str, other: str) -> re.Pattern[str]:
    return re.compile(f"\0{pattern.format(re.escape(sign), re.escape(other))}\0")


def number_of(text: str, decimal_signs: str) -> float:
    """Parse a number, or return NaN. `decimal_signs` decides a text that has `TWO_READINGS`."""
    text = in_ascii(text)
    has_decimals = TWO_READINGS.fullmatch(text) and text[-4] in decimal_signs
    if not has_decimals and (grouped := _IN_GROUPS.fullmatch(text)):
        text = text.replace(grouped[1], "")
    return float(text.replace(",", ".")) if _UNGROUPED.fullmatch(text) else math.nan
