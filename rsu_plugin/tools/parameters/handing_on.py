"""The parameters of the tools that hand a plan on."""

from ...base.export_format import ExportFormat
from ...base.language import tr
from .area import BUILDINGS, KEEP_CLASSES, NAME_FIELD, ROADS
from .model import Parameter, Type

_RSUS = Parameter(
    "RSUS",
    Type.POINTS,
    tr("Roadside units"),
    tr("A plan, or any points. They are taken in order of their rank field if they have one."),
    required=True,
)

EXPORT = (
    _RSUS,
    Parameter(
        "FORMAT",
        Type.CHOICE,
        tr("Format"),
        tr(
            "When empty, the ending of the file decides: .kml, .gpx, .add.xml for SUMO, .ini for "
            "Veins, or .json for Eclipse MOSAIC."
        ),
        options=tuple(it.label for it in ExportFormat),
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
        kinds=tuple(f"{it.label} (*{it.ending})" for it in ExportFormat),
    ),
)

SITE_SHEETS = (
    _RSUS,
    ROADS.but(help=tr("Drawn on the maps, with their names. Units with no street get theirs.")),
    BUILDINGS.but(help=tr("Drawn on the maps.")),
    Parameter(
        "FOOTPRINTS",
        Type.POLYGONS,
        tr("Footprints"),
        tr(
            "The footprints of the same plan. When empty, a unit's range or cell is drawn, or its "
            "reach among the buildings if it was planned among them."
        ),
    ),
    Parameter(
        "TITLE", Type.TEXT, tr("Title"), tr("Printed on every page. When empty: Roadside units.")
    ),
    NAME_FIELD,
    KEEP_CLASSES,
    Parameter(
        "OUTPUT",
        Type.FILE_OUT,
        tr("Site sheets"),
        tr("A PDF in A4: an overview, and then a page for each unit."),
        required=True,
        kinds=("PDF (*.pdf)",),
    ),
)
