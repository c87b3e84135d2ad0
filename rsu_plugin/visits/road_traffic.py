"""The vehicles on every road, and those of them that no unit covers."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
import pandas as pd

from ..area.zones.gates import Gates
from ..base.arrays import Array, locate
from ..base.feedback import Feedback
from ..paths.paths import Paths
from ..roads.segments import Roads
from .study import Study


def traffic_by_road(
    study: Study, roads: Roads, rule: Callable[[Paths], tuple[Array, Array]], feedback: Feedback
) -> tuple[Array, Array, int]:
    """Count each road's vehicles and those not covered, and the vehicles that are on any road.

    `rule` gives a batch's counted vehicles, and which of them are covered.
    """
    gates, features = Gates.across(roads.ends, roads.feature, roads), len(roads.layer)
    work = partial(_by_road, gates=gates, rule=rule)
    vehicles, missed = np.zeros((2, features), dtype=np.int64)
    on_a_road = 0
    for counts, matched in study.paths.store.map(work, feedback):
        vehicles[counts.index] += counts["size"].to_numpy()
        missed[counts.index] += counts["sum"].to_numpy()
        on_a_road += matched
    return vehicles, missed, on_a_road


def _by_road(
    paths: Paths, gates: Gates, rule: Callable[[Paths], tuple[Array, Array]]
) -> tuple[pd.DataFrame, int]:
    counted, covered = rule(paths)
    gate, at = gates.crossings(paths)
    vehicle = locate(counted, paths.vehicle[at])
    vehicle, road = distinct_pairs(vehicle[vehicle >= 0], gates.road[gate[vehicle >= 0]])
    missed = pd.Series(~covered[vehicle], dtype=np.int64)
    return missed.groupby(road).agg(["size", "sum"]), len(np.unique(vehicle))


def distinct_pairs(vehicle: Array, place: Array) -> tuple[Array, Array]:
    """Return each distinct pair of a vehicle and a place once."""
    pair = pd.unique((vehicle.astype(np.int64) << 32) + place)
    return pair >> 32, pair & 0xFFFFFFFF
