"""Place units from a flow table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..area.candidates import Candidates
from ..area.study_area import load_area
from ..area.zones.whereabouts import recorded_range
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, Goal, LayerInput, check_number
from ..files.vector import load_layer, load_table
from ..flows.round_fields import as_aggregated, is_round
from ..flows.site_table_reading import TableFields, flows_from_tables
from ..flows.site_tables import IN_AREA
from ..plan.goal import checked
from .captions import Captions
from .from_aggregates import place_on_flows
from .results import PlaceResult

#: Metres. A table knows flows only at its sites, so an existing unit this near one is taken to be
#: at it.
_SAME_SITE = 50.0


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
    """Choose sites from their vehicle counts and the flows between them.

    Args:
        area: Its `sites` are required, each with the count of distinct vehicles that pass it. Its
            ranges are used only for the footprints and the units' `range_m`. Default: the ranges
            that the counts record in `range_m`. Its `roads` give the units their `street`.
        flows: One row for each pair of sites, with the vehicles seen at the first and later at the
            second: a path, a DataFrame or a `Layer`. A missing pair counts as 0.
        goal: How many units to place. The strategy must be `FPF` (full projection of the flow),
            `FPF_PLUS` or `DENSEST`. Tables of a later round need their `covered_by` as `existing`.
        count_field: The field of the sites with their vehicles. Default: a field named `vehicles`,
            `count` or `volume`.
        from_field: The field of the flows with the id of the first site. Default: `from_id`, `from`
            or `from_site`.
        to_field: The field of the flows with the id of the second site. Default: `to_id`, `to` or
            `to_site`.
        flow_field: The field of the flows with their vehicles. Default: `vehicles`, `flow`, `count`
            or `volume`.
        total_vehicles: The total of distinct vehicles. Default: the sites' `total_veh` field.
            Without either, the coverage is None and there can be no target.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.

    Returns:
        The units in placement order, and their estimated coverage.

    Raises:
        InputError: There are no sites, an input or a setting cannot be used, the tables and
            the existing units are not of one round, or the strategy needs traces.
        LimitError: An input is larger than a stated limit.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    check_number("TOTAL_VEHICLES", total_vehicles)
    loaded = load_area(_with_recorded_range(area, feedback), feedback)
    sites = loaded.sites
    if sites is None:
        raise InputError(tr("A flow table needs the sites that it refers to. Give SITES."))
    goal = checked(goal, sites, feedback)
    named = TableFields(
        count_field, from_field, to_field, flow_field, total_vehicles, area.site_id_field
    )
    counted = flows_from_tables(sites, load_table(flows), named, feedback)
    recorded = sites.layer.has("flow_rows") and sites.layer.has(IN_AREA)
    if counted.earlier is None:
        loaded = replace(loaded, sites=replace(sites, tolerance=_SAME_SITE, range_field=None))
    else:
        loaded = replace(loaded, sites=as_aggregated(sites)).with_units(goal.existing)
    candidates = Candidates(
        loaded.among_buildings(feedback.part(0, 0)).sites or sites,
        np.arange(sites.size),
        loaded.roads,
        in_area=sites.layer.numbers(IN_AREA) != 0 if recorded else None,
    )
    captions = Captions.of(area, goal, FLOWS=flows, TOTAL_VEHICLES=total_vehicles)
    return place_on_flows(counted, candidates.within(loaded.district), goal, captions, feedback)


def _with_recorded_range(area: Area, feedback: Feedback) -> Area:
    """Our own counts say at what range they were made, and the units must say the same."""
    if area.sites is None:
        return area
    counts = load_layer(area.sites)
    if area.range or area.range_field:
        if not is_round(counts):
            return replace(area, sites=counts)
        feedback.warn(
            tr("RANGE and RANGE_FIELD are not used: a later round keeps the ranges of its counts.")
        )
    recorded = recorded_range(counts) if counts.has("flow_rows") else None
    return replace(area, sites=counts, range_field=recorded)
