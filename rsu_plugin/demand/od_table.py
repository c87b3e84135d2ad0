"""An origin-destination table: three columns, a square matrix, or an OMX file."""

from __future__ import annotations

import os
import re
from pathlib import Path
from unicodedata import normalize

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.dependencies import require
from ..base.errors import InputError, LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import LayerInput
from ..files.tables.headers import words_in
from ..files.vector import load_table
from ..geo.layer import Layer, lowercase_words

MAX_CELLS = 25_000_000
_WORDS = (
    {"origin", "orig", "o", "from", "source", "von", "quelle", "origem"},
    {"destination", "dest", "d", "to", "target", "nach", "ziel", "destino"},
    {"trips", "flow", "count", "demand", "value", "vehicles", "volume", "fahrten", "viagens"},
)


def zone_names(values: object) -> Array:
    """Spell zone ids in one way, so that 7, 007 and 7.0 are the same zone."""
    codes, texts = pd.factorize(lowercase_words(Layer("", pd.DataFrame({"id": values})), "id"))
    spelt = [re.sub(r"^0*(\d+?)(\.0+)?$", r"\1", normalize("NFKC", text)) for text in texts]
    return np.array(spelt, dtype=object)[codes]


def read_od_table(source: LayerInput, zones: Array, feedback: Feedback) -> pd.DataFrame:
    """Return `origin` and `destination`, as places in `zones`, and `trips`, for each busy pair.

    The pairs are in one order, whatever form the table has.
    """
    path, _, matrix = str(source).partition("|layername=") if _is_omx(source) else ("", "", "")
    if path:
        name, (origin, destination, trips) = Path(path).name, _from_omx(path, matrix)
    else:
        if isinstance(source, pd.DataFrame) and source.index.astype(str).equals(
            source.columns.astype(str)
        ):
            source = source.reset_index()  # a matrix, with the origins in its index
        layer = load_table(source)
        layer.tell(feedback)
        name, (origin, destination, trips) = layer.name, _from_table(layer, zones, feedback)
    if (trips < 0).any() or not trips.any():
        raise InputError(tr('"{name}" has negative trips, or none at all. Correct it.', name=name))
    busy = trips > 0
    ids = np.array([origin[busy], destination[busy]])
    ends, trips = pd.Index(zones).get_indexer(pd.Index(ids.ravel())).reshape(2, -1), trips[busy]
    is_known = (ends >= 0).all(axis=0)
    if not is_known.all():
        unknown = pd.unique(ids[ends < 0])
        text = tr(
            'Trips of "{name}" between known zones: {known:,.0f} of {trips:,.0f}. Ids that are not '
            "in ZONES: {unknown}. Its own begin with: {zones}. Check ZONE_FIELD.",
            name=name,
            known=trips[is_known].sum(),
            trips=trips.sum(),
            unknown=", ".join(f'"{zone[:30]}"' for zone in unknown[:10])
            + ", ..." * (len(unknown) > 10),
            zones=", ".join(zones[:5]),
        )
        if not is_known.any():
            raise InputError(text)
        feedback.warn(text)
    pairs = pd.DataFrame({"origin": ends[0], "destination": ends[1], "trips": trips})[is_known]
    return pd.DataFrame(pairs.groupby(["origin", "destination"], as_index=False).sum())


def _is_omx(source: LayerInput) -> bool:
    is_path = isinstance(source, (str, os.PathLike))
    return is_path and str(source).partition("|")[0].lower().endswith(".omx")


def _cells(rows: Array, columns: Array, matrix: Array) -> tuple[Array, Array, Array]:
    row, column = np.nonzero(np.nan_to_num(matrix))
    return rows[row], columns[column], matrix[row, column]


def _from_table(layer: Layer, zones: Array, feedback: Feedback) -> tuple[Array, Array, Array]:
    table = layer.table.drop(columns="fid", errors="ignore")
    fields = [str(field) for field in table.columns]
    layer, heads = Layer(layer.name, table.set_axis(fields, axis=1)), zone_names(fields)
    named = [[field for field in fields if words & set(words_in(field))] for words in _WORDS]
    named[2] = [field for field in named[2] if field not in named[0] + named[1]]
    is_zone = np.isin(heads[1:], zones)
    if all(len(found) == 1 for found in named) and len({found[0] for found in named}) == 3:
        fields = [found[0] for found in named]
    elif is_zone.any():
        rows = zone_names(table.iloc[:, 0])
        cells = pd.DataFrame({"trips": table.iloc[:, 1:].to_numpy(dtype=object).ravel()})
        matrix = _trips(Layer(layer.name, cells), "trips").reshape(len(rows), -1)
        return _cells(rows, heads[1:], matrix)
    elif len(fields) == 3:
        feedback.info(
            tr(
                'The columns of "{name}" are taken as origin, destination and trips.',
                name=layer.name,
            )
        )
    else:
        raise InputError(
            tr(
                '"{name}" is no table of trips between these zones. It needs the three columns '
                "origin, destination and trips, or the ids of ZONE_FIELD in its first row and "
                "column. It has: {fields}.",
                name=layer.name,
                fields=", ".join(fields[:12]),
            )
        )
    origin, destination = (zone_names(layer.column(field)) for field in fields[:2])
    return origin, destination, _trips(layer, fields[2])


def _trips(layer: Layer, field: str) -> Array:
    """Read numbers of trips. An empty cell or a dash is none."""
    given = layer.column(field).astype(object).mask(lowercase_words(layer, field).isin(["", "-"]))
    return np.nan_to_num(Layer(layer.name, given.to_frame(field)).numbers(field))


def _from_omx(path: str, matrix: str) -> tuple[Array, Array, Array]:
    h5py, name = require("h5py", tr("Reading OMX")), Path(path).name
    try:
        with h5py.File(path, "r") as file:
            names = list(file["data"])
            if matrix not in names and (matrix or len(names) != 1):
                raise InputError(
                    tr(
                        '"{name}" has these layers: {layers}. Name one of them, as in "{example}".',
                        name=name,
                        layers=", ".join(names),
                        example=f"{name}|layername={names[0]}",
                    )
                )
            cells = file["data"][matrix or names[0]]
            if cells.size > MAX_CELLS:
                raise LimitError(
                    tr(
                        '"{name}" has over {limit:,} cells. Cut it to the zones near the roads.',
                        name=name,
                        limit=MAX_CELLS,
                    )
                )
            size = len(cells)
            lookups = (one for one in file.get("lookup", {}).values() if one.shape == (size,))
            ids = next(lookups, np.arange(1, size + 1))[:]
            ids = zone_names(np.char.decode(ids.astype(bytes)) if ids.dtype.kind in "SO" else ids)
            return _cells(ids, ids, np.asarray(cells, dtype=float).reshape(size, size))
    except (OSError, KeyError, IndexError, ValueError, TypeError) as error:
        raise InputError(
            tr(
                'File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.',
                name=name,
                cause=error,
            )
        ) from error
