"""Opening an SQLite file so that neither it nor its folder changes, and no row is missed.

In WAL mode, which QGIS uses, the newest rows lie in a `-wal` file that a `-shm` file indexes. Even
a read-only connection makes both files, and fails in a folder where it may not.

A program that is killed while it writes in the usual mode leaves a half-changed file, and a "hot"
`-journal` file with the pages as they were last saved. SQLite must put those back before it can
read, so it gets a copy to do that in.
"""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
import tempfile
import threading
import time
import weakref
from contextlib import ExitStack, closing, suppress
from functools import lru_cache
from pathlib import Path, PurePath
from urllib.parse import quote

#: Bytes in a `-wal` file before its first page.
WAL_HEADER = 32
#: Seconds to wait for another program that is using the file.
TIMEOUT = 60
_COPYING = threading.Lock()


def connect(path: Path) -> sqlite3.Connection:
    """Return a connection that only reads."""
    path, deadline = path.resolve(), time.monotonic() + TIMEOUT
    while True:
        version = _version(path)
        try:
            with ExitStack() as on_failure:
                database = on_failure.enter_context(closing(_open_read_only(path)))
                database.execute("SELECT count(*) FROM sqlite_master").fetchall()
                on_failure.pop_all()
                return database
        except (sqlite3.DatabaseError, FileNotFoundError):
            # Another run may have opened or closed the file just now. Its side files then differ.
            time.sleep(0.02)
            if _version(path) == version or time.monotonic() > deadline:
                raise


def _open_read_only(path: Path) -> sqlite3.Connection:
    """Open the file read-only, in the mode that its `-wal`, `-shm` or `-journal` file needs."""
    address = f"{uri_of(path)}?mode=ro"
    wal, index, journal = (Path(f"{path}-{ending}") for ending in ("wal", "shm", "journal"))
    if wal.exists() and index.exists():
        return _open(f"{address}&readonly_shm=1")
    if wal.exists() and wal.stat().st_size > WAL_HEADER:
        # With no index, nobody is writing. A sole user keeps the index in memory, and takes a lock
        # that a read-only file cannot give: so it goes through the layer that has no locks.
        database = _open(f"{address}&vfs={'win32' if os.name == 'nt' else 'unix'}-none")
        database.execute("PRAGMA locking_mode = EXCLUSIVE")
        return database
    if wal.exists() or (not journal.exists() and _is_in_wal_mode(address)):
        return _open(f"{address}&immutable=1")
    if journal.exists() and "readonly" in _read_error(address):
        with _COPYING:
            copy = _rolled_back(path, _version(path))
        return _open(f"{uri_of(copy.path)}?mode=ro", copy)
    return _open(address)


def has_side_file(path: Path) -> bool:
    """Return whether the file alone may not hold its rows as they were last saved."""
    real = os.path.realpath(path)
    return any(os.path.exists(f"{real}-{ending}") for ending in ("wal", "journal"))  # noqa: PTH110


def forget_copies() -> None:
    """Delete each copy that `connect` has made, as soon as nobody is reading it."""
    _rolled_back.cache_clear()


def uri_of(path: PurePath) -> str:
    """Return a file URI with no host, so that SQLite does not take a Windows share for one."""
    name = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{name}" if name.startswith("/") else f"file:///{name}"


def quoted(identifier: str) -> str:
    """Quote a name for use in SQL."""
    return '"' + identifier.replace('"', '""') + '"'


class _Copy:
    """A temporary file, which is deleted when nothing refers to it any more."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="rsu-")).resolve() / "copy"
        weakref.finalize(self, shutil.rmtree, self.path.parent, ignore_errors=True)


class _Connection(sqlite3.Connection):
    """A connection that keeps the copy which it reads, until it is closed."""

    copy: _Copy | None = None

    def close(self) -> None:
        super().close()
        self.copy = None


@lru_cache(8)
def _rolled_back(path: Path, version: object) -> _Copy:
    """Copy the file as it was last saved."""
    copy = _Copy()
    for ending in ("-journal", ""):
        shutil.copyfile(f"{path}{ending}", f"{copy.path}{ending}")
    if _version(path) != version:  # another program has rolled it back meanwhile
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), f"{path}-journal")
    with closing(sqlite3.connect(copy.path)) as database:
        database.execute("PRAGMA schema_version")
    return copy


def _version(path: Path) -> object:
    """Return a value that changes whenever the file or one of those beside it does."""
    found = []
    for ending in ("", "-wal", "-shm", "-journal"):
        with suppress(OSError):
            status = Path(f"{path}{ending}").stat()
            found.append((ending, status.st_size, status.st_mtime_ns))
    return tuple(found)


def _open(address: str, copy: _Copy | None = None) -> sqlite3.Connection:
    # A reader that is given up halfway may be closed by any thread.
    database = _Connection(address, timeout=TIMEOUT, uri=True, check_same_thread=False)
    database.copy = copy
    return database


def _read_error(address: str) -> str:
    """Return why SQLite cannot read the file, or an empty text if it can."""
    try:
        with closing(_open(address)) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.DatabaseError as error:
        return str(error)
    return ""


def _is_in_wal_mode(address: str) -> bool:
    """Tell whether the file is in WAL mode, which SQLite refuses to open without locks.

    The header says it too, but to close a file that we opened would drop QGIS's locks on it.
    """
    return "unable to open" in _read_error(f"{address}&nolock=1")
