"""The parameters that several tools have."""

from __future__ import annotations

from ...base.language import tr
from ...base.settings import Area, Goal, Traces
from ...base.settings.parameter import BLOCKS, Heading, Parameter, Type

#: Every field of `Traces`, `Area` and `Goal`, by name.
SETTINGS = {**BLOCKS[Traces], **BLOCKS[Area], **BLOCKS[Goal]}


def settings(*names: str) -> tuple[Parameter, ...]:
    """Return the parameters of these fields of `Traces`, `Area` and `Goal`."""
    return tuple(SETTINGS[name] for name in names)


def without(parameters: tuple[Parameter, ...], *names: str) -> tuple[Parameter, ...]:
    """Return the parameters that have none of these names."""
    return tuple(parameter for parameter in parameters if parameter.name not in names)


#: These settings need the vehicles themselves, and not only their counts.
LEVELS, WEIGHTS = ("MIN_CONTACT", "MIN_SHARE", "MAX_WAIT"), ("WEIGHT_FIELD", "WEIGHTS")
SERVICE = settings(*LEVELS, *WEIGHTS, "GROUP_FIELD")
TRACES = without(settings(*dict.fromkeys(["TRACES", *BLOCKS[Traces]])), *WEIGHTS, "GROUP_FIELD")
AREA = settings(*BLOCKS[Area])
GOAL = without(settings(*BLOCKS[Goal]), *LEVELS, "GROUP_TARGET")
ROADS = SETTINGS["ROADS"]

RSUS = Parameter(
    "RSUS",
    Type.POINTS,
    tr("Roadside units"),
    tr("A plan, or any points. They are taken in order of their rank field if they have one."),
    required=True,
    shown=True,
)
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
    under=Heading.OTHER,
)
FOLDS = Parameter(
    "FOLDS",
    Type.INTEGER,
    tr("Folds for the expected coverage"),
    tr(
        "The vehicles are split into this many parts. Each part is left out of one more plan, and "
        "then scored. When empty: 10, or fewer for a large fleet. 0 turns this off, and saves time."
    ),
    minimum=0,
    maximum=100,
    under=Heading.OTHER,
)
DENSITY = Parameter(
    "DENSITY",
    Type.RASTER_OUT,
    tr("Density"),
    tr("A GeoTIFF with the distinct vehicles of each cell."),
    style="density",
)
MIGRATION = Parameter(
    "MIGRATION",
    Type.RASTER_OUT,
    tr("Migration"),
    tr(
        "A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and "
        "come from (band 2)."
    ),
    style="migration",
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
    style="units",
)
FOOTPRINTS = Parameter(
    "FOOTPRINTS",
    Type.POLYGONS_OUT,
    tr("Footprints"),
    tr("The cell or disc that each unit covers, or its reach among the buildings."),
    style="footprints",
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
PER_GROUP = Parameter(
    "PER_GROUP",
    Type.TABLE_OUT,
    tr("Coverage by group"),
    tr("The vehicles of each group, and those that are covered. The worst group comes first."),
    needs="GROUP_FIELD",
)
WORST_GROUP = Parameter(
    "WORST_GROUP",
    Type.FIGURE,
    tr("Coverage of the worst group (%)"),
    tr("The lowest coverage of any group. NULL without groups."),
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
    tr("Title of the report"),
    tr("The heading of the report, such as the name of the town or the project."),
    under=Heading.OTHER,
)
