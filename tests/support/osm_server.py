"""A server on loopback that answers as Nominatim and Overpass document, with one crossroads."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote_plus
from xml.sax.saxutils import quoteattr

#: A two-way street crosses both halves of a dual carriageway, which lie 14 m apart; a lane joins
#: further east.
NODES = {
    1: (6.098, 49.6), 2: (6.0999, 49.6), 3: (6.1001, 49.6), 4: (6.102, 49.6), 5: (6.104, 49.6),
    6: (6.0999, 49.602), 7: (6.0999, 49.598), 8: (6.1001, 49.602), 9: (6.1001, 49.598),
    10: (6.102, 49.601), 11: (6.0997, 49.6),
}  # fmt: skip
SIGNALS = {11}
WAYS = {
    100: ([1, 11, 2, 3, 4, 5], {"highway": "secondary", "name": "Rue <b>", "maxspeed": "30 mph"}),
    101: ([6, 2, 7], {"highway": "primary", "name": "Avenue", "oneway": "yes", "maxspeed": "70"}),
    102: (
        [8, 3, 9],
        {"highway": "primary", "name": "Avenue", "oneway": "-1", "maxspeed": "LU:urban"},
    ),
    103: ([4, 10], {"highway": "residential"}),
}
EXTENT = "6.09,6.11,49.59,49.61"
_RING = [[6.09, 49.59], [6.11, 49.59], [6.11, 49.61], [6.09, 49.61], [6.09, 49.59]]
PLACE = {
    "place_id": 1, "osm_type": "relation", "osm_id": 7, "lat": "49.6", "lon": "6.1",
    "importance": 0.5, "class": "boundary", "type": "administrative",
    "display_name": "Testville, Nowhere",
    "boundingbox": ["49.59", "49.61", "6.09", "6.11"],
    "geojson": {"type": "Polygon", "coordinates": [_RING]},
}  # fmt: skip


def elements(ways=WAYS, nodes=NODES):
    signal = {"tags": {"highway": "traffic_signals"}}
    points = [
        {"type": "node", "id": n, "lon": x, "lat": y, **(signal if n in SIGNALS else {})}
        for n, (x, y) in nodes.items()
    ]
    return points + [
        {"type": "way", "id": n, "nodes": way, "tags": tags} for n, (way, tags) in ways.items()
    ]


def _tagged(tags):
    return "".join(f'<tag k="{key}" v={quoteattr(value)}/>' for key, value in tags.items())


def xml_nodes(nodes=NODES, signals=SIGNALS):
    lights = _tagged({"highway": "traffic_signals"})
    return "".join(
        f'<node id="{n}" lon="{x}" lat="{y}">{lights * (n in signals)}</node>'
        for n, (x, y) in nodes.items()
    )


def xml_ways(ways=WAYS, nd='<nd ref="{n}"/>'):
    """`nd` may also hold a node's {at[0]} and {at[1]}."""
    refs = {
        n: "".join(nd.format(n=node, at=NODES.get(node)) for node in way)
        for n, (way, _) in ways.items()
    }
    return "".join(f'<way id="{n}">{refs[n]}{_tagged(tags)}</way>' for n, (_, tags) in ways.items())


def as_xml(ways=WAYS, nodes=NODES):
    return f"<osm>{xml_nodes(nodes)}{xml_ways(ways)}</osm>"


class Server(ThreadingHTTPServer):
    """`answers` has a status and a body for each service. A status of None never answers.

    `refusals` are given first, one a request. Each is a status and its `Retry-After`, or None.
    """

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.answers = {
            "search": (200, [PLACE]),
            "interpreter": (200, {"version": 0.6, "elements": elements()}),
        }
        self.requests, self.refusals, self.closing = [], [], threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}"


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        self.server.requests.append((unquote_plus(f"{self.path} {body}"), dict(self.headers)))
        if self.server.refusals:
            status, retry_after = self.server.refusals.pop(0)
            self.send_response(status)
            if retry_after is not None:
                self.send_header("Retry-After", retry_after)
            self.end_headers()
            return
        status, answer = self.server.answers[self.path.partition("?")[0].rpartition("/")[2]]
        if status is None:
            self.server.closing.wait(30)
            return
        self.send_response(status)
        self.end_headers()
        self.wfile.write((answer if isinstance(answer, str) else json.dumps(answer)).encode())

    def do_POST(self):
        self.do_GET()

    def log_message(self, *_):
        pass


@contextmanager
def serving():
    with Server() as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.closing.set()
        server.shutdown()
