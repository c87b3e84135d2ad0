"""The roads, with the traffic on each that the units miss."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import level_of
from ..geo.layer import Layer, with_own_fields
from ..plan.units import Units
from ..roads.segments import Roads
from ..visits.covered import CoverageRule
from ..visits.road_traffic import traffic_by_road
from ..visits.study import Study

#: If a smaller share of the vehicles is seen on a road, the layer would mislead.
_MIN_SHARE_ON_ROADS = 0.8


def road_coverage_layer(study: Study, roads: Roads, units: Units, feedback: Feedback) -> Layer:
    """Return every road with its vehicles and those missed. It keeps its CRS and its fields."""
    rule = CoverageRule.of(study, study.candidates.zones, units.numbers, level_of(units.task.goal))
    vehicles, missed, on_a_road = traffic_by_road(study, roads, rule, feedback)
    total = study.visits.vehicles
    found = tr("Vehicles seen on a road: {count:,} of {total:,}.", count=on_a_road, total=total)
    if on_a_road >= _MIN_SHARE_ON_ROADS * total:
        feedback.info(found)
    else:
        remedy = tr(
            "The others are not in ROAD_COVERAGE. If the fixes are far apart, set FILL to follow "
            "the roads. Else check that the roads are complete."
        )
        feedback.warn(f"{found} {remedy}")
    share = 100 * missed / np.where(vehicles > 0, vehicles, np.nan)
    ours = pd.DataFrame({"vehicles": vehicles, "missed": missed, "missed_pct": share})
    given = roads.layer
    table = with_own_fields(ours, given.table)
    return Layer(tr("Road coverage"), table, given.shapes, given.crs, given.note)
