"""Degrees written with minutes and seconds, or with a letter for the hemisphere."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...files.tables import byte_columns

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_MARKS = r"""[\s\u00b0\u00bao:d'"\u2019\u201d\u2032\u2033m]"""
_ANGLE = re.compile(
    rf"([NSEW+-]?)\s*{_NUMBER}(?:{_MARKS}+{_NUMBER})?(?:{_MARKS}+{_NUMBER})?"
    rf"(?:s(?=\s*[NSEW]$))?{_MARKS}*([NSEWnsew]?)"
)
_LETTERS = {"x": ("E", "W"), "y": ("N", "S")}


def are_angles(sample: Sequence[str]) -> bool:
    """Tell whether a column's first values need `angles_of`, and are not plain numbers."""
    found = (_ANGLE.fullmatch(unicodedata.normalize("NFKC", value)) for value in sample)
    return any(match and _is_more_than_a_number(match) for match in found)


def _is_more_than_a_number(found: re.Match[str]) -> bool:
    """Tell whether a match has minutes or a hemisphere. A mark before 3 digits is for thousands."""
    has_minutes = found[3] is not None and not re.match(r"\d{3}", found[3])
    return has_minutes or found[1].isalpha() or bool(found[5])


def angles_of(values: Array, axis: str) -> Array:
    """Parse degrees, negative to the south and west. NaN is unreadable, or of the other axis."""
    codes, words = byte_columns.distinct(values)
    texts = pd.Series([byte_columns.decode(word) for word in words.tolist()], dtype=object)
    parts = texts.str.extract(f"^{_ANGLE.pattern}$")
    degrees, minutes, seconds = (
        pd.to_numeric(parts[at].str.replace(",", ".", regex=False)).to_numpy(dtype=float)
        for at in (1, 2, 3)
    )
    signs = (parts[0] + parts[4]).fillna("").str.upper()
    positive, negative = _LETTERS[axis]
    sign = signs.map({"": 1, "+": 1, positive: 1, "-": -1, negative: -1, f"-{negative}": -1})
    minutes, seconds = np.nan_to_num(minutes), np.nan_to_num(seconds)
    angles = sign.to_numpy(dtype=float) * (degrees + minutes / 60 + seconds / 3600)
    found: Array = np.where((minutes < 60) & (seconds <= 60), angles, np.nan)[codes]
    return found


def with_hemisphere(degrees: Array, letters: Array, axis: str) -> Array:
    """Give degrees the sign of the letter in a second column. An empty letter changes nothing."""
    codes, words = byte_columns.distinct(letters)
    initial = np.char.upper(words.astype("S1"))[codes]
    positive, negative = (initial == letter.encode() for letter in _LETTERS[axis])
    return np.select([negative, positive | (initial == b"")], [-np.abs(degrees), degrees], np.nan)


def from_ddmm(numbers: Array) -> Array:
    """Convert NMEA's notation to degrees: 4807.5 is 48 degrees and 7.5 minutes."""
    degrees, minutes = np.divmod(np.abs(numbers), 100)
    return np.where(minutes < 60, np.sign(numbers) * (degrees + minutes / 60), np.nan)
