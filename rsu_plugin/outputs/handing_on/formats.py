"""The choice of a writer for each format that units are exported in."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.export_format import ExportFormat
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import FilePath
from ...files.sumo_net import read_net
from . import simulators
from .gpx import gpx_lines
from .kml import kml_lines
from .on_network import OnNetwork, needs_network
from .stored_units import StoredUnits

_IN_DEGREES = {
    ExportFormat.KML: kml_lines,
    ExportFormat.GPX: gpx_lines,
    ExportFormat.MOSAIC: simulators.mosaic_lines,
}
_ON_A_NETWORK = {
    ExportFormat.SUMO: simulators.sumo_lines,
    ExportFormat.VEINS: simulators.veins_lines,
    ExportFormat.ARTERY: simulators.artery_lines,
}


def exported_lines(
    stored: StoredUnits, file_format: ExportFormat, sumo_net: FilePath | None, feedback: Feedback
) -> Iterator[str]:
    """Yield the lines of the units' file in this format."""
    if file_format not in (ExportFormat.KML, ExportFormat.GPX):
        stored.check_one_plan()
    if file_format in _IN_DEGREES:
        if sumo_net:
            feedback.warn(tr("SUMO_NET is not used: this format has longitudes and latitudes."))
        return _IN_DEGREES[file_format](stored)
    check_network(file_format, sumo_net)
    net = read_net(sumo_net) if sumo_net else None
    return _ON_A_NETWORK[file_format](stored, OnNetwork.of(stored, net, feedback))


def check_network(file_format: ExportFormat | None, sumo_net: FilePath | None) -> None:
    """Refuse a format that needs a network and has none. SUMO's own may do without."""
    if file_format in (ExportFormat.VEINS, ExportFormat.ARTERY) and not sumo_net:
        raise needs_network()
