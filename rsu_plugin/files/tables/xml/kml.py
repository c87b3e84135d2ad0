"""KML and KMZ files. Tracks and points with times are read, or lines if there are none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ....base.arrays import Array, offsets, run_starts, spread
from ....base.errors import InputError
from ....base.language import tr, tr_later
from ....geo.projection import WGS84
from ....geo.shapes import Kind, Shapes
from ..file_head import FileHead
from ..table import Batches, NoTraces, Rows, Table, Wanted, batched_table, own_id
from .gpx import WAYPOINT
from .kml_placemarks import Placemark, documents_of, placemarks
from .kml_survey import Survey, degrees_of, is_waypoint_or_route, names_role, seconds_of, time_of

DRAWING = tr_later("KML line or marker that repeats a track")
UNTIMED = tr_later("KML line or point has no times, while other placemarks do")
UNPAIRED = tr_later("KML track does not have one time for each position")
NO_PATH = tr_later("KML placemark is neither a point, a line nor a track")
LINK = tr_later("KML link to another file, which is not followed")
_COLUMNS = ["track", "folder", "name", "description", "timestamp", "begin", "end"]


def try_kml(head: FileHead) -> Table | None:
    """Open a KML or KMZ file, or return None for any other format.

    The vehicle's id is a field that is named like one, or else the column `track`.
    """
    is_kmz = head.file.suffix in (".kmz", ".kml") and head.data.startswith(b"PK")
    roots = ("kml", "Document", "Folder") if head.file.suffix == ".kml" else ("kml",)
    if not is_kmz and head.xml_root not in roots:
        return None
    documents = documents_of(head.file) if is_kmz else [head.file]
    survey = Survey()
    for marks, _ in placemarks(documents, head.feedback):
        for mark in marks:
            survey.add(mark)
    _refuse_without_paths(head.file.name, survey)
    reading = _Reading.of(head.file.name, survey)

    def batches(wanted: Wanted) -> Batches:
        reader = _Reader(reading)
        for marks, done in placemarks(documents, head.feedback):
            yield reader.rows(marks, wanted), done

    table = batched_table(head.file.name, reading.columns, batches)
    has_id = any(names_role(name, "id") for name in survey.fields)
    roles = {**({} if has_id else {"id": "track"}), **reading.time_role}
    notes = reading.notes[has_id:]
    return replace(table, crs=WGS84, roles=roles, offers={"id": "track"}, notes=notes)


def _refuse_without_paths(name: str, survey: Survey) -> None:
    if survey.track_folders or any(map(survey.counts.get, ("points", "lines", "waypoints"))):
        return
    if survey.counts["links"]:
        raise InputError(
            tr(
                'KML file "{name}" only links to other files, and links are not followed. Use '
                "those files instead.",
                name=name,
            )
        )
    raise NoTraces(tr("it has no points, lines or tracks"))


@dataclass(frozen=True)
class _Reading:
    """How one file is understood."""

    file: str
    survey: Survey
    reads_lines: bool
    tracks_by_folder: bool
    points_by_name: bool

    @classmethod
    def of(cls, file: str, survey: Survey) -> _Reading:
        reads_lines = survey.reads_lines
        by_name = not reads_lines and survey.points_go_by_name()
        return cls(file, survey, reads_lines, survey.tracks_go_by_folder(), by_name)

    @property
    def columns(self) -> list[str]:
        """The names of the columns. A field that is named like one of ours gets a prefix."""
        ours = _COLUMNS if self.has_times else _COLUMNS[:4]
        return ours + [f"data.{name}" if name in ours else name for name in self.survey.fields]

    @property
    def has_times(self) -> bool:
        """Whether the times are KML's own, and not in a field."""
        stamped = self.survey.track_folders or self.survey.counts["stamped points"]
        return bool(stamped) and not self.reads_lines

    @property
    def has_spans(self) -> bool:
        counts = self.survey.counts
        return self.reads_lines and counts["spanned lines"] == counts["lines"]

    @property
    def time_role(self) -> dict[str, str]:
        if self.reads_lines:
            return {"time": "m" if self.has_spans else "none"}
        return {"time": "timestamp"} if self.has_times else {}

    @property
    def notes(self) -> tuple[str, ...]:
        """The notes for the log. The first says what counts as a vehicle."""
        if self.reads_lines or (self.survey.track_folders and not self.tracks_by_folder):
            vehicle = tr("KML: each track or line is a vehicle.")
        elif self.points_by_name:
            vehicle = tr("KML: the points that have the same name are a vehicle.")
        else:
            vehicle = tr("KML: each folder is a vehicle, or the file if it has no folders.")
        other = tr("To change that, set COLUMNS to id=name, id=folder or id=file.")
        notes = [f"{vehicle} {other}"]
        if self.has_spans:
            notes.append(tr("The time span of each line is spread evenly over its length, in UTC."))
        return tuple(notes)

    def skip_reason(self, mark: Placemark) -> tuple[str, int] | None:
        """Return why a placemark is skipped and how many rows that is, or None if it is used."""
        survey = self.survey
        if mark.tracks:
            return None
        if not (mark.lines or mark.points):
            return LINK if mark.is_link else NO_PATH, 1
        if is_waypoint_or_route(mark):
            return WAYPOINT, 1
        if self.reads_lines:
            return None if mark.lines else (DRAWING, 1)
        if mark.folder in survey.tracked_folders:
            return DRAWING, 1
        if mark.lines:
            drawn = mark.folder in survey.point_folders or not mark.folder
            return (DRAWING, 1) if drawn else (UNTIMED, sum(map(len, mark.lines)))
        timed = survey.track_folders or survey.counts["timed points"]
        return (UNTIMED, 1) if timed and not time_of(mark) else None


