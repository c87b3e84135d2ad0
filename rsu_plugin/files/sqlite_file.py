"""Opening an SQLite file so that neither it nor its folder changes, and no row is missed.

In WAL mode, which QGIS uses, the newest rows lie in a `-wal` file that a `-shm` file indexes. Even
a read-only connection makes both files, and fails in a folder where it may not.
"""

from __future__ import annotations

import os
import sqlite3
from contextlib import closing
from pathlib import Path, PurePath
from urllib.parse import quote

#: Bytes in a `-wal` file before its first page.
WAL_HEADER = 32


def connect(path: Path) -> sqlite3.Connection:
    """A connection that only reads."""
    path = path.resolve()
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
    return _open(address)


def uri_of(path: PurePath) -> str:
    """An absolute path with an empty authority, so that a Windows share is no host to SQLite."""
    name = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{name}" if name.startswith("/") else f"file:///{name}"


def quoted(identifier: str) -> str:
    """A name as it may stand in SQL."""
    return '"' + identifier.replace('"', '""') + '"'


def _open(address: str) -> sqlite3.Connection:
    # A reader that is given up halfway may be closed by any thread.
    return sqlite3.connect(address, uri=True, check_same_thread=False)


def _is_in_wal_mode(address: str) -> bool:
    """SQLite refuses that mode without locks.

    The header says it too, but to close a file that we opened would drop QGIS's locks on it.
    """
    try:
        with closing(_open(f"{address}&nolock=1")) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.OperationalError:
        return True
    return False
