"""The check that no output changes an input or another output."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path

from ...base.errors import InputError
from ...base.language import tr
from ...base.settings.parameter import BLOCKS, READ
from ..archives import entries_of
from ..geopackage_tables import tables_read_by
from ..locations import (
    Location,
    family_names,
    family_of,
    real_path,
    sources_of,
    unless_no_file_name,
)


class Guard:
    """The inputs of a run, and the outputs that have been claimed so far."""

    def __init__(self, inputs: Iterable[object]) -> None:
        """Protect these paths, locations and blocks of settings. Other inputs are in memory."""
        self._given = list(_locations(inputs))
        self._outputs: list[Location] = []

    def claim(self, output: Location, *, own_table: str | None = None, any_case: bool) -> None:
        """Record an output, or refuse it if it would change an input or another output.

        `own_table` is the table that a GeoPackage gets when the user has named none. `any_case`
        says that the output's folder does not tell capital letters from small ones.
        """
        touched = {key for path in _touched(output.path) for key in _identities(path, any_case)}
        for read in self._readers(touched, output.path):
            beside = output.table and (read.table or read.is_geopackage)
            if not beside or str(output.table).lower() in tables_read_by(read):
                raise _clash(output, read.path)
        output = Location(output.path, output.table or own_table)
        for other in self._outputs:
            keys = (key for path in _touched(other.path) for key in _identities(path, any_case))
            tables = {(place.table or "").lower() for place in (output, other)}
            if not touched.isdisjoint(keys) and (len(tables) == 1 or "" in tables):
                raise _clash(output, other.path)
        self._outputs.append(output)

    def is_input(self, path: Path) -> bool:
        """Tell whether this file is an input, or a part of one."""
        return bool(self._readers(set(_identities(path, any_case=False)), path))

    def _readers(self, keys: set[Hashable], path: Path) -> list[Location]:
        """Return the inputs that one of these files is part of, or whose folder holds `path`."""
        folders = (given.path for given in self._given if given.path.suffix.lower() == ".gdb")
        around = [Location(gdb) for gdb in folders if real_path(gdb) in real_path(path).parents]
        return [read for key in keys for read in self._inputs.get(key, ())] + around

    @cached_property
    def _inputs(self) -> dict[Hashable, list[Location]]:
        """The inputs that read each file, by the file's identity."""
        found: dict[Hashable, list[Location]] = {}
        folder = cache(_Folder)
        for given in self._given:
            with unless_no_file_name():
                for read in sources_of(given):
                    path = read.path.absolute()
                    home = folder(os.path.dirname(path))  # noqa: PTH120
                    keys = home.family(path)
                    if path.name not in home.plain:
                        real = real_path(path)
                        keys += folder(str(real.parent)).family(real)
                    for key in keys:
                        found.setdefault(key, []).append(read)
        return found


class _Folder:
    """A folder that is listed only once, since it may hold thousands of trace files."""

    def __init__(self, path: str) -> None:
        self._real = real_path(path)
        self._prefix = os.path.join(self._real, "")  # noqa: PTH118
        self._names: dict[str, list[str]] = {}
        #: The files that are no links, by their exact names.
        self.plain: set[str] = set()
        for entry in entries_of(self._real):
            self._names.setdefault(_lower_extension(entry.name), []).append(entry.name)
            if entry.is_file(follow_symlinks=False):
                self.plain.add(entry.name)

    def family(self, path: Path) -> list[Hashable]:
        """Return the identities of a file in this folder, and of its existing companions."""
        names = {path.name}
        for name in family_names(path, described=True):
            names.update(self._names.get(_lower_extension(name), ()))
        return [key for name in names for key in self._identities(name)]

    def _identities(self, name: str) -> Iterable[Hashable]:
        if name in self.plain:
            with suppress(OSError):  # it has just gone
                status = os.stat(self._prefix + name)  # noqa: PTH116
                return [self._prefix + _lower_extension(name), *_inode(status)]
        return _identities(self._real / name, any_case=False)


def spelling(path: Path) -> str:
    """Return a file's name as GDAL compares it: it finds `a.DBF` for `a.shp` on any system."""
    return _lower_extension(path.name)


def _lower_extension(name: str) -> str:
    stem, point, ending = name.rpartition(".")
    return stem + point + ending.lower() if stem else name


def by_spelling(folder: Path) -> dict[str, list[Path]]:
    """Return the files of a folder, grouped by their `spelling`."""
    found: dict[str, list[Path]] = {}
    for path in folder.iterdir() if folder.is_dir() and os.access(folder, os.R_OK) else ():
        found.setdefault(spelling(path), []).append(path)
    return found


def _locations(inputs: Iterable[object]) -> Iterator[Location]:
    for given in inputs:
        if isinstance(given, Location):
            yield given
        elif isinstance(given, (str, os.PathLike)) and given:
            yield Location.of(given)
        elif parameters := BLOCKS.get(type(given)):
            read = (name for name, parameter in parameters.items() if parameter.type in READ)
            yield from _locations(getattr(given, name.lower()) for name in read)


def _touched(path: Path) -> list[Path]:
    """Return the files that writing this path replaces. A file geodatabase is a folder."""
    touched = family_of(path)
    with unless_no_file_name():
        touched += path.rglob("*") if path.is_dir() else []
    return touched


def _identities(path: Path, any_case: bool) -> Iterator[Hashable]:
    """Yield keys for a path. Paths that share a key are one file, by name or through links."""
    real = real_path(path)
    name = str(real.with_name(spelling(real)))
    yield name
    if any_case:
        yield unicodedata.normalize("NFC", name).casefold(), "in any case"
    with unless_no_file_name(), suppress(FileNotFoundError):  # a journal comes and goes
        if real.exists():
            yield from _inode(real.stat())


def _inode(status: os.stat_result) -> list[Hashable]:
    """Return the file's device and inode, or nothing on a network drive that has no inodes."""
    return [(status.st_dev, status.st_ino)] if status.st_ino else []


def _clash(output: Location, other: Path) -> InputError:
    text = tr(
        'Writing "{path}" would change "{other}", which is also an input or another output. '
        "Choose another name.",
        path=output,
        other=other.name,
    )
    if output.is_geopackage:
        text += " " + tr(
            "To add a layer to a GeoPackage, give it a new name, as in {example}.",
            example=Location(Path(output.path.name), "new_layer"),
        )
    return InputError(text)
