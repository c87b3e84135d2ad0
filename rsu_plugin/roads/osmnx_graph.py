"""An osmnx graph as a road layer, read from memory or from GraphML without importing osmnx."""

from __future__ import annotations

import ast
import re
from contextlib import suppress
from math import dist
from typing import Any

import numpy as np
import pandas as pd
from shapely import errors, wkt

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.osm_credit import OSM_NOTE
from ..base.settings import Area
from ..files.archives import File
from ..files.tables.xml import xml_stream
from ..geo.layer import Layer
from ..geo.projection import known_crs
from ..geo.shapes import Shapes
from .attributes import kmh_of

_Attributes = dict[str, Any]
_Line = tuple[tuple[float, ...], ...]
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,17})(\.\d+)?(e-\d+)?")
_ONE_WAY = ("true", "yes", "1", "-1", "reverse")
_DAMAGE = (LookupError, TypeError, ValueError, AttributeError, RuntimeError, errors.ShapelyError)


class Graph:
    """The attributes of a graph, of its nodes by id, and of its edges with their two nodes."""

    def __init__(self, source: Any, feedback: Feedback) -> None:
        """Take the attributes from a networkx graph, or read them from a GraphML `File`."""
        self.name, self.is_directed = tr("osmnx graph"), True
        self.own: _Attributes = {}
        self.nodes: dict[object, _Attributes] = {}
        self.edges: list[tuple[object, object, _Attributes]] = []
        if isinstance(source, File):
            self.name = source.name
            self._read(source, feedback)
        else:
            self.own, self.is_directed = source.graph, source.is_directed()
            self.nodes, self.edges = dict(source.nodes(data=True)), list(source.edges(data=True))

    def _read(self, file: File, feedback: Feedback) -> None:
        names: dict[str, str] = {}
        opened: list[_Attributes] = [self.own]  # where the data of each open element goes
        text: list[str] = []

        def start(tag: str, given: dict[str, str]) -> None:
            text.clear()
            opened.append(self.own if tag == "graph" else given if tag == "data" else {})
            if tag == "key":
                names[given["id"]] = given.get("attr.name", given["id"])
            elif tag == "graph":
                self.is_directed = given.get("edgedefault") != "undirected"
            elif tag == "node":
                self.nodes[given["id"]] = opened[-1]
            elif tag == "edge":
                self.edges.append((given["source"], given["target"], opened[-1]))

        def end(tag: str) -> None:
            closed = opened.pop()
            if tag == "data":
                opened[-1][names[closed["key"]]] = "".join(text).strip()

        for done in xml_stream.parse(file, start, end=end, text=text.append):
            feedback.step(done)

    def road_layer(self, area: Area, feedback: Feedback) -> Layer:
        """Return a line for each street, with its edge's attributes, `oneway` and `speed_kph`."""
        if not self.edges or not self.own.get("crs"):
            raise InputError(
                tr(
                    '"{name}" has no edges, or no crs. Give a street graph of osmnx, or the file '
                    "that its save_graphml writes.",
                    name=self.name,
                )
            )
        streets: dict[tuple[object, ...], tuple[_Line, _Attributes]] = {}
        speed_field, unknown = (area.speed_field or "speed_kph").lower(), 0
        for start, end, edge in self.edges:
            feedback.step(1)
            row = _fields(edge, area.name_field)
            # Undirected graphs, and those made with `all_oneway`, have one edge for both ways.
            has_raw_tags = "reversed" in edge and row.get("oneway") not in ("True", "False")
            is_tagged = row.get("oneway", "").lower() in _ONE_WAY
            is_tagged |= has_raw_tags and row.get("junction") == "roundabout"
            is_oneway = is_tagged or (self.is_directed and "from" not in edge and not has_raw_tags)
            if is_oneway and not self.is_directed and edge.keys().isdisjoint(("from", "geometry")):
                is_oneway, unknown = False, unknown + 1
            line = self._line(start, end, edge)
            # The two directions are one street, unless they differ in speed.
            speeds = (value for field, value in row.items() if field.lower() == speed_field)
            key = (min(line, line[::-1]), row.get("osmid"), row.get("highway"), *speeds)
            row["oneway"] = str(int(is_oneway))
            first_line, first_row = streets.setdefault(key, (line, row))
            if first_line != line:
                first_row["oneway"] = "0"
        if unknown:
            feedback.warn(
                tr(
                    "One-way streets whose direction the undirected graph has lost: {count:,}. "
                    "They are driven both ways. Give the directed graph.",
                    count=unknown,
                )
            )
        lines, rows = zip(*streets.values())
        table = pd.DataFrame(list(rows)).sort_index(axis=1).apply(_typed)
        note = OSM_NOTE if "osmid" in table else ""
        told = tr(
            "Edges: {edges:,}; streets: {streets:,}.", edges=len(self.edges), streets=len(rows)
        )
        crs = known_crs(str(self.own["crs"]))
        return Layer(self.name, table, Shapes.lines(lines), crs, note, (f"{told} {note}".strip(),))

    def _line(self, start: object, end: object, edge: _Attributes) -> _Line:
        """Return an edge's vertices from node to node, in the direction of travel."""
        try:
            ends = [end, start] if str(edge.get("from")) == str(end) else [start, end]
            first, last = ((float(self.nodes[n]["x"]), float(self.nodes[n]["y"])) for n in ends)
            drawn = edge.get("geometry")
            drawn = wkt.loads(drawn) if isinstance(drawn, str) else drawn
            shape = [first] if drawn is None else [point[:2] for point in drawn.coords]
            np.asarray_chkfinite([first, last, *shape])
            is_backwards = dist(shape[0], first) > dist(shape[0], last)
        except _DAMAGE as error:
            raise InputError(
                tr(
                    'The edge from {start} to {end} of "{name}" has a node with no x and y, or a '
                    "geometry that is no line. Make the graph again with osmnx, and save it "
                    "without gephi=True.",
                    start=start,
                    end=end,
                    name=self.name,
                )
            ) from error
        # osmnx leaves the lines of an unsimplified graph in the old CRS when it projects it.
        if min(dist(shape[0], first), dist(shape[0], last)) > 10_000:
            return first, last
        bends = [point for point in shape if min(dist(point, first), dist(point, last)) > 1e-8]
        if is_backwards and not self.is_directed:
            return last, *bends, first
        return first, *bends[:: -1 if is_backwards else 1], last


def _fields(edge: _Attributes, name_field: str | None) -> _Attributes:
    """Return an edge's attributes as text. A merged street has lists, which come in any order."""
    row = {}
    for field, given in edge.items():
        value = None if field in ("geometry", "reversed", "from", "to") else given
        if isinstance(value, str) and value.startswith("["):
            with suppress(ValueError, TypeError, SyntaxError, MemoryError, RecursionError):
                value = ast.literal_eval(value)
        parts = set(map(str, value if isinstance(value, list) else [value])) - {"", "nan", "None"}
        if parts:
            row[str(field)] = (" / " if field in ("name", name_field) else ";").join(sorted(parts))
    for field in ("speed_kph", "maxspeed"):
        if speeds := [kmh for kmh in map(kmh_of, row.get(field, "").split(";")) if kmh > 0]:
            return {**row, "speed_kph": str(sum(speeds) / len(speeds))}
    return {**row, "speed_kph": None}


def _typed(column: pd.Series) -> pd.Series:
    """Turn a column of text into numbers, if it holds nothing else."""
    is_numeric = all(map(_NUMBER.fullmatch, column.dropna().unique()))
    return pd.to_numeric(column) if is_numeric else column
