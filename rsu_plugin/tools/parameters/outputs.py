"""The outputs that several tools have."""

from ...base.language import tr
from .model import Parameter, Type

MIN_COUNT = Parameter(
    "MIN_COUNT",
    Type.INTEGER,
    tr("Smallest count to publish"),
    tr(
        "Counts of zones and of pairs below this are written as 0. With 1, nothing is hidden: a "
        "zone that only one vehicle visits shows that vehicle's route."
    ),
    default=1,
    minimum=1,
    advanced=True,
)
DENSITY = Parameter(
    "DENSITY",
    Type.RASTER_OUT,
    tr("Density"),
    tr("A GeoTIFF with the distinct vehicles of each cell."),
)
MIGRATION = Parameter(
    "MIGRATION",
    Type.RASTER_OUT,
    tr("Migration"),
    tr(
        "A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and "
        "come from (band 2)."
    ),
)
UNITS_OUT = Parameter(
    "OUTPUT",
    Type.POINTS_OUT,
    tr("Roadside units"),
    tr(
        "The units in placement order, with the vehicles that each one adds and the coverage so "
        "far."
    ),
    required=True,
)
FOOTPRINTS = Parameter(
    "FOOTPRINTS",
    Type.POLYGONS_OUT,
    tr("Footprints"),
    tr("The cell or disc that each unit covers, or its reach among the buildings."),
)
VEHICLES = Parameter(
    "VEHICLES", Type.FIGURE, tr("Vehicles"), tr("The distinct vehicles in the study area.")
)
COVERAGE = Parameter(
    "COVERAGE",
    Type.FIGURE,
    tr("Coverage (%)"),
    tr(
        "The share of the vehicles that pass at least one unit, or that get the level of service. "
        "With weights, the share of their weight."
    ),
)
UPPER_BOUND = Parameter(
    "UPPER_BOUND",
    Type.FIGURE,
    tr("Upper bound (%)"),
    tr(
        "No plan within the same limits covers more. Given for Greedy with swaps and Exact, and "
        "for any strategy with a report. Not given for a level of service."
    ),
)
REPORT = Parameter(
    "REPORT",
    Type.REPORT_OUT,
    tr("Report"),
    tr("One self-contained HTML file with the answer, its figures, the inputs and the settings."),
)
TITLE = Parameter(
    "TITLE",
    Type.TEXT,
    tr("Title"),
    tr("The heading of the report, such as the name of the town or the project."),
    advanced=True,
)
ESTIMATES = (
    COVERAGE.but(help=tr("An estimate of the share of the vehicles that pass at least one unit.")),
    Parameter(
        "COVERAGE_FLOOR",
        Type.FIGURE,
        tr("Coverage floor (%)"),
        tr(
            "The true coverage is at least this. NULL when small counts are hidden or pairs are "
            "missing."
        ),
    ),
)
