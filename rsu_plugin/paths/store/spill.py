"""Columns that wait in a temporary file. The system deletes it, even after a crash."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import IO, NamedTuple

from ...base.arrays import Array
from .packing import Packing, pack, unpack
from .temp_folder import TempFolder

#: Fixes stay in memory up to this many bytes, and so do paths.
MEMORY_BYTES = 384 * 2**20
_LARGE_BYTES = 100 * 2**20


class Spilled(NamedTuple):
    """Where some columns are in their file."""

    start: int
    packings: tuple[Packing, ...]


class SpillFile:
    """A temporary file that any thread may write and read. It is made when first needed."""

    def __init__(self, folder: TempFolder) -> None:
        """Remember the folder in which the file will be made."""
        self._folder = folder
        self._file: IO[bytes] | None = None
        self._size = 0
        self._lock = threading.Lock()

    def write(self, columns: Sequence[Array]) -> Spilled:
        """Append these columns to the file, and return where they are."""
        packed, packings = zip(*map(pack, columns))
        data = memoryview(b"".join(packed))
        with self._lock, self._folder.errors():
            self._file = self._file or self._folder.new_file()
            start = self._file.seek(self._size)
            self._size += len(data)
            while data:
                data = data[self._file.write(data) :]
        return Spilled(start, packings)

    def read(self, spilled: Spilled) -> list[Array]:
        """Read back the columns that `write` stored at this place."""
        size, data = sum(packing.size for packing in spilled.packings), b""
        with self._lock, self._folder.errors():
            if self._file is None:
                raise ValueError("the store is closed")
            self._file.seek(spilled.start)
            while len(data) < size and (more := self._file.read(size - len(data))):
                data += more
        columns, rest = [], memoryview(data)
        for packing in spilled.packings:
            columns.append(unpack(rest[: packing.size], packing))
            rest = rest[packing.size :]
        return columns

    def close(self) -> None:
        """Delete the file. A large one takes the system seconds, so it is closed on a thread."""
        with self._lock:
            file, self._file = self._file, None
        if file is not None and self._size > _LARGE_BYTES:
            threading.Thread(target=file.close, daemon=True).start()
        elif file is not None:
            file.close()
