"""SUMO's floating car data: as XML, or as the CSV and Parquet that SUMO 1.24 and later write."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Callable

import numpy as np
import pandas as pd

from ....base.arrays import Array
from ....base.language import tr, tr_later
from ....geo.projection import WGS84, on_earth
from ...archives import File
from .. import byte_columns
from ..file_head import FileHead
from ..headers import plain
from ..table import Piece, Read, Rows, Table, Wanted, streamed_table
from .sumo_xml import COLUMNS, PEDESTRIAN, xml_pieces

EMPTY_STEP = tr_later("time step with no vehicle")
_PREFIX = re.compile("^(vehicle|timestep)")
_ROLES = ("id", "time", "x", "y")
#: Units a second. That is over 1 km in degrees, and 1 cm in metres.
_FASTEST_IN_DEGREES = 0.01


class Frame(Enum):
    """What SUMO's x and y are."""

    NETWORK = auto()
    #: Less the network's offset: by `fcd-output.utm`, or by `fcd-output.geo` with no projection.
    UNSHIFTED = auto()
    DEGREES = auto()


@dataclass(frozen=True)
class SumoTable(Table):
    """Floating car data, with what it tells of its own coordinates."""

    #: None for metres of either kind: CSV and Parquet do not keep SUMO's settings.
    frame: Frame | None = None
    first_positions: tuple[Array, Array] | None = None

    def in_frame(self, frame: Frame | None) -> SumoTable:
        """The same rows, understood in this way."""
        in_degrees = frame is Frame.DEGREES
        return replace(
            self, frame=frame, crs=WGS84 if in_degrees else None, in_metres=not in_degrees
        )


def note_on(frame: Frame | None) -> str:
    """What the log says of floating car data."""
    if frame is Frame.DEGREES:
        return tr("SUMO floating car data, in degrees: WGS 84 is assumed.")
    if frame is Frame.UNSHIFTED:
        return tr("SUMO floating car data, in metres without the network's offset.")
    return tr("SUMO floating car data, in network coordinates, which SUMO_NET places on the map.")


def try_sumo_xml(start: FileHead) -> Table | None:
    """An `fcd-export` file."""
    return _located(*_open_xml(start.file)) if start.xml_root == "fcd-export" else None


def open_sumo_xml_privately(start: FileHead) -> Table | None:
    """The same, going by its settings alone."""
    if start.xml_root != "fcd-export":
        return None
    table, frame = _open_xml(start.file)
    return SumoTable(**vars(table)).in_frame(frame)


def _open_xml(file: File) -> tuple[Table, Frame | None]:
    table = streamed_table(file.name, list(COLUMNS), partial(xml_pieces, file))
    head = file.head(2**16).partition(b"<timestep")[0]
    return replace(table, roles=dict(zip(_ROLES, _ROLES))), _asked_for(head)


def _asked_for(head: bytes) -> Frame | None:
    """SUMO writes its settings at the top. Where both options are on, it obeys `geo`."""
    for option, frame in ((b"geo", Frame.DEGREES), (b"utm", Frame.UNSHIFTED)):
        if re.search(rb'(?i)<fcd-output\.%b value="(true|t|1|on|yes|x)"' % option, head):
            return frame
    return Frame.NETWORK if b"<fcd-output value=" in head else None


def as_sumo(table: Table) -> Table:
    """A table of SUMO's, less its empty time steps and pedestrians; any other as it is."""
    vehicles = _of_vehicles(table, private=False)
    return table if vehicles is None else _located(vehicles)


def as_sumo_privately(table: Table) -> Table:
    """The same, in metres, and with every row that has an edge and no lane as a pedestrian."""
    vehicles = _of_vehicles(table, private=True)
    return table if vehicles is None else SumoTable(**vars(vehicles)).in_frame(None)


def _of_vehicles(table: Table, private: bool) -> Table | None:
    names = [plain(name) for name in table.columns]
    column = {_PREFIX.sub("", name): at for at, name in enumerate(names)}
    marked = "timesteptime" in names or column.keys() >= {"angle", "pos", "slope"}
    if not marked or not column.keys() >= {*_ROLES}:
        return None
    telling = {name: at for name, at in column.items() if name in ("id", "type", "lane", "edge")}
    has_lanes = "lane" in column and (private or bool(table.sample[column["lane"]]))
    vehicles = partial(_vehicles_only, telling=telling, has_lanes=has_lanes)

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for piece in table.pieces({**dict.fromkeys(telling.values(), Read.WORD), **wanted}):
            elsewhere = piece.read_elsewhere and partial(vehicles, piece.read_elsewhere)
            yield replace(piece, read=partial(vehicles, piece.read), read_elsewhere=elsewhere)

    roles = {role: table.columns[column[role]] for role in _ROLES}
    return replace(table, pieces=pieces, roles=roles)


def _vehicles_only(read: Callable[[], Rows], telling: dict[str, int], has_lanes: bool) -> Rows:
    rows = read()

    def equals(name: str, word: bytes) -> Array:
        if name not in telling:
            return np.full(rows.count, word == b"")
        codes, words = byte_columns.distinct(rows.values[telling[name]])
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


def _located(table: Table, asked_for: Frame | None = None) -> Table:
    """The table, with the frame that its settings and its first fixes show."""
    fixes = _first_fixes(table)
    frame = asked_for
    if asked_for is None and _are_degrees(fixes, asked=False):
        frame = Frame.DEGREES
    elif asked_for is Frame.DEGREES and not _are_degrees(fixes, asked=True):
        frame = Frame.UNSHIFTED
    positions = fixes["x"].to_numpy(), fixes["y"].to_numpy()
    return SumoTable(**vars(table), first_positions=positions).in_frame(frame)


def _first_fixes(table: Table) -> pd.DataFrame:
    """From the first piece that has any. A time that is not a number is NaN."""
    at = {role: table.columns.index(table.roles[role]) for role in _ROLES}
    wanted = {at[role]: Read.NUMBER if role in ("x", "y") else Read.WORD for role in _ROLES}
    for piece in table.pieces(wanted):
        rows = piece.read()
        if rows.count:
            fixes = pd.DataFrame(
                {it: byte_columns.numbers_of(rows.values[at[it]]) for it in _ROLES[1:]}
            )
            fixes["id"] = byte_columns.distinct(rows.values[at["id"]])[0]
            placed = np.isfinite(fixes["x"] + fixes["y"])
            if placed.any():
                return fixes[placed]
    return pd.DataFrame(columns=_ROLES, dtype=float)


def _are_degrees(fixes: pd.DataFrame, asked: bool) -> bool:
    """Asking does not make them so: a network with no projection gives metres all the same."""
    x, y = fixes["x"].to_numpy(), fixes["y"].to_numpy()
    if not len(x):
        return asked
    # SUMO writes metres with 2 decimals and degrees with 6, but Parquet keeps all of them.
    fine = np.abs(np.append(x, y) - np.append(x, y).round(2)).max() > 2e-5
    if not (on_earth(x, y).all() and (asked or fine)):
        return False
    steps = fixes.groupby("id")[["time", "x", "y"]].diff()
    speeds = (np.hypot(steps["x"], steps["y"]) / steps["time"].abs()).to_numpy()
    speeds = speeds[np.isfinite(speeds) & (speeds > 0)]
    if len(speeds):  # not the fastest of all, which may have been teleported out of a jam
        return bool(np.quantile(speeds, 0.75) < _FASTEST_IN_DEGREES)
    return asked or bool(max(np.ptp(x), np.ptp(y)) < 2)  # no network is 2 m across
