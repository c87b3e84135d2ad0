"""The goal block."""

from ...base.language import tr
from ...base.settings import Goal
from ...base.strategy import Strategy
from .headings import Heading
from .model import Parameter, Type

UNITS = Parameter(
    "UNITS",
    Type.INTEGER,
    tr("Number of new units"),
    tr(
        "The maximum number of units to place. 10 when this, the target and the budget are all "
        "empty."
    ),
    minimum=1,
)
_OPTIONS = {strategy: strategy.label for strategy in Strategy}
_OPTIONS[Strategy.FPF] = tr("FPF (full projection of the flow)")
STRATEGY = Parameter(
    "STRATEGY",
    Type.CHOICE,
    tr("Strategy"),
    tr(
        "How the places are chosen. FPF (full projection of the flow), FPF+ and Densest cells use "
        "only counts of vehicles; of these, FPF+ is usually best. Greedy, Greedy with swaps and "
        "Exact look at every vehicle, and usually cover more. Adjacent flows is an older method, "
        "for comparison."
    ),
    default=0,
    options=tuple(_OPTIONS.values()),
    heading=Heading.LIMITS,
)
#: Where there are no traces. The indexes are the same in every tool, so no option can be left out.
FLOW_STRATEGY = STRATEGY.but(
    help=tr(
        "How the places are chosen. Only FPF (full projection of the flow), FPF+, Densest cells "
        "and Adjacent flows work without traces. Of these, FPF+ is usually best."
    ),
    options=tuple(
        tr("{strategy} (not here: it needs the traces)", strategy=label)
        if strategy.needs_visits
        else label
        for strategy, label in _OPTIONS.items()
    ),
)
EXISTING = Parameter(
    "EXISTING",
    Type.POINTS,
    tr("Existing units"),
    tr(
        "Units that are already installed. They come first in the output, cost nothing and count "
        "toward coverage."
    ),
    advanced=True,
    heading=Heading.LIMITS,
)
TARGET = Parameter(
    "TARGET",
    Type.NUMBER,
    tr("Target coverage (%)"),
    tr(
        "Stop when this share of the vehicles is covered. The strategy tries to reach it with few "
        "units, or at a low cost."
    ),
    minimum=0,
    maximum=100,
    advanced=True,
    heading=Heading.LIMITS,
)
BUDGET = Parameter(
    "BUDGET",
    Type.NUMBER,
    tr("Budget"),
    tr("The most that the new units may cost together, in the currency of the cost field."),
    minimum=0,
    advanced=True,
    heading=Heading.LIMITS,
)
COST_FIELD = Parameter(
    "COST_FIELD",
    Type.FIELD,
    tr("Cost field"),
    tr("What a unit costs at each site. 0 means free; an empty or negative cost is refused."),
    parent="SITES",
    advanced=True,
    heading=Heading.LIMITS,
)
EXCLUDE = Parameter(
    "EXCLUDE",
    Type.POLYGONS,
    tr("Excluded areas"),
    tr("No new unit is put inside these polygons. Their vehicles still count."),
    advanced=True,
    heading=Heading.LIMITS,
)
TIME_LIMIT = Parameter(
    "TIME_LIMIT",
    Type.NUMBER,
    tr("Time limit of the exact strategy (s)"),
    tr("How long the exact strategy may search. When time runs out it keeps the best plan found."),
    default=Goal.time_limit,
    minimum=0,
    advanced=True,
    heading=Heading.LIMITS,
)
REQUIRED_FIELD = Parameter(
    "REQUIRED_FIELD",
    Type.FIELD,
    tr("Required sites field"),
    tr(
        "Sites with 1 or yes in this field must get a unit, such as crash sites. They count as new "
        "units, and cost money."
    ),
    parent="SITES",
    advanced=True,
    heading=Heading.LIMITS,
)
MIN_SPACING = Parameter(
    "MIN_SPACING",
    Type.NUMBER,
    tr("Least spacing (m)"),
    tr("No new unit is put nearer than this to another unit, new or existing."),
    minimum=0,
    advanced=True,
    heading=Heading.LIMITS,
)
STRATEGIES = Parameter(
    "STRATEGIES",
    Type.CHOICES,
    tr("Strategies"),
    tr("Which to compare. When empty: all but Adjacent flows, which works only on grid cells."),
    options=STRATEGY.options,
)

GOAL = (
    UNITS,
    STRATEGY,
    TARGET,
    BUDGET,
    COST_FIELD,
    EXISTING,
    REQUIRED_FIELD,
    EXCLUDE,
    MIN_SPACING,
    TIME_LIMIT,
)
