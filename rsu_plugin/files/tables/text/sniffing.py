"""A text file's dialect, in microseconds where its first lines leave no doubt.

Whether a field counts as a value does not depend on its digits. So a line is classed by its
skeleton, in which every run of digits is one 0, and a thousand files share a few skeletons. Each
file is still classed by its own lines alone.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..number_signs import signs_of_columns
from .dialect import (
    MARKS,
    MAX_COLUMNS,
    SPACES,
    Dialect,
    best_dialect,
    count_values,
    find_header,
    trimmed_rows,
)

#: The most characters in a line that is worth remembering.
_LONGEST = 2000
#: The most outlines (lines with every digit as 0) that are looked up one by one.
_FEW = 40
_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_RUN = re.compile(b"00+")


class _Row(NamedTuple):
    """A line that is plainly a row of data."""

    delimiter: str
    width: int
    #: How many fields look like data, and the most that any other delimiter would give.
    values: int
    other_values: int
    #: Whether every field is filled, and has no spaces or quotes round it.
    is_bare: bool


def sniff(name: str, lines: list[str]) -> Dialect:
    """Return the dialect that fits these lines best."""
    return obvious_dialect(lines) or best_dialect(name, lines)


def obvious_dialect(lines: list[str]) -> Dialect | None:
    """Return what `best_dialect` would, if all lines but a header are alike rows. Else None."""
    first, _, body = "\n".join(lines).rstrip("\n").partition("\n")
    if len(first) > _LONGEST or (kind := _agreed(rows := _rows(body))) is None:
        return None
    header: tuple[str, ...] = ()
    if with_first := _agreed(rows | _rows(first)):
        kind, body = with_first, f"{first}\n{body}"
    elif not (header := _header(first, kind.delimiter, kind.width)):
        return None
    delimiter, width = kind.delimiter, kind.width
    if kind.is_bare:
        fields = body.replace("\n", delimiter).split(delimiter)
        sample = [fields[at::width] for at in range(width)]
    else:
        fields = _fields(body, delimiter)
        sample = [list(filter(None, fields[at::width])) for at in range(width)]
    sample += [[] for _ in header[width:]]
    columns, lead = list(header or [""] * width), int(bool(header))
    return Dialect(delimiter, signs_of_columns(sample), columns, lead, 0, sample)


def _rows(lines: str) -> frozenset[_Row | None]:
    """Return the kinds of line in the text. None stands for any that is not plainly a row."""
    outlines = set(lines.encode().translate(_ZEROS).split(b"\n"))
    if max(map(len, outlines)) > _LONGEST:
        return frozenset([None])
    if len(outlines) <= _FEW:
        return frozenset(map(_row_of_outline, outlines))
    return frozenset(map(_row, set(_RUN.sub(b"0", b"\n".join(outlines)).split(b"\n"))))


@lru_cache(256)
def _agreed(rows: frozenset[_Row | None]) -> _Row | None:
    """Return what the rows share, or None if they differ or another delimiter fits as well."""
    if None in rows:
        return None
    delimiters, widths, values, others, bare = zip(*filter(None, rows))
    agree = len({*delimiters}) == len({*widths}) == 1 and min(values) > max(others)
    return _Row(delimiters[0], widths[0], min(values), max(others), all(bare)) if agree else None


@lru_cache(4096)
def _row_of_outline(outline: bytes) -> _Row | None:
    return _row(_RUN.sub(b"0", outline))


@lru_cache(4096)
def _row(skeleton: bytes) -> _Row | None:
    line = skeleton.decode()
    marks = MARKS if any(mark in line for mark in MARKS) else MARKS + SPACES
    splits = {mark: trimmed_rows([line], mark)[0] for mark in marks}
    counts = sorted((count_values(splits[mark]), mark) for mark in marks)
    *_, (other_values, _), (values, delimiter) = counts
    fields = splits[delimiter]
    fewest = max(len(fields) / 3 if delimiter == SPACES else 0, 2)
    is_plain = values >= fewest and fields == _fields(line, delimiter)
    is_bare = all(fields) and fields == line.split(delimiter)
    return _Row(delimiter, len(fields), values, other_values, is_bare) if is_plain else None


@lru_cache(256)
def _header(line: str, delimiter: str, width: int) -> tuple[str, ...]:
    """Return the names in a line, if it is a header with a name for every field."""
    splits = {mark: trimmed_rows([line], mark)[0] for mark in MARKS + delimiter}
    if max(map(count_values, splits.values())) >= 2:
        return ()
    names, _ = find_header([splits[delimiter], ["0"] * width])
    return tuple(names) if width <= len(names) <= MAX_COLUMNS else ()


def _fields(lines: str, delimiter: str) -> list[str]:
    """Return the fields of all lines in one list. Quotes may only wrap a plain value."""
    if delimiter == SPACES:
        return [word.replace('"', "") for word in lines.split()] if '"' in lines else lines.split()
    return list(map(str.strip, lines.replace('"', "").replace("\n", delimiter).split(delimiter)))
