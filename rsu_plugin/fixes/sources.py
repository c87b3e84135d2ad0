"""What the user has named as traces, as tables still to be opened."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import FilePath, LayerInput
from ..files.archives import find_files
from ..files.tables.formats import open_file
from ..files.tables.geopackage import open_geopackage
from ..files.tables.table import NoTraces, Source, Table, layer_table
from ..files.vector import load_layer


def sources_of(files: FilePath | None, layer: LayerInput, feedback: Feedback) -> list[Source]:
    """One for each file, or one for a layer."""
    if (layer is None) == (not files):
        raise InputError(
            tr("Give the traces either as a layer (TRACES) or as files (TRACE_FILES).")
        )
    where = files or layer
    if isinstance(where, str) and ".gpkg|layername=" in where:
        path, _, name = where.partition("|layername=")
        return [Source(name, 1, partial(open_geopackage, Path(path).absolute(), name, name))]
    if isinstance(where, (str, os.PathLike)):
        return [
            Source(file.name, file.size, partial(open_file, file, feedback), file)
            for file in find_files(where)
        ]
    if isinstance(where, Source):
        return [where]
    layer = load_layer(where)

    def open_layer() -> Table:
        if not len(layer):
            raise NoTraces(tr("it is empty"))
        return layer_table(layer)

    return [Source(layer.name, 1, open_layer)]
