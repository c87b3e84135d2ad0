"""One invented map, written as PBF, as XML, and as Overpass answers."""

import struct
import zlib
from dataclasses import dataclass, field
from xml.sax.saxutils import quoteattr

import osm_server


@dataclass
class Map:
    """The crossroads of `osm_server`, to which more can be added."""

    nodes: dict = field(default_factory=lambda: dict(osm_server.NODES))
    ways: dict = field(default_factory=lambda: dict(osm_server.WAYS))
    #: By id: the (way, role) of each member, and the tags.
    relations: dict = field(default_factory=dict)

    def way(self, corners, **tags):
        """A new way through (x, y), in ten-thousandths of a degree from the crossroads."""
        known = {place: node for node, place in self.nodes.items()}
        places = [(round(6.1 + x / 1e4, 7), round(49.6 + y / 1e4, 7)) for x, y in corners]
        nodes = [known.setdefault(place, max(known.values()) + 1) for place in places]
        self.nodes.update(zip(nodes, places))
        self.ways[max(self.ways) + 1] = nodes, tags
        return max(self.ways)

    def relation(self, outer, inner=(), **tags):
        members = [(way, "outer") for way in outer] + [(way, "inner") for way in inner]
        self.relations[len(self.relations) + 1] = members, {"type": "multipolygon", **tags}

    def xml(self):
        relations = "".join(
            f'<relation id="{n}">'
            + "".join(f'<member type="way" ref="{way}" role="{role}"/>' for way, role in members)
            + "".join(f'<tag k="{key}" v={quoteattr(value)}/>' for key, value in tags.items())
            + "</relation>"
            for n, (members, tags) in self.relations.items()
        )
        text = osm_server.as_xml(self.ways, self.nodes)
        return text.replace("</osm>", f"{relations}</osm>").encode()

    def elements(self):
        return osm_server.elements(self.ways, self.nodes) + [
            {
                "type": "relation",
                "id": n,
                "members": [{"type": "way", "ref": way, "role": role} for way, role in members],
                "tags": tags,
            }
            for n, (members, tags) in self.relations.items()
        ]

    def pbf(self):
        strings = {"": 0}

        def index(text):
            return strings.setdefault(text, len(strings))

        def tagged(number, tags):
            keys, values = _packed(2, map(index, tags)), _packed(3, map(index, tags.values()))
            return _field(1, number) + keys + values

        signal = [index("highway"), index("traffic_signals")]
        lon, lat = ([round(it * 1e7) for it in axis] for axis in zip(*self.nodes.values()))
        node_tags = [it for n in self.nodes for it in [*signal * (n in osm_server.SIGNALS), 0]]
        nodes = _deltas(1, self.nodes) + _deltas(8, lat) + _deltas(9, lon) + _packed(10, node_tags)
        ways = b"".join(
            _field(3, tagged(n, tags) + _deltas(8, way)) for n, (way, tags) in self.ways.items()
        )
        relations = b"".join(
            _field(
                4,
                tagged(n, tags)
                + _packed(8, [index(role) for _, role in members])
                + _deltas(9, [way for way, _ in members])
                + _packed(10, [1] * len(members)),
            )
            for n, (members, tags) in self.relations.items()
        )
        table = _field(1, b"".join(_field(1, text.encode()) for text in strings))
        groups = filter(None, (_field(2, nodes), ways, relations))
        header = _blob(b"OSMHeader", _field(4, b"OsmSchema-V0.6") + _field(4, b"DenseNodes"))
        return header + b"".join(_blob(b"OSMData", table + _field(2, it)) for it in groups)


def _varint(number):
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _varint(number >> 7)


def _field(number, value):
    if isinstance(value, int):
        return _varint(number << 3) + _varint(value)
    return _varint(number << 3 | 2) + _varint(len(value)) + value


def _packed(number, values):
    data = b"".join(map(_varint, values))
    return _field(number, data) if data else b""


def _deltas(number, values):
    steps = [b - a for a, b in zip([0, *values], values)]
    return _packed(number, [step << 1 ^ step >> 63 for step in steps])


def _blob(kind, data):
    blob = _field(2, len(data)) + _field(3, zlib.compress(data))
    header = _field(1, kind) + _field(3, len(blob))
    return struct.pack(">I", len(header)) + header + blob
