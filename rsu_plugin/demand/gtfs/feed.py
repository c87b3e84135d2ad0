"""The files of a GTFS feed, in a zip file or a folder, read column by column."""

from __future__ import annotations

import os
import zipfile
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Callable

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ...base.settings import FilePath
from ...base.threads import in_parallel
from ...files.archives import File, find_files
from ...files.tables import byte_columns
from ...files.tables.number_signs import UNKNOWN
from ...files.tables.table import NoTraces, Piece, Read
from ...files.tables.text.delimited import open_delimited
from ...files.tables.text.dialect import Dialect, split_lines

_MAIN_FILE = "stop_times.txt"
RAGGED = tr_later("rows with more fields than their header")
#: A function from the distinct words of a column to their values.
Converter = Callable[[Array], Array]


def is_feed(where: FilePath | None) -> bool:
    """Tell quickly whether a path is a feed, or the stop times of one."""
    path = Path(os.path.expanduser(where or ""))  # noqa: PTH111
    with suppress(OSError, ValueError, zipfile.BadZipFile):
        if where and path.is_dir():
            has_files = any(one.is_file() for one in path.glob("[!.]*"))
            return any(path.glob(_MAIN_FILE if has_files else f"*/{_MAIN_FILE}"))
        if path.suffix.lower() == ".zip":
            with zipfile.ZipFile(path) as archive:
                return any(PurePosixPath(name).name == _MAIN_FILE for name in archive.namelist())
    return path.name == _MAIN_FILE


@dataclass(frozen=True)
class Feed:
    """The files of one feed, by their names."""

    name: str
    files: Mapping[str, File]
    feedback: Feedback
    #: What was left out, by reason.
    skipped: Counter[str] = field(default_factory=Counter)

    @classmethod
    def open(cls, where: FilePath, feedback: Feedback) -> Feed:
        """Find the feed in a zip file or a folder, or in one of its subfolders."""
        path = Path(where).expanduser()
        path = path.parent if path.suffix == ".txt" else path
        found = find_files(path) if path.exists() else []
        files = {PurePosixPath(file.member or file.name): file for file in found}
        folders = [name.parent for name in files if name.name == _MAIN_FILE]
        if len(folders) != 1:
            raise InputError(
                tr(
                    '"{name}" must hold one GTFS feed, and it has {count} files stop_times.txt. '
                    "Choose the zip file of a feed, or the folder that it was extracted to.",
                    name=path.name,
                    count=len(folders),
                )
            )
        own = {name.stem: file for name, file in files.items() if name.parent == folders[0]}
        return cls(path.name, own, feedback)

    def read(
        self,
        name: str,
        columns: Mapping[str, Converter],
        needed: tuple[str, ...],
        keep: Callable[[pd.DataFrame], Array] | None = None,
        progress: Feedback | None = None,
    ) -> pd.DataFrame:
        """Read these columns of a file. One that is absent is blank, unless it is `needed`.

        `keep` flags the wanted rows of each piece, so that a large file is never held whole.
        """
        empty = pd.DataFrame({column: convert(_BLANK)[:0] for column, convert in columns.items()})
        parts = [empty]
        with suppress(NoTraces):  # an empty file
            for part, done in (
                self._parts(name, columns, needed, keep) if name in self.files else ()
            ):
                (progress or self.feedback.without_progress()).step(done)
                parts.append(part)
        return pd.concat(parts[1:] or parts, ignore_index=True)

    def require(self, *names: str) -> None:
        """Refuse a feed that has none of these files."""
        if not any(name in self.files for name in names):
            raise self.lacks(" / ".join(f"{name}.txt" for name in names))

    def lacks(self, what: str) -> InputError:
        """Return the error for a file, a column or a value that the GTFS reference requires."""
        return InputError(
            tr(
                'The feed "{name}" lacks {what}, which GTFS requires. Ask its publisher for a '
                "complete one.",
                name=self.name,
                what=what,
            )
        )

    def _parts(
        self,
        name: str,
        columns: Mapping[str, Converter],
        needed: tuple[str, ...],
        keep: Callable[[pd.DataFrame], Array] | None,
    ) -> Iterator[tuple[pd.DataFrame, float]]:
        table = open_delimited(self.files[name], _layout)
        place = {
            column: table.columns.index(column) for column in columns if column in table.columns
        }
        if missing := [column for column in needed if column not in place]:
            raise self.lacks(f"{missing[0]} ({name}.txt)")

        def converted(piece: Piece) -> tuple[pd.DataFrame, int, float]:
            rows, values = piece.read(), {}
            for column, convert in columns.items():
                codes, words = np.zeros(rows.count, dtype=np.int8), _BLANK
                if column in place and rows.count:
                    codes, words = byte_columns.distinct(rows.values[place[column]])
                values[column] = convert(words)[codes]
            part = pd.DataFrame(values)
            return part[keep(part)] if keep else part, sum(rows.skipped.values()), piece.done

        pieces = table.pieces(dict.fromkeys(place.values(), Read.WORD))
        for part, ragged, done in in_parallel(converted, pieces):
            self.skipped[RAGGED] += ragged
            yield part, done


