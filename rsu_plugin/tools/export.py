"""The tool that writes units in the formats of other programs."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..base.export_format import ExportFormat, format_of
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.number_style import in_plain_numbers
from ..base.settings import FilePath, LayerInput
from ..base.settings.parameter import Parameter, Type
from .common import parameters as shared
from .common.tool import Group, Tool, describe_result

#: The most units in one file.
MAX_EXPORTED = 100_000


def _check_format(
    in_dialog: bool,
    output: object = None,
    format: ExportFormat | None = None,  # noqa: A002
    sumo_net: FilePath | None = None,
) -> None:
    from ..outputs.handing_on.formats import check_network

    if in_dialog:  # a run first makes sure that the output is no input
        check_network(format_of(output, format) if isinstance(output, Path) else format, sumo_net)


TOOL = Tool(
    id="export",
    command="export",
    group=Group.HANDON,
    title=tr("Export units"),
    about=(
        tr("Writes units for a map app, a navigation device or a simulator of vehicular networks."),
        tr(
            "KML and GPX name each unit by its number and street. SUMO, ms-van3t, Veins and Artery "
            "get positions on the simulation's network, so give that too. Eclipse MOSAIC gets "
            "latitudes and longitudes."
        ),
    ),
    example="RSUS=units.gpkg FORMAT=0 OUTPUT=units.kml",
    keywords=tr_later("kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic"),
    declared=(
        shared.RSUS,
        Parameter(
            "FORMAT",
            Type.CHOICE,
            tr("Format"),
            tr(
                "When empty, the ending of the file decides: .kml, .gpx, .add.xml for SUMO, .ini "
                "for Veins, or .json for Eclipse MOSAIC."
            ),
            choices=ExportFormat,
            options=tuple(kind.label for kind in ExportFormat),
        ),
        Parameter(
            "SUMO_NET",
            Type.FILE,
            tr("SUMO network"),
            tr("For SUMO, Veins and Artery: the .net.xml file of the simulation."),
        ),
        Parameter(
            "OUTPUT",
            Type.FILE_OUT,
            tr("Exported units"),
            tr("The file to write. Its ending must be that of the format."),
            required=True,
            parent="FORMAT",
            kinds=tuple(f"{kind.label} (*{kind.ending})" for kind in ExportFormat),
        ),
    ),
    checks=(_check_format,),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class ExportResult:
    """What `export` returns."""

    output: Path


@TOOL.runs
def export(
    rsus: LayerInput,
    output: FilePath,
    *,
    format: ExportFormat | None = None,  # noqa: A002
    sumo_net: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> ExportResult:
    """Write units for a map app, a navigation device or a simulator of vehicular networks."""
    from ..files.vector import load_layer
    from ..files.writing.atomic_write import staged, writing
    from ..outputs.handing_on.formats import exported_lines
    from ..outputs.handing_on.stored_units import StoredUnits

    with staged(rsus, sumo_net) as staging:
        path, chosen = staging.path_for(output), format_of(Path(output), format)
        stored = StoredUnits.of(load_layer(rsus), MAX_EXPORTED, feedback)
        lines = exported_lines(stored, chosen, sumo_net, feedback)
        stored.warn_if_moved(feedback)
        with (
            writing(output),
            in_plain_numbers(),
            path.open("w", encoding="utf-8", newline="\n") as file,
        ):
            for done, line in enumerate(filter(None, lines)):
                if done % 1000 == 0:
                    feedback.step(done / len(stored))
                file.write(line + "\n")
        feedback.step(1)
    feedback.info(
        tr("Units written for {format}: {count:,}.", format=chosen.label, count=len(stored))
    )
    if chosen is ExportFormat.VEINS:
        feedback.info(tr("In the scenario's NED file, declare rsu[{count}].", count=len(stored)))
    return ExportResult(Path(output).expanduser())
