"""The parameters of each tool: shared blocks, its own inputs, its outputs and its figures."""

from ...base.addresses import NOMINATIM, OVERPASS
from ...base.language import tr
from ...base.settings import DEFAULT_INTERVAL, DEFAULT_TIMEOUT, DEFAULT_WINDOW
from .area import (
    AREA,
    CELL_SIZE,
    CRS,
    DIVISIONS,
    GRID,
    RANGE,
    RANGE_FIELD,
    ROAD_FIELDS,
    ROADS,
    SITE_ID_FIELD,
    SITES,
)
from .goal import (
    BUDGET,
    COST_FIELD,
    EXCLUDE,
    EXISTING,
    FLOW_STRATEGY,
    GOAL,
    STRATEGY,
    TARGET,
    TIME_LIMIT,
    UNITS,
)
from .model import Parameter, Type
from .outputs import (
    COVERAGE,
    DENSITY,
    ESTIMATES,
    FOOTPRINTS,
    MIGRATION,
    MIN_COUNT,
    REPORT,
    UNITS_OUT,
    UPPER_BOUND,
    VEHICLES,
)
from .traces import TRACES

BUILD_GRID = (
    ROADS.but(required=True, help=tr("Any line layer. Only cells that a line crosses are kept.")),
    CELL_SIZE,
    DIVISIONS,
    CRS,
    Parameter(
        "OUTPUT",
        Type.POLYGONS_OUT,
        tr("Grid"),
        tr("One polygon a cell, with its id, row, column and metres of road."),
        required=True,
    ),
)

AGGREGATE = (
    *TRACES,
    *AREA,
    MIN_COUNT,
    DENSITY.but(usual=True),
    MIGRATION.but(usual=True),
    Parameter(
        "SITE_COUNTS",
        Type.POINTS_OUT,
        tr("Site counts"),
        tr("With sites: each one's distinct vehicles, and the total."),
        usual=True,
    ),
    Parameter(
        "FLOWS",
        Type.TABLE_OUT,
        tr("Flows"),
        tr("With sites: for each pair, the vehicles that pass one first and the other later."),
        usual=True,
    ),
    VEHICLES,
)

PLACE = (
    DENSITY.but(
        type=Type.RASTER, required=True, help=tr("The density raster from Aggregate traces.")
    ),
    MIGRATION.but(
        type=Type.RASTER, required=True, help=tr("The migration raster from the same run.")
    ),
    ROADS.but(help=tr("With roads, a unit is put on a road in its cell, and not at the centre.")),
    UNITS,
    FLOW_STRATEGY,
    EXISTING,
    TARGET,
    EXCLUDE,
    # Rasters have no costs. These are declared so that setting one is refused, and not ignored.
    BUDGET.but(hidden=True),
    COST_FIELD.but(type=Type.TEXT, hidden=True),
    TIME_LIMIT.but(hidden=True),
    UNITS_OUT,
    FOOTPRINTS,
    *ESTIMATES,
)

PLAN = (
    *TRACES,
    *AREA,
    *GOAL,
    MIN_COUNT,
    UNITS_OUT,
    FOOTPRINTS,
    DENSITY,
    MIGRATION,
    REPORT,
    COVERAGE,
    VEHICLES,
    UPPER_BOUND,
)

EVALUATE = (
    Parameter(
        "RSUS",
        Type.POINTS,
        tr("Roadside units"),
        tr("The points to score, in order of their rank field if they have one."),
        required=True,
    ),
    *TRACES,
    ROADS,
    CELL_SIZE,
    RANGE.but(
        advanced=False, help=tr("When set, a unit covers a disc of this radius, and not its cell.")
    ),
    RANGE_FIELD.but(parent="RSUS"),
    GRID,
    DIVISIONS,
    CRS,
    SITES.but(
        advanced=True,
        help=tr(
            "Only so that a plan's area can be given unchanged: with sites, units are scored by "
            "discs."
        ),
    ),
    SITE_ID_FIELD.but(hidden=True),
    *ROAD_FIELDS,
    UNITS_OUT.but(
        label=tr("Evaluated units"),
        help=tr("The units, with their vehicles, first contacts, contacts and contact seconds."),
    ),
    Parameter(
        "PER_VEHICLE",
        Type.TABLE_OUT,
        tr("Contacts per vehicle"),
        tr(
            "For each vehicle: the units crossed, the contact time and its share of the trip, and "
            "the longest time without contact."
        ),
    ),
    FOOTPRINTS,
    REPORT,
    COVERAGE,
    VEHICLES,
)

COMPARE = (
    *TRACES,
    *AREA,
    *(parameter for parameter in GOAL if parameter not in (STRATEGY, TARGET)),
    UNITS_OUT.but(
        label=tr("Units of every strategy"),
        help=tr("Each strategy's units, told apart by the strategy field."),
    ),
    Parameter(
        "CURVES",
        Type.TABLE_OUT,
        tr("Curves"),
        tr(
            "Each strategy's coverage and covered area after every unit, up to twice the number "
            "asked for."
        ),
        usual=True,
    ),
    REPORT.but(usual=True),
    VEHICLES,
    UPPER_BOUND.but(help=tr("No plan within the same limits covers more.")),
)

