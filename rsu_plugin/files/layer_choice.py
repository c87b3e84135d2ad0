"""Finds which layer is meant, in a file or a folder that can hold several."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ..base.dependencies import optional
from ..base.errors import InputError
from ..base.language import tr
from .sqlite_file import connect

#: QGIS keeps styles in a table of its own.
_LAYERS = (
    "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles' "
    "AND data_type IN ('features', 'attributes', 'aspatial') ORDER BY table_name"
)
_MULTI_LAYER_FORMATS = (".zip", ".gdb", ".sqlite", ".kml", ".kmz")


def meant_layer(path: Path, named: str | None) -> str | None:
    """Return the named layer, or the only one. GDAL would silently take the first of several."""
    try:
        names = _layers_of(path)
    except (sqlite3.Error, OSError, RuntimeError, ValueError):
        return named  # whoever opens it next says what is wrong
    fitting = [name for name in names if named is None or name.lower() == named.lower()]
    if len(fitting) == 1 or not names:
        return next(iter(fitting), named)
    raise InputError(
        tr(
            '"{name}" has these layers: {layers}. Name one of them, as in "{example}".',
            name=path.name,
            layers=", ".join(names),
            example=f"{path.name}|layername={names[0]}",
        )
    )


def _layers_of(path: Path) -> list[str]:
    ending = path.suffix.lower()
    if ending == ".gpkg":
        with closing(connect(path)) as database:
            return [str(name) for (name,) in database.execute(_LAYERS)]
    if ending not in _MULTI_LAYER_FORMATS and not path.is_dir():
        return []
    source = f"/vsizip/{path}" if ending == ".zip" else str(path)
    # QGIS always has the first. The others may import pyproj, which its threads must not.
    if gdal := optional("osgeo.gdal"):
        opened = gdal.OpenEx(source, gdal.OF_VECTOR)
        count = opened.GetLayerCount() if opened else 0
        names = [opened.GetLayer(index).GetName() for index in range(count)]
    elif pyogrio := optional("pyogrio"):
        names = [name for name, _ in pyogrio.list_layers(source)]
    else:
        names = fiona.listlayers(source) if (fiona := optional("fiona")) else []
    return [name for name in names if name != "layer_styles"]
