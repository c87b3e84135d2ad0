"""The columns of the records that the survey has found, and what is known of their roles."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ....base.language import tr
from ....geo.projection import WGS84
from ....geo.shapes import Kind
from ..headers import NAMES, rank
from ..table import check_geometry
from .geometry import Vertices, highest_kind
from .layout import KEY, NUMBER, VERTEX_TIME, Column, Geometry, Holds, Place, RecordLayout, Records
from .survey import RecordLevel, is_named, last_key
from .values import KeyPath, cell_text, pull

Levels = tuple[RecordLevel, ...]


@dataclass(frozen=True)
class JsonReading:
    """The layout of a file's records, with the CRS, roles and notes for its `Table`."""

    layout: RecordLayout
    crs: str | None = None
    roles: Mapping[str, str] = field(default_factory=dict)
    offers: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def with_columns(self, *columns: Column) -> JsonReading:
        """Add these columns at the end, and prefix any field that has one of their names."""
        taken = {column.name for column in columns}
        fields = [
            replace(column, name=f"record.{column.name}") if column.name in taken else column
            for column in self.layout.columns
        ]
        return replace(self, layout=replace(self.layout, columns=(*fields, *columns)))


def dotted(path: KeyPath) -> str:
    """Return a field's dotted name. A feature's properties keep their own names, as in any GIS."""
    keys = path[1:] if path[:1] == ("properties",) and len(path) > 1 else path
    names = (cell_text(key + 1 if isinstance(key, int) else key) for key in keys)
    return ".".join(name for name in names if name[:1] != "$")


def reading_of(levels: Levels) -> JsonReading:
    """Work out the columns, geometry and roles of the records in the last of these levels."""
    steps = tuple(level.step for level in levels if level.step)
    geometry = _geometry(levels, Records(levels[0].records, steps))
    columns = _named(levels, list(_places(levels, geometry)))
    reading = JsonReading(RecordLayout(levels[0].name, steps, columns, geometry))
    if geometry is not None:
        reading = replace(reading, crs=geometry.crs or None)
    if geometry is not None and geometry.timed:
        return _with_vertex_times(reading, levels[-1], geometry)
    return _with_offered_id(replace(reading, roles=_inner_roles(levels, columns)), levels)


def _geometry(levels: Levels, records: Records) -> Geometry | None:
    """Return a feature's geometry, or a record's only one. Of several, the user must choose."""
    last = levels[-1]
    paths = [("geometry",)] if ("geometry",) in last.geometries else list(last.geometries)
    paths = paths or last.pair_lists
    if len(paths) != 1:
        return None
    geometries = pull(last.records, paths[0])
    kind = highest_kind(geometries)
    if kind == Kind.POLYGON and paths[0] != ("geometry",) and last.named("x") and last.named("y"):
        return None
    kind = check_geometry(kind)
    vertices = Vertices.of(geometries, kind)
    times = tuple(
        Place(len(levels) - 1, path)
        for path in last.arrays
        if is_named(path, "time") and any(vertices.per_vertex(pull(last.records, path)))
    )
    if not last.geometries and not times:
        return None
    crs = min(records.crs(paths[0]), default=WGS84)
    return Geometry(paths[0], kind, crs, vertices.time_ordinate(), times)


def _places(levels: Levels, geometry: Geometry | None) -> Iterator[Place]:
    for number, level in enumerate(levels):
        if level is not levels[-1] and ("geometry",) in level.geometries:
            continue  # its lone features are in the next level too
        shaped = [*level.geometries, *level.pair_lists] if level is levels[-1] else []
        for path in (*level.plain, *(shaped if geometry is None else ())):
            if not _is_structure(level, path, geometry):
                yield Place(number, path)


def _is_structure(level: RecordLevel, path: KeyPath, geometry: Geometry | None) -> bool:
    """Tell whether a member belongs to GeoJSON itself, and says nothing of any vehicle."""
    kinds = level.plain.get(("type",), ())
    if path[:1] == ("properties",) or not ("Feature" in kinds or "FeatureCollection" in kinds):
        return False
    if "Feature" not in kinds:
        return not is_named(path, "id")
    if path == ("id",):
        ids = level.plain[path]
        counts = geometry and geometry.kind == Kind.POINT and len(set(ids)) == len(ids)
        return ("properties", "id") in level.plain or bool(counts and isinstance(ids[0], int))
    return path[:1] in (("type",), ("bbox",), ("crs",))


def _named(levels: Levels, places: list[Place]) -> tuple[Column, ...]:
    """Name the columns. The inner of two like-named fields keeps the name, unless it is an id."""
    names: dict[str, Place] = {}
    for place in sorted(places, key=lambda at: at.level * (1 if is_named(at.path, "id") else -1)):
        name, step = dotted(place.path), levels[place.level].step
        while name in names:
            name = f"{(step and last_key(step.path)) or 'record'}.{name}"
        names[name] = place
    name_of = {place: name for name, place in names.items()}
    return tuple(Column(name_of[place], (place,)) for place in places)


def _inner_roles(levels: Levels, columns: tuple[Column, ...]) -> dict[str, str]:
    """Give the roles to a point's own time and position, and not to those of what holds it."""
    roles, places = {}, {column.name: column.places[0] for column in columns}
    for role in ("time", "x", "y"):
        named = [column.name for column in columns if is_named(column.places[0].path, role)]
        inner = [name for name in named if places[name].level == len(levels) - 1]
        sure = [key for key in inner if rank(last_key(places[key].path), NAMES[role]) is not None]
        if len(inner) < len(named) and len(sure or inner) == 1:
            roles[role] = (sure or inner)[0]
    return roles if not levels[-1].geometries else {k: roles[k] for k in roles if k == "time"}


def _with_vertex_times(reading: JsonReading, last: RecordLevel, geometry: Geometry) -> JsonReading:
    time = {"time": VERTEX_TIME.name}
    kinds = pull(last.records, (*geometry.path, "type"))
    if geometry.kind == Kind.POINT and "MultiPoint" not in kinds:
        return replace(reading.with_columns(VERTEX_TIME), offers=time)
    source = (
        tr('Each vertex has its time in "{name}".', name=dotted(geometry.times[0].path))
        if geometry.times
        else tr("Each vertex has its time among its coordinates.")
    )
    reading = reading.with_columns(VERTEX_TIME, NUMBER)
    return replace(reading, roles=time, offers={"id": NUMBER.name}, notes=(source,))


def _with_offered_id(reading: JsonReading, levels: Levels) -> JsonReading:
    """Offer as the vehicle's id the key above a list of points, or else the list's number."""
    for number, level in enumerate(levels[:-1]):
        if level.step and level.step.holds is Holds.KEYED:
            for column in reading.layout.columns:
                if column.places[0] == (number, (KEY,)):
                    return replace(reading, offers={"id": column.name})
    last = levels[-1]
    # Any other text in a point may be an id, and then the lists are pages or moments.
    texts = {path for path, values in last.plain.items() if isinstance(values[0], str)}
    bare = not texts - {*last.named("time"), *last.named("x"), *last.named("y"), ("type",)}
    moments = len(levels) > 1 and levels[-2].named("time") and not last.named("time")
    if len(levels) > 1 and len(levels[-2].records) > 1 and bare and not moments:
        return replace(reading.with_columns(NUMBER), offers={"id": NUMBER.name})
    return reading
