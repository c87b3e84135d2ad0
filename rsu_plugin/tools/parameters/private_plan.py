"""The parameters of the private plan."""

from ...base.language import tr
from ...base.settings import DEFAULT_EPSILON, MAX_EPSILON
from .area import AREA, ROADS
from .goal import EXCLUDE, EXISTING, MIN_SPACING, REQUIRED_FIELD, UNITS
from .model import Parameter, Type
from .outputs import UNITS_OUT
from .service import SERVICE, refused
from .traces import TRACES

_ROADS = ROADS.but(
    help=tr(
        "Every cell that a road crosses is a candidate. Give roads, a grid or sites that were not "
        "made from these traces."
    )
)

PLAN_PRIVATELY = (
    *TRACES,
    UNITS.but(help=tr("How many new units to place. 10 when empty.")),
    Parameter(
        "EPSILON",
        Type.NUMBER,
        tr("Privacy (epsilon)"),
        tr(
            "How much one vehicle can change the plan. At 1, any plan is at most 2.7 times more or "
            "less likely with that vehicle than without it. At 0.1 it is 1.1 times. A smaller "
            "value is more private and covers less, above all for a small fleet."
        ),
        default=DEFAULT_EPSILON,
        minimum=0,
        maximum=MAX_EPSILON,
    ),
    *(_ROADS if parameter is ROADS else parameter for parameter in AREA),
    EXISTING,
    EXCLUDE,
    *refused(*SERVICE, REQUIRED_FIELD, MIN_SPACING),
    UNITS_OUT.but(
        help=tr("The units in placement order, with no count. This is what you hand on.")
    ),
)
