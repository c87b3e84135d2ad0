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
from .round_fields import DIGEST, round_fields, without_round

#: The field that says which sites lay inside `STUDY_AREA`.
IN_AREA = "in_area"


def flows_to_tables(
    sites: Sites, flows: Flows, in_area: Array | None, feedback: Feedback
) -> tuple[Layer, Layer]:
    """`SITE_COUNTS` and `FLOWS`. A suppressed count is 0, and a pair of 0 has no row.

    The disc of an earlier unit that stands at no site has no vehicle left, and gets no row.
    """
    every = np.arange(len(sites.ids))
    identity, (x, y) = sites.identify(every), sites.centres(every)
    onward = flows.block(every, feedback)[:, : len(every)].tocoo()
    ids = sites.ids.to_numpy()
    pairs = pd.DataFrame(
        {"from_id": ids[onward.row], "to_id": ids[onward.col], "vehicles": onward.data}
    )
    counts = identity.iloc[:, :1].assign(
        vehicles=flows.density[every],
        total_veh=flows.vehicles,
        min_count=flows.min_count,
        flow_rows=onward.nnz,
    )
    if in_area is not None:
        counts[IN_AREA] = in_area[every].astype(np.int64)
    if flows.earlier is not None:
        counts = counts.assign(**round_fields(flows.earlier, sites))
        pairs[DIGEST] = pd.Series([flows.earlier.digest] * len(pairs), dtype=object)
    where = whereabouts(sites, every, x, y)
    return (
        Layer(
            tr("Site counts"),
            with_whereabouts(counts, where, without_round(identity.iloc[:, 1:])),
            sites.plane.points(x, y),
            sites.plane.crs,
        ),
        Layer(tr("Flows"), pairs),
    )
