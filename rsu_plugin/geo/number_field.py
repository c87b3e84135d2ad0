"""A layer's field as numbers, where some or all of its values are text."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.written_numbers import TWO_READINGS, detect_decimal_sign, in_ascii, number_of


@dataclass(frozen=True)
class NumberField:
    """The distinct values of a field. A feature has `values[code]`, or NULL for the code -1."""

    layer: str
    field: str
    codes: Array
    values: list[object]
    #: The decimal sign if the values show it, or else the texts that are ambiguous without it.
    decimal: str | None
    unclear: list[str]

    @classmethod
    def of(cls, layer: str, field: str, column: pd.Series) -> NumberField:
        """Collect a column's distinct values, and find the decimal sign that they use."""
        codes, distinct = pd.factorize(column.astype(object).to_numpy())
        values = [in_ascii(cell) if isinstance(cell, str) else cell for cell in distinct.tolist()]
        texts = [value for value in values if isinstance(value, str)]
        decimal = detect_decimal_sign(texts)
        unclear = [] if decimal else list(filter(TWO_READINGS.fullmatch, texts))
        return cls(layer, field, codes, values, decimal, unclear)

    def numbers(self, most: float) -> Array:
        """Return the floats. An unclear `5.100` is 5.1 if 5100 is above `most`, or else refused."""
        if self.unclear and max(number_of(text, "") for text in self.unclear) <= most:
            raise self._ambiguity_error()
        return self._read(self.decimal or ".,")

    def counts(self, feedback: Feedback) -> Array:
        """Return the floats. An unclear `5.100` is read as 5100, with a warning."""
        if self.unclear:
            # 60.000 is whole either way. But a program that wrote 60 so would not also write 850.
            is_padded = all(text.endswith("000") for text in self.unclear)
            if is_padded and not any(str(cell).isdigit() and cell != "0" for cell in self.values):
                raise self._ambiguity_error()
            feedback.warn(
                tr(
                    'Field "{field}" of "{name}" holds "{value}". It is read as {number:.0f}, '
                    "because a count is a whole number. If it has decimals, round the counts.",
                    field=self.field,
                    name=self.layer,
                    value=self.unclear[0],
                    number=number_of(self.unclear[0], ""),
                )
            )
        return self._read(self.decimal or "")

    def _ambiguity_error(self) -> InputError:
        return InputError(
            tr(
                'Field "{field}" of "{name}" holds "{value}", which may be {large:.0f} or '
                "{small:g}. Write the numbers with no thousands separator, and with more or fewer "
                "than three decimals.",
                field=self.field,
                name=self.layer,
                value=self.unclear[0],
                large=number_of(self.unclear[0], ""),
                small=number_of(self.unclear[0], ".,"),
            )
        )

    def _read(self, decimal_signs: str) -> Array:
        numbers = np.array([*(_number(value, decimal_signs) for value in self.values), np.nan])
        for at in np.flatnonzero(~np.isfinite(numbers[:-1])):
            if self.values[at] != "":
                raise InputError(
                    tr(
                        'Field "{field}" of "{name}" holds "{value}", which is not a plain number. '
                        "Write numbers as 12000 or 1.5, with no unit or thousands separator.",
                        field=self.field,
                        name=self.layer,
                        value=self.values[at],
                    )
                )
        found: Array = numbers[self.codes]
        return found


def _number(value: object, decimal_signs: str) -> float:
    if isinstance(value, str):
        return number_of(value, decimal_signs)
    return float(value) if isinstance(value, (int, float)) else number_of(str(value), ".")
