"""What to ask the system before a file is replaced: what goes with it, and whether it can go."""

from __future__ import annotations

import errno
import os
from pathlib import Path

from ..base.errors import OutputError
from ..base.language import tr
from .guard import by_spelling, spelling
from .locations import family_of


def earlier_files(target: Path) -> list[Path]:
    """An earlier output, and its companions, which would misdescribe the new one."""
    present = by_spelling(target.parent)
    found = ([it] if it.exists() else present.get(spelling(it), []) for it in family_of(target))
    return [file for files in found for file in files]


def check_replaceable(file: Path, may_be_open: bool) -> None:
    """Refuse what is no file or geodatabase, what is read-only, and what is open."""
    is_foreign_folder = file.is_dir() and file.suffix.lower() != ".gdb"
    if is_foreign_folder or not (file.is_file() or file.is_dir()) or not os.access(file, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    if not may_be_open and is_open(file):
        raise OutputError(
            tr(
                '"{name}" is open, and cannot be replaced. Remove its layer from the QGIS project, '
                "close it in other programs, or choose another name.",
                name=file.name,
            )
        )


def is_open(file: Path) -> bool:
    """Windows lets nobody rename or replace a file that a program has open."""
    try:
        file.rename(file)
    except PermissionError:
        return True
    return False


def check_room(file: Path) -> None:
    """Some GDAL drivers say nothing when the disk fills up.

    A file that can still grow was not cut short.
    """
    with file.open("r+b") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.write(bytes(2**16))
        stream.flush()
        stream.truncate(size)
