"""A GTFS feed as traces: for any tool to read, or as a layer of fixes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..area.study_area import StudyArea
from ..base.arrays import Array, run_starts
from ..base.basis import Basis
from ..base.errors import LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import FilePath, Fill, Traces
from ..base.threads import in_parallel
from ..demand.gtfs.feed import Feed
from ..demand.gtfs.patterns import find_patterns
from ..demand.gtfs.service_day import ServiceDay
from ..demand.gtfs.timetable import Batch, Timetable
from ..demand.simulation import MAX_FIXES, layer_of_fixes
from ..files.tables.table import Piece, Rows, Source, Table, Wanted
from ..fixes.fixes import Fixes
from ..geo.fast_projection import Projector
from ..geo.layer import Layer
from ..geo.projection import WGS84, choose_plane, unknown_crs
from ..roads.routing import network_for_routes
from ..roads.segments import Roads
from .matching.map_matching import Router
from .matching.snapping import Snapper
from .paths import JoinRules

_COLUMNS = ("vehicle", "time", "line", "source")
#: To find a route between two stops, a bus gets this many seconds, and one for so many metres.
_SECONDS, _METRES = 60, 5


@dataclass(frozen=True)
class FeedSettings:
    """Which runs of a feed are wanted."""

    where: FilePath
    date: str | None = None
    lines: str | None = None
    route_types: str | None = None
    by_block: bool = False

    def read(self, area: StudyArea, feedback: Feedback) -> Timetable:
        """Read the feed, as far as it comes near the study area, or else the roads."""
        feed = Feed.open(self.where, feedback)
        day = ServiceDay.of(feed, self.date, self.lines, self.route_types, feedback.part(0, 0.7))
        plane, roads = area.plane, area.roads
        if plane is None:
            used = day.stops.iloc[day.calls["stop_id"].drop_duplicates()]
            lon, lat = used["stop_lon"].to_numpy(), used["stop_lat"].to_numpy()
            plane = choose_plane(feed.name, lon, lat, WGS84, area.wanted_crs)
        if plane.crs is None:
            raise unknown_crs(roads.layer if roads else Layer(tr("Study area"), pd.DataFrame()))
        box = next((part.extent for part in (area.district, roads) if part is not None), None)
        along_roads = None if roads is None else partial(_along_roads, roads, feedback)
        patterns = find_patterns(day, plane, box, along_roads, feedback.part(0.7, 1))
        return Timetable.of(day, plane, patterns, self.by_block, feedback)


def as_traces(traces: Traces, area: StudyArea, feedback: Feedback) -> Traces:
    """Return the settings with the runs of their feed in place of it. No rule then cuts a run."""
    timetable = FeedSettings(str(traces.trace_files), traces.start).read(area, feedback)
    source = Source(timetable.day.feed.name, 1, partial(_table_of, timetable))
    return replace(
        traces,
        trace_files=None,
        traces=source,  # type: ignore[arg-type]
        time_zone=traces.time_zone or timetable.day.time_zone,
        max_gap=max(traces.max_gap, Traces.max_gap),
        max_speed=max(traces.max_speed, Traces.max_speed),
        fill=Fill.STRAIGHT if traces.fill == Fill.ROADS else traces.fill,
    )


def timetable_layer(timetable: Timetable, feedback: Feedback) -> Layer:
    """Return a point for each fix, run by run."""
    batches, count = [], 0
    for batch, done in in_parallel(lambda job: (job[0](), job[1]), timetable.batches()):
        feedback.step(done)
        batches.append(batch)
        if (count := count + len(batch.run)) > MAX_FIXES:
            raise LimitError(
                tr(
                    "The day has over {limit:,} fixes. Give ROADS or LINES, or give the feed "
                    "itself as TRACE_FILES.",
                    limit=MAX_FIXES,
                )
            )
    run, time, place = map(np.concatenate, zip(*batches))
    vehicle, line = (pd.Categorical(timetable.runs[name]).take(run) for name in ("vehicle", "line"))
    local = pd.to_datetime(time, utc=True).tz_convert(timetable.day.time_zone)
    table = pd.DataFrame({"vehicle": vehicle, "time": local, "line": line})
    layer = layer_of_fixes(table, Basis.SCHEDULED, place.real, place.imag, timetable.plane)
    return replace(layer, name=tr("Scheduled fixes"), note=Basis.SCHEDULED.caveat)


def _table_of(timetable: Timetable) -> Table:
    runs, plane = timetable.runs, timetable.plane
    names = [
        np.array([text.encode() for text in runs[name]], dtype="S") for name in ("vehicle", "line")
    ]

    def read(make: Callable[[], Batch], wanted: Wanted) -> Rows:
        run, time, place = make()
        source = np.broadcast_to(np.array(Basis.SCHEDULED.value, dtype="S"), len(run))
        moments: Any = pd.to_datetime(time, utc=True).array
        columns = names[0][run], moments, names[1][run], source
        return Rows(
            len(run), {at: columns[at] for at in wanted}, plane.points(place.real, place.imag)
        )

    def pieces(wanted: Wanted) -> Iterator[Piece]:
        for number, (make, done) in enumerate(timetable.batches()):
            yield Piece(partial(read, make, wanted), 1 + number * MAX_FIXES, done)

    first = next(pieces({})).read()
    sample = [
        runs["vehicle"].tolist()[:1],
        [timetable.day.start.isoformat()],
        runs["line"].tolist()[:1],
    ]
    sample.append([Basis.SCHEDULED.value])
    roles = {"id": "vehicle", "time": "time"}
    name = timetable.day.feed.name
    return Table(name, list(_COLUMNS), sample, pieces, first.shapes, plane.crs, roles=roles)


def _along_roads(roads: Roads, feedback: Feedback, lines: Sequence[Array]) -> Sequence[Array]:
    """Lead each line of stops along the roads, as the steps between sparse fixes are."""
    network, stops = network_for_routes(roads, feedback.without_progress()), np.concatenate(lines)
    line = np.repeat(np.arange(len(lines), dtype=np.uint64), [len(one) for one in lines])
    time = np.cumsum(_SECONDS + np.abs(np.diff(stops, prepend=stops[0])) / _METRES)
    rules = JoinRules(Projector(None, replace(roads.plane, scale=1)), np.inf, np.inf)
    router = Router(network, Snapper(network), rules, lambda _: feedback.check())
    paths, _ = router(Fixes(line, time, stops.real.copy(), stops.imag.copy()))
    return np.split(paths.x + 1j * paths.y, np.flatnonzero(run_starts(paths.vehicle))[1:])
