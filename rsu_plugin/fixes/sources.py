"""What the user has named as traces, as tables still to be opened."""

from __future__ import annotations

import codecs
import os
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import FilePath, LayerInput
from ..files.archives import check_found, find_files
from ..files.tables.binary.geopackage import open_geopackage
from ..files.tables.formats import open_file
from ..files.tables.table import NoTraces, Source, Table, layer_table
from ..files.vector import load_table

_NAMED_LAYER = ".gpkg|layername="


def check_sources(files: FilePath | None, layer: LayerInput | None, encoding: str | None) -> None:
    """Refuse what `sources_of` would, as far as that needs no file to be opened."""
    _one_of(files, layer)
    if files and _NAMED_LAYER not in str(files):
        _code_page(encoding)
        check_found(files)


def sources_of(
    files: FilePath | None, layer: LayerInput | None, encoding: str | None, feedback: Feedback
) -> list[Source]:
    """Return one source for each file, or a single source for a layer."""
    where = _one_of(files, layer)
    if isinstance(where, str) and _NAMED_LAYER in where:
        path, _, name = where.partition("|layername=")
        package = Path(path).expanduser().absolute()
        return [Source(name, 1, partial(open_geopackage, package, name, name))]
    if isinstance(where, (str, os.PathLike)):
        code_page = _code_page(encoding)
        found = find_files(where)
        found = [replace(file, encoding=code_page) for file in found] if code_page else found
        return [
            Source(file.name, file.size, partial(open_file, file, feedback), file) for file in found
        ]
    if isinstance(where, Source):
        return [where]
    loaded = load_table(where)

    def open_layer() -> Table:
        if not len(loaded):
            raise NoTraces(tr("it is empty"))
        return layer_table(loaded)

    return [Source(loaded.name, 1, open_layer)]


def _one_of(files: FilePath | None, layer: LayerInput | None) -> FilePath | LayerInput:
    where = files or layer
    if where is None or (files and layer is not None):
        raise InputError(
            tr("Give the traces either as a layer (TRACES) or as files (TRACE_FILES).")
        )
    return where


def _code_page(name: str | None) -> str | None:
    if not name:
        return None
    try:
        "a".encode(name.strip())  # which also refuses codecs that are not of text
    except LookupError as error:
        raise InputError(
            tr(
                'ENCODING is "{name}", which is not known. Give a name such as gbk, shift_jis or '
                "cp1251.",
                name=name,
            )
        ) from error
    return codecs.lookup(name.strip()).name
