"""Which layer of a GeoPackage is meant."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ..base.errors import InputError
from ..base.language import tr
from .sqlite_file import connect

#: QGIS keeps styles in a table of its own.
_LAYERS = (
    "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles' "
    "AND data_type IN ('features', 'attributes', 'aspatial') ORDER BY table_name"
)


def meant_layer(path: Path, named: str | None) -> str | None:
    """The named layer, or the only one. GDAL would take the first of several without a word."""
    if path.suffix.lower() != ".gpkg":
        return named
    try:
        with closing(connect(path)) as database:
            names = [str(name) for (name,) in database.execute(_LAYERS)]
    except (sqlite3.Error, OSError):  # whoever opens it next says what is wrong
        return named
    fitting = [it for it in names if named is None or it.lower() == named.lower()]
    if len(fitting) == 1 or not names:
        return next(iter(fitting), named)
    raise InputError(
        tr(
            'GeoPackage "{name}" has these layers: {layers}. Name one of them, as in "{example}".',
            name=path.name,
            layers=", ".join(names),
            example=f"{path.name}|layername={names[0]}",
        )
    )
