"""Outputs are written aside and moved into place together: all of them, or none."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from ..base.errors import OutputError
from ..base.language import tr
from ..base.settings import FilePath
from .geopackage_tables import adding_tables, tables_of
from .guard import Guard, by_spelling, spelling
from .locations import Location, family_of

#: Seconds that a holder gets to close a file, as when it has to stop drawing it first.
_TIME_TO_CLOSE = 3


@dataclass(frozen=True)
class Output:
    """One output of a run."""

    #: As the user named it, and with every link followed.
    given: Location
    target: Path
    #: Where to write instead. In a GeoPackage it has a table.
    aside: Location
    #: The other tables of its GeoPackage, which stay.
    neighbours: tuple[str, ...] = ()

    @property
    def address(self) -> str:
        """What opens it afterwards."""
        named = self.given.table or self.neighbours
        return str(Location(self.given.path, self.aside.table if named else None))

    @property
    def place(self) -> Location:
        """What it replaces."""
        return Location(self.target, self.aside.table)

    @property
    def remark(self) -> str | None:
        """What the user may not expect."""
        if self.given.table or not self.neighbours:
            return None
        return tr(
            '"{name}" has other layers, and they stay. The result is its layer "{layer}".',
            name=self.given.path.name,
            layer=self.aside.table,
        )

    @property
    def files(self) -> list[Path]:
        """What has been written."""
        return sorted(self.aside.path.parent.iterdir())


class Holder(Protocol):
    """The program that runs us, which may have earlier outputs open."""

    def holds(self, place: Location) -> bool:
        """Whether it has this open. It raises if it will not be able to close it."""

    def closing(self, places: Sequence[Location]) -> AbstractContextManager[Sequence[Location]]:
        """Close those that it holds and say which, and open them again after the block."""


class Staging:
    """Hands out stand-ins for outputs. Ask before the long work, since that also tries them."""

    def __init__(self, inputs: Iterable[object], holder: Holder | None = None) -> None:
        """No output may touch these: see `Guard`."""
        self._guard = Guard(inputs)
        self._holder = holder
        self._outputs: list[Output] = []
        self._folders: list[Path] = []

    def path_for(self, file: FilePath) -> Path:
        """Where to write a raster or a report."""
        return self._add(Location(Path(file).expanduser()), None).aside.path

    def layer_at(self, given: Location) -> Output:
        """Where to write a layer. In a GeoPackage it is one table, by default named as the file."""
        if given.table and not given.is_geopackage:
            raise OutputError(
                tr(
                    '"{path}" names a layer, but only a GeoPackage takes several. End the '
                    "file's name in .gpkg.",
                    path=given,
                )
            )
        return self._add(given, given.table or given.path.stem if given.is_geopackage else None)

    def in_place(self, location: Location) -> None:
        """Check an output that cannot be written aside, such as a table of a database."""
        with writing(location.path, sqlite3.Error):
            self._guard.claim(location, any_case=False)

    def _add(self, given: Location, table: str | None) -> Output:
        target = given.path.resolve()
        with writing(given.path, sqlite3.Error):
            folder = self._folder_beside(target)
            any_case = folder.with_name(folder.name.upper()).exists()
            self._guard.claim(given, own_table=table, any_case=any_case)
            tables = tables_of(target) if table else {}
            held = self._holder is not None and self._holder.holds(Location(target, table))
            for earlier in _earlier_files(target):
                _check_replaceable(earlier, may_be_open=held or bool(tables))
        aside = Location(folder / (target.stem + given.path.suffix.lower()), table)
        own = str(table).lower()
        output = Output(given, target, aside, tuple(it for it in tables if it.lower() != own))
        self._outputs.append(output)
        return output

    def _folder_beside(self, target: Path) -> Path:
        """Not by `mkdtemp`.

        On Windows it retries for hours where it may not write, and its owner-only rights stay
        with the files that are moved out.
        """
        target.parent.mkdir(parents=True, exist_ok=True)
        folder = target.with_name(f".rsu-{secrets.token_hex(4)}")
        folder.mkdir()
        self._folders.append(folder)
        return folder

    def commit(self) -> None:
        """Put everything into place. If one step fails, the others are undone."""
        written: dict[Path, list[Output]] = {}
        for output in self._outputs:
            if output.files:
                written.setdefault(output.target, []).append(output)
            with writing(output.target):
                for file in filter(Path.is_file, output.files):
                    _check_room(file)
        with ExitStack() as closed:
            if self._holder is not None:
                places = [it.place for outputs in written.values() for it in outputs]
                _wait_until_closed(closed.enter_context(self._holder.closing(places)))
            self._put_in_place(written)

    def _put_in_place(self, written: dict[Path, list[Output]]) -> None:
        with ExitStack() as undo:
            with ExitStack() as transactions:
                for target, outputs in written.items():
                    transactions.enter_context(writing(target, sqlite3.Error))
                    sources = [it.aside.path for it in outputs]
                    if _takes_tables(target, outputs):
                        transactions.enter_context(adding_tables(target, sources))
                        continue
                    if sources[1:]:
                        with adding_tables(sources[0], sources[1:]):
                            pass
                    for source, destination in self._moves(outputs[0]):
                        source.replace(destination)
                        undo.callback(destination.replace, source)
            undo.pop_all()

    def _moves(self, output: Output) -> list[tuple[Path, Path]]:
        """The earlier files out of the way, and then the new ones in."""
        target, aside = output.target, output.aside.path
        new = {
            file: target if file == aside else target.with_name(file.name) for file in output.files
        }
        # Such as the metadata of roads.shp, when roads.csv is written.
        new = {file: place for file, place in new.items() if not self._guard.is_input(place)}
        earlier = {*_earlier_files(target), *filter(Path.exists, new.values())}
        return [(old, aside.with_name(f"{old.name}.old")) for old in earlier] + list(new.items())

    def discard(self) -> None:
        """Remove whatever is still aside."""
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)


def _earlier_files(target: Path) -> list[Path]:
    """An earlier output, and its companions, which would misdescribe the new one."""
    present = by_spelling(target.parent)
    found = ([it] if it.exists() else present.get(spelling(it), []) for it in family_of(target))
    return [file for files in found for file in files]


def _takes_tables(target: Path, outputs: list[Output]) -> bool:
    """Whether the file is a GeoPackage that must stay: it has other tables, or is in use."""
    ours = {it.aside.table.lower() for it in outputs if it.aside.table}
    tables = {name.lower() for name in tables_of(target)} if ours else set()
    in_use = bool(tables) and (_is_open(target) or Path(f"{target}-wal").exists())
    return in_use or bool(tables - ours)


def _check_replaceable(file: Path, may_be_open: bool) -> None:
    is_foreign_folder = file.is_dir() and file.suffix.lower() != ".gdb"
    if is_foreign_folder or not (file.is_file() or file.is_dir()) or not os.access(file, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    if not may_be_open and _is_open(file):
        raise OutputError(
            tr(
                '"{name}" is open, and cannot be replaced. Remove its layer from the QGIS project, '
                "close it in other programs, or choose another name.",
                name=file.name,
            )
        )


@contextmanager
def staged(*inputs: object, holder: Holder | None = None) -> Iterator[Staging]:
    """Commit if the block ends well, and leave no trace if it does not."""
    staging = Staging(inputs, holder)
    try:
        yield staging
        staging.commit()
    finally:
        staging.discard()


@contextmanager
def writing(path: FilePath, *more: type[Exception]) -> Iterator[None]:
    """Turn the system's refusals, and a library's, into our own error."""
    kinds: tuple[type[Exception], ...] = (OSError, *more)
    try:
        yield
    except kinds as error:
        raise unwritable(path, getattr(error, "strerror", None) or str(error)) from error


def unwritable(path: FilePath, cause: str) -> OutputError:
    """The error for an output that could not be written."""
    return OutputError(
        tr(
            'Cannot write "{name}": {cause}. Check that the folder is writable and has room, and '
            "that no program has the file open. No earlier file was changed.",
            name=Path(path).name,
            cause=cause.strip().rstrip("."),
        )
    )


def _is_open(file: Path) -> bool:
    """Windows lets nobody rename or replace a file that a program has open."""
    try:
        file.rename(file)
    except PermissionError:
        return True
    return False


def _wait_until_closed(places: Sequence[Location]) -> None:
    """A table of a GeoPackage can be replaced while the file is open."""
    deadline = time.monotonic() + _TIME_TO_CLOSE
    for place in (it for it in places if not it.table):
        with writing(place.path):
            while any(map(_is_open, _earlier_files(place.path))) and time.monotonic() < deadline:
                time.sleep(0.05)


def _check_room(file: Path) -> None:
    """Some GDAL drivers say nothing when the disk fills up.

    A file that can still grow was not cut short.
    """
    with file.open("r+b") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.write(bytes(2**16))
        stream.flush()
        stream.truncate(size)
