"""Stays: when each vehicle enters and leaves each zone. A level of service is judged on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from operator import attrgetter

import numpy as np
import pandas as pd
from scipy import sparse

from ..area.zones.zones import Boundary, Zones
from ..base.arrays import Array, locate, offsets, ranges, run_starts
from ..base.errors import LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..paths.paths import Paths
from .study import Study, counted_passes

#: Times are whole microseconds, so that their sums do not depend on the order.
SECOND = 1e6
#: A search among this many visits needs about 5 GB.
MAX_VISITS = 80_000_000


@dataclass(frozen=True)
class Stays:
    """Every vehicle's stays in zones. Vehicle v has the rows `starts[v]:starts[v + 1]`.

    Times count from its first fix. The stays of one visit are neighbours, in order of time.
    """

    starts: Array
    zone: Array
    #: True for the first stay of each visit.
    opens: Array
    enter: Array
    leave: Array
    #: For each vehicle, the time of its last fix.
    trip: Array
    zone_count: int

    @classmethod
    def of_rows(
        cls, vehicle: Array, zone: Array, enter: Array, leave: Array, trip: Array, zone_count: int
    ) -> Stays:
        """Make stays from rows in order of vehicle and then of entry, with times in seconds."""
        visit = pd.factorize(vehicle.astype(np.int64) * zone_count + zone)[0]
        order = np.argsort(visit, kind="stable")
        return cls(
            offsets(np.bincount(vehicle, minlength=len(trip))),
            zone[order].astype(np.int32),
            run_starts(visit[order]),
            np.rint(SECOND * enter[order]),
            np.rint(SECOND * leave[order]),
            np.rint(SECOND * trip),
            zone_count,
        )

    @classmethod
    def concatenate(cls, parts: Sequence[Stays]) -> Stays:
        """Join the vehicles of all the parts, in order."""
        lengths = np.concatenate([np.diff(part.starts) for part in parts])
        columns = zip(*map(attrgetter("zone", "opens", "enter", "leave", "trip"), parts))
        zone, opens, enter, leave, trip = map(np.concatenate, columns)
        return cls(offsets(lengths), zone, opens, enter, leave, trip, parts[0].zone_count)

    def rows_of(self, vehicles: Array) -> tuple[Array, Array]:
        """Return the rows of these vehicles, and how many each has."""
        lengths = self.starts[vehicles + 1] - self.starts[vehicles]
        return ranges(self.starts[vehicles], lengths), lengths

    def of_vehicles(self, vehicles: Array) -> Stays:
        """Return the stays of these vehicles alone."""
        rows, lengths = self.rows_of(vehicles)
        return self._take(rows, offsets(lengths), self.trip[vehicles])

    def in_zones(self, wanted: Array) -> Stays:
        """Return the stays in the zones that are flagged."""
        rows = np.flatnonzero(wanted[self.zone])
        return self._take(rows, np.searchsorted(rows, self.starts), self.trip)

    def visitors(self, zone: int) -> Array:
        """Return the vehicles that visit a zone."""
        vehicles = self._by_zone.indices[slice(*self._by_zone.indptr[zone : zone + 2])]
        return vehicles[run_starts(vehicles)]

    @cached_property
    def _by_zone(self) -> sparse.csc_matrix:
        shape = (len(self.trip), self.zone_count)
        return sparse.csr_matrix((self.opens, self.zone, self.starts), shape).tocsc()

    def _take(self, rows: Array, starts: Array, trip: Array) -> Stays:
        zone, opens, enter, leave = (
            column.take(rows) for column in (self.zone, self.opens, self.enter, self.leave)
        )
        return Stays(starts, zone, opens, enter, leave, trip, self.zone_count)


def find_stays(study: Study, feedback: Feedback, only: Array | None = None) -> Stays:
    """Find the counted vehicles' stays in the candidates, or `only` in these zone numbers."""
    if only is None and study.size > MAX_VISITS:
        raise LimitError(
            tr(
                "The traces make {count:,} visits, and the limit for a level of service is "
                "{limit:,}. Choose a shorter period with START and END, or larger cells.",
                count=study.size,
                limit=MAX_VISITS,
            )
        )
    work = partial(
        stays_of,
        zones=study.candidates.zones,
        boundary=study.boundary,
        numbers=study.candidates.numbers,
        only=None if only is None else np.unique(only[only >= 0]),
    )
    return Stays.concatenate([stays for stays, _ in study.paths.store.map(work, feedback)])


def stays_of(
    paths: Paths, zones: Zones, boundary: Boundary | None, numbers: Array, only: Array | None
) -> tuple[Stays, Array]:
    """Return a batch's stays in the zones of `numbers`, and which of its vehicles are counted."""
    passes, counted = counted_passes(paths, zones, boundary, only)
    if only is not None:
        passes = passes.take(np.isin(passes.zone, only))
    zone = locate(numbers, passes.zone)
    passes, zone = passes.take(zone >= 0), zone[zone >= 0]
    start, end = paths.spans()
    vehicle = paths.vehicle_at(passes.enter)
    enter, leave = (paths.time_at(at) - start[vehicle] for at in (passes.enter, passes.leave))
    stays = Stays.of_rows(vehicle, zone, enter, leave, end - start, len(numbers))
    return stays if len(counted) == len(start) else stays.of_vehicles(counted), counted
