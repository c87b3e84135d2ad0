"""Turns the traces into stored paths on a plane, and accounts for every row in the log."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from ..area.study_area import StudyArea
from ..base.feedback import Feedback
from ..base.settings import Fill, Traces
from ..fixes.decoding import Tally
from ..fixes.reader import Reader, needs_times
from .paths import JoinRules, PathCounts, make_paths
from .placing import Georeference
from .store.store import Store
from .warnings import pitfalls, row_log
from .warnings.shift import warn_of_a_shift


@dataclass(frozen=True)
class StoredPaths:
    """All the paths, with the plane that they lie on and the counts from making them."""

    store: Store
    placing: Georeference
    timed: bool
    tally: Tally
    counts: PathCounts
    #: The `MAX_GAP` that keeps the trips whole, if the present one does not.
    trip_gap: int | None


def build_paths(
    reader: Reader, traces: Traces, area: StudyArea, store: Store, feedback: Feedback
) -> StoredPaths:
    """Read every fix into `store`, and join them there."""
    network = None
    if traces.fill == Fill.ROADS and area.roads is not None:
        from ..roads.routing import network_for_routes  # slow to import

        network = network_for_routes(area.roads, feedback.without_progress())
    reading_share = 0.7 if network is None else 0.1
    tally = store.load(reader.jobs(), feedback.part(0, reading_share))
    usable = tally.read - sum(tally.skipped.values())
    if not usable:
        raise row_log.nothing_usable(reader.name, tally)
    if traces.split_trips and not reader.timed:
        raise needs_times("SPLIT_TRIPS")
    placing = Georeference.of(store.sample(feedback.muted()), reader, area, feedback)
    joining = JoinRules(
        placing.projector(area.extent),
        traces.max_gap,
        traces.max_speed / 3.6,
        reader.timed,
        traces.split_trips,
        straight=traces.fill != Fill.NONE,
        max_stop=traces.max_stop,
        trips_first=traces.split_trips and reader.private,
    )
    rest = feedback.part(reading_share, 1)
    if network is None:
        batches = store.join(partial(make_paths, rules=joining), rest)
    else:
        from .matching.map_matching import join_along_roads

        batches = join_along_roads(
            store, network, joining, usable if store.is_local else None, rest
        )
    counts = sum(batches, PathCounts())
    tally.skipped += counts.skipped
    if not counts.fixes:
        raise row_log.nothing_usable(reader.name, tally)
    row_log.log_rows(tally, reader.time_zone, feedback)
    row_log.log_joining(counts, reader.doubtful_id, feedback)
    if area.roads is not None:
        warn_of_a_shift(placing, area.roads, feedback)
    trip_gap = None
    if reader.timed:
        pitfalls.warn_of_utc(traces, tally, placing, feedback)
        trip_gap = pitfalls.warn_of_pitfalls(store.evidence(), counts, traces, tally, feedback)
    return StoredPaths(store, placing, reader.timed, tally, counts, trip_gap)
