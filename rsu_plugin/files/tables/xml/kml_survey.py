"""A survey of a KML file. KML does not say what a vehicle is, so the content must tell."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np
import pandas as pd

from ....base.arrays import Array, run_starts
from .. import byte_columns
from ..headers import NAMES, rank
from ..text.dialect import MAX_COLUMNS
from .kml_placemarks import Placemark

#: How many points, and how many tracks, are used to test a grouping into vehicles.
_SAMPLE = 100_000
#: Metres a second that no vehicle drives, and the metres in a degree of latitude.
_TOO_FAST, _DEGREE = 70, 111_200
#: The folders in which GPS programs put what was planned and not driven.
_PLANNED_FOLDERS = re.compile(r"(^|/)(waypoints|routes)(/|$)", re.IGNORECASE)


def is_waypoint_or_route(mark: Placemark) -> bool:
    """Tell whether a placemark is a waypoint or a route, which was planned and not driven."""
    return not mark.tracks and bool(_PLANNED_FOLDERS.search(mark.folder))


@lru_cache(maxsize=4096)
def names_role(name: str, role: str) -> bool:
    """Tell whether a field's name is a usual one for the role."""
    return rank(name, NAMES[role]) is not None


def time_of(mark: Placemark) -> str:
    """Return a placemark's own time, or else the value of a field that is named like a time."""
    named = (value for name, value in mark.fields.items() if names_role(name, "time"))
    return mark.time or next(named, "")


def seconds_of(times: Sequence[str]) -> Array:
    """Return seconds since 1970, from KML's ISO 8601 or from numbers, and NaN for other text."""
    parts = pd.Series(times, dtype=object).str.extract(
        r"^(\d{4}-\d\d-\d\d)[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:([+-])(\d\d):?(\d\d)?)?"
    )
    days = pd.to_datetime(parts[0], format="%Y-%m-%d", errors="coerce") - pd.Timestamp(0)
    hour, minute, second, hours, minutes = parts[[1, 2, 3, 5, 6]].astype(float).fillna(0).T.values
    offset = np.where(parts[4] == "-", -60, 60) * (hours * 60 + minutes)
    seconds = days.dt.total_seconds().to_numpy() + hour * 3600 + minute * 60 + second - offset
    undated = np.flatnonzero(np.isnan(seconds))
    seconds[undated] = [_number(times[at]) for at in undated.tolist()]
    return np.asarray(seconds, dtype=float)


def degrees_of(positions: Sequence[str]) -> tuple[Array, Array]:
    """Return the longitudes and latitudes of texts like "lon,lat,height" or "lon lat height"."""
    pairs = [(*position.replace(",", " ").split(None, 2), "", "")[:2] for position in positions]
    words = np.array(pairs, dtype=object).reshape(-1, 2)
    try:
        lon, lat = words.astype(float).T
    except ValueError:
        lon, lat = map(byte_columns.numbers_of, words.T)
    # Decimal commas would be cut into other numbers that look right.
    broken = [
        text.count(",") > 2 or ("," in text and " " in text and "." not in text)
        for text in positions
    ]
    good = ~np.array(broken, dtype=bool) & (np.abs(lon) < 1e9) & (np.abs(lat) < 1e9)
    return np.where(good, lon, np.nan), np.where(good, lat, np.nan)


def _number(word: str) -> float:
    return float(word) if re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?", word) else np.nan


