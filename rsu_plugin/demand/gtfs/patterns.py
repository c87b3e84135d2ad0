"""Patterns: the trips that have the same shape and stops, and so are traced only once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ...base.arrays import Array, run_starts, spread
from ...base.feedback import Feedback
from ...base.language import tr, tr_later
from ...geo.projection import WGS84, Extent, Plane, on_earth
from .courses import Course
from .feed import as_number, as_row_of
from .service_day import ServiceDay

#: A function from lines of stops to lines along the roads. All are arrays of x + iy.
AlongRoads = Callable[[Sequence[Array]], Sequence[Array]]
#: Metres round the area within which a run is kept, and within which its stops must come.
_MARGIN, _DETOUR = 2000.0, 5000.0
#: Metres. A shape may lie beside its road, so a run this near to the area counts as entering it.
_BESIDE = 100.0
_BY_SHAPE, _BY_ROADS, _STRAIGHT, _ELSEWHERE = range(4)
_BAD_SHAPE = tr_later("shapes that are missing or do not lead past their stops")


@dataclass(frozen=True)
class Pattern:
    """A course, and the trips on it by the first row of each among the day's calls."""

    course: Course
    firsts: Array
    #: The metres of the course between which it is in the area.
    kept: tuple[float, float]


def find_patterns(
    day: ServiceDay,
    plane: Plane,
    box: Extent | None,
    along_roads: AlongRoads | None,
    feedback: Feedback,
) -> list[Pattern]:
    """Trace each pattern that comes into the box: on its shape, along the roads, or straight."""
    x, y = plane.project(day.stops["stop_lon"].to_numpy(), day.stops["stop_lat"].to_numpy(), WGS84)
    place, calls = np.nan_to_num(x, posinf=1e9) + 1j * np.nan_to_num(y, posinf=1e9), day.calls
    trip, stop = calls["trip_id"].to_numpy(), calls["stop_id"].to_numpy()
    groups, traced = _alike(day), Counter[int]()
    near = [
        (firsts, rows) for firsts, rows in groups if _near(place[stop[rows]], box, _DETOUR).any()
    ]
    traced[_ELSEWHERE] = sum(len(one[0]) for one in groups) - sum(len(one[0]) for one in near)
    own = day.trips.iloc[[trip[rows.start] for _, rows in near]]
    shapes = _shapes(day, own["shape_id"], plane)

    time = calls["departure_time"].fillna(calls["arrival_time"]).to_numpy()
    distance = calls["shape_dist_traveled"].to_numpy()
    courses: list[Course | None] = []
    for (_, rows), shape_id in zip(near, own["shape_id"]):
        feedback.step(len(courses) / len(near))
        course = None
        if shape_id in shapes:
            shape, given = shapes[shape_id]
            course = Course.on_shape(
                shape, place[stop[rows]], _progress(time[rows]), (given, distance[rows])
            )
        day.feed.skipped[_BAD_SHAPE] += bool(shape_id and course is None)
        courses.append(course)

    how = np.where([course is None for course in courses], _STRAIGHT, _BY_SHAPE)
    routed = np.flatnonzero((how == _STRAIGHT) & own["on_roads"].to_numpy())
    if along_roads is not None and len(routed):
        lines = [place[stop[near[at][1]]] for at in routed]
        for at, stops, line in zip(routed, lines, along_roads(lines)):
            courses[at] = Course.on_shape(line, stops, _progress(time[near[at][1]]), None)
            how[at] = _STRAIGHT if courses[at] is None else _BY_ROADS

    patterns = []
    for (firsts, rows), found, way in zip(near, courses, how.tolist()):
        course = found or Course.straight(place[stop[rows]])
        kept = _part_in(course, box)
        traced[_ELSEWHERE if kept is None else way] += len(firsts)
        patterns += [] if kept is None else [Pattern(course, firsts, kept)]
    _tell(traced, feedback)
    return patterns