_BLANK = np.array([b""])


def _layout(_name: str, lines: list[str]) -> Dialect:
    """Return the layout of every GTFS file: commas, and the header in the first line with text."""
    lead = next((number for number, line in enumerate(lines, 1) if line.strip()), 0)
    if not lead:
        raise NoTraces(tr("it is empty"))
    columns = [name.strip().lower() for name in split_lines([lines[lead - 1]], ",")[0]]
    return Dialect(",", [UNKNOWN] * len(columns), columns, lead, 0, [[] for _ in columns])


def as_text(words: Array) -> Array:
    """Convert words to text."""
    return np.array([byte_columns.decode(word) for word in words.tolist()], dtype=object)


def as_number(words: Array) -> Array:
    """Convert words to floats, with NaN for a blank or anything else."""
    with suppress(ValueError):
        return np.where(words == b"", b"nan", words).astype(float)
    return byte_columns.numbers_of(words)


def as_row_of(ids: pd.Series) -> Converter:
    """Return a converter from an id to its first row among these, or to -1."""
    keys = byte_columns.keys_of(np.array([text.encode() for text in ids], dtype="S"))
    distinct, rows = np.unique(keys, return_index=True)
    index, rows = pd.Index(distinct), np.append(rows, -1).astype(np.int32)
    index.get_indexer(index[:1])  # builds its table now, and not on several threads at once

    def convert(words: Array) -> Array:
        if byte_columns.characters(words).max(initial=0) > 127:  # they may not be UTF-8
            words = np.array([text.encode() for text in as_text(words)], dtype="S")
        return np.asarray(rows[index.get_indexer(pd.Index(byte_columns.keys_of(words)))])

    return convert


def as_seconds(words: Array) -> Array:
    """Convert times such as 7:05:00 and 25:10:00 to seconds, with NaN for anything else."""
    total, part, colons = np.zeros((3, len(words)))
    is_time = np.ones(len(words), dtype=bool)
    for letter in byte_columns.characters(words).T:
        is_digit, is_colon = (letter >= ord("0")) & (letter <= ord("9")), letter == ord(":")
        is_time &= is_digit | is_colon | (letter == 0)
        total = np.where(is_colon, 60 * (total + part), total)
        part = np.where(is_digit, 10 * part + letter - ord("0"), part * ~is_colon)
        colons += is_colon
    seconds = (total + part) * np.where(colons == 1, 60, 1)
    is_time &= (colons >= 1) & (colons <= 2) & (seconds < 100 * 3600)
    return np.where(is_time, seconds, np.nan).astype(np.float32)


def as_day(words: Array) -> Array:
    """Convert dates such as 20260302 to days since 1970, with NaN for anything else."""
    days = np.full(len(words), np.nan)
    for row, text in enumerate(as_text(words)):
        digits = text.replace("-", "")
        with suppress(ValueError):
            if len(digits) == 8:
                days[row] = np.datetime64(f"{digits[:4]}-{digits[4:6]}-{digits[6:]}").astype(int)
    return days
