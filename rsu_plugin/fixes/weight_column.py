"""What the rows say of each vehicle's weight or class, gathered as the pieces are read."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..base.arrays import Array, lowest_of_each
from ..base.errors import InputError, LimitError
from ..base.language import tr
from ..base.written_numbers import TWO_READINGS
from ..files.tables import byte_columns

MAX_CLASSES = 100_000


@dataclass
class VehicleWords:
    """Pairs of a vehicle's key and a word that one of its rows holds. A pair may repeat."""

    _parts: list[pd.DataFrame] = field(default_factory=list)
    #: The classes of all the rows, also of those that were skipped.
    classes: set[bytes] = field(default_factory=set)

    def add(self, other: VehicleWords) -> None:
        """Add the pairs and classes of `other` to these."""
        self._parts += other._parts
        self.classes |= other.classes
        if len(self.classes) > MAX_CLASSES:
            raise LimitError(
                tr(
                    "WEIGHT_FIELD has over {limit:,} classes. If it holds the weights themselves, "
                    "leave WEIGHTS empty.",
                    limit=MAX_CLASSES,
                )
            )
        if other._parts and len(self._parts) % 64 == 0:
            first, *rest = map(len, self._parts)
            if sum(rest) > first:  # so that the work grows no faster than the rows
                self._parts = [self.pairs()]

    def __bool__(self) -> bool:
        """Tell whether any rows were looked at."""
        return bool(self._parts)

    def pairs(self) -> pd.DataFrame:
        """Return a table of `key` and `word` that holds each pair once."""
        return pd.concat(self._parts, ignore_index=True).drop_duplicates()


@dataclass(frozen=True)
class WeightColumn:
    """The column of one table that `WEIGHT_FIELD` names."""

    table: str
    name: str
    position: int
    has_classes: bool
    #: Whether the format writes every number with a decimal point, as JSON does.
    is_typed: bool = False

    def words(self, values: Array, rows: Array, keys: Array) -> VehicleWords:
        """Pair vehicles with their words, given the column and each used fix's row and key."""
        codes, words = byte_columns.distinct(
            values.astype(str) if values.dtype.kind == "b" else values
        )
        if not self.has_classes:
            words = _as_numbers(words, is_typed=self.is_typed or _are_numbers(values))
        vehicle, vehicle_keys = pd.factorize(keys)
        pair = pd.unique(vehicle.astype(np.int64) * len(words) + codes[rows] % len(words))
        vehicle, word = np.divmod(pair, len(words))
        if not self.has_classes:
            kept = self._largest(vehicle, words[word])
            vehicle, word = vehicle[kept], word[kept]
        found = pd.DataFrame({"key": vehicle_keys[vehicle], "word": words.astype(object)[word]})
        return VehicleWords([found], set(words.tolist()) if self.has_classes else set())

    def _largest(self, vehicle: Array, words: Array) -> Array:
        """Find each vehicle's largest number, and its largest like 1.500, which is read later."""
        numbers = byte_columns.numbers_of(words)
        faulty = ~(np.isfinite(numbers) & (numbers >= 0)) & (words != b"")
        if faulty.any():
            raise InputError(
                tr(
                    'Column "{column}" of "{name}" holds "{value}", and a weight must be a number '
                    "that is 0 or more. If the column holds classes, give their weights in "
                    "WEIGHTS, such as bus=5,truck=3.",
                    column=self.name,
                    name=self.table,
                    value=byte_columns.decode(words[faulty][0])[:60],
                )
            )
        spelt = pd.Series(np.char.decode(words, errors="replace"), dtype=object)
        unclear = spelt.str.fullmatch(TWO_READINGS.pattern).to_numpy(dtype=bool)
        return lowest_of_each(2 * vehicle + unclear, -np.nan_to_num(numbers, nan=-1))


def _are_numbers(values: Array) -> bool:
    """Tell whether the values are numbers and not text, in which 1.125 may mean 1125."""
    if values.dtype.kind != "O":
        return values.dtype.kind in "fiu"
    return not any(isinstance(value, (str, bytes)) and value for value in pd.unique(values))


def _as_numbers(words: Array, *, is_typed: bool) -> Array:
    """Write true and false as 1 and 0, and a typed 1.125 as 1.1250, which has only one reading."""
    lower: Array = np.char.lower(words)
    words = np.where(lower == b"true", b"1", np.where(lower == b"false", b"0", words))
    has_three_decimals = np.char.str_len(np.char.partition(words, b".")[:, 2]) == 3
    is_plain = np.char.find(lower, b"e") < 0
    return np.where(is_typed & has_three_decimals & is_plain, np.char.add(words, b"0"), words)
