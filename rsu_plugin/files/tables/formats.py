"""The list of the readers of each format. A new format is one file, and one line here."""

from __future__ import annotations

from typing import Callable

from ...base.feedback import Feedback
from ..archives import File
from .binary.gdal_layers import try_vector_file
from .binary.geopackage import try_geopackage
from .binary.parquet import try_parquet
from .binary.xlsx import try_workbook
from .file_head import FileHead
from .json.records import try_json
from .other_files import refuse_prose, refuse_unread_formats
from .table import Table
from .text.delimited import open_delimited
from .text.nmea import try_nmea
from .text.ns2 import try_ns2
from .text.pneuma import try_pneuma
from .text.vissim import try_vissim
from .xml.gpx import try_gpx
from .xml.kml import try_kml
from .xml.sumo import as_sumo, try_sumo_xml

#: The readers, in the order in which they are tried. Each returns None for another format.
_READERS: tuple[Callable[[FileHead], Table | None], ...] = (
    try_json,
    refuse_prose,
    try_geopackage,
    try_vector_file,
    try_parquet,
    try_workbook,
    try_sumo_xml,
    try_gpx,
    try_kml,
    refuse_unread_formats,
    try_vissim,
    try_pneuma,
    try_ns2,
    try_nmea,
)


def open_file(file: File, feedback: Feedback) -> Table:
    """Open a file as a table, as delimited text if no other format fits. May raise `NoTraces`."""
    head = FileHead.of(file, feedback)
    table = next(filter(None, (read(head) for read in _READERS)), None)
    return table or as_sumo(open_delimited(file, whole=head.whole))
