"""Columns that wait in a temporary file. The system deletes it, even after a crash."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import IO, NamedTuple

from ...base.arrays import Array
from .packing import Packing, pack, unpack
from .temp_folder import TempFolder

#: Fixes stay in memory up to this, and so do paths.
MEMORY_BYTES = 384 * 2**20
_LARGE_BYTES = 100 * 2**20


class Spilt(NamedTuple):
    """Where some columns are in their file."""

    start: int
    layouts: tuple[Packing, ...]


class SpillFile:
    """Any thread may write and read. The file is made when it is first needed."""

    def __init__(self, folder: TempFolder) -> None:
        """Start empty."""
        self._folder = folder
        self._file: IO[bytes] | None = None
        self._size = 0
        self._lock = threading.Lock()

    def write(self, columns: Sequence[Array]) -> Spilt:
        """Add these columns."""
        packed, layouts = zip(*map(pack, columns))
        data = memoryview(b"".join(packed))
        with self._lock, self._folder.errors():
            self._file = self._file or self._folder.new_file()
            start = self._file.seek(self._size)
            self._size += len(data)
            while data:
                data = data[self._file.write(data) :]
        return Spilt(start, layouts)

    def read(self, spilt: Spilt) -> list[Array]:
        """The columns that were written there."""
        size, data = sum(layout.size for layout in spilt.layouts), b""
        with self._lock, self._folder.errors():
            if self._file is None:
                raise ValueError("the store is closed")
            self._file.seek(spilt.start)
            while len(data) < size and (more := self._file.read(size - len(data))):
                data += more
        columns, rest = [], memoryview(data)
        for layout in spilt.layouts:
            columns.append(unpack(rest[: layout.size], layout))
            rest = rest[layout.size :]
        return columns

    def close(self) -> None:
        """Give the room back. The system takes seconds over a large file, so nobody waits."""
        with self._lock:
            file, self._file = self._file, None
        if file is not None and self._size > _LARGE_BYTES:
            threading.Thread(target=file.close, daemon=True).start()
        elif file is not None:
            file.close()
