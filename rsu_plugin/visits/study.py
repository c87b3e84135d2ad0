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
from ..area.study_area import StudyArea
from ..area.zones.grid import Grid
from ..area.zones.zones import Boundary, Zones
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Fill, Traces
from ..fixes.by_rule import ReaderByRule
from ..fixes.reader import Reader
from ..fixes.weights import Weights
from ..paths import row_log
from ..paths.build import StoredPaths, build_paths
from ..paths.extent import traffic_extent
from ..paths.paths import Paths
from ..paths.store import LocalStore, Store
from ..paths.store_dask import DaskStore
from .visits import Visits, find_visits


@dataclass(frozen=True)
class Study:
    """Who visits what. The paths stay at hand for as long as the study is open."""

    paths: StoredPaths
    candidates: Candidates
    grid: Grid | None
    #: What a vehicle has entered if it is counted.
    boundary: Boundary | None
    visits: Visits
    #: The key of each counted vehicle's id.
    keys: Array
    #: None if each vehicle counts once. `visits` is never weighted.
    weights: Weights | None = None
    simulated: bool = False

    def percent(self, vehicles: Array) -> float:
        """The share, by weight, of the vehicles that are flagged."""
        weights = self.weights.whole if self.weights else None
        return 100 * float(np.average(vehicles, weights=weights))


@contextmanager
def open_study(
    traces: Traces,
    area: StudyArea,
    feedback: Feedback,
    *,
    keep_names: bool = False,
    by_rule: bool = False,
) -> Iterator[Study]:
    """Read the traces and find their visits. `by_rule` is for a private plan."""
    needs_crs = area.plane is not None and area.plane.crs is not None
    reader = (
        ReaderByRule(traces, feedback, needs_crs=needs_crs)
        if by_rule
        else Reader(traces, feedback, keep_names)
    )
    start = 0.0 if area.buildings is None else 0.25
    area = area.among_buildings(feedback.part(0, start))
    feedback = feedback.part(start, 1)
    store: Store = DaskStore(traces.scheduler) if traces.scheduler else LocalStore()
    with closing(store):
        paths = build_paths(reader, traces, area, store, feedback.part(0, 0.8))
        zones = area.zones
        if zones is None:
            extent = traffic_extent(store, feedback.part(0.8, 0.85))
            zones = grid = area.lattice(paths.placing.plane, extent)
            area = area.with_grid(grid, feedback)
        if traces.fill == Fill.STRAIGHT:
            row_log.of_step_length(paths.counts.totals, zones.across, feedback)
        study = _visit(paths, zones, area, feedback.part(0.85, 1))
        if reader.weighing is not None:
            words = paths.tally.weight_words
            weights = reader.weighing.weights(words, study.keys, reader.name, feedback)
            study = replace(study, weights=weights)
        yield replace(study, simulated=reader.simulated)


def _visit(paths: StoredPaths, zones: Zones, area: StudyArea, feedback: Feedback) -> Study:
    work = partial(_visit_batch, zones=zones, study_area=area.boundary)
    parts, keys, all_vehicles, outside = zip(*paths.store.map(work, feedback))
    visits = Visits.concatenate(parts)
    del parts  # they are as large as the visits
    feedback.check()
    if not visits.vehicles and area.district is not None:
        raise paths.placing.misses(area.district.extent)
    if not visits.vehicles or not (len(visits.zone) or paths.placing.comes_near(zones.extent)):
        raise paths.placing.misses(zones.extent)

    away = sum(all_vehicles) - visits.vehicles
    (feedback.warn if away > visits.vehicles else feedback.info)(
        tr(
            "Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes outside its "
            "bounding box: {outside:,}. Visits: {visits:,}.",
            counted=visits.vehicles,
            away=away,
            outside=sum(outside),
            visits=len(visits.zone),
        )
    )
    candidates = Candidates(zones, zones.candidates(visits.density), area.roads)
    candidates = candidates.within(area.district)
    feedback.check()
    visits = visits.narrowed(candidates.numbers)
    visits.index(feedback.check)
    return Study(paths, candidates, area.grid, area.boundary, visits, np.concatenate(keys))


def _visit_batch(
    paths: Paths, zones: Zones, study_area: Boundary | None
) -> tuple[Visits, Array, int, int]:
    visits, counted = find_visits(paths, zones, study_area)
    outside = 0
    if study_area is not None:
        outside = int((~study_area.extent.grown(1e-6).holds(paths.x, paths.y)).sum())
    return visits, paths.keys[counted], len(paths.keys), outside
