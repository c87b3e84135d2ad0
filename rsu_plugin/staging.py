"""Outputs are written aside and moved into place together: all of them, or none."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError, OutputError
from .language import tr
from .settings import FilePath
from .traces.files import named_paths

#: Companions of an earlier file that would misdescribe the new one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_OF_SHAPEFILE = (".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg")


class Staging:
    """Hands out stand-ins for output paths."""

    def __init__(self, inputs: Iterable[object]) -> None:
        """`inputs` that are files, folders or patterns are never overwritten."""
        self._inputs = [
            os.fspath(it).partition("|")[0]
            for it in inputs
            if isinstance(it, (str, os.PathLike)) and it
        ]
        self._folders: dict[Path, Path] = {}

    def path_for(self, output: FilePath) -> Path:
        """Where to write instead. Ask before the long work, since this also tries the folder."""
        target = Path(output).resolve()
        if target in self._folders or (target.is_file() and self._is_input(target)):
            raise InputError(
                tr('"{path}" is also an input or another output. Choose another file.', path=output)
            )
        with writing(output):
            if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folders[target] = Path(tempfile.mkdtemp(prefix=".rsu-", dir=target.parent))
        return self._folders[target] / target.name

    def _is_input(self, target: Path) -> bool:
        return any(target.samefile(path) for it in self._inputs for path in named_paths(it)[1])

    def commit(self) -> None:
        """Move everything into place. If one move fails, the others are undone."""
        moves: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            files = list(folder.iterdir())
            with writing(target):
                for file in files:
                    _check_room(file)
            stale = [Path(f"{target}{ending}") for ending in _STALE_ENDINGS]
            if target.suffix.lower() == ".shp":
                stale += map(target.with_suffix, _STALE_OF_SHAPEFILE)
            earlier = {*(target.with_name(file.name) for file in files), *(stale if files else ())}
            moves += [(old, folder / f"{old.name}.old") for old in earlier if old.exists()]
            moves += [(file, target.with_name(file.name)) for file in files]
        for done, (source, destination) in enumerate(moves):
            with writing(source):
                try:
                    source.replace(destination)
                except OSError:
                    for back, moved in reversed(moves[:done]):
                        moved.replace(back)
                    raise

    def discard(self) -> None:
        """Remove whatever is still aside."""
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def staged(*inputs: object) -> Iterator[Staging]:
    """Commit if the block ends well, and leave no trace if it does not."""
    staging = Staging(inputs)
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


def _check_room(file: Path) -> None:
    """Some GDAL drivers say nothing when the disk fills up.

    A file that can still grow was not cut short.
    """
    with file.open("r+b") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.write(bytes(2**16))
        stream.flush()
        stream.truncate(size)
