"""Replacing a file: what goes with it, whether it can go, and the order of the steps."""

from __future__ import annotations

import errno
import filecmp
import os
import shutil
from contextlib import ExitStack
from pathlib import Path

from ...base.errors import OutputError
from ...base.language import tr
from ..locations import family_of, is_part_of
from .guard import by_spelling, spelling


def earlier_files(target: Path) -> list[Path]:
    """Return an earlier output and its companion files, which would not fit the new output."""
    present = by_spelling(target.parent)
    found: list[Path] = []
    for path in family_of(target):
        found += [path] if path.exists() else present.get(spelling(path), [])
    return found


def replace_files(target: Path, new: dict[Path, Path], undo: ExitStack) -> None:
    """Move one output's `new` files to their places, and note in `undo` how to move them back.

    A run may be killed between any two steps. So one rename puts the new file over the earlier one,
    and no companion ever lies beside a file that it does not describe. If several parts of a
    shapefile change, one rename cannot do it. Its main file then goes first and comes back last,
    so that nobody reads the new shapes with the earlier fields.
    """
    if not new:
        return
    aside = next(iter(new.values())).parent
    earlier = {*earlier_files(target), *filter(Path.exists, new)}
    parts = {file for file in (*earlier, *new) if is_part_of(file, target)}
    overwritten = {file for file in parts if file in new and file.is_file()}
    if len(parts) > 1:
        same = {file for file in overwritten if filecmp.cmp(file, new[file], shallow=False)}
        overwritten = overwritten if len(parts - same) <= 1 else set()

    def move(source: Path, destination: Path) -> None:
        source.replace(destination)
        undo.callback(destination.replace, source)

    for file in sorted(earlier - overwritten, key=lambda file: spelling(file) != spelling(target)):
        move(file, aside / f"{file.name}.old")
    for place in sorted(new, key=lambda file: (file not in parts, file == target)):
        if place in overwritten:
            kept = _duplicate(place, aside / f"{place.name}.old")
            new[place].replace(place)
            undo.callback(kept.replace, place)
        else:
            move(new[place], place)


def _duplicate(file: Path, copy: Path) -> Path:
    try:
        os.link(file, copy)
    except OSError:  # FAT and many network drives have no hard links
        shutil.copyfile(file, copy)
    return copy


def check_replaceable(file: Path, may_be_open: bool) -> None:
    """Refuse to replace what is not a file or a geodatabase, is read-only, or is open."""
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
    """Tell whether a program has the file open on Windows, which then refuses to rename it."""
    try:
        file.rename(file)
    except PermissionError:
        return True
    return False


def check_room(file: Path) -> None:
    """Raise if the disk is full, because some GDAL drivers do not report that.

    A file that can still grow was not cut short.
    """
    with file.open("r+b") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.write(bytes(2**16))
        stream.flush()
        stream.truncate(size)
