"""Columns that are kept in memory up to a budget, and past it in a temporary file."""

from __future__ import annotations

import tempfile
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO

import numpy as np

from ..base.arrays import Array
from ..base.errors import OutputError
from ..base.language import tr

MEMORY_BYTES = 384 * 2**20


@dataclass(frozen=True)
class _Spilt:
    start: int
    dtype: np.dtype[np.generic]
    length: int


class SpillingColumns:
    """Numbered entries, each a few columns. The system deletes the file, even after a crash."""

    def __init__(self) -> None:
        """Start empty, with no file."""
        self._entries: list[Sequence[Array | _Spilt]] = []
        self._held = 0
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()

    def __len__(self) -> int:
        """The number of entries."""
        return len(self._entries)

    def append(self, columns: Sequence[Array]) -> None:
        """Add an entry."""
        self._held += sum(column.nbytes for column in columns)
        try:
            self._entries.append(
                columns if self._held <= MEMORY_BYTES else [*map(self._write, columns)]
            )
        except OSError as error:
            raise OutputError(
                tr(
                    'The temporary folder "{folder}" cannot store the traces: {cause}. They need '
                    "about 60 bytes a fix. Free some space, or set TMPDIR to another folder.",
                    folder=tempfile.gettempdir(),
                    cause=error.strerror,
                )
            ) from error

    def get(self, entry: int, rows: slice = slice(None)) -> list[Array]:
        """Consecutive rows of an entry's columns."""
        return [
            self._read(column, rows) if isinstance(column, _Spilt) else column[rows]
            for column in self._entries[entry]
        ]

    def close(self) -> None:
        """Let go of everything."""
        self._entries = []
        if self._file is not None:
            self._file.close()

    def _write(self, column: Array) -> _Spilt:
        with self._lock:
            if self._file is None:
                self._file = tempfile.TemporaryFile(prefix="rsu-", buffering=0)  # noqa: SIM115
            start, data = self._file.seek(0, 2), np.ascontiguousarray(column).view(np.uint8)
            while len(data):
                data = data[self._file.write(data.data) :]
        return _Spilt(start, column.dtype, len(column))

    def _read(self, column: _Spilt, rows: slice) -> Array:
        start, stop, _ = rows.indices(column.length)
        data = b""
        with self._lock:
            if self._file is not None:
                self._file.seek(column.start + start * column.dtype.itemsize)
                data = self._file.read((stop - start) * column.dtype.itemsize)
        return np.frombuffer(data, column.dtype, stop - start)
