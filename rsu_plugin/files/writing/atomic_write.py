"""Outputs are written aside and moved into place together: all of them, or none."""

from __future__ import annotations

import secrets
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Protocol

from ...base.errors import OutputError
from ...base.language import tr
from ...base.settings import FilePath
from ..geopackage_tables import adding_tables, tables_of
from ..locations import Location
from ..sqlite_file import forget_copies, has_side_file
from .folder_lock import locked
from .guard import Guard
from .replacing import check_replaceable, check_room, earlier_files, is_open, replace_files

#: Seconds that a holder gets to close a file, as when it has to stop drawing it first.
_TIME_TO_CLOSE = 3


@dataclass(frozen=True)
class Output:
    """One output of a run."""

    #: The output as the user named it, and its path with every link followed.
    given: Location
    target: Path
    #: The temporary place to write to. In a GeoPackage it has a table.
    aside: Location

    @cached_property
    def neighbours(self) -> tuple[str, ...]:
        """The other tables of its GeoPackage. Ask after the work: other runs may add some."""
        if not self.aside.table:
            return ()
        with writing(self.given.path, sqlite3.Error), locked([self.target.parent]):
            tables = tables_of(self.target)
        return tuple(name for name in tables if name.lower() != self.aside.table.lower())

    @property
    def address(self) -> str:
        """The address that opens the output once it is in place."""
        named = self.given.table or self.neighbours
        return str(Location(self.given.path, self.aside.table if named else None))

    @property
    def place(self) -> Location:
        """The file or the table that the output replaces."""
        return Location(self.target, self.aside.table)

    @property
    def remark(self) -> str | None:
        """A warning if the output becomes a layer among others, and the user named no layer."""
        if self.given.table or not self.neighbours:
            return None
        return tr(
            '"{name}" has other layers, and they stay. The result is its layer "{layer}".',
            name=self.given.path.name,
            layer=self.aside.table,
        )

    @property
    def files(self) -> list[Path]:
        """The files that have been written aside for this output."""
        return sorted(self.aside.path.parent.iterdir())


class Holder(Protocol):
    """The program that runs the tool, which may have earlier outputs open."""

    def holds(self, place: Location) -> bool:
        """Tell whether the program has this output open. Raise if it cannot close it."""

    def closing(self, places: Sequence[Location]) -> AbstractContextManager[Sequence[Location]]:
        """Close the outputs that are open, yield those, and open them again after the block."""


