"""Numbers as the user writes them, for messages and reports. Data files never come here."""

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
    """In place of the point and the comma of 1,234.5."""
    _signs.update({ord("."): decimal, ord(","): thousands})


@contextmanager
def in_plain_numbers() -> Iterator[None]:
    """For words that go into a data file, which must be the same on every computer."""
    before = _is_plain.set(True)
    try:
        yield
    finally:
        _is_plain.reset(before)


def with_local_signs(number: str) -> str:
    """A number that is written as in English."""
    return number if _is_plain.get() else number.translate(_signs)


class _Local(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return with_local_signs(text) if isinstance(value, numbers.Real) else text


#: As `str.format`, with the user's signs in the numbers. Text stays as it is.
local = _Local().format
