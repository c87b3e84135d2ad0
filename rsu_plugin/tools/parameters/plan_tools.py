"""The parameters of the tools that plan from traces."""

from ...base.language import tr
from ...base.settings import DEFAULT_WINDOW
from .area import (
    AREA,
    BUILDINGS,
    CELL_SIZE,
    CRS,
    DIVISIONS,
    GRID,
    KEEP_CLASSES,
    LINK_BUDGET,
    NAME_FIELD,
    RANGE,
    RANGE_FIELD,
    ROAD_FIELDS,
    ROADS,
    SITE_ID_FIELD,
    SITES,
    STUDY_AREA,
)
from .goal import (
    EXCLUDE,
    EXISTING,
    GOAL,
    MIN_SPACING,
    REQUIRED_FIELD,
    STRATEGIES,
    STRATEGY,
    TARGET,
    TIME_LIMIT,
    UNITS,
)
from .headings import Heading
from .model import Parameter, Type
from .outputs import (
    COVERAGE,
    DENSITY,
    FOOTPRINTS,
    MIGRATION,
    MIN_COUNT,
    REPORT,
    TITLE,
    UNITS_OUT,
    UPPER_BOUND,
    VEHICLES,
)
from .service import SERVICE, refused
from .traces import TRACES

PLAN = (
    *TRACES,
    *GOAL,
    *AREA,
    *SERVICE,
    TITLE,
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
        tr("The points to evaluate, in order of their rank field if they have one."),
        required=True,
    ),
    *TRACES,
    ROADS,
    CELL_SIZE.but(
        default=None,
        help=tr(
            "The side of a square cell. When empty: the cells that the units were planned on, or "
            "else 250 m."
        ),
    ),
    RANGE.but(
        help=tr(
            "A unit covers a disc of this radius. When empty: the radius in its field range_m, or "
            "else its cell."
        ),
    ),
    BUILDINGS,
    Parameter(
        "OTHER",
        Type.POINTS,
        tr("Other plan"),
        tr(
            "A second plan, with its own range or cells. You get the vehicles that both plans "
            "cover, that only one does, and that neither does."
        ),
    ),
    SITES.but(
        advanced=True,
        help=tr(
            "If the plan was made on sites, you can give them here. Each unit then covers a disc, "
            "and not its cell."
        ),
    ),
    RANGE_FIELD.but(parent="RSUS"),
    LINK_BUDGET.but(
        default=None,
        help=tr("With buildings. When empty: that of the plan, in its field link_db, or else 108."),
    ),
    SITE_ID_FIELD.but(hidden=True),
    STUDY_AREA.but(
        help=tr("Only vehicles that enter it are counted. Units outside it still cover.")
    ),
    GRID,
    DIVISIONS,
    CRS,
    NAME_FIELD,
    KEEP_CLASSES,
    *ROAD_FIELDS,
    TITLE,
    *SERVICE,
    UNITS_OUT.but(
        label=tr("Evaluated units"),
        help=tr("The units, with their vehicles, first contacts, contacts and contact seconds."),
    ),
    Parameter(
        "PER_VEHICLE",
        Type.TABLE_OUT,
        tr("Contacts per vehicle"),
        tr(
            "For each vehicle: the units passed, the contact time and its share of the trip, and "
            "the longest time without contact."
        ),
    ),
    FOOTPRINTS,
    Parameter(
        "ROAD_COVERAGE",
        Type.LINES_OUT,
        tr("Road coverage"),
        tr(
            "The roads, each with its vehicles and with those of them that no unit covers. It "
            "shows where the traffic is that the plan still misses."
        ),
        parent="ROADS",
    ),
    REPORT,
    COVERAGE,
    VEHICLES,
    *(
        Parameter(name, Type.FIGURE, label, tr("Only with another plan."))
        for name, label in (
            ("OTHER_COVERAGE", tr("Coverage of the other plan (%)")),
            ("BOTH", tr("Vehicles that both plans cover")),
            ("ONLY_RSUS", tr("Vehicles that only this plan covers")),
            ("ONLY_OTHER", tr("Vehicles that only the other plan covers")),
            ("NEITHER", tr("Vehicles that neither plan covers")),
        )
    ),
)

COMPARE = (
    *TRACES,
    *(parameter for parameter in GOAL if parameter not in (STRATEGY, TARGET)),
    STRATEGIES,
    *AREA,
    *SERVICE,
    UNITS_OUT.but(
        label=tr("Units of every strategy"),
        help=tr("The units of all strategies. The strategy field says which one chose each unit."),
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
    *refused(*SERVICE, REQUIRED_FIELD, MIN_SPACING),
    UNITS.but(
        label=tr("Number of mobile units"),
        help=tr("When empty: one for each base, or 10 without bases."),
    ),
    Parameter(
        "WINDOW",
        Type.NUMBER,
        tr("Window (s)"),
        tr("How long the units stay in one place."),
        default=DEFAULT_WINDOW,
        minimum=0,
    ),
    Parameter(
        "AUTONOMY",
        Type.NUMBER,
        tr("Maximum move (m)"),
        tr(
            "The longest distance that a unit may move from one window to the next, in a straight "
            "line. No limit when empty."
        ),
        minimum=0,
    ),
    Parameter(
        "BASES",
        Type.POINTS,
        tr("Bases"),
        tr(
            "Where the units start. They are shared evenly among the bases. When empty, each unit "
            "starts where it is first needed."
        ),
        advanced=True,
        heading=Heading.LIMITS,
    ),
    *(it.but(advanced=True) if it in (SITES, RANGE, BUILDINGS) else it for it in AREA),
    STRATEGY.but(advanced=True),
    EXISTING.but(
        help=tr(
            "Units that do not move. The mobile units are placed for the vehicles that these do "
            "not cover."
        )
    ),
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
            "For each window: the coverage, the gain from moving, the share of units that moved, "
            "and the gain over a fixed plan."
        ),
        usual=True,
    ),
    REPORT,
    COVERAGE.but(
        help=tr("The coverage of all windows together. The first window is used only for planning.")
    ),
    Parameter(
        "FIXED_COVERAGE",
        Type.FIGURE,
        tr("Coverage of the fixed plan (%)"),
        tr(
            "The coverage of the best plan found with as many units that never move. It is planned "
            "with hindsight, on the windows that it is measured on."
        ),
    ),
    Parameter(
        "GAIN_OVER_FIXED",
        Type.FIGURE,
        tr("Gain over the fixed plan (percentage points)"),
        tr("The coverage minus that of the fixed plan. Negative where the fixed plan does better."),
    ),
)
