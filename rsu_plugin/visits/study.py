"""A study: traces read over an area, as far as the visits.

Every tool that takes traces starts here.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..area.candidates import Candidates
from ..area.study_area import Layout, describe, lattice
from ..area.zones.grid import Grid
from ..area.zones.zones import Zones
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Area, Fill, Traces
from ..fixes.reader import Reader
from ..paths import row_log
from ..paths.build import Traffic, read_traffic
from ..paths.extent import traffic_extent
from ..paths.paths import Paths
from ..paths.store import LocalStore, Store
from ..paths.store_dask import ClusterStore
from .visits import Visits, find_visits


@dataclass(frozen=True)
class Study:
    """Who visits what. The paths stay at hand for as long as the study is open."""

    traffic: Traffic
    candidates: Candidates
    #: The study area, if it is a grid.
    grid: Grid | None
    visits: Visits
    #: The key of each counted vehicle's id.
    keys: Array


@contextmanager
def open_study(
    traces: Traces, area: Area, layout: Layout, feedback: Feedback, *, keep_names: bool = False
) -> Iterator[Study]:
    """Read the traces and find their visits."""
    ground = layout.ground
    if traces.fill == Fill.ROADS:
        from ..area.roads.graph import Network  # slow to import

        if layout.roads is None:
            raise InputError(tr("To fill along roads, give ROADS."))
        ground = replace(
            ground,
            network=Network.from_roads(layout.roads, area.oneway_field, area.speed_field, feedback),
        )
    reader = Reader(traces, feedback, keep_names)
    store: Store = ClusterStore(traces.scheduler) if traces.scheduler else LocalStore()
    with closing(store):
        traffic = read_traffic(traces, reader, ground, store, feedback.part(0, 0.8))
        zones: Zones | None = layout.sites or layout.grid
        if zones is None:
            zones = lattice(traffic.plane, traffic_extent(store, feedback.part(0.8, 0.85)), area)
            layout = replace(layout, grid=zones)
            describe(zones, feedback)
        if traces.fill == Fill.STRAIGHT:
            row_log.of_step_length(traffic.counts.totals, zones.across, feedback)
        yield _visit(traffic, zones, layout, feedback.part(0.85, 1))


def _visit(traffic: Traffic, zones: Zones, layout: Layout, feedback: Feedback) -> Study:
    work = partial(_visit_batch, zones=zones, study_area=layout.grid)
    parts, keys, all_vehicles, outside = zip(*traffic.store.map(work, feedback))
    visits = Visits.concatenate(parts)
    del parts  # they are as large as the visits
    feedback.check()
    if not visits.vehicles or not (len(visits.zone) or traffic.comes_near(zones.extent)):
        raise traffic.misses(zones.extent)

    away = sum(all_vehicles) - visits.vehicles
    (feedback.warn if away > visits.vehicles else feedback.info)(
        tr(
            "Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes beyond its "
            "outline: {outside:,}. Visits: {visits:,}.",
            counted=visits.vehicles,
            away=away,
            outside=sum(outside),
            visits=len(visits.zone),
        )
    )
    chosen_from = (
        np.flatnonzero(visits.density) if isinstance(zones, Grid) else np.arange(zones.size)
    )
    feedback.check()
    visits = visits.narrowed(chosen_from)
    visits.index(feedback.check)
    candidates = Candidates(zones, chosen_from, layout.roads)
    return Study(traffic, candidates, layout.grid, visits, np.concatenate(keys))


def _visit_batch(
    paths: Paths, zones: Zones, study_area: Grid | None
) -> tuple[Visits, Array, int, int]:
    visits, counted = find_visits(paths, zones, study_area)
    outside = 0
    if study_area is not None:
        outside = int((~study_area.extent.grown(1e-6).holds(paths.x, paths.y)).sum())
    return visits, paths.keys[counted], len(paths.keys), outside
