"""Downloads through osmnx 1.2 to 2, held to a time limit and to the user's proxy."""

from __future__ import annotations

import re
import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import Future, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from .. import __version__
from ..errors import InputError, LimitError, PlannerError
from ..feedback import Feedback
from ..language import tr
from ..packages import require
from ..projection import Extent
from .ways import ACCESS, SPEEDS, Extract, Way

MAX_SQUARE_KM = 10_000
_FILTER = f'["highway"~"^({"|".join(SPEEDS)})$"]'
#: osmnx keeps its settings in a module, so only one download can run at a time.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Servers:
    """Where to ask, and how."""

    nominatim: str
    overpass: str
    #: Seconds for the whole download.
    timeout: float
    cache: Path | None
    #: From a server's address to its proxy's, or to None.
    proxy_for: Callable[[str], str | None]


def download(where: str | Extent, servers: Servers, feedback: Feedback) -> Extract:
    """The drivable roads of a named place, or of a box in degrees."""
    osmnx = require("osmnx", tr("Downloading from OpenStreetMap"))
    outcome: Future[Extract] = Future()

    def work() -> None:
        try:
            with _ONE_AT_A_TIME:
                outcome.set_result(_fetch(osmnx, where, servers, feedback))
        except Exception as error:
            outcome.set_exception(error)

    # A request cannot be interrupted, so it is left behind on a thread that nobody waits for.
    threading.Thread(target=work, daemon=True).start()
    started = time.monotonic()
    while not wait([outcome], 0.1).done:
        feedback.step((time.monotonic() - started) / servers.timeout)
        if time.monotonic() - started > servers.timeout + 2:
            raise _too_slow()
    return outcome.result()


def _fetch(osmnx: Any, where: str | Extent, servers: Servers, feedback: Feedback) -> Extract:
    if isinstance(where, str):
        with _configured(osmnx, servers, servers.nominatim):
            polygon = _outline(osmnx, where, feedback)
    else:
        polygon = require("shapely.geometry", "osmnx").box(*where)
    square_km = (
        abs(
            require("pyproj", "osmnx")
            .Geod(ellps="WGS84")
            .geometry_area_perimeter(polygon.convex_hull)[0]
        )
        / 1e6
    )
    if not square_km <= MAX_SQUARE_KM:
        raise LimitError(
            tr(
                "The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. "
                "Choose a smaller one, or use OSM_FILE.",
                area=square_km,
                limit=MAX_SQUARE_KM,
            )
        )
    feedback.check()
    with _configured(osmnx, servers, servers.overpass):
        try:
            graph = osmnx.graph_from_polygon(
                polygon,
                custom_filter=_FILTER,
                simplify=False,
                retain_all=True,
                truncate_by_edge=True,
            )
        except ValueError as error:
            if not re.search("no (data elements|graph nodes)", str(error), re.IGNORECASE):
                raise
            return Extract()
    return _extract(graph)


def _outline(osmnx: Any, place: str, feedback: Feedback) -> Any:
    try:
        found = osmnx.geocode_to_gdf(place).iloc[0]
    except (ValueError, TypeError) as error:
        if isinstance(error, OSError):  # requests' errors for a bad address are both
            raise
        raise InputError(
            tr(
                'OpenStreetMap knows no area named "{place}". Add the region or country, or use '
                "EXTENT.",
                place=place,
            )
        ) from error
    feedback.info(tr("Found: {place}", place=found["display_name"]))
    return found["geometry"]


