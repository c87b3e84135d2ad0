"""The flows among sites as two tables: a count for each site, and one for each pair."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..area.zones.sites import Sites
from ..area.zones.whereabouts import whereabouts, with_whereabouts
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from .flows import Flows

#: The field that says which sites lay inside `STUDY_AREA`.
IN_AREA = "in_area"


def flows_to_tables(
    sites: Sites, flows: Flows, in_area: Array | None, feedback: Feedback
) -> tuple[Layer, Layer]:
    """`SITE_COUNTS` and `FLOWS`. A suppressed count is 0, and a pair of 0 has no row."""
    every = np.arange(sites.size)
    identity = sites.identify(every)
    points = sites.plane.points(sites.x, sites.y)
    onward = flows.block(every, feedback)[:, : sites.size].tocoo()
    ids = sites.ids.to_numpy()
    pairs = {
        "from_id": ids[onward.row],
        "to_id": ids[onward.col],
        "vehicles": onward.data,
    }
    counts = identity.iloc[:, :1].assign(
        vehicles=flows.density,
        total_veh=flows.vehicles,
        min_count=flows.min_count,
        flow_rows=onward.nnz,
    )
    if in_area is not None:
        counts[IN_AREA] = in_area.astype(np.int64)
    where = whereabouts(sites, every, sites.x, sites.y)
    return (
        Layer(
            tr("Site counts"),
            with_whereabouts(counts, where, identity.iloc[:, 1:]),
            points,
            sites.plane.crs,
        ),
        Layer(tr("Flows"), pd.DataFrame(pairs)),
    )
