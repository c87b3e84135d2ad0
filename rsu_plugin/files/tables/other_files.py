"""The checks that refuse files with no traces, and traces in a format that is not read."""

from __future__ import annotations

import re

from ...base.errors import InputError
from ...base.language import tr
from .file_head import FileHead
from .table import NoTraces

_PROSE_SUFFIXES = (".md", ".rst", ".pdf", ".html", ".htm", ".docx", ".json", ".qml", ".qgs", ".qgz")
_PROSE_NAME = re.compile(r"(read_?me|licen[cs]e|copying|notice|changelog)(\.\w+)?", re.IGNORECASE)
#: A FeedMessage starts with its header, and that with the version of the standard.
_GTFS_REALTIME = re.compile(rb"\n.\n(\x03[12]\.\d|\x01[12])[\x10\x12\x18]", re.DOTALL)


def refuse_prose(head: FileHead) -> None:
    """Raise `NoTraces` for an empty file, or for a document such as a README."""
    if not head.data.strip():
        raise NoTraces(tr("it is empty"))
    name = head.file.name.rpartition("/")[2]
    named = head.file.suffix in _PROSE_SUFFIXES or _PROSE_NAME.fullmatch(name)
    if named and b'"FeatureCollection"' not in head.data:
        raise NoTraces(tr("it is not a table of positions"))


def refuse_unread_formats(head: FileHead) -> None:
    """Refuse XML that no reader has taken, and traces that must be converted first.

    Such traces stop the run even among other files, since a plan without them would mislead.
    """
    if _GTFS_REALTIME.match(head.data):
        kind = tr("a GTFS-realtime feed in binary form (protobuf)")
        remedy = tr(
            "Convert it to JSON, for example with the Python package gtfs-realtime-bindings and "
            "MessageToJson."
        )
    elif head.xml_root == "events" and re.search(rb"<event\s[^>]*time=", head.text):
        kind = tr("a MATSim events file, which names links and not positions")
        remedy = tr(
            'Join its "entered link" events to the coordinates in the network file, for example '
            "with the Python package matsim-tools, and save vehicle, time, x and y as CSV."
        )
    elif head.file.suffix == ".movements" or _has_waypoint_rows(head.text):
        kind = tr("a BonnMotion scenario, with all the waypoints of a node in one row")
        remedy = tr('Convert it with "bm NSFile -f SCENARIO", and use the .ns_movements file.')
    elif head.xml_root is not None:
        raise NoTraces(tr("it is XML, but not GPX, KML or SUMO floating car data"))
    else:
        return
    raise InputError(
        tr(
            'File "{name}" is {kind}. This format is not read. {remedy} To leave the file out, '
            "give TRACE_FILES a pattern that does not match it.",
            name=head.file.name,
            kind=kind,
            remedy=remedy,
        )
    )


def _has_waypoint_rows(head: bytes) -> bool:
    """Tell whether each row is "time x y", several times over, with times that rise from 0."""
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