@contextmanager
def _configured(osmnx: Any, servers: Servers, address: str) -> Iterator[None]:
    """Our settings for the length of one request, under the names of either version."""
    proxy, agent = servers.proxy_for(address), f"RSU Planner {__version__} (osmnx)"
    settings = {
        **dict.fromkeys(("nominatim_endpoint", "nominatim_url"), servers.nominatim),
        **dict.fromkeys(("overpass_endpoint", "overpass_url"), servers.overpass),
        **dict.fromkeys(("timeout", "requests_timeout"), max(round(servers.timeout), 1)),
        **dict.fromkeys(("default_user_agent", "http_user_agent"), agent),
        "use_cache": servers.cache is not None,
        "cache_folder": str(servers.cache),
        "overpass_rate_limit": False,  # or osmnx waits for a free slot, for as long as that takes
        "useful_tags_way": ["highway", "name", "maxspeed", "oneway", "junction", "area", *ACCESS],
        "requests_kwargs": {
            "hooks": {"response": _check},
            "proxies": {"all": proxy} if proxy else None,
        },
    }
    with ExitStack() as undo:

        def change(module: Any, name: str, value: object) -> None:
            if hasattr(module, name):
                undo.callback(setattr, module, name, getattr(module, name))
                setattr(module, name, value)

        for name, value in settings.items():
            change(osmnx.settings, name, value)
        # This looks the server up past any proxy, asks Google if that fails, and pins the answer
        # for all of QGIS.
        for name in ("downloader", "_downloader", "_http"):
            change(sys.modules.get(f"osmnx.{name}"), "_config_dns", lambda _url: None)
        try:
            yield
        except PlannerError:
            raise
        except Exception as error:  # osmnx 1.2 raises the bare kind
            raise _explained(error, address) from error


def _check(response: Any, **_: object) -> None:
    """Stop osmnx from retrying for ever, and from taking half an answer for the whole."""
    if response.status_code == 429:
        raise InputError(
            tr(
                "The OpenStreetMap server is limiting your requests. Wait a few minutes, or set "
                "another server."
            )
        )
    # Overpass answers 200 when it gives up midway, and says so in a remark at the end.
    if response.status_code == 504 or re.search(
        rb'"remark"\s*:\s*"runtime error', response.content[-2000:]
    ):
        raise _too_slow()
    if not response.is_redirect:
        response.raise_for_status()
        if response.content.lstrip()[:1] not in (b"{", b"["):
            raise OSError(tr("the answer is not JSON"))


def _too_slow() -> InputError:
    return InputError(
        tr(
            "The OpenStreetMap server did not finish in time. Try later or with a smaller area, "
            "or raise TIMEOUT."
        )
    )


def _explained(error: Exception, address: str) -> InputError:
    errors = require("requests", "osmnx").exceptions
    if isinstance(error, errors.ReadTimeout) or "Read timed out" in str(error):
        return _too_slow()
    if isinstance(error, errors.ConnectionError):
        return InputError(
            tr(
                '"{address}" cannot be reached. Check the network and the proxy settings, or use '
                "OSM_FILE.",
                address=address,
            )
        )
    return InputError(
        tr(
            'The download from "{address}" failed: {cause}. Check the server\'s address, or try '
            "later.",
            address=address,
            cause=str(error)[:200],
        )
    )


def _extract(graph: Any) -> Extract:
    """The ways again, from the single steps that osmnx cuts them into."""
    extract = Extract(
        {node: (about["x"], about["y"]) for node, about in graph.nodes(data=True)},
        {
            node
            for node, about in graph.nodes(data=True)
            if about.get("highway") == "traffic_signals"
        },
    )
    onward: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    tags = {}
    for start, end, about in graph.edges(data=True):
        if not about["reversed"]:
            onward[about["osmid"]][start].append(end)
            tags[about["osmid"]] = {**about, "oneway": "yes" if about["oneway"] else "no"}
    for way, following in sorted(onward.items()):
        ends = {end for nodes in following.values() for end in nodes}
        for start in sorted(following, key=ends.__contains__):  # true starts first, and then rings
            while following[start]:
                nodes = [start]
                while following.get(nodes[-1]):
                    nodes.append(following[nodes[-1]].pop())
                extract.ways.append(Way(way, nodes, tags[way]))
    return extract
