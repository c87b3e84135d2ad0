"""GPX files. Each track is a vehicle. Waypoints and routes are not fixes, and are skipped."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ....base.language import tr_later
from ....geo.projection import WGS84
from ...archives import File
from ..byte_columns import MAX_WORD
from ..file_head import FileHead
from ..table import Piece, Table, Wanted, own_id, rows_of, streamed_table
from . import xml_stream

WAYPOINT = tr_later("waypoint or route point, not part of a track")
#: `track` is the file's name with the track's number, and `name` is the track's own name.
_COLUMNS = ["track", "name", "time", "lon", "lat"]


def try_gpx(head: FileHead) -> Table | None:
    """Open a GPX file, or return None for any other format."""
    if head.xml_root != "gpx":
        return None
    table = streamed_table(head.file.name, _COLUMNS, partial(_pieces, head.file))
    time = "time" if table.sample[_COLUMNS.index("time")] else "none"
    return replace(table, crs=WGS84, roles={"id": "track", "time": time, "x": "lon", "y": "lat"})


def _pieces(file: File, wanted: Wanted) -> Iterator[Piece]:
    tracks, first = _Tracks(file.name), 1
    for done in xml_stream.parse(file, tracks.start, end=tracks.end, text=tracks.text):
        rows = rows_of(tracks.rows, wanted, Counter({WAYPOINT: tracks.waypoints}))
        yield Piece.ready(replace(rows, continues=np.array(tracks.continues)), first, done)
        first += len(tracks.rows)
        tracks.rows, tracks.continues, tracks.waypoints = [], [], 0


@dataclass
class _Tracks:
    file: str
    rows: list[tuple[str | None, ...]] = field(default_factory=list)
    continues: list[int] = field(default_factory=list)
    waypoints: int = 0
    _continues: int = 0
    _number: int = 0
    #: The open elements, the last point's attributes, and the text of `name` and `time`.
    _open: list[str] = field(default_factory=lambda: [""])
    _point: dict[str, str] = field(default_factory=dict)
    _texts: dict[str, str] = field(default_factory=lambda: {"name": "", "time": ""})

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(name := tag.rpartition(":")[2])
        if name == "trkpt":
            self._point, self._texts["time"] = attributes, ""
        elif name == "trk":
            self._number, self._texts["name"], self._continues = self._number + 1, "", 0
        elif name in ("wpt", "rtept"):
            self.waypoints += 1

    def text(self, data: str) -> None:
        parent, name = self._open[-2:]
        wanted = (parent, name) in (("trkpt", "time"), ("trk", "name"))
        if wanted and len(self._texts[name]) <= MAX_WORD:
            self._texts[name] += data

    def end(self, _tag: str) -> None:
        name = self._open.pop()
        if name == "trkseg":
            self._continues = 0
        elif name == "trkpt":
            self.continues.append(self._continues)
            self._continues = 1
            place = self._point.get("lon"), self._point.get("lat")
            track = own_id(self.file, str(self._number))
            self.rows.append((track, self._texts["name"], self._texts["time"], *place))
