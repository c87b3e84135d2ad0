"""The parameters of each tool. They are declared in one file for each group of the toolbox."""

from .aggregate_tools import AGGREGATE, PLACE, PLACE_FROM_TABLE
from .handing_on import EXPORT, SITE_SHEETS
from .plan_tools import COMPARE, EVALUATE, PLAN, SCHEDULE_MOBILE
from .prepare_tools import BUILD_GRID, MAKE_SITES, OSM_ROADS, SIMULATE
from .private_plan import PLAN_PRIVATELY

__all__ = [
    "AGGREGATE",
    "ALL",
    "BUILD_GRID",
    "COMPARE",
    "EVALUATE",
    "EXPORT",
    "MAKE_SITES",
    "OSM_ROADS",
    "PLACE",
    "PLACE_FROM_TABLE",
    "PLAN",
    "PLAN_PRIVATELY",
    "SCHEDULE_MOBILE",
    "SIMULATE",
    "SITE_SHEETS",
]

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
    MAKE_SITES,
    PLAN_PRIVATELY,
    EXPORT,
    SITE_SHEETS,
)
