"""An .osm.pbf file through GDAL's OSM driver. Only what touches the box becomes Python objects.

The driver gives lines of positions, so the ids of their nodes come from a second reading. It closes
up a way that lacks nodes, drops a relation that lacks ways, and says so only when debugging.
"""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.projection import Extent
from ...geo.wall_fields import WALL_TAGS
from .extract import ABSENT, Extract, id_from, is_building
from .ways import TAGS, Way

_ATTRIBUTES = ",".join(dict.fromkeys([*TAGS, *WALL_TAGS]))
#: A closed way stays a line unless it has area=yes, so that its missing nodes are reported too.
_SETTINGS = f"""closed_ways_are_polygons=none
report_all_nodes={{all_nodes}}
[points]
osm_id=yes
attributes=highway
other_tags=no
[lines]
osm_id=yes
attributes={_ATTRIBUTES}
other_tags=no
[multipolygons]
osm_id=yes
attributes=type,{_ATTRIBUTES}
other_tags=no
[multilinestrings]
[other_relations]
"""
_BUILT = "building IS NOT NULL AND building <> 'no'"
_SHORT_WAY = re.compile(r"For way (-?\d+), got only")
_SHORT_RELATION = re.compile(r"Relation (-?\d+) has missing ways")


def read_by_gdal(
    gdal: Any, path: Path, box: Extent, buildings: bool, feedback: Feedback
) -> Extract:
    """Read the roads that touch the box, and the buildings if they are wanted."""
    with tempfile.TemporaryDirectory(prefix="rsu-") as folder:
        driver = _Driver(gdal, path, Path(folder))
        try:
            return _read(driver, box, buildings, feedback)
        except RuntimeError as error:
            if "CUSTOM_INDEXING" not in str(error):
                raise
        # The fast index takes only ids that are positive and rise.
        return _read(replace(driver, fast_index="NO"), box, buildings, feedback)


def _read(driver: _Driver, box: Extent, buildings: bool, feedback: Feedback) -> Extract:
    extract, filters = Extract(), {"lines": "highway IS NOT NULL"}
    if buildings:
        filters = {"lines": f"{filters['lines']} OR ({_BUILT})", "multipolygons": _BUILT}
    for feature in driver.features(filters, box, feedback.part(0, 0.7)):
        _add(extract, feature, buildings)
        extract.check_size()
    _mark_incomplete(extract, driver, feedback)
    if extract.ways:
        _restore_node_ids(extract, driver, feedback.part(0.7, 1))
    return extract


def _add(extract: Extract, feature: Any, buildings: bool) -> None:
    tags = _fields(feature)
    lines = [_nodes(extract, line) for line in _lines(feature.GetGeometryRef())]
    if "osm_id" in tags and feature.GetDefnRef().GetName() == "multipolygons":
        # Its rings are joined already. They get ids above that of any way.
        walls = [ABSENT + len(extract.walls) + at for at in range(len(lines))]
        extract.walls.update(zip(walls, lines))
        extract.add_relation(int(tags["osm_id"]), walls, tags)
        return
    way = int(tags.get("osm_id") or tags["osm_way_id"])
    if "highway" in tags:
        extract.ways.append(Way(way, lines[0], tags))
    if buildings and is_building(tags):
        extract.walls[way] = lines[0]
        extract.add_building_way(way, tags)


def _fields(feature: Any) -> dict[str, str]:
    """Return the fields that are set. The feature's own `items` is several times slower."""
    return {
        feature.GetFieldDefnRef(at).GetName(): feature.GetFieldAsString(at)
        for at in filter(feature.IsFieldSet, range(feature.GetFieldCount()))
    }


def _lines(geometry: Any) -> list[Any]:
    parts = map(geometry.GetGeometryRef, range(geometry.GetGeometryCount()))
    return [line for part in parts for line in _lines(part)] or [geometry.GetPoints() or []]


def _nodes(extract: Extract, line: list[tuple[float, float]]) -> list[int]:
    """Add a line's nodes, rounded to the file's 7 decimals, and return their ids."""
    places = [(round(lon * 1e7) / 1e7, round(lat * 1e7) / 1e7) for lon, lat in line]
    nodes = list(map(id_from, places))
    extract.nodes.update(zip(nodes, places))
    return nodes


