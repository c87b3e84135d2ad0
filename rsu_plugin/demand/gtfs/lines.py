"""The lines of a feed: what each route is called, and which of them are wanted."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.language import tr
from .feed import Feed, as_number, as_text

#: The basic route types by name, and the hundreds of the extended types that are of each.
_TYPES = {
    "tram": (0, [9]),
    "subway": (1, [4, 5, 6]),
    "rail": (2, [1, 3]),
    "bus": (3, [2, 7]),
    "ferry": (4, [10, 12]),
    "cable": (5, []),
    "lift": (6, [13]),
    "funicular": (7, [14]),
    "trolleybus": (11, [8]),
    "monorail": (12, []),
}
_BASIC = {hundred: code for code, hundreds in _TYPES.values() for hundred in hundreds}
_ON_ROADS = [_TYPES[name][0] for name in ("tram", "bus", "cable", "trolleybus")]


def read_routes(feed: Feed, lines: str | None, route_types: str | None) -> pd.DataFrame:
    """Return each route's `route_id`, `line`, `is_wanted`, `on_roads` and `is_underground`."""
    feed.require("routes")
    texts = ("route_id", "agency_id", "route_short_name", "route_long_name")
    routes = feed.read(
        "routes", {**dict.fromkeys(texts, as_text), "route_type": as_number}, texts[:1]
    )
    code = routes["route_type"].fillna(_TYPES["bus"][0])
    basic = (code // 100).map(_BASIC).fillna(code)
    name = routes["route_id"]
    for better in (routes["route_long_name"], routes["route_short_name"]):
        name = better.where(better != "", name)
    # Routes of one name are one line, unless they are of other agencies, or a bus and a tram.
    owner = routes["agency_id"].astype(str) + "/" + basic.astype(str)
    first_id = routes["route_id"].groupby([name, owner]).transform("first")
    is_shared = owner.groupby(name).transform("nunique") > 1
    line = name.mask(is_shared, name.astype(str) + " (" + first_id.astype(str) + ")")
    is_wanted = _among(lines, [name, line, routes["route_id"]], "LINES", line)
    words = basic.map({code: word for word, (code, _) in _TYPES.items()}).fillna("")
    spellings = [one.astype(np.int64).astype(str) for one in (code, basic)]
    is_wanted &= _among(
        route_types, [*spellings, words], "ROUTE_TYPES", words.where(words != "", spellings[0])
    )
    return routes[["route_id"]].assign(
        line=line,
        is_wanted=is_wanted,
        on_roads=basic.isin(_ON_ROADS),
        is_underground=basic == _TYPES["subway"][0],
    )


def _among(
    listed: str | None, spellings: list[pd.Series], parameter: str, shown: pd.Series
) -> Array:
    """Flag the routes that a list names in any spelling, and refuse a list that names none."""
    wanted = [word.strip().casefold() for word in re.split("[,;]", listed or "") if word.strip()]
    names = np.array(
        [[str(text).casefold() for text in column] for column in spellings], dtype=object
    )
    unknown = [word for word in wanted if not (names == word).any()]
    # A list of types may name one that this feed does not happen to have.
    if unknown and (parameter == "LINES" or unknown == wanted):
        raise InputError(
            tr(
                '{parameter} names "{value}", which is not in the feed. It has: {known}.',
                parameter=parameter,
                value=unknown[0][:60],
                known=", ".join(shown.unique()[:40]) + ", ..." * (shown.nunique() > 40),
            )
        )
    return np.asarray(np.isin(names, wanted).any(axis=0) | (not wanted))
