"""What the first lines of a text file say about the rest: delimiter, header, decimal sign."""

from __future__ import annotations

import csv
import re
from collections import Counter
from dataclasses import dataclass

from ....base.errors import InputError, LimitError
from ....base.language import tr
from ..headers import is_geometry, is_known_name
from ..number_signs import NumberSeparators, signs_of_columns
from ..table import SAMPLE_ROWS, NoTraces

SPACES = " "
MAX_COLUMNS = 2000
#: The most characters in a line, and so in a field.
MAX_LINE = 16 * 2**20
TITLE_ROWS = 50
#: The number of lines from which the dialect is worked out.
FIRST_LINES = SAMPLE_ROWS + TITLE_ROWS
MARKS = "\t;|,"
_VALUE = re.compile(
    r"[-+\u2212]?[.,]?\d[\d.,:/\sT+-]*(?:e[-+]?\d+|z|utc|[ap]m|\u00b0)?"
    # Degrees with minutes and seconds, or with their hemisphere.
    r"""|[-+]?\d+ ?[\u00b0\u00bad][\d.,\s'"\u2019\u201d\u2032\u2033ms]*[nsew]?"""
    r"""|[nsew] ?\d+[\u00b0\u00ba.,:\s][\d.,:\s'"\u2019\u201d\u2032\u2033]+"""
    r"|\d+[.,:\s][\d.,:\s]+[nsew]",
    re.IGNORECASE,
)

csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE))


@dataclass(frozen=True)
class Dialect:
    """How a delimited file is laid out."""

    #: The character between fields. `SPACES` stands for any run of spaces and tabs.
    delimiter: str
    #: The decimal and thousands signs of each column.
    signs: list[NumberSeparators]
    columns: list[str]
    #: The number of lines before the first row of data: titles and the header.
    lead: int
    titles: int
    sample: list[list[str]]


def split_lines(lines: list[str], delimiter: str) -> list[list[str]]:
    """Split each line into fields on its own, so that an open quote spoils only its line."""
    if delimiter == SPACES:
        lines = [line.replace("\t", " ").strip() for line in lines]
    return [
        next(csv.reader([line.replace("\0", "")], delimiter=delimiter, skipinitialspace=True), [])
        for line in lines
    ]


def trimmed_rows(lines: list[str], delimiter: str) -> list[list[str]]:
    """Return the fields of each line, without the spaces round them."""
    return [[field.strip() for field in row] for row in split_lines(lines, delimiter)]


def best_dialect(name: str, lines: list[str]) -> Dialect:
    """Try each delimiter on these lines, and return the dialect that fits them best."""
    if not any(line.strip() for line in lines):
        raise NoTraces(tr("it is empty"))
    marks = [mark for mark in MARKS if any(mark in line for line in lines)]
    splits = {mark: trimmed_rows(lines, mark) for mark in marks}
    delimiter = max(splits, key=lambda mark: _score(splits[mark]), default=SPACES)
    if delimiter == SPACES or _score(splits[delimiter]) < (True, 2):
        splits[SPACES] = trimmed_rows(lines, SPACES)
        delimiter = max(splits, key=lambda mark: _score(splits[mark]))
    rows = splits[delimiter]

    header, lead = find_header(rows)
    data = [row for row in rows[lead:] if any(row)]
    if header and not data:
        raise NoTraces(tr("it has a header and no rows"))
    # A sentence can hold two numbers too, but is mostly words.
    fewest = _usual_width(data) / 3 if delimiter == SPACES else 0
    if not header and 2 * sum(count_values(row) >= max(fewest, 2) for row in data) <= len(data):
        raise NoTraces(tr("it is not a table of positions"))
    columns = name_columns(name, header, data)
    sample = [[row[at] for row in data if at < len(row) and row[at]] for at in range(len(columns))]
    titles = sum(map(any, rows[:lead])) - bool(header)
    return Dialect(delimiter, signs_of_columns(sample), columns, lead, titles, sample)


def count_values(row: list[str]) -> int:
    """Count the fields that look like data. A geometry counts as 100, so that it is not cut up."""
    fields = [field.strip() for field in row[:100]]
    geometries = sum(
        is_geometry(field) and field.upper().endswith((")", "]", "EMPTY")) for field in fields
    )
    return 100 * geometries + sum(bool(_VALUE.fullmatch(field)) for field in fields)


def _is_data(row: list[str]) -> bool:
    return count_values(row) >= 2


def _usual_width(rows: list[list[str]]) -> int:
    widths = Counter(map(len, rows))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def _score(rows: list[list[str]]) -> tuple[bool, int, int]:
    """Return whether the rows agree in width, and the counts of values and of known names."""
    data = [row for row in rows[:TITLE_ROWS] + rows[TITLE_ROWS::10] if _is_data(row)]
    width = _usual_width(data)
    alike = [row for row in data if len(row) == width]
    names = max((sum(map(is_known_name, row[:100])) for row in rows[:3]), default=0)
    return 2 * len(alike) > len(data), max(map(count_values, alike[-5:]), default=0), names


def find_header(rows: list[list[str]]) -> tuple[list[str], int]:
    """Return the header, or an empty list, and the number of lines before the data."""
    width = _usual_width([row for row in rows if _is_data(row)])
    data_rows = (at for at, row in enumerate(rows) if _is_data(row) and len(row) == width)
    first = next(data_rows, len(rows))
    # A title can look like data, so a row of known names is looked for past that.
    wordy = [at for at, row in enumerate(rows[:TITLE_ROWS]) if not _is_data(row)]
    names = {at: sum(map(is_known_name, rows[at][:100])) for at in wordy}
    best = max(wordy, key=lambda at: names[at], default=None)
    if (
        best is None
        or names[best] < 2
        or (best > first and names[best] < 3)
        or len(rows[best]) > 2 * width > 0
    ):
        fitting = [
            at
            for at in wordy
            if at < first
            and not count_values(rows[at])
            and sum(map(bool, rows[at])) >= max(width - 1, 2)
        ]
        best = fitting[-1] if fitting and width else None
    if best is None:
        return [], first
    header = rows[best]
    if header[0] == "#" and len(header) > width:  # a comment sign, with no column under it
        header = header[1:]
    elif header[0].startswith("#"):
        header = [header[0].lstrip("# "), *header[1:]]
    return header, best + 1


def name_columns(
    name: str, header: list[str], data: list[list[str]], *, row_names: bool = True
) -> list[str]:
    """Return a name for each field of the rows, which is empty where the header has none."""
    width = _usual_width(data)
    if max(width, len(header)) > MAX_COLUMNS:
        raise LimitError(
            tr(
                'File "{name}" has more than {limit:,} columns. Check its line ends and delimiter.',
                name=name,
                limit=MAX_COLUMNS,
            )
        )
    usual = [row for row in data if len(row) == width]
    if not header or not any(any(row[len(header) :]) for row in usual):
        return header + [""] * (width - len(header))
    numbering = [int(row[0]) for row in usual if re.fullmatch("[0-9]{1,18}", row[0])]
    # R writes a first column of row names, and gives it no name in the header.
    if row_names and width == len(header) + 1 and len(set(numbering)) == len(usual) > 2:
        return ["", *header]
    raise InputError(
        tr(
            'File "{name}" has {names} names in its header and {fields} fields in its rows. If its '
            "numbers have decimal commas, save it with semicolons; else complete the header.",
            name=name,
            names=len(header),
            fields=width,
        )
    )