SCHEDULE_MOBILE = (
    *TRACES,
    *(parameter.but(advanced=True) if parameter is SITES else parameter for parameter in AREA),
    UNITS.but(
        label=tr("Number of mobile units"),
        help=tr("When empty: one for each base, or 10 without bases."),
    ),
    Parameter(
        "WINDOW",
        Type.NUMBER,
        tr("Window (s)"),
        tr("How long the units keep one layout."),
        default=DEFAULT_WINDOW,
        minimum=0,
    ),
    Parameter(
        "AUTONOMY",
        Type.NUMBER,
        tr("Maximum move (m)"),
        tr(
            "The furthest that a unit moves from one window to the next, in a straight line. No "
            "limit when empty."
        ),
        minimum=0,
    ),
    Parameter(
        "BASES",
        Type.POINTS,
        tr("Bases"),
        tr(
            "Where the units start; they are dealt out over the bases in turn. When empty, each "
            "starts where it is first needed."
        ),
        advanced=True,
    ),
    STRATEGY.but(advanced=True),
    EXISTING.but(help=tr("Stationary units. The mobile ones go for the traffic that these miss.")),
    EXCLUDE,
    TIME_LIMIT,
    UNITS_OUT.but(
        label=tr("Mobile units"),
        help=tr("Each unit's position in each window, with the times for the temporal controller."),
    ),
    Parameter("MOVES", Type.LINES_OUT, tr("Moves"), tr("One line for each move."), usual=True),
    Parameter(
        "WINDOWS",
        Type.TABLE_OUT,
        tr("Windows"),
        tr(
            "For each window: the coverage, the gain over staying put, and the share of units "
            "that moved."
        ),
        usual=True,
    ),
    REPORT,
    COVERAGE.but(help=tr("The coverage over the vehicles of all the scored windows.")),
)

PLACE_FROM_TABLE = (
    SITES.but(
        required=True, help=tr("The sites, each with the count of distinct vehicles that pass it.")
    ),
    Parameter(
        "FLOWS",
        Type.TABLE,
        tr("Flows"),
        tr(
            "One row for each pair of sites: the vehicles seen at the first and later at the "
            "second."
        ),
        required=True,
    ),
    Parameter(
        "TOTAL_VEHICLES",
        Type.INTEGER,
        tr("Total vehicles"),
        tr(
            "How many distinct vehicles there are. Without it, or a total_veh field on the sites, "
            "percentages are NULL and no target can be set."
        ),
        minimum=1,
    ),
    *(FLOW_STRATEGY if parameter is STRATEGY else parameter for parameter in GOAL),
    SITE_ID_FIELD,
    *(
        Parameter(
            name,
            Type.FIELD,
            label,
            tr("When empty, a field named {names}.", names=names),
            parent=parent,
            advanced=True,
        )
        for name, label, parent, names in (
            ("COUNT_FIELD", tr("Count field of the sites"), "SITES", "vehicles / count / volume"),
            ("FROM_FIELD", tr("From field of the flows"), "FLOWS", "from_id / from / from_site"),
            ("TO_FIELD", tr("To field of the flows"), "FLOWS", "to_id / to / to_site"),
            (
                "FLOW_FIELD",
                tr("Count field of the flows"),
                "FLOWS",
                "vehicles / flow / count / volume",
            ),
        )
    ),
    RANGE.but(help=tr("Only for drawing the footprints. 300 m when empty.")),
    RANGE_FIELD,
    UNITS_OUT,
    FOOTPRINTS,
    *ESTIMATES,
)

OSM_ROADS = (
    Parameter(
        "PLACE",
        Type.TEXT,
        tr("Place"),
        tr("The name of a town or district, such as Esch-sur-Alzette, Luxembourg."),
    ),
    Parameter("EXTENT", Type.EXTENT, tr("Extent"), tr("A box, written as west,east,south,north.")),
    Parameter(
        "OSM_FILE",
        Type.FILE,
        tr("OSM file"),
        tr("OpenStreetMap XML, plain or packed. It needs no network."),
    ),
    Parameter(
        "NOMINATIM_URL",
        Type.TEXT,
        tr("Nominatim server"),
        tr("The server that finds the place."),
        default=NOMINATIM,
        advanced=True,
    ),
    Parameter(
        "OVERPASS_URL",
        Type.TEXT,
        tr("Overpass server"),
        tr("The server that gives the roads, without /interpreter at the end."),
        default=OVERPASS,
        advanced=True,
    ),
    Parameter(
        "TIMEOUT",
        Type.NUMBER,
        tr("Time limit (s)"),
        tr("How long the whole download may take."),
        default=DEFAULT_TIMEOUT,
        minimum=0,
        advanced=True,
    ),
    Parameter(
        "CACHE_FOLDER",
        Type.FILE,
        tr("Cache folder"),
        tr(
            "Where answers are kept; empty it to download afresh. In QGIS it is cache/rsu_planner "
            "in the profile unless set."
        ),
        advanced=True,
    ),
    Parameter(
        "OUTPUT",
        Type.LINES_OUT,
        tr("Roads"),
        tr("The drivable roads, with class, name, one-way and speed."),
        required=True,
    ),
    Parameter(
        "JUNCTIONS",
        Type.POINTS_OUT,
        tr("Junctions"),
        tr("One point for each intersection, with signal = 1 where it has traffic lights."),
        usual=True,
    ),
)

SIMULATE = (
    ROADS.but(required=True, help=tr("Any line layer. Roads join where they share a vertex.")),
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
            "The trips of each desire line. When empty: a field named trips, or else one trip a "
            "line."
        ),
        parent="DEMAND",
    ),
    *(parameter.but(advanced=False) for parameter in ROAD_FIELDS),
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
        tr("One point a fix, with the vehicle, the time, and source = simulated."),
        required=True,
    ),
)

ALL = (
    PLAN,
    EVALUATE,
    COMPARE,
    SCHEDULE_MOBILE,
    BUILD_GRID,
    AGGREGATE,
    PLACE,
    PLACE_FROM_TABLE,
    OSM_ROADS,
    SIMULATE,
)
