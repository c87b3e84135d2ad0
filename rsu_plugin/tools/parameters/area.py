"""The area block."""

from ...base.language import tr
from ...base.settings import LINK_BUDGETS, MAX_RANGE, Area
from .headings import Heading
from .model import Parameter, Type

ROADS = Parameter(
    "ROADS",
    Type.LINES,
    tr("Roads"),
    tr(
        "Only cells that a road crosses are kept, and units are put on a road. Without roads the "
        "grid covers the traces."
    ),
    heading=Heading.ROADS,
)
CELL_SIZE = Parameter(
    "CELL_SIZE",
    Type.NUMBER,
    tr("Cell size (m)"),
    tr("The side of a square cell. One unit covers one cell."),
    default=float(Area.cell_size),
    minimum=0,
)
DIVISIONS = Parameter(
    "DIVISIONS",
    Type.INTEGER,
    tr("Divisions"),
    tr("Divide the bounding box into this many rows and columns, in place of using the cell size."),
    minimum=1,
    advanced=True,
    heading=Heading.AREA,
)
CRS = Parameter(
    "CRS",
    Type.CRS,
    tr("CRS of the grid"),
    tr(
        "A projected CRS. When empty: the input's own if it is in true metres, else the local UTM "
        "zone."
    ),
    advanced=True,
    heading=Heading.AREA,
)
GRID = Parameter(
    "GRID",
    Type.POLYGONS,
    tr("Grid"),
    tr(
        "A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to "
        "make the study area smaller."
    ),
    advanced=True,
    heading=Heading.AREA,
)
SITES = Parameter(
    "SITES",
    Type.POINTS,
    tr("Candidate sites"),
    tr(
        "Signals or poles where a unit can be mounted. A disc around each site is then used in "
        "place of grid cells."
    ),
    heading=Heading.SITES,
)
SITE_ID_FIELD = Parameter(
    "SITE_ID_FIELD",
    Type.FIELD,
    tr("Site id field"),
    tr(
        "A field with a different value for each site. When empty: site_id, else fid, else the "
        "row number."
    ),
    parent="SITES",
    advanced=True,
    heading=Heading.SITES,
)
RANGE = Parameter(
    "RANGE",
    Type.NUMBER,
    tr("Radio range (m)"),
    tr("How far a unit at a site reaches. 300 m when empty."),
    minimum=0,
    maximum=MAX_RANGE,
    heading=Heading.SITES,
)
RANGE_FIELD = Parameter(
    "RANGE_FIELD",
    Type.FIELD,
    tr("Range field"),
    tr("Each site's own range in metres. Where it is empty, the radio range applies."),
    parent="SITES",
    advanced=True,
    heading=Heading.SITES,
)
STUDY_AREA = Parameter(
    "STUDY_AREA",
    Type.POLYGONS,
    tr("Study area"),
    tr(
        "A district, for example. Only vehicles that enter it are counted, and new units are put "
        "only inside it. Existing units outside it still cover."
    ),
    advanced=True,
    heading=Heading.AREA,
)
BUILDINGS = Parameter(
    "BUILDINGS",
    Type.POLYGONS,
    tr("Buildings"),
    tr(
        "A unit at a site then covers only as much of its disc as its signal reaches through the "
        "buildings. Not for grid cells. Heights, terrain and reflections are not modelled."
    ),
    heading=Heading.SITES,
)
LINK_BUDGET = Parameter(
    "LINK_BUDGET",
    Type.NUMBER,
    tr("Link budget (dB)"),
    tr(
        "With buildings: how much the signal may lose on its way. 108 dB is 23 dBm sent and "
        "-85 dBm needed."
    ),
    default=float(Area.link_budget),
    optional=True,
    minimum=LINK_BUDGETS[0],
    maximum=LINK_BUDGETS[1],
    advanced=True,
    heading=Heading.SITES,
)
NAME_FIELD = Parameter(
    "NAME_FIELD",
    Type.FIELD,
    tr("Name field of the roads"),
    tr("Gives each unit its street. When empty, it is guessed from the names of the fields."),
    parent="ROADS",
    advanced=True,
    heading=Heading.ROADS,
)
KEEP_CLASSES = Parameter(
    "KEEP_CLASSES",
    Type.TEXT,
    tr("Other classes of roads to keep"),
    tr(
        "Footways, rails and other lines that no car drives on are left out. To keep some, list "
        "their classes, such as tram,busway, or write all."
    ),
    advanced=True,
    heading=Heading.ROADS,
)

ROAD_FIELDS = (
    Parameter(
        "ONEWAY_FIELD",
        Type.FIELD,
        tr("One-way field of the roads"),
        tr(
            "For routing: yes or 1 along the line, -1 against it, and no, 0 or empty for both ways."
        ),
        parent="ROADS",
        advanced=True,
        heading=Heading.ROADS,
    ),
    Parameter(
        "SPEED_FIELD",
        Type.FIELD,
        tr("Speed field of the roads"),
        tr(
            "For routing: km/h, or as in OpenStreetMap, such as 30 mph. "
            "Roads without a speed get "
            "the usual one of their class, or else 40 km/h."
        ),
        parent="ROADS",
        advanced=True,
        heading=Heading.ROADS,
    ),
)

AREA = (
    ROADS,
    CELL_SIZE,
    SITES,
    RANGE,
    BUILDINGS,
    SITE_ID_FIELD,
    RANGE_FIELD,
    LINK_BUDGET,
    STUDY_AREA,
    GRID,
    DIVISIONS,
    CRS,
    NAME_FIELD,
    KEEP_CLASSES,
    *ROAD_FIELDS,
)
