"""The warning for units that are chosen for vehicles that stand there, as at a depot."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from ..area.zones.zones import Lines, Zones
from ..base.arrays import Array, spread
from ..base.feedback import Feedback
from ..base.language import tr
from ..fixes.fixes import Fixes
from ..paths.paths import Paths
from ..paths.stops import reported_stops
from ..paths.warnings.evidence import WAITING
from ..paths.warnings.pitfalls import USUAL_STOP, gap_advice
from ..plan.units import Units
from ..visits.study import Study

#: The paths are searched only if this share of a sample of the vehicles stands somewhere.
_MIN_SHARE_STANDING = 0.01
_MOST_NAMED = 10


def warn_of_depots(study: Study, plans: Sequence[Units], feedback: Feedback) -> None:
    """Warn once for each plan whose new units see mostly standing vehicles."""
    if study.paths.counts.waiting <= _MIN_SHARE_STANDING * study.paths.counts.sampled:
        return
    chosen = np.concatenate([units.numbers for units in plans])
    work = partial(_standing, zones=study.candidates.zones, chosen=chosen)
    stops = pd.concat(study.paths.store.map(work, feedback))
    standing = stops["zone"].value_counts()
    for units in plans:
        table = units.layer.table
        count = standing.reindex(units.numbers, fill_value=0).to_numpy()
        depot = (2 * count > table["vehicles"].to_numpy()) & (table["existing"].to_numpy() == 0)
        if depot.any():
            seconds = stops["seconds"].to_numpy()[np.isin(stops["zone"], units.numbers[depot])]
            text = _warning(np.flatnonzero(depot) + 1, seconds)
            text += gap_advice(study.paths.trip_gap)
            feedback.warn(units.with_strategy(text, len(plans)))


def _warning(ranks: Array, seconds: Array) -> str:
    # Whole minutes, and shorter than nine in ten of the stops.
    shorter = 60 * int(np.ceil(np.quantile(seconds, 0.1) / 60) - 1)
    return tr(
        "Units that see mostly standing vehicles, as at a depot: rank {ranks}. To plan for moving "
        "traffic, turn on SPLIT_TRIPS and set MAX_STOP to {seconds}, or put the place in EXCLUDE.",
        ranks=", ".join(map(str, ranks[:_MOST_NAMED]))
        + (", ..." if len(ranks) > _MOST_NAMED else ""),
        seconds=min(shorter, USUAL_STOP),
    )


def _standing(paths: Paths, zones: Zones, chosen: Array) -> pd.DataFrame:
    """Return a row for each vehicle and chosen `zone` that it stands in, with the `seconds`."""
    # By id, since a parked tracker that reports seldom is split into trips of one fix.
    ids = pd.factorize(paths.keys)[0][paths.vehicle]
    first, last = reported_stops(Fixes(ids, paths.time, paths.x, paths.y), WAITING)
    stop, place = spread(last - first + 1)
    rows = first[stop] + place
    standing = Lines(paths.x[rows], paths.y[rows], np.zeros(len(rows), dtype=bool))
    passes = zones.passes(standing, only=np.unique(chosen[chosen >= 0]))
    passes = passes.take(np.isin(passes.zone, chosen))
    at = passes.enter.astype(np.int64)
    found = {
        "vehicle": paths.vehicle[rows[at]],
        "zone": passes.zone,
        "seconds": (paths.time[last] - paths.time[first])[stop[at]],
    }
    return pd.DataFrame(found).drop_duplicates(["vehicle", "zone"])
