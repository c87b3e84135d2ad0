"""Numbers in the user's locale, for messages and reports but never for data files."""

from __future__ import annotations

import numbers
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from string import Formatter
from typing import Any

_signs: dict[int, str] = {}
_is_plain = ContextVar("is_plain", default=False)


def use_number_signs(decimal: str, thousands: str) -> None:
    """Use these signs in place of the point and the comma of 1,234.5."""
    _signs.update({ord("."): decimal, ord(","): thousands})


@contextmanager
def in_plain_numbers() -> Iterator[None]:
    """Write numbers as in English in the block, so a data file is the same on every computer."""
    before = _is_plain.set(True)
    try:
        yield
    finally:
        _is_plain.reset(before)


def localise_number(number: str) -> str:
    """Rewrite an English number with the user's decimal and thousands signs."""
    return number if _is_plain.get() else number.translate(_signs)


class _Local(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return localise_number(text) if isinstance(value, numbers.Real) else text


#: A `str.format` that puts the user's signs in numbers. Text stays as it is.
local = _Local().format
