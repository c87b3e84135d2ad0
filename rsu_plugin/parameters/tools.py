"""The parameters of each tool: shared blocks, its own inputs, its outputs and its figures."""

from ..language import tr
from .area import AREA, CELL_SIZE, CRS, DIVISIONS, ROADS
from .goal import BUDGET, COST_FIELD, EXCLUDE, EXISTING, GOAL, STRATEGY, TARGET, TIME_LIMIT, UNITS
from .model import Parameter, Type
from .traces import TRACES

_MIN_COUNT = Parameter(
    "MIN_COUNT",
    Type.INTEGER,
    tr("Smallest count to publish"),
    tr(
        "Counts of zones and of pairs below this are written as 0. With 1, a zone that one "
        "vehicle visits spells out that vehicle's route."
    ),
    default=1,
    minimum=1,
    advanced=True,
)
_DENSITY = Parameter(
    "DENSITY",
    Type.RASTER_OUT,
    tr("Density"),
    tr("A GeoTIFF with the distinct vehicles of each cell."),
)
_MIGRATION = Parameter(
    "MIGRATION",
    Type.RASTER_OUT,
    tr("Migration"),
    tr(
        "A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and "
        "come from (band 2)."
    ),
)
_UNITS_OUT = Parameter(
    "OUTPUT",
    Type.POINTS_OUT,
    tr("Roadside units"),
    tr(
        "The units in placement order, with the vehicles that each one adds and the coverage so "
        "far."
    ),
    required=True,
)
_FOOTPRINTS = Parameter(
    "FOOTPRINTS",
    Type.POLYGONS_OUT,
    tr("Footprints"),
    tr("The cell or disc that each unit covers."),
)
_VEHICLES = Parameter(
    "VEHICLES", Type.FIGURE, tr("Vehicles"), tr("The distinct vehicles in the study area.")
)
_COVERAGE = Parameter(
    "COVERAGE",
    Type.FIGURE,
    tr("Coverage (%)"),
    tr("The share of the vehicles that pass at least one unit."),
)
_ESTIMATES = (
    _COVERAGE.but(help=tr("An estimate of the share of the vehicles that pass at least one unit.")),
    Parameter(
        "COVERAGE_FLOOR",
        Type.FIGURE,
        tr("Coverage floor (%)"),
        tr("The coverage that is certain. NULL when counts are suppressed or pairs are missing."),
    ),
)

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
    _MIN_COUNT,
    _DENSITY.but(usual=True),
    _MIGRATION.but(usual=True),
    _VEHICLES,
)

PLACE = (
    _DENSITY.but(
        type=Type.RASTER, required=True, help=tr("The density raster from Aggregate traces.")
    ),
    _MIGRATION.but(
        type=Type.RASTER, required=True, help=tr("The migration raster from the same run.")
    ),
    ROADS.but(help=tr("With roads, a unit is put on a road in its cell, and not at the centre.")),
    UNITS,
    STRATEGY,
    EXISTING,
    TARGET,
    EXCLUDE,
    # Rasters have no costs. These are declared so that setting one is refused, and not ignored.
    BUDGET.but(hidden=True),
    COST_FIELD.but(type=Type.TEXT, hidden=True),
    TIME_LIMIT.but(hidden=True),
    _UNITS_OUT,
    _FOOTPRINTS,
    *_ESTIMATES,
)

PLAN = (
    *TRACES,
    *AREA,
    *GOAL,
    _MIN_COUNT,
    _UNITS_OUT,
    _FOOTPRINTS,
    _DENSITY,
    _MIGRATION,
    _COVERAGE,
    _VEHICLES,
    Parameter(
        "UPPER_BOUND",
        Type.FIGURE,
        tr("Upper bound (%)"),
        tr(
            "No plan within the same limits covers more. Given for swaps and exact, and with a "
            "report."
        ),
    ),
)
