"""Rows that people put round a table, and that are no site and no flow."""

from __future__ import annotations

import re

import numpy as np

from ....base.arrays import Array
from ....base.written_numbers import number_of
from ..headers import words_in

_TOTAL = {"total", "totals", "totale", "totaal", "sum", "summe", "gesamt", "\u5408\u8ba1"}
_NO_NAME = re.compile(r"\W*|[(\[].*[)\]]")


def extra_rows(cells: Array) -> Array:
    """Which of these (rows, columns) of text are units under the header, totals, or a rule."""
    found = np.zeros(len(cells), dtype=bool)
    if len(cells) > 1:
        found[0] = _is_of_units(cells[0], cells[1])
        found[-1] = not re.search(r"\w", "".join(cells[-1])) or _is_of_totals(cells)
    return found


def _numbers(texts: Array, decimal_signs: str = ".,") -> Array:
    return np.array([number_of(text, decimal_signs) for text in texts])


def _is_of_units(row: Array, next_row: Array) -> bool:
    """It has no digit, and names nothing where the next row has a name."""
    is_number = np.isfinite(_numbers(next_row))
    names_nothing = all(map(_NO_NAME.fullmatch, row[~is_number]))
    return bool(is_number.any()) and names_nothing and not re.search(r"\d", "".join(row))


def _is_of_totals(cells: Array) -> bool:
    """A site may be called Total too, so some column must add up."""
    if _TOTAL.isdisjoint(words_in(" ".join(cells[-1]))):
        return False
    readings = (_numbers(column, signs) for column in cells.T for signs in (".,", ""))
    return any(
        np.count_nonzero(np.nan_to_num(it)) > 2 and np.isclose(np.nansum(it[:-1]), it[-1])
        for it in readings
    )
