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
#: The columns that tell a vehicle from a pedestrian or an empty time step.
_KIND_COLUMNS = ("id", "type", "lane", "edge")
#: The highest speed in degrees a second. It is over 1 km a second, or 1 cm if the units are metres.
_FASTEST_IN_DEGREES = 0.01


class Frame(Enum):
    """The coordinate frame of SUMO's x and y."""

    NETWORK = auto()
    #: Metres without the network's offset, from `fcd-output.utm`, or `.geo` with no projection.
    UNSHIFTED = auto()
    DEGREES = auto()


@dataclass(frozen=True)
class SumoTable(Table):
    """Floating car data, with what it tells of its own coordinates."""

    #: The frame, or None for metres of either kind: CSV and Parquet do not keep SUMO's settings.
    frame: Frame | None = None
    first_positions: tuple[Array, Array] | None = None

    def in_frame(self, frame: Frame | None) -> SumoTable:
        """Return the same table, with its coordinates taken to be in this frame."""
        in_degrees = frame is Frame.DEGREES
        crs = WGS84 if in_degrees else None
        return replace(self, frame=frame, crs=crs, in_metres=not in_degrees)


def frame_note(frame: Frame | None) -> str:
    """Return the note for the log on floating car data in this frame."""
    if frame is Frame.DEGREES:
        return tr("SUMO floating car data, in degrees: WGS 84 is assumed.")
    if frame is Frame.UNSHIFTED:
        return tr("SUMO floating car data, in metres without the network's offset.")
    return tr("SUMO floating car data, in network coordinates, which SUMO_NET places on the map.")


def try_sumo_xml(head: FileHead) -> Table | None:
    """Open SUMO's `fcd-export` XML, or return None for any other format."""
    return _with_frame(*_open_xml(head.file)) if head.xml_root == "fcd-export" else None


def open_sumo_xml_privately(head: FileHead) -> Table | None:
    """Open SUMO's `fcd-export` XML in the frame that its settings alone give. Else return None."""
    if head.xml_root != "fcd-export":
        return None
    table, frame = _open_xml(head.file)
    return SumoTable(**vars(table)).in_frame(frame)


def _open_xml(file: File) -> tuple[Table, Frame | None]:
    table = streamed_table(file.name, list(COLUMNS), partial(xml_pieces, file))
    head = file.head(2**16).partition(b"<timestep")[0]
    return replace(table, roles=dict(zip(_ROLES, _ROLES))), _requested_frame(head)


def _requested_frame(head: bytes) -> Frame | None:
    """Return the frame that the settings at the top ask for. With both options, `geo` wins."""
    for option, frame in ((b"geo", Frame.DEGREES), (b"utm", Frame.UNSHIFTED)):
        if re.search(rb'(?i)<fcd-output\.%b value="(true|t|1|on|yes|x)"' % option, head):
            return frame
    return Frame.NETWORK if b"<fcd-output value=" in head else None


def as_sumo(table: Table) -> Table:
    """Return a SUMO table without its empty time steps and pedestrians, and any other unchanged."""
    vehicles = _of_vehicles(table, private=False)
    return table if vehicles is None else _with_frame(vehicles)


def as_sumo_privately(table: Table) -> Table:
    """Return a SUMO table in metres and with only its vehicles, and any other table unchanged.

    Every row that has an edge and no lane counts as a pedestrian, whatever the other rows hold.
    """
    vehicles = _of_vehicles(table, private=True)
    return table if vehicles is None else SumoTable(**vars(vehicles)).in_frame(None)


def _of_vehicles(table: Table, private: bool) -> Table | None:
    names = [plain(name) for name in table.columns]
    column = {_PREFIX.sub("", name): at for at, name in enumerate(names)}
    marked = "timesteptime" in names or column.keys() >= {"angle", "pos", "slope"}
    if not marked or not column.keys() >= {*_ROLES}:
        return None
    kind_columns = {name: at for name, at in column.items() if name in _KIND_COLUMNS}
    has_lanes = "lane" in column and (private or bool(table.sample[column["lane"]]))
    vehicles = partial(_vehicles_only, kind_columns=kind_columns, has_lanes=has_lanes)

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for piece in table.pieces({**dict.fromkeys(kind_columns.values(), Read.WORD), **wanted}):
            elsewhere = piece.read_elsewhere and partial(vehicles, piece.read_elsewhere)
            yield replace(piece, read=partial(vehicles, piece.read), read_elsewhere=elsewhere)

    roles = {role: table.columns[column[role]] for role in _ROLES}
    return replace(table, pieces=pieces, roles=roles)


def _vehicles_only(read: Callable[[], Rows], kind_columns: dict[str, int], has_lanes: bool) -> Rows:
    rows = read()

    def equals(name: str, word: bytes) -> Array:
        if name not in kind_columns:
            return np.full(rows.count, word == b"")
        codes, words = byte_columns.distinct(rows.values[kind_columns[name]])
        return (words == word)[codes]

    empty = equals("id", b"")
    # A person has an edge and no lane. So has every vehicle of a mesoscopic run.
    laneless = equals("lane", b"")
    on_foot = laneless & ~equals("edge", b"") & (has_lanes or not laneless.all())
    on_foot |= equals("type", b"DEFAULT_PEDTYPE")
    kept = ~empty & ~on_foot
    dropped = {EMPTY_STEP: int(empty.sum()), PEDESTRIAN: int((on_foot & ~empty).sum())}
    skipped = rows.skipped + Counter(dropped)
    columns = {at: values[kept] for at, values in rows.values.items()}
    return Rows(int(kept.sum()), columns, skipped=skipped)


def _with_frame(table: Table, requested: Frame | None = None) -> Table:
    """Return the table with the frame that its settings and its first fixes show."""
    fixes = _first_fixes(table)
    frame = requested
    if requested is None and _are_degrees(fixes, asked=False):
        frame = Frame.DEGREES
    elif requested is Frame.DEGREES and not _are_degrees(fixes, asked=True):
        frame = Frame.UNSHIFTED
    positions = fixes["x"].to_numpy(), fixes["y"].to_numpy()
    return SumoTable(**vars(table), first_positions=positions).in_frame(frame)


def _first_fixes(table: Table) -> pd.DataFrame:
    """Return the fixes of the first piece that has any. A time that is not a number is NaN."""
    at = {role: table.columns.index(table.roles[role]) for role in _ROLES}
    wanted = {at[role]: Read.NUMBER if role in ("x", "y") else Read.WORD for role in _ROLES}
    for piece in table.pieces(wanted):
        rows = piece.read()
        if rows.count:
            fixes = pd.DataFrame(
                {role: byte_columns.numbers_of(rows.values[at[role]]) for role in _ROLES[1:]}
            )
            fixes["id"] = byte_columns.distinct(rows.values[at["id"]])[0]
            placed = np.isfinite(fixes["x"] + fixes["y"])
            if placed.any():
                return fixes[placed]
    return pd.DataFrame(columns=_ROLES, dtype=float)


def _are_degrees(fixes: pd.DataFrame, asked: bool) -> bool:
    """Tell whether the fixes are in degrees. With no projection they are metres, even if asked."""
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
