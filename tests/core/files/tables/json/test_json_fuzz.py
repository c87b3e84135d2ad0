"""Damaged JSON gives fixes or one of our own errors. RSU_FUZZ_ROUNDS makes the search longer."""

import json
import os
import random
import re

import pytest
from reading import NOON, read

from rsu_plugin.api import PlannerError

ROUNDS = int(os.environ.get("RSU_FUZZ_ROUNDS", "20"))
TOKENS = [*'{}[]",:\\\n\0\x1e-.e\u00e9', "", "null,", "9" * 400]
VALUES = [None, True, 0, -1.5, 10**400, float("inf"), float("nan"), "", "\ud800", "\0", "Feature", [], {}, [None], [[]], [{}], [[1, 2]], {"1": {}}]  # fmt: skip
FIXES = [(NOON + 10 * n, 12.5 + n / 1000, 41.9) for n in range(3)]
TIMES, PLACES = [fix[0] for fix in FIXES], [list(fix[1:]) for fix in FIXES]


def feature(kind, coordinates, **properties):
    return {"type": "Feature", "id": "a", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}  # fmt: skip


SEEDS = {
    "array": [[{"vehicle": 1, "time": t, "lon": x, "lat": y} for t, x, y in FIXES]],
    "keyed": [{"bus1": [{"time": t, "lon": x, "lat": y} for t, x, y in FIXES]}],
    "columns": [{"vehicle": "v", "time": TIMES, "lon": [it[0] for it in PLACES], "lat": [41.9] * 3}],
    "messages": [{"metadata": {"recordGeneratedAt": t}, "coreData": {"id": "A", "long": int(x * 1e7), "lat": "419000000"}} for t, x, _ in FIXES],
    "feeds": [{"header": {"timestamp": t}, "entity": [{"id": "1", "vehicle": {"position": {"longitude": x, "latitude": y}}}]} for t, x, y in FIXES],
    "trips": [{"trips": [{"device_id": "d", "route": {"features": [feature("Point", [x, y], timestamp=t) for t, x, y in FIXES]}}]}],
    "ordinates": [{"crs": {"properties": {"name": "EPSG:4326"}}, "features": [feature("LineString", [[x, y, 0, t] for t, x, y in FIXES])]}],
    "coordTimes": [feature("MultiLineString", [PLACES], coordTimes=[TIMES])] * 2,
}  # fmt: skip


def with_odd_values(value, chance):
    """Valid JSON, with values of the wrong type."""
    if chance.random() < 0.06:
        return chance.choice(VALUES)
    if isinstance(value, dict):
        return {key: with_odd_values(it, chance) for key, it in value.items()}
    return [with_odd_values(it, chance) for it in value] if isinstance(value, list) else value


def damaged(documents, chance):
    if chance.random() < 0.7:
        return "\n".join(json.dumps(with_odd_values(it, chance)) for it in documents)
    tokens = re.findall(r"\w+|\W", "\n".join(map(json.dumps, documents)))
    tokens[chance.randrange(len(tokens))] = chance.choice(TOKENS)
    return "".join(tokens)


@pytest.mark.parametrize("name", SEEDS)
def test_only_our_own_errors_come_out_and_every_row_is_accounted_for(tmp_path, name):
    whole = read(tmp_path, "\n".join(map(json.dumps, SEEDS[name])), "a.json")
    assert {fix[1] for fix in whole.fixes} == set(TIMES)
    for number in range(ROUNDS):
        try:
            reading = read(tmp_path, damaged(SEEDS[name], random.Random(number)), "a.json")
        except PlannerError:
            continue
        assert reading.tally.read > 0
