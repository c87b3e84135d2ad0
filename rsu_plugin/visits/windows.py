"""Visits, window by window. A vehicle counts in every window in which it is in the study area."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ..area.zones.zones import Boundary, Passes, Zones
from ..base.arrays import Array, locate, spread, stable_order
from ..base.errors import InputError, LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..paths.paths import Paths
from .study import Study
from .visits import Visits

MAX_WINDOWS = 20_000


@dataclass(frozen=True)
class Windows:
    """Equal stretches of time, from 0, that start on multiples of their length by the clock."""

    #: Seconds: the first one's start by the data's clock, and each one's length.
    start: float
    length: float
    count: int
    #: Seconds that this clock is ahead of UTC, if that is known.
    offset: float | None
    #: One row for each vehicle in each window, and that row's window.
    _visits: Visits
    _window: Array

    @classmethod
    def of(cls, study: Study, length: float, feedback: Feedback) -> Windows:
        """Cut the study's paths into windows of this many seconds."""
        store, offsets = study.paths.store, study.paths.tally.offsets
        known = max(offsets, key=lambda ahead: (offsets[ahead], ahead or 0))
        offset = known or 0.0
        times = np.concatenate(store.map(_time_span, feedback.part(0, 0.1)))
        first, last = (np.array([times.min(), times.max()]) + offset) // length
        count = int(last - first) + 1
        if count > MAX_WINDOWS:
            raise LimitError(
                tr(
                    "The traces span {count:,} windows, and the limit is {limit:,}. Set START and "
                    "END, or a longer WINDOW.",
                    count=count,
                    limit=MAX_WINDOWS,
                )
            )
        if count < 2:
            raise InputError(
                tr(
                    "The traces lie within one time window. At least two are needed, because each "
                    "layout is planned from the window before. Set a shorter WINDOW."
                )
            )
        zones, clock = study.candidates.zones, (first * length - offset, length)
        work = partial(_of_batch, zones=zones, study_area=study.boundary, clock=clock)
        parts, windows = zip(*store.map(work, feedback.part(0.1, 1)))
        visits = Visits.concatenate(parts).narrowed(study.candidates.numbers)
        return cls(first * length, length, count, known, visits, np.concatenate(windows))

    def visits(self, window: int) -> Visits:
        """Return the visits within one window."""
        return self._visits.of_vehicles(np.flatnonzero(self._window == window))

    def visits_from(self, window: int) -> Visits:
        """Return the visits of this window and later ones, with a row per vehicle and window."""
        return self._visits.of_vehicles(np.flatnonzero(self._window >= window))

    def starts(self, windows: Array) -> pd.DatetimeIndex:
        """Return when these windows start: in UTC, or with no zone if the offset is not known."""
        clock = pd.DatetimeIndex(self.by_the_clock(windows))
        if self.offset is None:
            return clock
        return (clock - pd.Timedelta(seconds=self.offset)).tz_localize("UTC")

    def by_the_clock(self, windows: Array) -> Array:
        """Return when these windows start, by the data's clock."""
        seconds = self.start + windows.astype(float) * self.length
        return np.rint(seconds * 1000).astype("datetime64[ms]")


def _time_span(paths: Paths) -> Array:
    return np.array([paths.time.min(), paths.time.max()] if len(paths.time) else [])


def _of_batch(
    paths: Paths, zones: Zones, study_area: Boundary | None, clock: tuple[float, float]
) -> tuple[Visits, Array]:
    origin, length = clock

    def slots(passes: Passes) -> tuple[Array, Array]:
        """Return `vehicle * MAX_WINDOWS + window` for each window of each pass, and its zone."""
        first, last = (
            ((paths.time_at(at) - origin) // length).astype(np.int64).clip(0, MAX_WINDOWS - 1)
            for at in (passes.enter, passes.leave)
        )
        row, later = spread(last - first + 1)
        vehicle = paths.vehicle_at(passes.enter[row]).astype(np.int64)
        return vehicle * MAX_WINDOWS + first[row] + later, passes.zone[row]

    slot, zone = slots(zones.passes(paths))
    if study_area is None:
        fix = np.arange(len(paths.x))
        present = np.unique(slots(Passes(fix, fix, fix + paths.joined))[0])
    else:
        present = np.unique(slot if study_area is zones else slots(study_area.passes(paths))[0])
    row = locate(present, slot)
    order = np.flatnonzero(row >= 0)[stable_order(row[row >= 0])]
    visits = Visits.from_pairs(row[order], zone[order], len(present), zones.size)
    return visits, present % MAX_WINDOWS
