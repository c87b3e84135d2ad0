"""The tool that places units from site counts and a flow table."""

from __future__ import annotations

from dataclasses import replace

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, Goal, LayerInput
from ..base.settings.parameter import Heading, Parameter, Type
from .common import checks
from .common import from_aggregates as aggregates
from .common import parameters as shared
from .common.from_aggregates import PlaceResult, place_on_flows
from .common.parameters import SETTINGS, settings, without
from .common.tool import Group, Tool

#: An existing unit within this many metres of a site counts as at it: only sites have flows.
_SAME_SITE = 50.0

TOOL = Tool(
    id="placefromtable",
    command="place-from-table",
    group=Group.AGGREGATES,
    title=tr("Place units from a flow table"),
    about=(
        tr(
            "Chooses among sites from their vehicle counts and a table of the flows between them. "
            "It needs no traces."
        ),
        tr(
            "A flow is the number of vehicles seen at one site and later at another. Such counts "
            "come from data vendors (pass-through matrices), number plate cameras or installed "
            "units. Aggregate traces writes such tables when it is given sites. A missing pair "
            "counts as zero."
        ),
        tr(
            "An origin-destination matrix of trip ends is a different thing: it leaves out the "
            "vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one "
            "into traces."
        ),
    ),
    example="SITES=counts.gpkg FLOWS=flows.csv UNITS=5 OUTPUT=chosen.gpkg",
    keywords=tr_later(
        "placement, coverage, matrix, pass-through, anpr, bluetooth, counts, traffic signals, "
        "traffic lights, budget, costs"
    ),
    declared=(
        SETTINGS["SITES"].but(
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
                "How many distinct vehicles there are. Without it, or a total_veh field on the "
                "sites, percentages are NULL and no target can be set."
            ),
            minimum=1,
        ),
        *without(shared.GOAL, "TIME_LIMIT", "PASS_SUCCESS"),
        aggregates.FLOW_STRATEGY,
        aggregates.EARLIER_UNITS,
        SETTINGS["SITE_ID_FIELD"].but(under=Heading.TABLES),
        *(
            Parameter(
                name,
                Type.FIELD,
                label,
                tr("When empty, a field named {names}.", names=names),
                parent=parent,
                under=Heading.TABLES,
            )
            for name, label, parent, names in (
                (
                    "COUNT_FIELD",
                    tr("Count field of the sites"),
                    "SITES",
                    "vehicles / count / volume",
                ),
                (
                    "FROM_FIELD",
                    tr("From field of the flows"),
                    "FLOWS",
                    "from_id / from / from_site",
                ),
                ("TO_FIELD", tr("To field of the flows"), "FLOWS", "to_id / to / to_site"),
                (
                    "FLOW_FIELD",
                    tr("Count field of the flows"),
                    "FLOWS",
                    "vehicles / flow / count / volume",
                ),
            )
        ),
        SETTINGS["RANGE"].but(
            under=Heading.SITES, help=tr("Only for drawing the footprints. 300 m when empty.")
        ),
        SETTINGS["BUILDINGS"].but(under=Heading.SITES),
        *settings("RANGE_FIELD", "LINK_BUDGET", "STUDY_AREA", "CRS"),
        shared.ROADS.but(
            under=Heading.ROADS, help=tr("With roads, each unit gets the name of its street.")
        ),
        *settings("NAME_FIELD", "KEEP_CLASSES"),
        *aggregates.OUTPUTS,
    ),
    checks=(checks.zones, aggregates.check_strategy),
    refuses=aggregates.NO_LEVELS,
)


@TOOL.runs
def place_from_table(
    area: Area,
    flows: LayerInput,
    goal: Goal,
    *,
    count_field: str | None = None,
    from_field: str | None = None,
    to_field: str | None = None,
    flow_field: str | None = None,
    total_vehicles: int | None = None,
    feedback: Feedback = LOGGED,
) -> PlaceResult:
    """Choose sites from their vehicle counts and the flows between them."""
    import numpy as np

    from ..area.candidates import Candidates
    from ..area.plan_record import PlanRecord
    from ..area.study_area import load_area
    from ..files.vector import load_table
    from ..flows.site_table_reading import TableFields, flows_from_tables
    from ..flows.site_tables import IN_AREA, sites_of_round
    from ..plan.goal import checked
    from .common.captions import Captions

    loaded = load_area(_with_recorded_range(area, feedback), feedback)
    sites = loaded.sites
    if sites is None:
        raise InputError(tr("A flow table needs the sites that it refers to. Give SITES."))
    goal = checked(goal, sites, feedback)
    named = TableFields(
        count_field, from_field, to_field, flow_field, total_vehicles, area.site_id_field
    )
    counted = flows_from_tables(sites, load_table(flows), named, feedback)
    recorded = PlanRecord.of(sites.layer).is_counts and sites.layer.has(IN_AREA)
    if counted.earlier is None:
        loaded = replace(loaded, sites=replace(sites, tolerance=_SAME_SITE, range_field=None))
    else:
        loaded = replace(loaded, sites=sites_of_round(sites)).with_units(goal.existing)
    candidates = Candidates(
        loaded.among_buildings(feedback.part(0, 0)).sites or sites,
        np.arange(sites.size),
        loaded.roads,
        in_area=sites.layer.numbers(IN_AREA) != 0 if recorded else None,
    )
    captions = Captions.of(TOOL, area, goal, FLOWS=flows, TOTAL_VEHICLES=total_vehicles)
    return place_on_flows(counted, candidates.within(loaded.district), goal, captions, feedback)


def _with_recorded_range(area: Area, feedback: Feedback) -> Area:
    """Load the sites, with the range that their counts were made at if they record one."""
    from ..area.plan_record import PlanRecord
    from ..files.vector import load_layer
    from ..flows.site_tables import is_round

    if area.sites is None:
        return area
    counts = load_layer(area.sites)
    if area.range or area.range_field:
        if not is_round(counts):
            return replace(area, sites=counts)
        feedback.warn(
            tr("RANGE and RANGE_FIELD are not used: a later round keeps the ranges of its counts.")
        )
    record = PlanRecord.of(counts)
    return replace(area, sites=counts, range_field=record.range_field if record.is_counts else None)
