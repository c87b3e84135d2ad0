"""A study: traces read over an area as far as the visits. Every tool with traces starts here."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from operator import add, attrgetter
from typing import Callable, NamedTuple

import numpy as np

from ..area.candidates import Candidates
from ..area.study_area import StudyArea
from ..area.zones.grid import Grid
from ..area.zones.zones import Boundary, Passes, Zones
from ..base.arrays import Array
from ..base.basis import Basis
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Fill, Traces
from ..demand.gtfs.feed import is_feed
from ..fixes.private_reader import PrivateReader
from ..fixes.reader import Reader
from ..fixes.weights import Weights
from ..paths.build import StoredPaths, build_paths
from ..paths.extent import traffic_extent
from ..paths.paths import Paths
from ..paths.store.cluster import DaskStore
from ..paths.store.held import itself, runs_of
from ..paths.store.store import LocalStore, Store
from ..paths.store.temp_folder import TempFolder
from ..paths.warnings import row_log
from .groups import Groups
from .split_visits import SplitVisits
from .traffic import Traffic
from .visits import Visits

#: Over `_WHOLE_VISITS` visits, and any on a cluster, are kept in parts of `_PART_VISITS`.
_WHOLE_VISITS, _PART_VISITS = 16_000_000, 2_000_000


@dataclass(frozen=True)
class Study:
    """The visits of vehicles to zones. The paths stay available while the study is open."""

    paths: StoredPaths
    candidates: Candidates
    grid: Grid | None
    #: The area that a vehicle must enter to be counted.
    boundary: Boundary | None
    visits: Traffic
    #: The number of visits.
    size: int
    _keys: Callable[[], Array]
    #: None if each vehicle counts once. `visits` is never weighted.
    weights: Weights | None = None
    groups: Groups | None = None
    basis: Basis = Basis.MEASURED
    #: For traffic that was fitted to counts, how well, in words.
    fit: str = ""

    @property
    def keys(self) -> Array:
        """The key of each counted vehicle's id. They are gathered when they are first needed."""
        return self._keys()

    def percent(self, vehicles: Array) -> float:
        """Return the percent, by weight, of the vehicles that are flagged."""
        weights = self.weights.whole if self.weights else np.ones(len(vehicles))
        return 100 * float(weights[vehicles].sum()) / float(weights.sum())


@contextmanager
def open_study(
    traces: Traces,
    area: StudyArea,
    feedback: Feedback,
    *,
    keep_names: bool = False,
    private: bool = False,
) -> Iterator[Study]:
    """Read the traces and find their visits. `private` is for a private plan."""
    if traces.traces is None and not private and is_feed(traces.trace_files):
        from ..paths.timetable import as_traces  # slow to import

        traces, feedback = as_traces(traces, area, feedback.part(0, 0.3)), feedback.part(0.3, 1)
    needs_crs = area.plane is not None and area.plane.crs is not None
    reader = (
        PrivateReader(traces, feedback, needs_crs=needs_crs)
        if private
        else Reader(traces, feedback, keep_names)
    )
    folder = TempFolder(traces.temp_folder)
    start = 0.0 if area.buildings is None else 0.25
    area = area.among_buildings(feedback.part(0, start))
    feedback = feedback.part(start, 1)
    store: Store = (
        DaskStore(traces.scheduler)
        if traces.scheduler
        else LocalStore(folder, evenly=reader.is_even)
    )
    with closing(store):
        paths = build_paths(reader, traces, area, store, feedback.part(0, 0.8))
        zones = area.zones
        if zones is None:
            extent = traffic_extent(store, feedback.part(0.8, 0.85))
            zones = grid = area.lattice(paths.placing.plane, extent)
            area = area.with_grid(grid, feedback)
        if traces.fill == Fill.STRAIGHT:
            row_log.warn_of_long_steps(paths.counts, zones.across, feedback)
        study = _find_visits(paths, zones, area, feedback.part(0.85, 1))
        if reader.weighing is not None:
            words = paths.tally.weight_words
            weights = reader.weighing.weights(words, study.keys, reader.name, feedback)
            study = replace(study, weights=weights)
        if paths.tally.group_words:
            starts = None
            if traces.split_trips:
                work = partial(_starts, study_area=study.boundary)
                starts = np.concatenate(store.map(work, feedback.muted()))
            study = replace(study, groups=Groups.of(paths, study.keys, starts, feedback))
        yield replace(study, basis=reader.basis, fit=reader.fit)


