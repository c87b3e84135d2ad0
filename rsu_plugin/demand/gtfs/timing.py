"""When the runs of one course are at each of its stops and vertices."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, spread
from .courses import Course

#: Metres a second. No run is faster, so that the usual `MAX_SPEED` cuts none.
_FASTEST = 230 / 3.6
#: The most seconds between two fixes, so that the usual `MAX_GAP` cuts no run.
LONGEST_STEP = 120.0
#: Metres. A vertex this near to a stop or to the vertex before is left out.
_CLOSE = 2.0
_DAY = 86_400


def times_at_stops(arrival: Array, departure: Array, metres: Array) -> Array:
    """Return when each run reaches and leaves each stop, as (runs, 2 * stops), with no blank.

    A run begins at its first departure and ends at its last arrival. Blank times are filled in by
    distance, and so are those that rounding has made equal to the time of the stop before.
    """
    times = np.empty((len(arrival), 2 * len(metres)))
    times[:, ::2] = np.where(np.isnan(arrival), departure, arrival)
    times[:, 1::2] = np.where(np.isnan(departure), arrival, departure)
    times[:, 0], times[:, -1] = times[:, 1], times[:, -2]
    times += _DAY * (times < times[:, :1] - _DAY / 2)  # some feeds write 00:10 for 24:10
    along = np.repeat(metres, 2)

    latest = np.fmax.accumulate(times, axis=1)
    is_late_enough = np.ones(times.shape, dtype=bool)
    is_late_enough[:, 2:] = times[:, 2:] > np.repeat(latest[:, 1:-1:2], 2, axis=1)
    is_known = is_late_enough & (times < latest[:, -1:])
    is_known[:, :2] = is_known[:, -2:] = True
    times[:, -2:] = latest[:, -1:]
    if not is_known.all():
        column = np.arange(len(along))
        before = np.maximum.accumulate(np.where(is_known, column, 0), axis=1)
        after = np.minimum.accumulate(np.where(is_known, column, column[-1])[:, ::-1], axis=1)[
            :, ::-1
        ]
        start, end = (np.take_along_axis(times, side, axis=1) for side in (before, after))
        times = start + (end - start) * (along - along[before]) / (
            along[after] - along[before]
        ).clip(1e-9)

    # What is left over at the highest speed must never fall. So a stop that is too late moves up.
    spare = times - along / _FASTEST
    spare = np.minimum.accumulate(spare[:, ::-1], axis=1)[:, ::-1]
    return np.maximum(spare, times[:, :1] - along[0] / _FASTEST) + along / _FASTEST


def fixes_of(course: Course, times: Array, kept: tuple[float, float]) -> tuple[Array, Array, Array]:
    """Return the run, the seconds and the place of each fix, from these `times_at_stops`.

    Only the part between the two `kept` metres of the course is given.
    """
    events, along = np.repeat(course.stops, 2), course.along
    first, last = max(kept[0], events[0]), min(kept[1], events[-1])
    inner = along[(along >= first) & (along <= last) & (np.diff(along, prepend=-np.inf) > _CLOSE)]
    leg = (np.searchsorted(events, inner, "right") - 1).clip(max=len(events) - 2)
    is_apart = np.minimum(inner - events[leg], events[leg + 1] - inner) > _CLOSE
    inner, leg = inner[is_apart], leg[is_apart]
    # A place on the timetable: the number of an event, and the share of the way to the next.
    places = np.append(
        np.flatnonzero((events >= first) & (events <= last)),
        leg + (inner - events[leg]) / (events[leg + 1] - events[leg]),
    )
    places.sort()
    event = places.astype(np.int64).clip(max=len(events) - 2)
    seconds = times[:, event] + (places - event) * np.diff(times, axis=1)[:, event]
    metres = np.interp(places, np.arange(len(events)), events)

    wait = np.diff(seconds, axis=1, append=np.inf)
    run, column = np.nonzero(wait > 1e-3)  # without the departures that repeat their arrival
    seconds, wait, place = seconds[run, column], wait[run, column], course.at(metres)[column]
    wait[wait == np.inf] = 0
    if wait.max(initial=0) <= LONGEST_STEP:
        return run, seconds, place
    steps = np.ceil(wait / LONGEST_STEP).astype(np.int64).clip(1)
    row, part = spread(steps)
    share = part / steps[row]
    onward = np.roll(place, -1) - place
    return run[row], seconds[row] + share * wait[row], place[row] + share * onward[row]
