"""No output may touch an input, or another output."""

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
    """Knows a run's inputs, and the outputs that have been claimed so far."""

    def __init__(self, inputs: Iterable[object]) -> None:
        """Of paths, locations and blocks of settings. Anything else is in memory, and safe."""
        self._given = list(_locations(inputs))
        self._outputs: list[Location] = []

    def claim(self, output: Location, *, own_table: str | None = None, any_case: bool) -> None:
        """Refuse the output, or note it.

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
            tables = {(it.table or "").lower() for it in (output, other)}
            if not touched.isdisjoint(keys) and (len(tables) == 1 or "" in tables):
                raise _clash(output, other.path)
        self._outputs.append(output)

    def is_input(self, path: Path) -> bool:
        """Whether this very file is an input, or a part of one."""
        return bool(self._readers(set(_identities(path, any_case=False)), path))

    def _readers(self, keys: set[Hashable], path: Path) -> list[Location]:
        """The inputs that one of these files is part of, or that are a folder round `path`."""
        folders = [it for it in self._given if it.path.suffix.lower() == ".gdb"]
        return [read for key in keys for read in self._inputs.get(key, ())] + [
            Location(it.path) for it in folders if real_path(it.path) in real_path(path).parents
        ]

    @cached_property
    def _inputs(self) -> dict[Hashable, list[Location]]:
        """By the identity of each file: what is read of it."""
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
    """Listed and resolved once, since it may hold a file for each of thousands of vehicles."""

    def __init__(self, path: str) -> None:
        self._real = real_path(path)
        self._prefix = os.path.join(self._real, "")  # noqa: PTH118
        self._names: dict[str, list[str]] = {}
        #: The files that are no links, by their exact names.
        self.plain: set[str] = set()
        for entry in entries_of(self._real):
            self._names.setdefault(_spelt(entry.name), []).append(entry.name)
            if entry.is_file(follow_symlinks=False):
                self.plain.add(entry.name)

    def family(self, path: Path) -> list[Hashable]:
        """The identities of one of its files, and of the companions that are there."""
        names = {path.name}
        for name in family_names(path, described=True):
            names.update(self._names.get(_spelt(name), ()))
        return [key for name in names for key in self._identities(name)]

    def _identities(self, name: str) -> Iterable[Hashable]:
        if name in self.plain:
            with suppress(OSError):  # it has just gone
                status = os.stat(self._prefix + name)  # noqa: PTH116
                return [self._prefix + _spelt(name), *_number(status)]
        return _identities(self._real / name, any_case=False)


def spelling(path: Path) -> str:
    """A file's name as GDAL compares it: it finds `a.DBF` for `a.shp` on any system."""
    return _spelt(path.name)


def _spelt(name: str) -> str:
    stem, point, ending = name.rpartition(".")
    return stem + point + ending.lower() if stem else name


def by_spelling(folder: Path) -> dict[str, list[Path]]:
    """The files of a folder, by their `spelling`."""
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
    """What writing here replaces. A file geodatabase is a folder."""
    touched = family_of(path)
    with unless_no_file_name():
        touched += path.rglob("*") if path.is_dir() else []
    return touched


def _identities(path: Path, any_case: bool) -> Iterator[Hashable]:
    """Two paths that share one of these are one file: by name, or through links."""
    real = real_path(path)
    name = str(real.with_name(spelling(real)))
    yield name
    if any_case:
        yield unicodedata.normalize("NFC", name).casefold(), "in any case"
    with unless_no_file_name(), suppress(FileNotFoundError):  # a journal comes and goes
        if real.exists():
            yield from _number(real.stat())


def _number(status: os.stat_result) -> list[Hashable]:
    """Some network drives number no files."""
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
