"""From the traces to stored paths on a plane, with the log's account of every row."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Fill, Traces
from ..fixes.decoding import Tally
from ..fixes.fixes import Fixes
from ..fixes.reader import Reader, needs_times
from ..geo.fast_projection import Projector
from ..geo.projection import (
    WGS84,
    Extent,
    Plane,
    centre,
    choose_plane,
    crs_name,
    is_geographic,
    on_earth,
    swap_hint,
    transform,
)
from . import row_log
from .paths import Joining, PathCounts, make_paths
from .store import Store

if TYPE_CHECKING:
    from ..area.roads.graph import Network

_SAMPLE_FIXES = 20_000
#: Metres round the area in which the projection is approximated too.
_MARGIN = 5000


@dataclass(frozen=True)
class Ground:
    """What the area says before any trace is read."""

    plane: Plane | None = None
    extent: Extent | None = None
    #: The CRS that the user asked for, where the traces are to give the plane.
    wanted_crs: str | None = None
    #: The roads as a graph, where paths are to follow them.
    network: Network | None = None


@dataclass(frozen=True)
class Traffic:
    """All the paths, and how they came about."""

    name: str
    store: Store
    plane: Plane
    timed: bool
    tally: Tally
    counts: PathCounts
    #: Some of the fixes as they came, and their CRS.
    sample: Fixes
    crs: str | None

    def comes_near(self, extent: Extent) -> bool:
        """Whether the traces are of the same place as this box."""
        return bool(
            extent.grown(_MARGIN)
            .holds(*self.plane.project(self.sample.x, self.sample.y, self.crs))
            .any()
        )

    def misses(self, extent: Extent) -> InputError:
        """The error for traces that do not touch the study area."""
        x, y = self.sample.x, self.sample.y
        box = extent
        if self.crs is not None and self.plane.crs is not None:
            east, north = (side / self.plane.scale for side in extent.mesh(9))
            box = Extent.of(*transform(east, north, self.plane.crs, self.crs))
        remedy = tr("Check the CRS of both, and that they are of the same place.")
        return InputError(
            tr(
                "No vehicle visits the study area. In {crs}, the traces lie at {traces}, and the "
                "area at {area}. {remedy}",
                crs=crs_name(self.crs),
                traces=Extent.of(x, y),
                area=box,
                remedy=swap_hint() if box.holds(y, x).any() else remedy,
            )
        )


def read_traffic(
    traces: Traces, reader: Reader, ground: Ground, store: Store, feedback: Feedback
) -> Traffic:
    """Read every fix into `store`, and join them there."""
    reading = 0.7 if ground.network is None else 0.1
    tally = store.load(reader.jobs(), feedback.part(0, reading))
    if tally.read == sum(tally.skipped.values()):
        raise row_log.nothing_usable(reader.name, tally)
    if traces.split_trips and not reader.timed:
        raise needs_times("SPLIT_TRIPS")
    sample = _thinned(store.sample(feedback.muted()))
    crs = reader.crs or _infer_crs(reader, sample, ground, feedback)
    plane = _settle_plane(reader.name, sample, crs, ground)
    rules = Joining(
        Projector.fitted(crs, plane, (ground.extent or _core(sample, crs, plane)).grown(_MARGIN)),
        traces.max_gap,
        traces.max_speed / 3.6,
        reader.timed,
        traces.split_trips,
        straight=traces.fill != Fill.NONE,
    )
    joining = feedback.part(reading, 1)
    if ground.network is None:
        batches = store.join(partial(make_paths, rules=rules), joining)
    else:
        from .map_matching import join_along_roads

        fixes = None if traces.scheduler else tally.read - sum(tally.skipped.values())
        batches = join_along_roads(store, ground.network, rules, fixes, joining)
    counts = sum(batches, PathCounts(Counter(), Counter()))
    tally.skipped += counts.skipped
    if not counts.totals["fixes"]:
        raise row_log.nothing_usable(reader.name, tally)
    row_log.of_rows(tally, traces, feedback)
    row_log.of_paths(counts.totals, traces, reader.doubtful_id, feedback)
    return Traffic(reader.name, store, plane, reader.timed, tally, counts, sample, crs)


def _thinned(batch: Fixes) -> Fixes:
    """An even share of a batch's fixes, whatever their order, and without those at (0, 0)."""
    placed = np.flatnonzero((batch.x != 0) | (batch.y != 0))
    rows = placed if len(placed) else np.arange(len(batch))
    return batch.take(
        rows[np.argsort((batch.x + 1j * batch.y)[rows])][:: len(rows) // _SAMPLE_FIXES + 1]
    )


def _infer_crs(reader: Reader, sample: Fixes, ground: Ground, feedback: Feedback) -> str | None:
    """For traces that do not say their CRS: degrees if they fit the area, or plain metres."""
    x, y = sample.x, sample.y
    remedy = tr("Set TRACE_CRS, for example to EPSG:4326 for longitude and latitude.")
    if reader.in_metres:
        remedy = tr("Give the network as SUMO_NET, or set TRACE_CRS.")
    if ground.plane is not None and ground.plane.crs is not None and ground.extent is not None:
        near = ground.extent.grown(_MARGIN)
        if (near.holds(*ground.plane.project(x, y, WGS84)) & on_earth(x, y)).any():
            feedback.info(tr("As degrees, the fixes lie on the area: WGS 84 is assumed."))
            return WGS84
        if (near.holds(*ground.plane.project(y, x, WGS84)) & on_earth(y, x)).any():
            remedy = swap_hint()
    elif ground.wanted_crs is None and (
        ground.plane is not None or reader.in_metres or not _look_like_degrees(x, y)
    ):
        feedback.info(tr("The traces have no CRS: their coordinates are taken as plain metres."))
        return None
    raise InputError(
        tr(
            'The CRS of "{name}" is not known. Its coordinates lie at {extent}. {remedy}',
            name=reader.name,
            extent=Extent.of(x, y),
            remedy=remedy,
        )
    )


def _look_like_degrees(x: Array, y: Array) -> bool:
    return bool((on_earth(x, y) | on_earth(y, x)).mean() > 0.9)


def _settle_plane(name: str, sample: Fixes, crs: str | None, ground: Ground) -> Plane:
    if crs is not None:
        _, latitude = centre(name, sample.x, sample.y, crs)
        if ground.plane is None and is_geographic(crs) and not -80 < latitude < 84:
            raise InputError(
                tr('The fixes of "{name}" lie at a pole. {remedy}', name=name, remedy=swap_hint())
            )
    if ground.plane is None:
        return choose_plane(name, sample.x, sample.y, crs, ground.wanted_crs)
    if ground.plane.crs is None and crs is not None:
        raise InputError(
            tr(
                "The area has no known CRS, while the traces are in {crs}. Set the CRS in the "
                "properties of the area's layers, or run Assign projection on them.",
                crs=crs_name(crs),
            )
        )
    return ground.plane


def _core(sample: Fixes, crs: str | None, plane: Plane) -> Extent:
    """Where nearly all of the sample lies."""
    points = np.array(plane.project(sample.x, sample.y, crs))
    (west, south), (east, north) = np.quantile(
        np.nan_to_num(points, posinf=0), [0.005, 0.995], axis=1
    )
    return Extent(west, south, east, north)