def _mark_incomplete(extract: Extract, driver: _Driver, feedback: Feedback) -> None:
    for wall in driver.short_ways & extract.walls.keys():
        extract.walls[wall] = [*extract.walls[wall], ABSENT]
    short = [way for way in extract.ways if way.id in driver.short_ways and way.is_drivable]
    for way in short:
        way.nodes.append(ABSENT)
    if short:
        feedback.warn(
            tr(
                "Roads that lack some of their nodes in the file: {count:,}. Where such a road "
                "leaves the file's area and comes back, GDAL draws a straight line. To have it cut "
                "there, install the Python package osmium, or use XML.",
                count=len(short),
            )
        )
    if driver.short_relations:
        feedback.info(
            tr(
                "Buildings in the whole file that GDAL left out for missing members: {count:,}.",
                count=len(driver.short_relations),
            )
        )


def _restore_node_ids(extract: Extract, driver: _Driver, feedback: Feedback) -> None:
    """Give the roads' nodes their own ids, which decide the order of the junctions."""
    used = {node for way in extract.ways for node in way.nodes} - {ABSENT}
    box = Extent.of(*np.array([extract.nodes[node] for node in used]).T).grown(1e-6)
    own: dict[int, int] = {}
    for feature in driver.features({"points": None}, box, feedback):
        if (place := id_from(feature.GetGeometryRef().GetPoint_2D())) in used:
            node = own.setdefault(place, int(feature.GetField("osm_id")))
            extract.nodes[node] = extract.nodes[place]
            extract.add_signal(node, _fields(feature))
    extract.ways = [
        replace(way, nodes=[own.get(node, node) for node in way.nodes]) for way in extract.ways
    ]


@dataclass
class _Driver:
    gdal: Any
    path: Path
    #: A folder for the driver's settings, and for the index of a large file.
    folder: Path
    fast_index: str = "YES"
    short_ways: set[int] = field(default_factory=set)
    short_relations: set[int] = field(default_factory=set)

    def features(self, filters: dict[str, Any], box: Extent, feedback: Feedback) -> Iterator[Any]:
        """Yield the features of these layers that pass their filter and touch the box."""

        def report(share: float, *_: object) -> bool:
            feedback.progress(max(share, 0))
            return not feedback.cancelled()

        with self._capture_messages() as failures:
            dataset = self._open(all_nodes="points" in filters)
            try:
                if dataset is not None:
                    dataset.ExecuteSQL(f"SET interest_layers = {','.join(filters)}")
                    for name, condition in filters.items():
                        dataset.GetLayerByName(name).SetAttributeFilter(condition)
                        dataset.GetLayerByName(name).SetSpatialFilterRect(*box)
                    while (feature := dataset.GetNextFeature(False, False, report)) is not None:
                        yield feature
            finally:
                dataset = None  # closes its files, before their folder is removed
                feedback.check()
        if failures:
            raise RuntimeError(failures[0])

    def _open(self, all_nodes: bool) -> Any:
        settings = self.folder / "osmconf.ini"
        settings.write_text(_SETTINGS.format(all_nodes="yes" if all_nodes else "no"))
        options = [f"CONFIG_FILE={settings}", f"USE_CUSTOM_INDEXING={self.fast_index}"]
        flags = self.gdal.OF_VECTOR | self.gdal.OF_VERBOSE_ERROR
        return self.gdal.OpenEx(str(self.path), flags, ["OSM"], options)

    @contextmanager
    def _capture_messages(self) -> Iterator[list[str]]:
        """Collect GDAL's failures on this thread, since it raises only if exceptions are on."""
        gdal, options = self.gdal, {"CPL_DEBUG": "OSM", "CPL_TMPDIR": str(self.folder)}
        before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
        failures: list[str] = []

        def handle(level: int, _number: int, text: str) -> None:
            if level >= gdal.CE_Failure:
                failures.append(text)
            self.short_ways.update(map(int, _SHORT_WAY.findall(text)))
            self.short_relations.update(map(int, _SHORT_RELATION.findall(text)))

        gdal.PushErrorHandler(handle)
        try:
            for name, value in options.items():
                gdal.SetThreadLocalConfigOption(name, value)
            yield failures
        except RuntimeError as error:
            failures.append(str(error))
        finally:
            for name, value in before.items():
                gdal.SetThreadLocalConfigOption(name, value)
            gdal.PopErrorHandler()
