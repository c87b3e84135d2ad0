"""Finding the files that `TRACE_FILES` names, and opening them, packed or not."""

from __future__ import annotations

import bz2
import errno
import glob
import gzip
import io
import lzma
import os
import re
import threading
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path, PurePosixPath
from typing import IO, Any, Callable

from ..base.errors import InputError, LimitError
from ..base.language import tr
from ..base.settings import FilePath
from .sqlite_file import WAL_HEADER

#: Traces pack about ten to one. Past this size and this ratio, a file is taken for a bomb.
SAFE_BYTES, MAX_RATIO = 64 * 2**20, 200
#: A member that passes the ratio at this size has the rest of its zip file measured at once.
_UNUSUAL_BYTES = 2**18
_UNPACKERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, UnicodeError)
#: What Spark, Dask and Arrow write beside the parts of a Parquet table.
_PARQUET_SIDE_FILE = re.compile(r"_metadata|_common_metadata|_success|_(started|committed)_\d+")
#: What `zipfile` raises for a password, or for a method that it lacks.
ZIP_REFUSALS = (RuntimeError, ValueError, OverflowError)


class Unpacked:
    """The total size that the members of one file unpack to, however deep they are packed."""

    def __init__(self, name: str, size: int) -> None:
        """Start the count at zero, for the file of this name and size."""
        self._name, self._size = name, size
        self._by_member: dict[str | None, float] = {}
        self._total = 0.0
        self._lock = threading.Lock()
        #: The members of a zip file, until `look_ahead` has measured them.
        self.unmeasured: list[File] = []

    def reach(self, member: str | None, unpacked: float) -> None:
        """Record a member's unpacked size so far, and refuse a bomb. Rereading adds nothing."""
        with self._lock:
            earlier = self._by_member.get(member, 0)
            self._by_member[member] = max(earlier, unpacked)
            self._total += max(unpacked - earlier, 0)
        check_unpacked_size(self._name, self._total, self._size)

    def look_ahead(self) -> None:
        """Measure the members that expand unusually, which is far quicker than to parse them."""
        files, self.unmeasured = self.unmeasured, []
        for file in files:
            with file.open() as stream:
                head = stream.read(_UNUSUAL_BYTES)
                size = len(head)
                while size > MAX_RATIO * stream.done * file.size and (more := stream.read(2**22)):
                    size += len(more)
            if head.startswith(b"PK"):  # such as a workbook, or a KMZ file
                with file.seekable() as data, suppress(zipfile.BadZipFile, *ZIP_REFUSALS):
                    size = sum(part.file_size for part in zipfile.ZipFile(data).infolist())
                file.check_unpacked(size)

    def __reduce__(self) -> tuple[type[Unpacked], tuple[str, int]]:
        """Pickle without the counts, so that each worker of a cluster counts for itself."""
        return Unpacked, (self._name, self._size)


@dataclass(frozen=True)
class File:
    """A file, or a member of a zip file."""

    path: Path
    #: The path from the folder or pattern, with forward slashes. With `id=file` it is the id.
    name: str
    #: Bytes on disk.
    size: int
    member: str | None = None
    #: What the file has been converted to, to be read in its place.
    content: bytes | None = None
    #: The code page that the user has named, for text that does not say its own.
    encoding: str | None = None
    #: The count of unpacked bytes, which all members of `path` share.
    unpacked: Unpacked | None = field(default=None, compare=False)

    @cached_property
    def suffix(self) -> str:
        """The extension in lower case, without any ending for compression such as `.gz`."""
        name = self.name.rpartition("/")[2].lower().lstrip(".")
        endings = [] if name.endswith(".") else name.split(".")[:0:-1]
        return next((f".{ending}" for ending in endings if ending not in ("gz", "bz2", "xz")), "")

    @contextmanager
    def open(self) -> Iterator[Stream]:
        """Open the file as a stream of its unpacked bytes."""
        with ExitStack() as stack, self.errors():
            stored: IO[bytes] = stack.enter_context(self.path.open("rb"))
            data, length = stored if self.content is None else io.BytesIO(self.content), self.size
            if self.member is not None:
                with self.errors(*ZIP_REFUSALS):
                    archive = _archive(self.path)
                    data = stack.enter_context(archive.open(self.member))
                length = archive.getinfo(self.member).file_size
            outer, magic = data, data.read(8)
            data.seek(0)
            for start, unpack in _UNPACKERS.items():
                if magic.startswith(start) and self.content is None:
                    data = stack.enter_context(unpack(outer))
            yield Stream(self, data, outer, length, packed=data is not stored)

    def head(self, size: int) -> bytes:
        """Return the first unpacked bytes."""
        with self.open() as stream:
            return stream.read(size)

    def part(self, start: int, size: int) -> bytes:
        """Return some bytes of a file that is not packed."""
        with self.errors():
            return _read_at(self.path, start, size)

    def check_unpacked(self, size: float, done: float = 1) -> None:
        """Refuse a bomb, given the bytes that the share `done` of this file unpacks to."""
        check_unpacked_size(self.name, size, done * self.size)
        if self.unpacked is not None and self.content is None:  # content was counted when made
            self.unpacked.reach(self.member, size)
            if size >= max(_UNUSUAL_BYTES, MAX_RATIO * done * self.size):
                self.unpacked.look_ahead()

    def plain_bytes(self) -> bytes | None:
        """Read a whole file that is not packed, quickly. Return None if `open` is needed."""
        if self.member is not None or self.content is not None:
            return None
        try:
            with io.FileIO(self.path) as stream:
                data = stream.read(self.size + 1)
        except OSError:
            return None
        return data if len(data) == self.size and not data.startswith((*_UNPACKERS,)) else None

    @contextmanager
    def seekable(self) -> Iterator[IO[bytes]]:
        """Open the unpacked bytes for seeking, for formats that are read from their end."""
        with self.open() as stream, self.path.open("rb") as stored:
            yield io.BytesIO(stream.read()) if stream.packed else stored

    @contextmanager
    def errors(self, *more: type[Exception]) -> Iterator[None]:
        """Turn what the system and the unpackers raise into our own error."""
        kinds: tuple[type[Exception], ...] = (*_DAMAGE, *more)
        try:
            yield
        except kinds as error:
            raise InputError(
                tr(
                    'File "{name}" cannot be read: {cause}. It may be damaged, cut short or '
                    "locked: copy or export it again, or move it out of the folder.",
                    name=self.name,
                    cause=getattr(error, "strerror", None) or str(error)[:200],
                )
            ) from error


