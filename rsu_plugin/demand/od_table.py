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
from ..files.tables.whole.extra_rows import names_a_total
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
        name, (origin, destination, trips) = Path(path).name, _from_omx(path, matrix, zones)
    else:
        if isinstance(source, pd.DataFrame) and _has_origins_as_index(source, zones):
            source = source.reset_index()
        layer = load_table(source)
        layer.tell(feedback)
        name, (origin, destination, trips) = layer.name, _from_table(layer, zones, feedback)
    if (trips < 0).any() or not trips.any():
        raise InputError(tr('"{name}" has negative trips, or none at all. Correct it.', name=name))
    busy = trips > 0
    ids = np.array([origin[busy], destination[busy]])
    ends, trips = pd.Index(zones).get_indexer(pd.Index(ids.ravel())).reshape(2, -1), trips[busy]
    ends[ids == ""] = -1
    totals = [zone for zone in pd.unique(ids[ends < 0]) if names_a_total(zone)]
    is_pair = ~np.isin(ids, totals).any(axis=0)
    ids, ends, trips = ids[:, is_pair], ends[:, is_pair], trips[is_pair]
    is_known = (ends >= 0).all(axis=0)
    if not (is_known.all() and is_known.any()):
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


def _has_origins_as_index(frame: pd.DataFrame, zones: Array) -> bool:
    """Tell whether a data frame is a matrix in which even the first column is a destination."""
    if frame.index.astype(str).equals(frame.columns.astype(str)):
        return True
    return not isinstance(frame.columns, pd.RangeIndex) and _known(frame.columns[:1], zones) > 0


def _known(ids: object, zones: Array) -> int:
    """Return how many distinct zones these ids name."""
    return len(set(zone_names(ids)) & set(zones))


def _pair_fields(layer: Layer, zones: Array) -> list[str] | None:
    """Find the origin, the destination and the trips by their names, if those are clear."""
    fields = list(layer.table.columns)
    *ends, trips = ([it for it in fields if words & set(words_in(it))] for words in _WORDS)
    others = [field for field in fields if field not in ends[0] + ends[1]]
    found = []
    for named in ends:  # of `from_id` and `from_name`, the one with the zones' ids
        known = [_known(layer.column(field).unique(), zones) for field in named]
        found.append([field for field, count in zip(named, known) if count == max(known)])
    found.append([field for field in trips if field in others] or others * (len(fields) == 3))
    chosen = [named[0] for named in found if len(named) == 1]
    return chosen if len(set(chosen)) == 3 else None


def _cells(rows: Array, columns: Array, matrix: Array) -> tuple[Array, Array, Array]:
    row, column = np.nonzero(np.nan_to_num(matrix))
    return rows[row], columns[column], matrix[row, column]


def _from_table(layer: Layer, zones: Array, feedback: Feedback) -> tuple[Array, Array, Array]:
    table = layer.table.drop(columns="fid", errors="ignore")
    fields = [str(field) for field in table.columns]
    layer, heads = Layer(layer.name, table.set_axis(fields, axis=1)), zone_names(fields)
    is_zone = np.isin(heads, zones)
    has_header = not is_zone[:1].any()  # or else its first row is one of trips
    if 2 * is_zone.sum() < len(fields) and (named := _pair_fields(layer, zones)):
        fields = named
    elif has_header and is_zone.any():
        rows = zone_names(table.iloc[:, 0])
        cells = pd.DataFrame({"trips": table.iloc[:, 1:].to_numpy(dtype=object).ravel()})
        matrix = _trips(Layer(layer.name, cells), "trips").reshape(len(rows), -1)
        return _cells(rows, heads[1:], matrix)
    elif has_header and len(fields) == 3:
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
    """Read numbers of trips. An empty cell, a dash or NA is none."""
    is_blank = lowercase_words(layer, field).isin(["", "-", "na", "n/a", "nan", "null"])
    given = layer.column(field).astype(object).mask(is_blank)
    return np.nan_to_num(Layer(layer.name, given.to_frame(field)).numbers(field))


def _from_omx(path: str, matrix: str, zones: Array) -> tuple[Array, Array, Array]:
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
            lookups = [
                np.char.decode(one[:].astype(bytes)) if one.dtype.kind in "SO" else one[:]
                for one in file.get("lookup", {}).values()
                if one.shape == (size,)
            ]
            # Other lookups hold such things as each zone's district.
            ids = zone_names(
                max(lookups or [np.arange(1, size + 1)], key=lambda one: _known(one, zones))
            )
            return _cells(ids, ids, np.asarray(cells, dtype=float).reshape(size, size))
    except (OSError, KeyError, IndexError, ValueError, TypeError) as error:
        raise InputError(
            tr(
                'File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.',
                name=name,
                cause=error,
            )
        ) from error
