"""Formats that hold traces, but that we do not read.

They stop the run even among other files, since a plan without their vehicles would mislead.
"""

from __future__ import annotations

import re

from ...base.errors import InputError
from ...base.language import tr
from .glimpse import Glimpse

#: A FeedMessage starts with its header, and that with the version of the standard.
_GTFS_REALTIME = re.compile(rb"\n.\n(\x03[12]\.\d|\x01[12])[\x10\x12\x18]", re.DOTALL)


def refuse_unread_formats(start: Glimpse) -> None:
    """Name the format, and the way to convert it."""
    if _GTFS_REALTIME.match(start.head):
        kind = tr("a GTFS-realtime feed in binary form (protobuf)")
        remedy = tr(
            "Convert it to JSON, for example with the Python package gtfs-realtime-bindings and "
            "MessageToJson."
        )
    elif start.xml_root == "events" and re.search(rb"<event\s[^>]*time=", start.text):
        kind = tr("a MATSim events file, which names links and not positions")
        remedy = tr(
            'Join its "entered link" events to the coordinates in the network file, for example '
            "with the Python package matsim-tools, and save vehicle, time, x and y as CSV."
        )
    elif start.file.suffix == ".movements" or _has_waypoint_rows(start.text):
        kind = tr("a BonnMotion scenario, with all the waypoints of a node in one row")
        remedy = tr('Convert it with "bm NSFile -f SCENARIO", and use the .ns_movements file.')
    else:
        return
    raise InputError(
        tr(
            'File "{name}" is {kind}. This format is not read. {remedy} To leave the file out, '
            "give TRACE_FILES a pattern that does not match it.",
            name=start.file.name,
            kind=kind,
            remedy=remedy,
        )
    )


def _has_waypoint_rows(head: bytes) -> bool:
    """Whether each row is "time x y", several times over, with times that rise from 0."""
    if not head.startswith(b"0.0 "):
        return False
    rows = [line.split() for line in head.split(b"\n")[:20] if line.strip()]
    if len(rows) > 1 or len(rows[0]) > 300:
        rows[-1] = rows[-1][: max((len(rows[-1]) - 1) // 3 * 3, 0)]  # which may be cut short
    if not all(re.fullmatch(rb"-?\d+\.\d+(E-?\d+)?", word) for row in rows for word in row):
        return False
    times = [[float(word) for word in row[::3]] for row in rows if row]
    rising = all(row[0] == 0 and row == sorted(set(row)) for row in times)
    return rising and not any(len(row) % 3 for row in rows) and max(map(len, times), default=0) > 2