@dataclass
class Survey:
    """Counts over the whole file, and samples from its start."""

    #: The numbers of points, timed points, stamped points, lines, spanned lines, vertices,
    #: waypoints (with routes) and links.
    counts: Counter[str] = field(default_factory=Counter)
    #: The fields that are filled somewhere, in their order.
    fields: dict[str, None] = field(default_factory=dict)
    track_folders: set[str] = field(default_factory=set)
    #: The folders that have timed points, each with the time and position of its first one.
    point_folders: dict[str, tuple[str, str]] = field(default_factory=dict)
    #: Samples: (folder, name, time, position) and (folder, first time, last time, first position).
    _points: list[tuple[str, str, str, str]] = field(default_factory=list)
    _tracks: list[tuple[str, str, str, str]] = field(default_factory=list)

    def add(self, mark: Placemark) -> None:
        """Add a placemark to the counts and the samples."""
        if len(self.fields) < MAX_COLUMNS:
            self.fields.update({name: None for name, value in mark.fields.items() if value})
        self.counts["links"] += mark.is_link
        if mark.tracks:
            self.track_folders.add(mark.folder)
            if len(self._tracks) < _SAMPLE:
                (times, positions), last = mark.tracks[0], mark.tracks[-1][0][-1]
                self._tracks.append((mark.folder, times[0], last, "".join(positions[:1])))
        elif is_waypoint_or_route(mark):
            self.counts["waypoints"] += 1
        elif mark.lines:
            self.counts["lines"] += 1
            self.counts["vertices"] += sum(map(len, mark.lines))
            self.counts["spanned lines"] += all(map(mark.texts.get, ("begin", "end")))
        elif mark.points:
            time = time_of(mark)
            self.counts["points"] += 1
            self.counts["timed points"] += bool(time)
            self.counts["stamped points"] += bool(mark.time)
            if time:
                self.point_folders.setdefault(mark.folder, (time, mark.points[0]))
            if len(self._points) < _SAMPLE:
                self._points.append((mark.folder, mark.texts.get("name", ""), time, mark.points[0]))

    @property
    def reads_lines(self) -> bool:
        """Whether the lines are the traces: any points with times only mark places along them."""
        points, lines = self.counts["timed points"], self.counts["lines"]
        markers = self.counts["vertices"] > (2 if points <= 2 * lines else 20) * points
        return markers and not self.track_folders

    @cached_property
    def tracked_folders(self) -> set[str]:
        """The folders with a track, or with points that start like a track and so repeat it."""
        if not (self._tracks and self.point_folders):
            return self.track_folders
        starts = set(_comparable([(first, place) for _, first, _, place in self._tracks]))
        firsts = zip(self.point_folders, _comparable(list(self.point_folders.values())))
        return self.track_folders | {folder for folder, first in firsts if first in starts}

    def tracks_go_by_folder(self) -> bool:
        """Tell whether there are several folders, and each could hold one vehicle's trips."""
        if len(self.track_folders) < 2 or "" in self.track_folders:
            return False
        folders, firsts, lasts, _ = zip(*self._tracks)
        folder, first, last = _codes(folders), seconds_of(firsts), seconds_of(lasts)
        order = np.lexsort((first, folder))
        in_turn = first[order][1:] >= last[order][:-1]
        return bool((in_turn | run_starts(folder[order])[1:]).all())

    def points_go_by_name(self) -> bool:
        """Tell whether the points' names are vehicles, and not labels such as a speed."""
        points = [point for point in self._points if point[0] not in self.tracked_folders]
        points = [point for point in points if point[2]] or points
        if not 2 <= len({point[1] for point in points} - {""}) <= len(points) / 2:
            return False
        folders, names, times, positions = zip(*points)
        folder, name, time = _codes(folders), _codes(names), seconds_of(times)
        if np.isnan(time).all():
            return not folder.any()
        lon, lat = degrees_of(positions)
        by_name, by_folder = (_impossible_steps(ids, time, lon, lat) for ids in (name, folder))
        if by_name != by_folder:
            return 2 * by_name < by_folder
        # Both groupings are plausible. Vehicles that follow one another have a pause between them.
        order = np.lexsort((time, folder))
        waits, within = np.diff(time[order]), ~run_starts(folder[order])[1:]
        renamed = run_starts(name[order])[1:] & within
        return bool(renamed.any() and (waits[renamed] > 3 * np.median(waits[within])).all())


def _comparable(fixes: list[tuple[str, str]]) -> list[tuple[float, float, float]]:
    """Return the times and positions as numbers, so that they compare however they were written."""
    times, positions = zip(*fixes)
    lon, lat = degrees_of(positions)
    return list(zip(seconds_of(times), lon.round(5), lat.round(5)))


def _codes(words: Sequence[str]) -> Array:
    return np.asarray(pd.factorize(np.array(words, dtype=object))[0])


def _impossible_steps(vehicle: Array, time: Array, lon: Array, lat: Array) -> int:
    order = np.lexsort((time, vehicle))
    east = np.diff(lon[order]) * np.cos(np.radians(lat[order][1:]))
    metres = np.hypot(east, np.diff(lat[order])) * _DEGREE
    too_fast = metres > _TOO_FAST * np.diff(time[order])
    return int((too_fast & ~run_starts(vehicle[order])[1:]).sum())
