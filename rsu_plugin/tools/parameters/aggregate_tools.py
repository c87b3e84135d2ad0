"""The parameters of the tools that write aggregates, or plan from them."""

from ...base.language import tr
from .area import (
    AREA,
    KEEP_CLASSES,
    NAME_FIELD,
    RANGE,
    RANGE_FIELD,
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
    MIN_SPACING,
    REQUIRED_FIELD,
    STRATEGY,
    TARGET,
    TIME_LIMIT,
    UNITS,
)
from .headings import Heading
from .model import Parameter, Type
from .outputs import (
    DENSITY,
    ESTIMATES,
    FOOTPRINTS,
    MIGRATION,
    MIN_COUNT,
    UNITS_OUT,
    VEHICLES,
)
from .service import LEVELS, refused
from .traces import TRACES

_EARLIER = EXISTING.but(
    help=EXISTING.help
    + " "
    + tr("In a later round, give the units whose vehicles Aggregate traces left out.")
)

AGGREGATE = (
    *TRACES,
    *(parameter for parameter in AREA if parameter is not NAME_FIELD),
    MIN_COUNT.but(advanced=False),
    Parameter(
        "COVERED_BY",
        Type.POINTS,
        tr("Units of earlier rounds"),
        tr(
            "For planning in rounds: the units chosen so far. The vehicles that pass them are left "
            "out of the counts. Keep all other settings as in the first round."
        ),
        advanced=True,
        heading=Heading.ROUNDS,
    ),
    DENSITY.but(usual=True),
    MIGRATION.but(usual=True),
    Parameter(
        "SITE_COUNTS",
        Type.POINTS_OUT,
        tr("Site counts"),
        tr("Only with sites: the distinct vehicles of each site, and the total vehicles."),
        usual=True,
    ),
    Parameter(
        "FLOWS",
        Type.TABLE_OUT,
        tr("Flows"),
        tr(
            "Only with sites: for each pair of sites, the vehicles that pass one first and the "
            "other later."
        ),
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
    TARGET,
    _EARLIER,
    EXCLUDE,
    NAME_FIELD,
    KEEP_CLASSES,
    MIN_SPACING,
    *refused(BUDGET, COST_FIELD, TIME_LIMIT, REQUIRED_FIELD, *LEVELS),
    UNITS_OUT,
    FOOTPRINTS,
    *ESTIMATES,
)

PLACE_FROM_TABLE = (
    SITES.but(
        label=tr("Candidate sites (with their counts)"),
        required=True,
        help=tr("The sites, each with the count of distinct vehicles that pass it."),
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
    *(
        {STRATEGY: FLOW_STRATEGY, EXISTING: _EARLIER}.get(it, it)
        for it in GOAL
        if it is not TIME_LIMIT
    ),
    *refused(TIME_LIMIT, *LEVELS),
    SITE_ID_FIELD.but(heading=Heading.TABLES),
    *(
        Parameter(
            name,
            Type.FIELD,
            label,
            tr("When empty, a field named {names}.", names=names),
            parent=parent,
            advanced=True,
            heading=Heading.TABLES,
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
    RANGE.but(advanced=True, help=tr("Only for drawing the footprints. 300 m when empty.")),
    RANGE_FIELD,
    ROADS.but(advanced=True, help=tr("With roads, each unit gets the name of its street.")),
    NAME_FIELD,
    KEEP_CLASSES,
    UNITS_OUT,
    FOOTPRINTS,
    *ESTIMATES,
)