@dataclass
class _Reader:
    """One pass over the placemarks."""

    reading: _Reading
    _paths: int = 0
    _last_line: Placemark | None = None

    def rows(self, marks: list[Placemark], wanted: Wanted) -> Rows:
        """Return the rows of these placemarks. A row is a whole line, or else one fix."""
        skipped: Counter[str] = Counter()
        used = []
        for mark in marks:
            if reason := self.reading.skip_reason(mark):
                skipped[reason[0]] += reason[1]
            else:
                used.append(mark)
        cells = np.array([self._cells(mark) for mark in used], dtype=object)
        cells = cells.reshape(len(used), len(self.reading.columns))
        if self.reading.reads_lines:
            values = {at: cells[:, at] for at in wanted}
            return Rows(len(used), values, _lines(used, self.reading.has_spans), skipped)
        fixes = [(row, *fix) for row, mark in enumerate(used) for fix in _fixes(mark, skipped)]
        row = np.array([fix[0] for fix in fixes], dtype=np.int64)
        values = {at: cells[row, at] for at in wanted}
        if self.reading.has_times:
            values[_COLUMNS.index("timestamp")] = np.array([fix[1] for fix in fixes], dtype=object)
        lon, lat = degrees_of([fix[2] for fix in fixes])
        return Rows(len(row), values, Shapes.points(lon, lat), skipped)

    def _cells(self, mark: Placemark) -> list[str]:
        texts = mark.texts
        cells = [self._vehicle(mark), mark.folder, texts.get("name", "")]
        cells.append(texts.get("description", "")[:120])  # often a page of HTML
        if self.reading.has_times:
            cells += [mark.time, texts.get("begin", ""), texts.get("end", "")]
        return cells + [mark.fields.get(name, "") for name in self.reading.survey.fields]

    def _vehicle(self, mark: Placemark) -> str:
        file = self.reading.file
        if not (mark.tracks or mark.lines) and self.reading.points_by_name:
            return mark.texts.get("name", "")
        if self.reading.tracks_by_folder if mark.tracks else not mark.lines:
            return own_id(file, mark.folder) if mark.folder else file
        self._paths += bool(mark.tracks) or not self._continues(mark)
        return own_id(file, f"({self._paths})")

    def _continues(self, mark: Placemark) -> bool:
        """Tell whether a line continues the last. Loggers cut a path up to colour it by speed."""
        last, self._last_line = self._last_line, mark
        if last is None or last.folder != mark.folder:
            return False
        alike = last.texts.get("name") == mark.texts.get("name")
        steps = len(last.lines[-1]) == len(mark.lines[0]) == 2
        return last.lines[-1][-1] == mark.lines[0][0] and (alike or steps)


def _fixes(mark: Placemark, skipped: Counter[str]) -> Iterator[tuple[str, str]]:
    """Yield the time and the position of each fix of a placemark."""
    if not mark.tracks:
        yield from ((time_of(mark), position) for position in mark.points)
    for times, positions in mark.tracks:
        if len(times) == len(positions):
            yield from zip(times, positions)
        else:
            skipped[UNPAIRED] += max(len(times), len(positions))


def _lines(marks: list[Placemark], has_spans: bool) -> Shapes:
    lines = [line for mark in marks for line in mark.lines]
    part, _ = spread(np.array([len(line) for line in lines], dtype=np.int64))
    feature = spread(np.array([len(mark.lines) for mark in marks], dtype=np.int64))[0][part]
    lon, lat = degrees_of([position for line in lines for position in line])
    shapes = Shapes(Kind.LINE, lon, lat, feature, part)
    return replace(shapes, m=_times_along(marks, shapes)) if has_spans and marks else shapes


def _times_along(marks: list[Placemark], shapes: Shapes) -> Array:
    """Return the time of each vertex, at an even speed over its placemark's time span."""
    begin, end = (seconds_of([mark.texts[key] for mark in marks]) for key in ("begin", "end"))
    east, north = (np.diff(axis, prepend=axis[0]) for axis in (shapes.x, shapes.y))
    steps = np.hypot(east * np.cos(np.radians(shapes.y)), north)
    along = np.cumsum(np.where(run_starts(shapes.feature) | ~(steps < 360), 0, steps))
    bounds, line = offsets(np.bincount(shapes.feature)), shapes.feature
    first, last = along[bounds[:-1]][line], along[bounds[1:] - 1][line]
    share = (along - first) / np.maximum(last - first, 1e-12)
    return np.round(begin[line] + share * (end - begin)[line], 3)
