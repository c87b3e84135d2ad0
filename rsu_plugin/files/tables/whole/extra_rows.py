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
    """Tell which rows of the text cells (rows, columns) hold units, totals or a ruled line."""
    found = np.zeros(len(cells), dtype=bool)
    if len(cells) > 1:
        found[0] = _is_of_units(cells[0], cells[1])
        found[-1] = not re.search(r"\w", "".join(cells[-1])) or _is_of_totals(cells)
    return found


def names_a_total(text: str) -> bool:
    """Tell whether a text has a word such as Total or Sum."""
    return not _TOTAL.isdisjoint(words_in(text))


def _numbers(texts: Array, decimal_signs: str = ".,") -> Array:
    return np.array([number_of(text, decimal_signs) for text in texts])


def _is_of_units(row: Array, next_row: Array) -> bool:
    """Tell whether a row has no digit, and no name in a column where the next row has one."""
    is_number = np.isfinite(_numbers(next_row))
    names_nothing = all(map(_NO_NAME.fullmatch, row[~is_number]))
    return bool(is_number.any()) and names_nothing and not re.search(r"\d", "".join(row))


def _is_of_totals(cells: Array) -> bool:
    """Tell whether the last row is named like a total, as a site may be, and a column adds up."""
    if not names_a_total(" ".join(cells[-1])):
        return False
    readings = (_numbers(column, signs) for column in cells.T for signs in (".,", ""))
    return any(
        np.count_nonzero(np.nan_to_num(numbers)) > 2
        and np.isclose(np.nansum(numbers[:-1]), numbers[-1])
        for numbers in readings
    )
