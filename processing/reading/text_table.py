"""Reads a text layer with the core's own reader, where that gives the same rows as QGIS."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable, Optional

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...rsu_plugin.files.archives import File
from ...rsu_plugin.files.tables.byte_columns import decode
from ...rsu_plugin.files.tables.fixed_rules import open_text_privately
from ...rsu_plugin.files.tables.headers import plain
from ...rsu_plugin.files.tables.table import Table
from ...rsu_plugin.files.tables.text.delimited import open_delimited
from ...rsu_plugin.files.tables.text.dialect import MAX_LINE, split_lines
from .features import encoding_of, file_of

#: Opens a layer's file without QGIS. It returns None if the rows would differ from those of QGIS.
Reader = Callable[[], Optional[Table]]
ENCODINGS = r"utf-?(8|16|32)([bl]e)?|(windows-|cp)1252|iso-?8859-1|latin-?1"
#: The values of each option of the provider that the core's reader follows. It trims every value,
#: whichever way it came, and `useHeader` shows in the names of the fields.
_FOLLOWED = {
    "type": "csv",
    "delimiter": r"[,;|\t]|\\t",
    "quote": '"',
    "escape": '"',
    "encoding": ENCODINGS,
    "decimalPoint": "[.,]",
    "skipLines": "0",
    "skipEmptyFields": "n.*",
    "maxFields": r"0|[1-9]\d{4,}",  # the dialog writes 10000
    "xyDms": "n.*",
    "geomType": "none|point",
    "field": ".*:text",
    **dict.fromkeys(("xField", "yField", "zField", "crs", "useHeader", "trimFields"), ".*"),
    **dict.fromkeys(("detectTypes", "spatialIndex", "subsetIndex", "watchFile", "quiet"), ".*"),
}


def text_reader(layer: QgsVectorLayer) -> Reader | None:
    """Return a direct reader for a delimited text layer, or None if its options allow none."""
    items = QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems()
    if not all(
        key in _FOLLOWED and re.fullmatch(_FOLLOWED[key], value, re.IGNORECASE)
        for key, value in items
    ):
        return None
    options, fields = dict(reversed(items)), layer.fields().names()  # the first of two counts
    roles = {role: options.get(f"{role}Field", "") for role in "xy" if layer.isSpatial()}
    if not set(roles.values()) <= set(fields):
        return None
    return partial(_open_text, file_of(layer), fields, roles, options)


def csv_reader(layer: QgsVectorLayer) -> Reader | None:
    """Return a direct reader for a CSV table that GDAL has opened, if its encoding allows one."""
    if not re.fullmatch(ENCODINGS, encoding_of(layer), re.IGNORECASE):
        return None
    return partial(_open_text, file_of(layer), layer.fields().names(), {}, {})


def private_text_reader(layer: QgsVectorLayer) -> Callable[[bool], Table]:
    """Return a reader for a private plan, which takes the file's layout from its header alone."""
    options = dict(reversed(QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems()))
    roles = {role: options.get(f"{role}Field", "") for role in "xy" if layer.isSpatial()}
    path = file_of(layer)
    file = File(path, path.name, path.stat().st_size)
    return lambda has_header: replace(open_text_privately(file, has_header=has_header), roles=roles)


def _open_text(
    path: Path, fields: list[str], roles: dict[str, str], options: dict[str, str]
) -> Table | None:
    """Open the file with the core's reader. Return None if it finds another layout than QGIS."""
    if any(path.with_name(path.name + letter).exists() for letter in "tT"):  # it forces types
        return None
    table = open_delimited(File(path, path.name, path.stat().st_size))
    if table.notes or len(table.columns) != len(fields):  # a note: it has left out title lines
        return None
    if fields == [f"field_{at + 1}" for at in range(len(fields))]:
        same = not any(table.columns) and _starts_alike(path, table, options)
    else:
        same = any(table.columns) and all(map(_is_named, table.columns, fields))
    commas = any("," in "".join(table.sample[fields.index(name)]) for name in roles.values())
    if not same or (commas and options.get("decimalPoint") != ","):
        return None
    return replace(table, columns=fields, roles=roles)


def _is_named(column: str, field: str) -> bool:
    return plain(column) == plain(field) if column else bool(re.fullmatch(r"field_\d+", field))


def _starts_alike(path: Path, table: Table, options: dict[str, str]) -> bool:
    """Tell whether the layer's delimiter gives the first row of a table that has no header."""
    with path.open("rb") as stream:
        line = decode(stream.readline(MAX_LINE)).lstrip("\ufeff").splitlines()[0]
    (row,) = split_lines([line], options.get("delimiter", ",").replace("\\t", "\t"))
    return len(row) == len(table.columns) and all(
        [value.strip()] == values[:1] for value, values in zip(row, table.sample) if value.strip()
    )
