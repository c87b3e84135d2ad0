"""Warnings for traces that are read by the rules and still mislead. Each names its remedy."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import Fill, Traces
from ...fixes.decoding import Tally
from ...fixes.times.parsing import DATED, DAY
from ...fixes.times.period import Period
from ...geo.projection import centre
from ..paths import PathCounts
from ..placing import Georeference
from ..store.held import Held
from .evidence import HOUR, PARKED, Evidence
from .fleet_evidence import OVER_AN_HOUR, FleetEvidence
from .rotation import continued_share
from .row_log import FEWEST_STEPS, MANY_STEPS

#: Seconds. The `MAX_STOP` to suggest, unless the stops are shorter.
USUAL_STOP = 600
#: A fault that touches this share of the vehicles or trips changes a plan.
_MANY = 0.2
#: Fewer ids than this can follow on from one another, or have one fix, by accident.
_FEWEST_CONTINUED, _FEWEST_SINGLE = 3, 10
#: Degrees east. Iceland, in the west, still keeps UTC; in the east the sun is an hour ahead.
_NEAR_GREENWICH = (-25, 15)
#: The hours of the day that a change of the clock leaves out or repeats, anywhere.
_NIGHT = (22, 23, 0, 1, 2, 3)


def warn_of_pitfalls(
    batches: Held[tuple[Evidence, ...]],
    counts: PathCounts,
    traces: Traces,
    tally: Tally,
    feedback: Feedback,
) -> int | None:
    """Warn of all the pitfalls that the paths show. The paths must have times.

    Return the `MAX_GAP` that keeps the trips whole, if the present one does not.
    """
    evidence = FleetEvidence.of(batches, feedback.muted())
    trip_gap = _trip_gap(evidence, counts, traces)
    for warning in (
        _cut_trips(evidence, counts, traces, trip_gap)
        or _unjoined(evidence, counts, traces)
        or _many_gaps(evidence, counts, traces, trip_gap),
        _over_a_day(counts, traces, trip_gap),
        _parked(counts),
        _rotated(evidence, counts, traces),
        _clock_change(evidence) if tally.offsets[None] and not traces.time_zone else None,
    ):
        if warning:
            feedback.warn(warning)
    return trip_gap


def gap_advice(trip_gap: int | None) -> str:
    """Return the sentence that must follow any advice to split trips, if one is needed."""
    if trip_gap is None:
        return ""
    return " " + tr(
        "With SPLIT_TRIPS, also set MAX_GAP to {seconds}, or gaps in the fixes cut the trips into "
        "pieces.",
        seconds=trip_gap,
    )


def warn_of_utc(traces: Traces, tally: Tally, placing: Georeference, feedback: Feedback) -> None:
    """Say when hours go by UTC, and warn if the local clock is likely to be far from it."""
    period = Period.parse(traces.start, traces.end, traces.hours, traces.time_zone)
    by_clock = bool(period.hours) or any(
        limit is not None and np.isnan(limit.offset[0]) for limit in (period.start, period.end)
    )
    if period.time_zone or not by_clock or 2 * tally.offsets[0.0] <= sum(tally.offsets.values()):
        return
    text = tr("HOURS, START and END go by UTC, since the times of the traces are in UTC.")
    remedy = tr("To go by the local clock, set TIME_ZONE.")
    sample = placing.sample
    longitude = centre("", sample.x, sample.y, placing.crs)[0] if placing.crs else 0
    if _NEAR_GREENWICH[0] < longitude < _NEAR_GREENWICH[1]:
        feedback.info(f"{text} {remedy}")
    else:
        there = tr("Local time there is about UTC{hours:+.0f}.", hours=longitude / 15)
        feedback.warn(f"{text} {there} {remedy}")


def _gap_to_join(minutes: Array, ids: int) -> int:
    """Return the seconds, in whole minutes, that join all but one pause for every ten vehicles.

    The pauses are given as the number of those that last up to each minute.
    """
    count = int(minutes.sum())
    return 60 * int(np.searchsorted(np.cumsum(minutes), count - min(ids, count) // 10))


def _trip_gap(evidence: FleetEvidence, counts: PathCounts, traces: Traces) -> int | None:
    trips = counts.vehicles if traces.split_trips else counts.ids + counts.gaps
    return _gap_to_join(evidence.cuts, counts.ids) if evidence.cuts.sum() >= _MANY * trips else None


def _cut_trips(
    evidence: FleetEvidence, counts: PathCounts, traces: Traces, trip_gap: int | None
) -> str | None:
    if not traces.split_trips or trip_gap is None:
        return None
    return tr(
        "SPLIT_TRIPS seems to cut trips into pieces: {count:,} of the {trips:,} trips end at a gap "
        "in the fixes through which the vehicle drove on. Set MAX_GAP to {seconds}, or name a "
        "column of trip ids in ID_FIELD and turn SPLIT_TRIPS off.",
        count=int(evidence.cuts.sum()),
        trips=counts.vehicles,
        seconds=trip_gap,
    )


def _many_gaps(
    evidence: FleetEvidence, counts: PathCounts, traces: Traces, trip_gap: int | None
) -> str | None:
    moves = int(evidence.moves.sum())
    wants_joining = traces.fill != Fill.NONE and not traces.split_trips
    if not wants_joining or moves < max(FEWEST_STEPS, MANY_STEPS * counts.steps):
        return None
    return tr(
        "Steps that are longer than MAX_GAP, and are not joined: {percent:.0f} %. The vehicles "
        "moved in that time, but do not count on the roads between. To join the fixes, set "
        "MAX_GAP to {seconds}.",
        percent=100 * counts.gaps / counts.steps,
        # Enough for nine gaps in ten, and no less than the run's other warnings advise.
        seconds=max(_gap_to_join(evidence.moves, moves), trip_gap or 0),
    )


def _over_a_day(counts: PathCounts, traces: Traces, trip_gap: int | None) -> str | None:
    if traces.split_trips or not counts.over_a_day:
        return None
    text = tr(
        "Vehicles followed for more than a day: {count:,}. Such a vehicle counts as covered if it "
        "passes a unit only once in all that time. To count each trip instead, turn on "
        "SPLIT_TRIPS.",
        count=counts.over_a_day,
    )
    return f"{text}{gap_advice(trip_gap)}"


def _unjoined(evidence: FleetEvidence, counts: PathCounts, traces: Traces) -> str | None:
    ids, several = counts.ids, int(evidence.unjoined.sum())
    single = ids - evidence.ids
    if traces.fill == Fill.NONE or 2 * (several + single) <= ids:
        return None
    short, long = evidence.unjoined[:OVER_AN_HOUR], evidence.unjoined[OVER_AN_HOUR]
    if single > several:
        if single < _FEWEST_SINGLE or single == ids:  # the log has another warning for that
            return None
        remedy = tr("Most of them have just one fix: check ID_FIELD.")
    elif 2 * (short.sum() + long) < several:
        remedy = tr("Their steps are too fast: check TIME_FORMAT, or raise MAX_SPEED.")
    elif long >= short.sum():
        remedy = tr("Their fixes are over an hour apart: check ID_FIELD and TIME_FORMAT.")
    else:
        seconds = _gap_to_join(short, ids)
        remedy = tr("To join the fixes, set MAX_GAP to {seconds}.", seconds=seconds)
    return tr(
        "Vehicles with no joined step: {count:,} of {ids:,}. They count only where they have a "
        "fix, and not on the roads between. {remedy}",
        count=several + single,
        ids=ids,
        remedy=remedy,
    )


def _parked(counts: PathCounts) -> str | None:
    if counts.parked < _MANY * counts.vehicles:
        return None
    return tr(
        "Stops of over {minutes} minutes within a trip: {count:,}. A parked vehicle that keeps "
        "reporting is never split, so several trips count as one. Set MAX_STOP, for example to "
        "{seconds}.",
        minutes=PARKED // 60,
        count=counts.parked,
        seconds=USUAL_STOP,
    )


def _rotated(evidence: FleetEvidence, counts: PathCounts, traces: Traces) -> str | None:
    continued = round(continued_share(evidence, traces.max_gap) * evidence.ids)
    if continued < max(_FEWEST_CONTINUED, _MANY * counts.ids):
        return None
    return tr(
        "The ids seem to change while vehicles drive: about {percent:.0f} % of them end where "
        "and when a new id goes on. Each piece counts as a vehicle, so the coverage is too low "
        "and units repeat one another. If a column stays the same for a vehicle, name it in "
        "ID_FIELD.",
        percent=100 * continued / counts.ids,
    )


def _clock_change(evidence: FleetEvidence) -> str | None:
    skipped = [hour for hour in _at_night(evidence.skipped_hours) if evidence.all_skip(hour)]
    hours = skipped + _at_night(evidence.repeated_hours)
    if not hours:
        return None
    return tr(
        "The times have no zone, and jump by an hour in the night of {date}, as when clocks "
        "change. Paths are broken there. Set TIME_ZONE, for example to Europe/Rome.",
        date=pd.Timestamp(min(hours), unit="s").strftime("%Y-%m-%d"),
    )


def _at_night(hours: Array) -> list[float]:
    hours = np.unique(hours[hours > DATED])
    return [float(hour) for hour in hours[np.isin(hours % DAY // HOUR, _NIGHT)]]
