"""Where an input or an output lies: a file or one table of it, and the files that go with it."""

from __future__ import annotations

import errno
import html
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from ..base.settings import FilePath
from .archives import named_paths

#: Files of one stem that together are one layer. Writing it replaces or removes them all.
_FAMILIES = (
    (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    (".tab", ".dat", ".map", ".id", ".ind"),
    (".mif", ".mid"),
    (".gml", ".xsd", ".gfs"),
)
_FAMILY_OF = {suffix: family for family in _FAMILIES for suffix in family}
#: Files of its stem that describe an input, and that writing such a file does not touch.
_DESCRIPTIONS = (".csvt", ".prj", ".qmd", ".qml")
#: Endings after a whole name: statistics, overviews, and what SQLite has not yet put in the file.
_ENDINGS = ("", ".aux.xml", ".ovr", "-wal", "-shm", "-journal")
_VRT_SOURCE = re.compile(r"<(?:SrcDataSource|SourceFilename)[^>]*>\s*([^<]+?)\s*<")


@dataclass(frozen=True)
class Location:
    """A file, or one table of it. With no `table`, it is the whole file."""

    path: Path
    table: str | None = None
    #: A layer's filter, which in SQL can read other tables.
    subset: str = ""

    @classmethod
    def of(cls, address: FilePath) -> Location:
        """Parse a path, or an address as QGIS writes it: `city.gpkg|layername=roads`."""
        text = os.path.expanduser(address)  # noqa: PTH111
        path, *options = re.split(r"\|(?=(?:layer|subset|geometrytype|option)[\w:]*=)", text)
        named = {key: value for key, _, value in (option.partition("=") for option in options)}
        return cls(_outside_archives(path), named.get("layername"), named.get("subset", ""))

    def __str__(self) -> str:
        """Return the address that opens the file or the table."""
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    @property
    def is_geopackage(self) -> bool:
        """Whether the file's name ends in `.gpkg`."""
        return self.path.suffix.lower() == ".gpkg"


def real_path(path: FilePath) -> Path:
    """Follow every link. `Path.resolve` would raise for a web address on Windows in Python 3.9."""
    return Path(os.path.realpath(path))


@contextmanager
def unless_no_file_name() -> Iterator[None]:
    """Leave the block if the system says that no file can have such a name.

    A layer's source may be a web address. Windows refuses its colon or its question mark, with
    WinError 123, and every system refuses one that is too long.
    """
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENAMETOOLONG):
            raise


def is_file(path: Path) -> bool:
    """Return whether this is a file. Unlike `Path.is_file`, it takes any web address."""
    with unless_no_file_name():
        return path.is_file()
    return False


def _outside_archives(path: str) -> Path:
    """Return the path on disk: for GDAL's `/vsizip/roads.zip/roads.shp`, the zip file."""
    inner = re.sub(r"^(/vsi(zip|gzip|tar|7z|rar)/)+", "", path)
    if inner == path:
        return Path(path)
    member = Path(re.sub("[{}]", "", inner))
    return next((parent for parent in member.parents if is_file(parent)), member)


def family_of(path: Path) -> list[Path]:
    """Return the paths of the file and its companion files, whether they exist or not."""
    return [path.with_name(name) for name in family_names(path)]


def family_names(path: Path, *, described: bool = False) -> list[str]:
    """Return the names of the file and its companions. `described` adds styles and metadata."""
    name, stem, suffix = path.name, path.stem, path.suffix.lower()
    suffixes = _FAMILY_OF.get(suffix, ()) + _DESCRIPTIONS * described
    companions = [stem + other for other in suffixes if other != suffix]
    return [name + ending for ending in _ENDINGS] + companions


def is_part_of(file: Path, main: Path) -> bool:
    """Return whether a file beside `main` holds some of its data, and does not just describe it."""
    suffix = main.suffix.lower()
    return file.stem == main.stem and file.suffix.lower() in _FAMILY_OF.get(suffix, (suffix,))


def sources_of(given: Location) -> list[Location]:
    """Return all that an input reads: a folder's or a pattern's files, and a VRT's sources."""
    if given.table and not given.path.is_dir() and not _is_vrt(given.path):
        return [given]
    paths = dict.fromkeys(named_paths(given.path)[1])
    waiting = list(filter(_is_vrt, paths))
    for vrt in waiting:
        with vrt.open(errors="replace") as stream:
            names = _VRT_SOURCE.findall(stream.read(2**20))
        for name in map(html.unescape, names):
            for path in map(real_path, filter(is_file, (vrt.parent / name, Path(name)))):
                waiting += [path] * (_is_vrt(path) and path not in paths)
                paths[path] = None
    return [Location(path) for path in paths]


def _is_vrt(path: Path) -> bool:
    return path.suffix.lower() == ".vrt" and is_file(path)
