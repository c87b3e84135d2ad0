"""Files as a program leaves them when it is killed."""

import sqlite3
from contextlib import closing
from pathlib import Path


def leave_hot_journal(path, change):
    """Leave an SQLite file with this unsaved change in it, and the journal that undoes it."""
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        # With no room in its cache, SQLite writes the changed pages before they are saved.
        database.executescript(
            f"PRAGMA cache_size = 1; BEGIN; {change}; CREATE TABLE filler AS SELECT zeroblob(99999)"
        )
        left = {file: file.read_bytes() for file in (path, Path(f"{path}-journal"))}
    assert path.read_bytes() != left[path]
    for file, content in left.items():
        file.write_bytes(content)
