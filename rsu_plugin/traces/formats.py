"""Which reader opens a file."""

from __future__ import annotations

from .delimited import open_delimited
from .files import File
from .geopackage import open_geopackage
from .table import Table


def open_file(file: File) -> Table:
    """The file as a table. Raises `NoTraces` if it holds none."""
    if file.suffix == ".gpkg":
        return open_geopackage(file.path, file.name)
    return open_delimited(file)
