"""SUMO's floating car data: as XML, or as the CSV and Parquet that SUMO 1.24 and later write."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr, tr_later
from ..projection import WGS84, known_crs, on_earth
from ..settings import FilePath
from . import markup, text
from .files import File, find_files
from .headers import plain
from .table import Piece, Read, Rows, Table, Wanted, rows_of, streamed_table

PEDESTRIAN = tr_later("pedestrian or container, not a vehicle")
EMPTY_STEP = tr_later("time step with no vehicle")
_ROLES = ("id", "time", "x", "y")


@dataclass(frozen=True)
class Net:
    """Where a SUMO network lies: its coordinates plus `shift` are in `crs`."""

    shift: tuple[float, float]
    crs: str | None


def read_net(path: FilePath) -> Net:
    """From the `location` element of a .net.xml file."""
    file = find_files(path)[0]
    location = dict(markup.first_elements(file, "location")).get("location", {})
    try:
        east, north = map(float, location["netOffset"].split(",")[:2])
        projection = location["projParameter"]
    except (KeyError, ValueError) as error:
        raise InputError(
            tr('SUMO_NET "{name}" has no location element. Give the .net.xml file.', name=file.name)
        ) from error
    # "!" is SUMO's word for a network that lies nowhere.
    return Net((-east, -north), None if projection == "!" else known_crs(projection))


def open_sumo_xml(file: File) -> Table:
    """An `fcd-export` file."""
    table = streamed_table(file.name, list(_ROLES), partial(_xml_pieces, file))
    with file.open() as stream:
        head = stream.read(2**16)
    # SUMO writes its settings in a comment at the top.
    said = re.search(rb'<fcd-output\.geo value="(true|1|on|yes)"', head, re.IGNORECASE)
    return _located(replace(table, roles=dict(zip(_ROLES, _ROLES))), in_degrees=bool(said))


def _xml_pieces(file: File, wanted: Wanted) -> Iterator[Piece]:
    rows: list[tuple[str | None, ...]] = []
    time, others, first = None, 0, 1

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal time, others
        if name == "vehicle":
            rows.append((attributes.get("id"), time, attributes.get("x"), attributes.get("y")))
        elif name == "timestep":
            time = attributes.get("time")
        elif name in ("person", "container"):
            others += 1

    for done in markup.parse(file, start):
        yield Piece.ready(rows_of(rows, wanted, Counter({PEDESTRIAN: others})), first, done)
        first, others = first + len(rows), 0
        rows.clear()


def as_sumo(table: Table) -> Table:
    """A table of SUMO's, less its empty time steps and pedestrians; any other as it is."""
    names = [plain(name) for name in table.columns]
    column = {re.sub("^(vehicle|timestep)", "", name): at for at, name in enumerate(names)}
    marked = "timesteptime" in names or column.keys() >= {"angle", "pos", "slope"}
    if not marked or not column.keys() >= {*_ROLES}:
        return table
    telling = {name: at for name, at in column.items() if name in ("id", "type", "lane", "edge")}
    has_lanes = "lane" in column and bool(table.sample[column["lane"]])

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for piece in table.pieces({**dict.fromkeys(telling.values(), Read.WORD), **wanted}):
            yield replace(piece, read=partial(_vehicles_only, piece.read, telling, has_lanes))

    roles = {role: table.columns[column[role]] for role in _ROLES}
    return _located(replace(table, pieces=pieces, roles=roles))


def _vehicles_only(read: Callable[[], Rows], telling: dict[str, int], has_lanes: bool) -> Rows:
    rows = read()

    def equals(name: str, word: bytes) -> Array:
        if name not in telling:
            return np.full(rows.count, word == b"")
        codes, words = text.distinct(rows.values[telling[name]])
        return (words == word)[codes]

    empty = equals("id", b"")
    # A person has an edge and no lane. So has every vehicle of a mesoscopic run, where none has
    # lanes.
    laneless = equals("lane", b"")
    on_foot = laneless & ~equals("edge", b"") & (has_lanes or not laneless.all())
    on_foot |= equals("type", b"DEFAULT_PEDTYPE")
    kept = ~empty & ~on_foot
    skipped = rows.skipped + Counter(
        {EMPTY_STEP: int(empty.sum()), PEDESTRIAN: int((on_foot & ~empty).sum())}
    )
    return Rows(
        int(kept.sum()), {at: values[kept] for at, values in rows.values.items()}, skipped=skipped
    )


def _located(table: Table, in_degrees: bool = False) -> Table:
    """SUMO writes metres with 2 decimals and degrees with 6, and no network is 2 m across."""
    columns = [table.columns.index(table.roles[axis]) for axis in "xy"]
    for piece in table.pieces(dict.fromkeys(columns, Read.NUMBER)) if not in_degrees else ():
        rows = piece.read()
        x, y = (text.numbers_of(rows.values[at]) for at in columns)
        x, y = x[np.isfinite(x + y)], y[np.isfinite(x + y)]
        if len(x):
            fine = np.abs(np.append(x, y) - np.append(x, y).round(2)).max() > 2e-5
            in_degrees = bool(fine and on_earth(x, y).all() and max(np.ptp(x), np.ptp(y)) < 2)
            break
    note = (
        tr("SUMO floating car data, in degrees: WGS 84 is assumed.")
        if in_degrees
        else tr("SUMO floating car data, in network coordinates, which SUMO_NET places on the map.")
    )
    return replace(
        table,
        crs=WGS84 if in_degrees else None,
        in_metres=not in_degrees,
        notes=(*table.notes, note),
    )
