"""The layout of a text table that is read by its header: sites, units, counts or flows.

Unlike a row of traces, a row may hold only one number, and the table may have no row at all.
"""

from __future__ import annotations

from collections import Counter

from ....base.language import tr
from ..headers import is_degrees, plain
from ..number_signs import UNKNOWN
from ..table import NoTraces
from ..text.dialect import (
    FIRST_LINES,
    MARKS,
    SPACES,
    TITLE_ROWS,
    Dialect,
    count_values,
    name_columns,
    trimmed_rows,
)

_NAMES = frozenset(
    (
        *("siteid", "site", "id", "fid", "name", "rank", "cost", "rangem", "trips"),
        *("from", "fromid", "fromsite", "to", "toid", "tosite"),
        *("vehicles", "count", "volume", "flow", "x", "y", "wkt", "geometry"),
    )
)


def is_field_name(name: str) -> bool:
    """Tell whether a column's name is usual in a table of sites, units, counts or flows."""
    return len(name) < 40 and (plain(name) in _NAMES or is_degrees(name))


def sniff_headed(name: str, lines: list[str]) -> Dialect:
    """Return the dialect whose delimiter and header fit these lines best.

    Fields are later found by name, so a wrong header ends in a message and not in a wrong plan.
    """
    lines = lines[:FIRST_LINES]
    marks = [mark for mark in MARKS if any(mark in line for line in lines)] or [","]
    splits = {mark: trimmed_rows(lines, mark) for mark in marks}
    if not any(map(any, splits[marks[0]])):
        raise NoTraces(tr("it is empty"))
    delimiter = max(splits, key=lambda mark: _score(splits[mark]))
    spaced = trimmed_rows(lines, SPACES)
    if not _score(splits[delimiter])[0] and _score(spaced)[0]:
        delimiter, splits[SPACES] = SPACES, spaced
    rows = splits[delimiter]
    at = _header_row(rows)
    header, data = rows[at], [row for row in rows[at + 1 :] if any(row)]
    if header[0].startswith("#") and len(header[0]) > 1:
        header[0] = header[0].lstrip("# ")
    # R quotes its row names. Without quotes, one field too many is a comma in a number.
    has_row_names = all(line.startswith('"') for line in lines[at + 1 :] if line)
    columns = name_columns(name, header, data, row_names=has_row_names)
    sample = [[row[k] for row in data if k < len(row) and row[k]] for k in range(len(columns))]
    titles = sum(map(any, rows[:at]))
    return Dialect(delimiter, [UNKNOWN] * len(columns), columns, at + 1, titles, sample)


def _count_names(row: list[str]) -> int:
    """Count a row's usual column names. One alone counts as 0: it may be a title's or a site's."""
    names = [name for name in row[:100] if is_field_name(name)]
    # Sites may be called x and y, so a header has more than those.
    return len(names) if len(names) > 1 and max(map(len, names)) > 1 else 0


def _count_filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _header_row(rows: list[list[str]]) -> int:
    filled = [at for at, row in enumerate(rows) if any(row)]
    widths = Counter(_count_filled(rows[at]) for at in filled if count_values(rows[at]))
    usual = max(widths, key=lambda width: (widths[width], width), default=0)
    is_full = (at for at in filled if count_values(rows[at]) and _count_filled(rows[at]) >= usual)
    first_full = next(is_full, len(rows))

    def fit(at: int) -> tuple[int, bool, int]:
        row, width = rows[at], _count_filled(rows[at])
        # The header of a matrix has an empty corner.
        width += not row[0] and width > 1 and all(row[1 : width + 1])
        return _count_names(row), not count_values(row) and width >= usual - 1, width

    # A title can look like a row, so usual names are looked for past that.
    possible = (
        at
        for at in filled[:TITLE_ROWS]
        if at <= first_full or (_count_names(rows[at]) and not count_values(rows[at]))
    )
    return max(possible, key=fit)


def _score(rows: list[list[str]]) -> tuple[bool, int, int]:
    """Return whether the rows form a table, and the header's counts of usual names and fields."""
    if not any(map(any, rows)):
        return False, 0, 0
    at = _header_row(rows)
    header, data = rows[at], [row for row in rows[at + 1 :] if any(row)]
    alike = sum(len(row) == len(header) for row in data)
    is_table = _count_names(header) > 0 or (len(header) > 1 and 2 * alike >= len(data) > 0)
    return is_table, _count_names(header), _count_filled(header)