def _alike(day: ServiceDay) -> list[tuple[Array, slice]]:
    """Return for each pattern the first rows of its trips, and all the rows of one of them."""
    trip, stop = day.calls["trip_id"].to_numpy(), day.calls["stop_id"].to_numpy()
    firsts = np.flatnonzero(run_starts(trip))
    sizes = np.diff(firsts, append=len(trip))
    distance = np.nan_to_num(day.calls["shape_dist_traveled"].to_numpy()).view(np.uint64)
    # Sums of random numbers, which differ for any two lists of stops but by a chance of 1 in 2**64.
    of_stop, of_place = (
        np.random.default_rng(size).integers(2**63, size=size, dtype=np.uint64) * np.uint64(2)
        + np.uint64(1)
        for size in (len(day.stops), len(day.stops) + sizes.max())
    )
    key = np.add.reduceat((of_stop[stop] ^ distance) * of_place[spread(sizes)[1]], firsts)
    own = day.trips[["shape_id", "on_roads"]].iloc[trip[firsts]].assign(key=key, size=sizes)
    groups = own.groupby(list(own.columns), sort=False).indices.values()
    return [
        (firsts[rows], slice(firsts[rows[0]], firsts[rows[0]] + sizes[rows[0]])) for rows in groups
    ]


def _shapes(day: ServiceDay, wanted: pd.Series, plane: Plane) -> dict[str, tuple[Array, Array]]:
    """Read the wanted shapes: their vertices, and the feed's distance to each."""
    ids = wanted[wanted != ""].drop_duplicates()
    if ids.empty:
        return {}
    names = ("shape_pt_lon", "shape_pt_lat", "shape_pt_sequence", "shape_dist_traveled")
    columns = {"shape_id": as_row_of(ids), **dict.fromkeys(names, as_number)}
    needed = ("shape_id", *names[:3])
    table = day.feed.read("shapes", columns, needed, lambda part: part["shape_id"].to_numpy() >= 0)
    shape, lon, lat, sequence, distance = (table[name].to_numpy() for name in columns)
    rows = np.flatnonzero(on_earth(lon, lat) & ((lon != 0) | (lat != 0)) & np.isfinite(sequence))
    rows = rows[np.lexsort((sequence[rows], shape[rows]))]
    x, y = plane.project(lon[rows], lat[rows], WGS84)
    place, starts = x + 1j * y, np.flatnonzero(run_starts(shape[rows]))
    parts = zip(np.split(place, starts[1:]), np.split(distance[rows], starts[1:]))
    found = zip(ids.to_numpy()[shape[rows[starts]]], parts)
    return {name: part for name, part in found if np.isfinite(part[0]).all()}


def _progress(time: Array) -> Array:
    """Return the share of a trip's time at each stop. Blank ones are spread evenly."""
    known = np.flatnonzero(np.isfinite(time))
    time = np.interp(np.arange(len(time)), known, time[known])
    return ((time - time[0]) / max(time[-1] - time[0], 1)).clip(0, 1)


def _near(line: Array, box: Extent | None, margin: float) -> Array:
    """Flag the segments of a line whose own boxes come within a margin of this one."""
    if box is None:
        return np.ones(len(line) - 1, dtype=bool)
    (west, south, east, north), x, y = box.grown(margin), line.real, line.imag
    beyond = (x < west, x > east, y < south, y > north)
    return ~np.any([side[:-1] & side[1:] for side in beyond], axis=0)


def _part_in(course: Course, box: Extent | None) -> tuple[float, float] | None:
    """Return between which metres a course is near the box, or None if it never enters it."""
    is_driven = (course.along[1:] >= course.stops[0]) & (course.along[:-1] <= course.stops[-1])
    if not (_near(course.vertices, box, _BESIDE) & is_driven).any():
        return None
    near = np.flatnonzero(_near(course.vertices, box, _MARGIN) & is_driven)
    return course.along[near[0]], course.along[near[-1] + 1]


def _tell(traced: Counter[int], feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Trips that follow their shape: {shapes:,}; the roads: {roads:,}. Left out "
            "because they never come near the roads or the study area: {elsewhere:,}.",
            shapes=traced[_BY_SHAPE],
            roads=traced[_BY_ROADS],
            elsewhere=traced[_ELSEWHERE],
        )
    )
    if traced[_STRAIGHT]:
        feedback.warn(
            tr(
                "Trips with no shape, which go in straight lines from stop to stop: {count:,}. "
                "They miss the places between. For buses and trams, give ROADS.",
                count=traced[_STRAIGHT],
            )
        )
