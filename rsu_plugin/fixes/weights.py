"""How much each vehicle counts: by a number in the traces, or by its class."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array, locate, lowest_of_each
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Traces
from ..base.written_numbers import TWO_READINGS, number_of
from ..files.tables.byte_columns import decode
from ..files.tables.headers import words_in
from ..files.tables.table import Table
from ..geo.number_field import NumberField
from .columns.roles import NamedRoles, name_of, resolve
from .weight_column import VehicleWords, WeightColumn

#: The most that all the whole weights add up to, which leaves floats exact.
_MAX_TOTAL = 1e12
_MOST_LISTED = 20
#: How the header of a column of names ends, with a space before each of its words.
_LABEL = re.compile(
    r"( (id|code|ref|key|name)|(route|type|class|category|klasse|linie|linha| line| typ| tipo)"
    r"|(route|line|linie|linien|trip|block|service|vehicle|veh|bus|car|taxi|fleet|type|class)"
    r" ?(id|no|nr|num|number|nummer|code))$|^ (id|cod|codigo) "
)


@dataclass(frozen=True)
class Weights:
    """The weight and the class of each counted vehicle."""

    given: Array
    #: The class of each vehicle's largest weight, or None where the column holds numbers.
    classes: pd.Categorical | None

    @property
    def whole(self) -> Array:
        """Whole numbers in the same proportions, so that no sum or tie depends on rounding."""
        most = math.floor(math.log10(_MAX_TOTAL) - math.log10(self.given.sum()))
        for decimals in range(min(most, 0), most + 1):
            scaled = self.given * 10.0**decimals
            if np.allclose(scaled, np.rint(scaled), rtol=1e-14, atol=0):
                break
        return np.maximum(np.rint(scaled), self.given > 0).astype(np.int64)


@dataclass(frozen=True)
class WeightSettings:
    """The settings `WEIGHT_FIELD` and `WEIGHTS`, which say how vehicles are weighed."""

    field: str
    #: The weight of each class, or None where the column holds numbers.
    by_class: Mapping[str, float] | None

    @classmethod
    def of(cls, traces: Traces) -> WeightSettings | None:
        """Read the settings, or return None if all vehicles count the same."""
        field = traces.weight_field or NamedRoles.parse(traces.columns, None, None).weight
        listed = (traces.weights or "").strip()
        if listed and not field:
            raise InputError(
                tr(
                    "WEIGHTS needs the column that holds the classes. Set WEIGHT_FIELD, or add it "
                    "to COLUMNS, as in weight=type."
                )
            )
        return cls(field, _parse(listed) if listed else None) if field else None

    def column(self, table: Table, feedback: Feedback) -> WeightColumn:
        """Find the column in this table, and warn if its numbers seem to be names."""
        position = int(resolve(table, "weight", self.field))
        if self.by_class is None and _holds_names(table.columns[position], table.sample[position]):
            feedback.warn(
                tr(
                    'The numbers in "{column}" look like names, but they are used as weights: a '
                    "vehicle with 800 counts as much as 800 vehicles with 1. If they are names, "
                    "give their weights in WEIGHTS, such as 800=5.",
                    column=name_of(table, position),
                )
            )
        return WeightColumn(
            table.name, self.field, position, self.by_class is not None, table.is_typed
        )

    def weights(self, words: VehicleWords, keys: Array, source: str, feedback: Feedback) -> Weights:
        """Return the weights of the vehicles with these keys."""
        pairs = words.pairs()
        codes, found = pd.factorize(pairs["word"].to_numpy(), sort=True)
        texts = [decode(word) for word in found]
        if self.by_class is None:
            weight = NumberField.of(source, self.field, pd.Series(texts, dtype=object))
            of_word = weight.numbers(np.inf)
        else:
            of_word = self._of_classes(texts, sorted(map(decode, words.classes)))
        # Largest first. Among equals, a class before an empty value, and then by the alphabet.
        rank = np.lexsort((found == b"", -np.nan_to_num(of_word, nan=-1))).argsort()
        key = pairs["key"].to_numpy()
        best = lowest_of_each(key, rank[codes])
        word = codes[best][locate(key[best], keys)]
        given = self._checked(of_word[word], feedback)
        if self.by_class is None:
            return Weights(given, None)
        # Spellings of one class go under the first.
        alike = [f"{_plain(text)}={weight}" for text, weight in zip(texts, of_word)]
        _, first, name = np.unique(np.array(alike), return_index=True, return_inverse=True)
        names = pd.Index([texts[at] for at in first], dtype=object)
        return Weights(given, pd.Categorical.from_codes(name[word], names))

    def _of_classes(self, texts: list[str], present: list[str]) -> Array:
        by_class = self.by_class or {}
        spellings = set(map(_plain, present))
        for name in by_class:
            if _plain(name) not in spellings:
                listed = [text[:40] for text in present if text]
                raise InputError(
                    tr(
                        'WEIGHTS names the class "{name}", which is not in column "{column}". '
                        "Correct it or leave it out. The classes are: {classes}.",
                        name=name,
                        column=self.field,
                        classes=", ".join(listed[:_MOST_LISTED])
                        + (", ..." if len(listed) > _MOST_LISTED else ""),
                    )
                )
        by_spelling = {_plain(name): weight for name, weight in by_class.items()}
        weights = (by_class.get(text, by_spelling.get(_plain(text), 1.0)) for text in texts)
        return np.where([bool(text) for text in texts], list(weights), np.nan)

    def _checked(self, given: Array, feedback: Feedback) -> Array:
        if np.isnan(given).any():
            feedback.warn(
                tr(
                    'Vehicles with no value in "{column}": {count:,}. They weigh 1.',
                    column=self.field,
                    count=int(np.isnan(given).sum()),
                )
            )
        given = np.nan_to_num(given, nan=1.0)
        if not 1e-100 < given.max() < 1e100:
            raise InputError(
                tr(
                    'The largest weight in "{column}" among the counted vehicles is {weight:g}, so '
                    "coverage cannot be measured. Check WEIGHT_FIELD and WEIGHTS.",
                    column=self.field,
                    weight=given.max(),
                )
            )
        return given


def _holds_names(header: str, values: list[str]) -> bool:
    """Tell whether whole numbers are names, by a header such as `route_id` or a value like 007."""
    whole = [value for value in values if re.fullmatch(r"\d+(\.0)?", value)]
    is_label = _LABEL.search("".join(f" {word}" for word in words_in(header)))
    is_padded = any(re.match(r"0\d", value) for value in whole)
    return whole == values and bool(is_label or is_padded)


def _plain(name: str) -> str:
    """Spell a class in one way: Bus as bus, 3.0 as 3, and true as 1, as a GeoPackage holds it."""
    plain = re.sub(r"^(\d+)\.0+$", r"\1", unicodedata.normalize("NFKC", name).casefold())
    return {"true": "1", "false": "0"}.get(plain, plain)


def _parse(listed: str) -> dict[str, float]:
    """Parse `WEIGHTS`. With semicolons between the entries, a weight may have a decimal comma."""
    by_class: dict[str, float] = {}
    for entry in filter(str.strip, listed.split(";" if ";" in listed else ",")):
        name, _, number = (part.strip() for part in entry.rpartition("="))
        weight = number_of(number, ".")
        unclear = "," in number and TWO_READINGS.fullmatch(number)
        if not name or name in by_class or unclear or not 0 <= weight < math.inf:
            raise InputError(
                tr(
                    'WEIGHTS holds "{entry}". Write it as bus=5,truck=2.5, with each class once '
                    "and weights that are 0 or more.",
                    entry=entry.strip()[:80],
                )
            )
        by_class[name] = weight
    return by_class
