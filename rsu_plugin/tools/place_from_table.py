"""Place units from a flow table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..area.candidates import Candidates
from ..area.study_area import load_area
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, Goal, LayerInput, check_number
from ..files.vector import load_layer
from ..flows.site_table_reading import TableFields, flows_from_tables
from ..plan.goal import checked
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
    """Choose among `area.sites` from their counts and the flows between them."""
    check_number("TOTAL_VEHICLES", total_vehicles)
    sites = load_area(area, feedback).sites
    if sites is None:
        raise InputError(tr("A flow table is between sites. Give SITES."))
    goal = checked(goal, sites, feedback)
    named = TableFields(
        count_field, from_field, to_field, flow_field, total_vehicles, area.site_id_field
    )
    counted = flows_from_tables(sites, load_layer(flows), named, feedback)
    return place_on_flows(
        counted,
        Candidates(replace(sites, tolerance=_SAME_SITE, range_field=None), np.arange(sites.size)),
        goal,
        feedback,
    )