class Stream(io.RawIOBase):
    """A stream of a file's unpacked bytes, which tracks its progress and refuses a bomb."""

    def __init__(
        self, file: File, data: IO[bytes], outer: IO[bytes], length: int, packed: bool
    ) -> None:
        """Read `data`, which comes from `outer`, whose length is known."""
        self.packed = packed
        self._file, self._data, self._outer, self._length = file, data, outer, length
        self._given = 0

    @property
    def done(self) -> float:
        """The share of the file that has been read."""
        return self._outer.tell() / max(self._length, 1)

    def readable(self) -> bool:
        """Tell the `io` module that the stream can be read."""
        return True

    def read(self, size: int = -1) -> bytes:
        """Read up to `size` bytes, or all the rest if `size` is negative."""
        if size < 0:
            return b"".join(iter(lambda: self.read(2**22), b""))
        data = self._data.read(size)
        self._given += len(data)
        self._file.check_unpacked(self._given, self.done)
        return data

    def recoded(self, encoding: str | None, target: str = "utf-8") -> Callable[[int], bytes]:
        """Return a `read` that converts the text and its line ends, if an encoding is given."""
        if encoding is None:
            return self.read
        text = io.TextIOWrapper(io.BufferedReader(self), encoding)
        return lambda size: text.read(size).encode(target)

    def readinto(self, buffer: Any) -> int:
        """Read into a buffer, as the wrappers of the `io` module need."""
        data = self.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


class _OnDemand(io.RawIOBase):
    """A file that is open only while it is read, and so is never left locked."""

    def __init__(self, path: Path, size: int) -> None:
        self._path, self._size, self._at = path, size, 0

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if (at := (0, self._at, self._size)[whence] + offset) < 0:
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))
        self._at = at
        return at

    def read(self, size: int = -1) -> bytes:
        data = _read_at(self._path, self._at, size)
        self._at += len(data)
        return data


def _read_at(path: Path, start: int, size: int) -> bytes:
    with path.open("rb") as stream:
        stream.seek(start)
        return stream.read(size)


def _archive(path: Path) -> zipfile.ZipFile:
    """Open a zip file. Each thread reads its list of members once, and not for each member."""
    status = path.stat()
    return _cached_archive(path, status.st_size, status.st_mtime_ns, threading.get_ident())


@lru_cache(8)
def _cached_archive(path: Path, size: int, _changed: int, _thread: int) -> zipfile.ZipFile:
    return zipfile.ZipFile(_OnDemand(path, size))


def check_unpacked_size(name: str, unpacked: float, packed: float) -> None:
    """Refuse what looks like a decompression bomb."""
    if unpacked > max(SAFE_BYTES, MAX_RATIO * packed):
        raise LimitError(
            tr(
                'File "{name}" expands to more than {ratio} times its size, which real traces do '
                "not. If you trust it, extract it yourself first.",
                name=name,
                ratio=MAX_RATIO,
            )
        )