class Staging:
    """Temporary places for a run's outputs. Ask before the long work, since asking tests them."""

    def __init__(self, inputs: Iterable[object], holder: Holder | None = None) -> None:
        """Protect these inputs from the outputs. `Guard` says what an input may be."""
        self._guard = Guard(inputs)
        self._holder = holder
        self._outputs: list[Output] = []
        self._folders: list[Path] = []

    def path_for(self, file: FilePath) -> Path:
        """Return the temporary path at which to write a raster or a report."""
        return self._add(Location(Path(file).expanduser()), None).aside.path

    def layer_at(self, given: Location) -> Output:
        """Reserve a layer output. In a GeoPackage it is a table, by default the file's name."""
        if given.table and not given.is_geopackage:
            raise OutputError(
                tr(
                    '"{path}" names a layer, but only a GeoPackage takes several. End the '
                    "file's name in .gpkg.",
                    path=given,
                )
            )
        table = (given.table or given.path.stem) if given.is_geopackage else None
        return self._add(given, table)

    def in_place(self, location: Location) -> None:
        """Check an output that cannot be written aside, such as a table of a database."""
        with writing(location.path, sqlite3.Error):
            self._guard.claim(location, any_case=False)

    def _add(self, given: Location, table: str | None) -> Output:
        target = given.path.resolve()
        with writing(given.path, sqlite3.Error):
            folder = self._folder_beside(target)
            any_case = folder.with_name(folder.name.upper()).exists()
            # The holder may wait for a thread that waits for the lock, so it is asked first.
            held = self._holder is not None and self._holder.holds(Location(target, table))
            with locked([target.parent]):
                self._guard.claim(given, own_table=table, any_case=any_case)
                may_be_open = bool(table and tables_of(target)) or held
                for earlier in earlier_files(target):
                    check_replaceable(earlier, may_be_open)
        aside = Location(folder / (target.stem + given.path.suffix.lower()), table)
        output = Output(given, target, aside)
        self._outputs.append(output)
        return output

    def _folder_beside(self, target: Path) -> Path:
        """Make a temporary folder beside the target, without `mkdtemp`.

        On Windows that retries for hours where it may not write, and its owner-only rights stay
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
                    check_room(file)
        with ExitStack() as closed:
            if self._holder is not None:
                places = [output.place for outputs in written.values() for output in outputs]
                _wait_until_closed(closed.enter_context(self._holder.closing(places)))
            if written:
                with writing(next(iter(written))), locked({path.parent for path in written}):
                    self._put_in_place(written)

    def _put_in_place(self, written: dict[Path, list[Output]]) -> None:
        with ExitStack() as undo:
            with ExitStack() as transactions:
                for target, outputs in written.items():
                    transactions.enter_context(writing(target, sqlite3.Error))
                    sources = [output.aside.path for output in outputs]
                    if _takes_tables(target, outputs):
                        transactions.enter_context(adding_tables(target, sources))
                        continue
                    if len(sources) > 1:  # several layers of a new GeoPackage go into one file
                        with adding_tables(sources[0], sources[1:]):
                            pass
                    replace_files(target, self._new_files(outputs[0]), undo)
            undo.pop_all()

    def _new_files(self, output: Output) -> dict[Path, Path]:
        """Return each file that was written, by the place where it belongs."""
        target, aside = output.target, output.aside.path
        beside = target.with_name
        new = {target if file == aside else beside(file.name): file for file in output.files}
        # Such as the metadata of roads.shp, when roads.csv is written.
        return {place: file for place, file in new.items() if not self._guard.is_input(place)}

    def discard(self) -> None:
        """Remove the temporary files that were not put into place."""
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)
        forget_copies()


def _takes_tables(target: Path, outputs: list[Output]) -> bool:
    """Tell whether the file is a GeoPackage that must stay: it has other tables or is in use."""
    ours = {output.aside.table.lower() for output in outputs if output.aside.table}
    tables = {name.lower() for name in tables_of(target)} if ours else set()
    in_use = bool(tables) and (is_open(target) or has_side_file(target))
    return in_use or bool(tables - ours)


@contextmanager
def staged(*inputs: object, holder: Holder | None = None) -> Iterator[Staging]:
    """Yield a `Staging`. Commit its outputs if the block raises no error, else discard them."""
    staging = Staging(inputs, holder)
    try:
        yield staging
        staging.commit()
    finally:
        staging.discard()


@contextmanager
def writing(path: FilePath, *more: type[Exception]) -> Iterator[None]:
    """Turn an `OSError`, or an error of these other kinds, into an `OutputError`."""
    kinds: tuple[type[Exception], ...] = (OSError, *more)
    try:
        yield
    except kinds as error:
        raise unwritable(path, getattr(error, "strerror", None) or str(error)) from error


def unwritable(path: FilePath, cause: str) -> OutputError:
    """Return the error for an output that could not be written."""
    return OutputError(
        tr(
            'Cannot write "{name}": {cause}. Check that the folder is writable and has room, and '
            "that no program has the file open. No earlier file was changed.",
            name=Path(path).name,
            cause=cause.strip().rstrip("."),
        )
    )


def _wait_until_closed(places: Sequence[Location]) -> None:
    """Wait briefly for files to close. A GeoPackage's table can be replaced while it is open."""
    deadline = time.monotonic() + _TIME_TO_CLOSE
    for place in (place for place in places if not place.table):
        with writing(place.path), suppress(FileNotFoundError):  # another run is replacing it
            while any(map(is_open, earlier_files(place.path))) and time.monotonic() < deadline:
                time.sleep(0.05)
