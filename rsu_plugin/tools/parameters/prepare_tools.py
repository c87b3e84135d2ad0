"""The parameters of the tools that prepare data."""

from ...base.addresses import NOMINATIM, OVERPASS
from ...base.language import tr
from ...base.settings import DEFAULT_INTERVAL, DEFAULT_TIMEOUT
from .area import (
    CELL_SIZE,
    CRS,
    DIVISIONS,
    KEEP_CLASSES,
    ROAD_FIELDS,
    ROADS,
)
from .headings import Heading
from .model import Parameter, Type

BUILD_GRID = (
    ROADS.but(required=True, help=tr("Any line layer. Only cells that a line crosses are kept.")),
    CELL_SIZE,
    DIVISIONS,
    CRS,
    KEEP_CLASSES,
    Parameter(
        "OUTPUT",
        Type.POLYGONS_OUT,
        tr("Grid"),
        tr("One polygon for each cell, with its id, row, column and metres of road."),
        required=True,
    ),
)

MAKE_SITES = (
    ROADS.but(
        required=True,
        help=tr("Any line layer. Its lines need not be split at junctions."),
    ),
    Parameter(
        "SPACING",
        Type.NUMBER,
        tr("Spacing along roads (m)"),
        tr(
            "Adds sites along the roads, so that none is further than this from the next. When "
            "empty: intersections only."
        ),
        minimum=0,
    ),
    KEEP_CLASSES,
    Parameter(
        "OUTPUT",
        Type.POINTS_OUT,
        tr("Sites"),
        tr("One point for each site, with its site_id, and kind = intersection or road."),
        required=True,
    ),
)

OSM_ROADS = (
    Parameter(
        "PLACE",
        Type.TEXT,
        tr("Place"),
        tr("The name of a town or district, such as Esch-sur-Alzette, Luxembourg."),
    ),
    Parameter(
        "EXTENT",
        Type.EXTENT,
        tr("Extent"),
        tr("A box, written as west,east,south,north. With a file, only this part of it is read."),
    ),
    Parameter(
        "OSM_FILE",
        Type.FILE,
        tr("OSM file"),
        tr("An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network."),
    ),
    Parameter(
        "NOMINATIM_URL",
        Type.TEXT,
        tr("Nominatim server"),
        tr("The server that finds the place."),
        default=NOMINATIM,
        advanced=True,
        heading=Heading.DOWNLOAD,
    ),
    Parameter(
        "OVERPASS_URL",
        Type.TEXT,
        tr("Overpass server"),
        tr("The server that gives the roads, without /interpreter at the end."),
        default=OVERPASS,
        advanced=True,
        heading=Heading.DOWNLOAD,
    ),
    Parameter(
        "TIMEOUT",
        Type.NUMBER,
        tr("Time limit (s)"),
        tr("How long the whole download may take."),
        default=DEFAULT_TIMEOUT,
        minimum=0,
        advanced=True,
        heading=Heading.DOWNLOAD,
    ),
    Parameter(
        "CACHE_FOLDER",
        Type.FILE,
        tr("Cache folder"),
        tr(
            "Where downloads are kept. Delete its files to download again. In QGIS the default is "
            "cache/rsu_planner in the user profile."
        ),
        advanced=True,
        heading=Heading.DOWNLOAD,
    ),
    Parameter(
        "OUTPUT",
        Type.LINES_OUT,
        tr("Roads"),
        tr("The drivable roads, with class, name, one-way, speed, road number and lanes."),
        required=True,
    ),
    Parameter(
        "JUNCTIONS",
        Type.POINTS_OUT,
        tr("Junctions"),
        tr("One point for each intersection, with signal = 1 where it has traffic lights."),
        usual=True,
    ),
    Parameter(
        "BUILDINGS",
        Type.POLYGONS_OUT,
        tr("Buildings"),
        tr(
            "The outlines of the buildings, with their courtyards. They make a download far larger."
        ),
    ),
)

SIMULATE = (
    ROADS.but(required=True, help=tr("Any line layer. Its lines need not be split at junctions.")),
    Parameter(
        "VEHICLES",
        Type.INTEGER,
        tr("Number of trips"),
        tr("5,000 when empty. With desire lines, their trips are rescaled to this if it is set."),
        minimum=1,
    ),
    Parameter(
        "DEMAND",
        Type.LINES,
        tr("Desire lines"),
        tr("Lines from origin to destination, in place of the gravity model."),
    ),
    Parameter(
        "TRIPS_FIELD",
        Type.FIELD,
        tr("Trips field"),
        tr(
            "The trips of each desire line. When empty: a field named trips, or else one trip for "
            "each line."
        ),
        parent="DEMAND",
    ),
    *(parameter.but(advanced=False) for parameter in ROAD_FIELDS),
    KEEP_CLASSES,
    Parameter(
        "INTERVAL",
        Type.NUMBER,
        tr("Time between fixes (s)"),
        tr("How often each vehicle reports its position."),
        default=DEFAULT_INTERVAL,
        minimum=0,
        advanced=True,
    ),
    Parameter(
        "SEED",
        Type.INTEGER,
        tr("Random seed"),
        tr("The same seed gives the same traffic."),
        default=1,
        minimum=0,
        advanced=True,
    ),
    Parameter(
        "OUTPUT",
        Type.POINTS_OUT,
        tr("Simulated fixes"),
        tr("One point for each fix, with the vehicle, the time, and source = simulated."),
        required=True,
    ),
)
