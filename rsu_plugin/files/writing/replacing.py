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
    """An earlier output, and its companions, which would misdescribe the new one."""
    present = by_spelling(target.parent)
    found = ([it] if it.exists() else present.get(spelling(it), []) for it in family_of(target))
    return [file for files in found for file in files]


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
