"""Runs that write into one folder take turns, whether they are processes or threads.

A run puts a lock file of its own into the folder, and then looks for those of others. If it finds
one that is held, it takes its own away and tries again. SQLite holds the locks, because it does so
on every system, and a run that is killed lets go of them.
"""

from __future__ import annotations

import errno
import secrets
import sqlite3
import time
from collections.abc import Collection, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ...base.language import tr
from ..sqlite_file import uri_of

#: Seconds to wait for a turn. A turn lasts only while finished files are put in place.
_PATIENCE = 600


@contextmanager
def locked(folders: Collection[Path]) -> Iterator[None]:
    """Wait until no other run is using any of these folders, and keep others out for the block."""
    deadline = time.monotonic() + _PATIENCE
    while time.monotonic() < deadline:
        name = f".rsu-{secrets.token_hex(8)}.lock"
        with ExitStack() as held:
            if all(_take(folder / name, held) for folder in folders):
                yield
                return
        time.sleep(secrets.randbelow(100) / 1000)  # so that two runs do not meet again
    raise TimeoutError(errno.ETIMEDOUT, tr("another run is still writing into its folder"))


def _take(own: Path, held: ExitStack) -> bool:
    """Hold this lock file, and return whether no other in its folder is held."""
    if own.exists():  # the folder was named twice
        return True
    own.touch()
    held.callback(_remove, own)
    try:
        database = held.enter_context(closing(sqlite3.connect(own, isolation_level=None)))
        database.execute("PRAGMA journal_mode = MEMORY")
        database.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError:  # a drive that has no locks can still be written
        return own.exists()
    for other in set(own.parent.glob(".rsu-*.lock")) - {own}:
        if _is_held(other):
            return False
        _remove(other)
    return own.exists()  # another run may have removed it just before it was held


def _is_held(lock: Path) -> bool:
    try:
        with closing(sqlite3.connect(f"{uri_of(lock)}?mode=ro", uri=True, timeout=0)) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.DatabaseError as error:
        return "locked" in str(error)
    return False


def _remove(lock: Path) -> None:
    """Remove a lock file. Windows refuses while another run reads it; that run removes it."""
    with suppress(OSError):
        lock.unlink()
