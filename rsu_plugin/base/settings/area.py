"""The settings that say where units may go, and what each covers."""

from __future__ import annotations

from dataclasses import dataclass

from ..language import tr
from .inputs import LayerInput, RoadsInput
from .parameter import Heading, Settings, Type, block, setting

#: The default and the largest radio range, in metres.
DEFAULT_RANGE, MAX_RANGE = 300.0, 50_000
#: The limits of a link budget, in decibels. With the lowest, a radio reaches about a metre.
LINK_BUDGETS = (48, 200)


class _Default(float):
    """A default value that can be told apart from the same number given by the user."""


def is_given(value: float) -> bool:
    """Tell whether the user set `cell_size` or `link_budget`, which units may record too."""
    return not isinstance(value, _Default)


@block
@dataclass(frozen=True)
class Area(Settings):
    """The study area and its zones: cells, or discs around `sites`.

    A layer is a path, a GeoDataFrame or a `Layer`. `roads` may also be an osmnx graph or its
    GraphML file, an OpenStreetMap file or a SUMO network. Empty is None.
    """

    roads: RoadsInput | None = setting(
        Type.LINES,
        tr("Roads"),
        tr(
            "A line layer, or a file of OpenStreetMap, osmnx or SUMO. Only cells that a road "
            "crosses are kept, and units are put on a road. Without roads the grid covers the "
            "traces."
        ),
    )
    grid: LayerInput | None = setting(
        Type.POLYGONS,
        tr("Grid"),
        tr(
            "A ready grid, from Build grid or from Create grid, in place of a new one. Delete "
            "cells to make the study area smaller."
        ),
        under=Heading.AREA,
    )
    cell_size: float = setting(
        Type.NUMBER,
        tr("Cell size (m)"),
        tr("The side of a square cell. One unit covers one cell."),
        default=_Default(250),
        minimum=0,
    )
    divisions: int | None = setting(
        Type.INTEGER,
        tr("Divisions"),
        tr(
            "Divide the bounding box into this many rows and columns, in place of using the cell "
            "size."
        ),
        minimum=1,
        under=Heading.AREA,
    )
    crs: str | None = setting(
        Type.CRS,
        tr("CRS of the grid"),
        tr(
            "A projected CRS. When empty: the input's own if it is in true metres, else the local "
            "UTM zone."
        ),
        under=Heading.AREA,
    )
    sites: LayerInput | None = setting(
        Type.POINTS,
        tr("Candidate sites"),
        tr(
            "Signals or poles where a unit can be mounted. A disc around each site is then used in "
            "place of grid cells."
        ),
    )
    site_id_field: str | None = setting(
        Type.FIELD,
        tr("Site id field"),
        tr(
            "A field with a different value for each site. When empty: site_id, else fid, else the "
            "row number."
        ),
        parent="SITES",
        under=Heading.SITES,
    )
    range: float | None = setting(
        Type.NUMBER,
        tr("Radio range (m)"),
        tr("How far a unit at a site reaches. 300 m when empty."),
        minimum=0,
        maximum=MAX_RANGE,
    )
    range_field: str | None = setting(
        Type.FIELD,
        tr("Range field"),
        tr("Each site's own range in metres. Where it is empty, the radio range applies."),
        parent="SITES",
        under=Heading.SITES,
    )
    oneway_field: str | None = setting(
        Type.FIELD,
        tr("One-way field of the roads"),
        tr(
            "For routing: yes or 1 along the line, -1 against it, and no, 0 or empty for both ways."
        ),
        parent="ROADS",
        under=Heading.ROADS,
    )
    speed_field: str | None = setting(
        Type.FIELD,
        tr("Speed field of the roads"),
        tr(
            "For routing: km/h, or as in OpenStreetMap, such as 30 mph. "
            "Roads without a speed get "
            "the usual one of their class, or else 40 km/h."
        ),
        parent="ROADS",
        under=Heading.ROADS,
    )
    buildings: LayerInput | None = setting(
        Type.POLYGONS,
        tr("Buildings"),
        tr(
            "A unit at a site then covers only as much of its disc as its signal reaches through "
            "the buildings. Not for grid cells. Heights, terrain and reflections are not modelled."
        ),
    )
    link_budget: float = setting(
        Type.NUMBER,
        tr("Link budget (dB)"),
        tr(
            "With buildings: how much the signal may lose on its way. 108 dB is 23 dBm sent and "
            "-85 dBm needed."
        ),
        default=_Default(108),
        optional=True,
        minimum=LINK_BUDGETS[0],
        maximum=LINK_BUDGETS[1],
        under=Heading.SITES,
    )
    study_area: LayerInput | None = setting(
        Type.POLYGONS,
        tr("Study area"),
        tr(
            "A district, for example. Only vehicles that enter it are counted, and new units are "
            "put only inside it. Existing units outside it still cover."
        ),
        under=Heading.AREA,
    )
    name_field: str | None = setting(
        Type.FIELD,
        tr("Name field of the roads"),
        tr("Gives each unit its street. When empty, it is guessed from the names of the fields."),
        parent="ROADS",
        under=Heading.ROADS,
    )
    keep_classes: str | None = setting(
        Type.TEXT,
        tr("Other classes of roads to keep"),
        tr(
            "Footways, rails and other lines that no car drives on are left out. To keep some, "
            "list their classes, such as tram,busway, or write all."
        ),
        under=Heading.ROADS,
    )
