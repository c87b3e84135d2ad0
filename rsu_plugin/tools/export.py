"""Export units."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..base.export_format import ExportFormat, format_of
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.number_style import in_plain_numbers
from ..base.settings import MAX_EXPORTED, FilePath, LayerInput, check_number
from ..files.atomic_write import staged, writing
from ..files.sumo_net import read_net
from ..files.vector import load_layer
from ..outputs.handing_on import simulators
from ..outputs.handing_on.gpx import gpx_lines
from ..outputs.handing_on.kml import kml_lines
from ..outputs.handing_on.on_network import OnNetwork
from ..outputs.handing_on.roster import Roster
from .checks import check_network
from .results import ExportResult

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


def export(
    rsus: LayerInput,
    output: FilePath,
    *,
    format: ExportFormat | None = None,  # noqa: A002
    sumo_net: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> ExportResult:
    """Write units for a map app, a navigation device or a simulator of vehicular networks.

    Args:
        rsus: The units, or any points: a path, a GeoDataFrame or a `Layer`. They are written in the
            order of their `rank` field, if they have one.
        output: The file to write. Its ending must be that of the format.
        format: Default: the one that `output` ends in, of `.kml`, `.gpx`, `.add.xml` (SUMO), `.ini`
            (Veins) and `.json` (Eclipse MOSAIC).
        sumo_net: The simulation's `.net.xml` file, which SUMO, Veins and Artery need. For SUMO,
            units with no CRS can do without.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The file that was written.

    Raises:
        InputError: An input cannot be used, the name does not fit the format, no unit is on the
            network, or a simulator would get several plans at once.
        LimitError: There are more than 100,000 units.
        OutputError: The file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_number("FORMAT", format, -1, int(max(ExportFormat)))
    with staged(rsus, sumo_net) as staging:
        path, chosen = staging.path_for(output), format_of(Path(output), format)
        roster = Roster.of(load_layer(rsus), MAX_EXPORTED, feedback)
        lines = _lines(roster, chosen, sumo_net, feedback)
        roster.warn_if_moved(feedback)
        with (
            writing(output),
            in_plain_numbers(),
            path.open("w", encoding="utf-8", newline="\n") as file,
        ):
            for done, line in enumerate(filter(None, lines)):
                if done % 1000 == 0:
                    feedback.step(done / len(roster))
                file.write(line + "\n")
        feedback.step(1)
    feedback.info(
        tr("Units written for {format}: {count:,}.", format=chosen.label, count=len(roster))
    )
    if chosen is ExportFormat.VEINS:
        feedback.info(tr("In the scenario's NED file, declare rsu[{count}].", count=len(roster)))
    return ExportResult(Path(output).expanduser())


def _lines(
    roster: Roster, chosen: ExportFormat, sumo_net: FilePath | None, feedback: Feedback
) -> Iterator[str]:
    if chosen not in (ExportFormat.KML, ExportFormat.GPX):
        roster.check_one_plan()
    if chosen in _IN_DEGREES:
        if sumo_net:
            feedback.warn(tr("SUMO_NET is not used: this format has longitudes and latitudes."))
        return _IN_DEGREES[chosen](roster)
    check_network(chosen, sumo_net)
    net = read_net(sumo_net) if sumo_net else None
    return _ON_A_NETWORK[chosen](roster, OnNetwork.of(roster, net, feedback))
