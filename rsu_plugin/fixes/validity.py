"""The column in which a device says whether it had a valid position."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr, tr_later
from ..files.tables import byte_columns
from ..files.tables.headers import plain
from ..files.tables.table import Table
from .columns.roles import NONE, Roles, name_of, resolve

NOT_VALID = tr_later("the device marks the position as not valid")

#: Headers and values are spelt as `plain` spells them.
_OF = "(gps|gnss|fix|gpsfix|position|pos|location|loc)"
_VALID = re.compile(
    rf"{_OF}?(is|has)?{_OF}?(valid|validity|gue?ltig|valid[oa]){_OF}?(flag)?"
    r"|(gps|gnss)?(hasfix|fixok|fixtype|fixquality)|(gps|gnss)(fix|quality)"
)
_INVALID = re.compile(rf"(is)?{_OF}?invalid{_OF}?")
#: Under these headers, 0 may mean that all is well. Under a bare `status`, it may be an empty taxi.
_VAGUE, _STATUS = re.compile(rf"{_OF}(status|state|mode)|fix"), ("status", "state")
_YES = frozenset({"1", "true", "t", "yes", "y", "ja", "wahr", "sim", "verdadeiro"})
_NO = frozenset({
    "0", "false", "f", "no", "n", "nein", "falsch", "nao", "falso",
    "v", "void", "invalid", "notvalid", "nofix", "none", "ungultig", "invalido",
})  # fmt: skip
_HAS_FIX = _YES | {"2", "3", "2d", "3d", "ok", "fix", "a", "valid"}
_MOST_WORDS = 10


@dataclass(frozen=True)
class Validity:
    """One table's column, and the words in it that mark a row as not valid."""

    position: int
    marks: frozenset[str]

    @classmethod
    def of(
        cls, table: Table, roles: Roles, named: str | None, feedback: Feedback
    ) -> Validity | None:
        """Find the column that the user has named, or else the first that seems to be one."""
        if named is None:
            free = (at for at in range(len(table.columns)) if at not in roles.columns)
            found = next((at for at in free if _tells_validity(table, at)), None)
        else:
            found = None if named.lower() == NONE else int(resolve(table, "valid", named))
        if found is None:
            return None
        feedback.info(
            tr('Column "{name}" says which positions are valid.', name=name_of(table, found))
        )
        return cls(found, _YES if _INVALID.fullmatch(_header(table, found)) else _NO)

    def marked(self, values: Array) -> Array:
        """Tell which rows are not valid. An empty or unknown value says nothing."""
        codes, words = byte_columns.distinct(values)
        flags = [_word(byte_columns.decode(word)) in self.marks for word in words.tolist()]
        return np.array(flags, dtype=bool)[codes]


def _header(table: Table, column: int) -> str:
    return plain(table.columns[column].rpartition(".")[2])


def _word(value: str) -> str:
    return plain(value.removesuffix(".0"))


def _tells_validity(table: Table, column: int) -> bool:
    """Tell by its header whether a column flags valid positions. A vague one needs rows too."""
    header = _header(table, column)
    if len(set(table.sample[column])) > _MOST_WORDS:  # a count or a date, and no flag
        return False
    if not (_VAGUE.fullmatch(header) or header in _STATUS):
        return bool(_VALID.fullmatch(header) or _INVALID.fullmatch(header))
    words = [_word(value) for value in table.sample[column]]  # none in a private plan
    if {"a", "valid"} & {*words} and {*words} <= {"a", "valid", "v", "void", "invalid"}:
        return True
    with_fix = sum(word in _HAS_FIX for word in words)
    return header not in _STATUS and 2 * with_fix > len(words)
