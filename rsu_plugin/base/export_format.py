"""The formats that units are exported in."""

from __future__ import annotations

from enum import IntEnum
from pathlib import Path

from .errors import InputError
from .language import tr


class ExportFormat(IntEnum):
    """The file formats that `export` writes.

    Attributes:
        KML: Placemarks with their fields, for Google Earth and map apps. Ends in `.kml`.
        GPX: Waypoints, for navigation devices. Ends in `.gpx`.
        SUMO: An additional file for SUMO, which is also ms-van3t's `stations.xml`. Ends in `.xml`.
        VEINS: Lines for the `omnetpp.ini` of Veins. Ends in `.ini`.
        ARTERY: The static nodes of Artery. Ends in `.xml`.
        MOSAIC: The `rsus` of Eclipse MOSAIC's `mapping_config.json`. Ends in `.json`.
    """

    KML = 0
    GPX = 1
    SUMO = 2
    VEINS = 3
    ARTERY = 4
    MOSAIC = 5

    @property
    def label(self) -> str:
        """The name that a user reads."""
        return ("KML", "GPX", "SUMO / ms-van3t", "Veins", "Artery", "Eclipse MOSAIC")[self]

    @property
    def ending(self) -> str:
        """The extension of a file in this format."""
        return (".kml", ".gpx", ".xml", ".ini", ".xml", ".json")[self]


def format_of(path: Path, chosen: int | None) -> ExportFormat:
    """Return the chosen format, which the file name must fit, or else the name's own format."""
    fitting = [kind for kind in ExportFormat if kind.ending == path.suffix.lower()]
    if chosen is None and path.name.lower().endswith((".add.xml", ".poi.xml")):
        return ExportFormat.SUMO
    if chosen is None and len(fitting) == 1:
        return fitting[0]
    if chosen is None:
        raise InputError(
            tr(
                'The name "{name}" does not say which format is meant. Set FORMAT, or end the name '
                "in .kml, .gpx, .add.xml, .ini or .json.",
                name=path.name,
            )
        )
    wanted = ExportFormat(chosen)
    if wanted not in fitting:
        raise InputError(
            tr(
                'FORMAT is {format}, and other programs would not take "{name}" for that. End the '
                "name in {ending}, or choose another format.",
                format=wanted.label,
                name=path.name,
                ending=wanted.ending,
            )
        )
    return wanted