def named_paths(where: FilePath) -> tuple[Path, list[Path]]:
    """Return the base folder and the files that a file name, a folder or a pattern stands for."""
    path = Path(os.path.expanduser(where)).absolute()  # noqa: PTH111
    if path.is_file():
        return path.parent, [path]
    if path.is_dir():
        return path, _files_below(path)
    root = next((parent for parent in path.parents if parent.is_dir()), Path())
    pattern = str(Path(glob.escape(str(root))) / path.relative_to(root))
    found = [Path(match) for match in glob.glob(pattern, recursive=True)]  # noqa: PTH207
    files = {file for path in found for file in (_files_below(path) if path.is_dir() else [path])}
    return root, sorted(file for file in files if file.is_file())


def find_files(where: FilePath) -> list[File]:
    """Return the files that `where` names, and the members of zip files, in order of name."""
    root, paths = named_paths(where)
    depth = len(root.parts)
    files = [file for path in paths for file in _members(path, "/".join(path.parts[depth:]))]
    names = {file.name.lower() for file in files}
    files = [file for file in files if not _is_companion(file.name.lower(), names)]
    if not files:
        raise _names_no_file(where)
    return files


def check_found(where: FilePath) -> None:
    """Refuse a name that matches nothing, without opening a file or searching a named folder."""
    if not os.path.exists(os.path.expanduser(where)) and not named_paths(where)[1]:  # noqa: PTH110, PTH111
        raise _names_no_file(where)


def _names_no_file(where: FilePath) -> InputError:
    return InputError(
        tr(
            'TRACE_FILES is "{where}", which names no file. Give a file, a folder that has '
            "files, or a pattern such as traces/*.csv.",
            where=where,
        )
    )


def _is_hidden(name: str) -> bool:
    """Tell whether this is a file that a system or an editor has left behind."""
    return name.startswith((".", "~$")) or name == "__MACOSX"


def _is_companion(name: str, names: set[str]) -> bool:
    """Tell whether the file is part of a shapefile, a GeoPackage or a Parquet table."""
    stem, _, ending = name.rpartition(".")
    of_shapefile = (
        ending in ("shx", "dbf", "prj", "qpj", "cpg", "qix", "sbn", "sbx")
        and f"{stem}.shp" in names
    )
    of_parquet = len(names) > 1 and bool(_PARQUET_SIDE_FILE.fullmatch(name.rpartition("/")[2]))
    return of_shapefile or of_parquet or ending in ("gpkg-wal", "gpkg-shm", "gpkg-journal")


def entries_of(folder: Path) -> list[os.DirEntry[str]]:
    """List a folder in order of name. Return nothing if it is no folder or may not be listed."""
    try:
        with os.scandir(folder) as entries:
            return sorted(entries, key=lambda entry: os.path.normcase(entry.name))
    except (FileNotFoundError, NotADirectoryError, PermissionError):
        return []


def _files_below(folder: Path) -> list[Path]:
    paths = []
    for entry in entries_of(folder):
        if _is_hidden(entry.name):
            continue
        path = folder / entry.name
        if entry.is_dir(follow_symlinks=False):
            paths += _files_below(path)
        elif path.is_file() if entry.is_symlink() else entry.is_file():
            paths.append(path)
    return paths


def _members(path: Path, name: str) -> list[File]:
    with File(path, name, 0).errors(*ZIP_REFUSALS):
        size = path.stat().st_size
        unpacked = Unpacked(name, size)
        if path.suffix.lower() != ".zip":
            return [File(path, name, size, unpacked=unpacked)]
        _cached_archive.cache_clear()
        archive = _archive(path)
        # Of several members with one name, the last is the one that is extracted.
        entries = (info for info in archive.infolist() if not info.filename.endswith("/"))
        members = {info.filename: info for info in entries}
        for member, info in members.items():
            unpacked.reach(member, info.file_size)
            _refuse_side_file(archive, info, name)
    unpacked.unmeasured = [
        File(path, f"{name}/{member}", members[member].compress_size, member, unpacked=unpacked)
        for member in sorted(members)
        if not any(map(_is_hidden, PurePosixPath(member).parts))
    ]
    return unpacked.unmeasured


def _refuse_side_file(archive: zipfile.ZipFile, info: zipfile.ZipInfo, name: str) -> None:
    """Refuse a GeoPackage that was zipped while it was open: it is not whole without this file."""
    geopackage, _, ending = info.filename.rpartition("-")
    if not geopackage.lower().endswith(".gpkg") or _is_hidden(PurePosixPath(geopackage).name):
        return
    # SQLite empties a journal that it has done with, or puts zeros at its start.
    is_hot = ending == "journal" and any(archive.open(info).read(1))
    if is_hot or (ending == "wal" and info.file_size > WAL_HEADER):
        raise InputError(
            tr(
                'GeoPackage "{name}" was zipped while it was open, and some of its rows are in '
                "the -{ending} file beside it. Extract the zip file first.",
                name=f"{name}/{geopackage}",
                ending=ending,
            )
        )