def counted_vehicles(paths: Paths, study_area: Boundary | None, inside: Passes | None) -> Array:
    """Return the vehicles that enter the study area, whose passes are `inside` if already known."""
    if study_area is None:
        return np.arange(len(paths.keys))
    inside = study_area.passes(paths) if inside is None else inside
    return np.flatnonzero(np.bincount(paths.vehicle_at(inside.enter)))


def _starts(paths: Paths, study_area: Boundary | None) -> Array:
    return np.asarray(paths.spans()[0][counted_vehicles(paths, study_area, None)])


def counted_passes(
    paths: Paths, zones: Zones, study_area: Boundary | None, only: Array | None
) -> tuple[Passes, Array]:
    """Return the passes through the zones, or at least those of `only`; and who is counted."""
    passes = zones.passes(paths, only=None if study_area is zones else only)
    return passes, counted_vehicles(paths, study_area, passes if study_area is zones else None)


class _Batch(NamedTuple):
    """The counted vehicles of some paths."""

    visits: Visits
    keys: Array
    #: The vehicles that are not counted, and the fixes outside the study area's box.
    away: int = 0
    outside: int = 0


def _find_visits(paths: StoredPaths, zones: Zones, area: StudyArea, feedback: Feedback) -> Study:
    work = partial(_visit_batch, zones=zones, study_area=area.boundary)
    batches, quiet = paths.store.hold(work, feedback), feedback.muted()
    figures = attrgetter("visits.zone.size", "visits.vehicles", "away", "outside")
    each = np.array(batches.gather(figures, quiet), dtype=np.int64)
    size, vehicles, away, outside = each.sum(axis=0).tolist()
    if not vehicles and area.district is not None:
        raise paths.placing.misses(area.district.extent)
    if not vehicles or not (size or paths.placing.comes_near(zones.extent)):
        raise paths.placing.misses(zones.extent)

    (feedback.warn if away > vehicles else feedback.info)(
        tr(
            "Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes outside its "
            "bounding box: {outside:,}. Visits: {visits:,}.",
            counted=vehicles,
            away=away,
            outside=outside,
            visits=size,
        )
    )
    is_whole = paths.store.is_local and size <= _WHOLE_VISITS
    runs = [slice(0, len(each))] if is_whole else runs_of(each[:, 0], _PART_VISITS)
    batches = batches.merged(_merged, runs, quiet)
    density = batches.total(_density, add, quiet)
    candidates = Candidates(zones, zones.candidates(density), area.roads).within(area.district)
    keys = batches.each(attrgetter("keys"), quiet)
    in_candidates = partial(_in_candidates, numbers=candidates.numbers, is_whole=is_whole)
    parts = batches.merged(in_candidates, [slice(at, at + 1) for at in range(len(runs))], quiet)
    visits: Traffic = parts.gather(itself, quiet)[0] if is_whole else SplitVisits(parts, quiet)
    visits.index(feedback.check)
    all_keys = lru_cache(None)(lambda: np.concatenate(keys.gather(itself, quiet)))
    return Study(paths, candidates, area.grid, area.boundary, visits, size, all_keys)


def _visit_batch(paths: Paths, zones: Zones, study_area: Boundary | None) -> _Batch:
    passes = zones.passes(paths, first=True)
    counted = counted_vehicles(paths, study_area, passes if study_area is zones else None)
    vehicle = paths.vehicle_at(passes.enter)
    visits = Visits.from_pairs(vehicle, passes.zone, len(paths.keys), zones.size)
    if len(counted) < visits.vehicles:
        visits = visits.of_vehicles(counted)
    outside = 0
    if study_area is not None:
        outside = int((~study_area.extent.grown(1e-6).holds(paths.x, paths.y)).sum())
    return _Batch(visits.compact(), paths.keys[counted], len(paths.keys) - len(counted), outside)


def _merged(batches: list[_Batch]) -> _Batch:
    visits, keys, _, _ = zip(*batches)
    return _Batch(Visits.concatenate(visits), np.concatenate(keys))


def _density(batch: _Batch) -> Array:
    return replace(batch.visits).density  # on a copy, which does not keep it


def _in_candidates(batch: list[_Batch], numbers: Array, is_whole: bool) -> Visits:
    visits = batch[0].visits.narrowed(numbers)
    if not is_whole:
        visits = visits.compact()
        visits.index()  # here, so that a worker counts its memory and spills it with the part
    return visits
