"""Small invented files in the layouts that real ones have, each with its right answer.

A line of cases.jsonl has the `folder`, the commands to `run` there, what is `right` in words, and
what to `expect` of the last command. Any one of the expectations is enough.
"""

import json
import re
import shlex
import shutil
import signal
from pathlib import Path

import pandas as pd
import pytest

from rsu_plugin.command import main
from rsu_plugin.files.geopackage_tables import tables_of
from rsu_plugin.files.vector import load_layer
from rsu_plugin.geo.projection import WGS84, Extent, known_crs, transform

FOLDER = Path(__file__).parents[1] / "cases"
CASES = [json.loads(line) for line in (FOLDER / "cases.jsonl").read_text().splitlines()]


class Outcome:
    """What the last command did. Each method tells whether one kind of expectation holds."""

    def __init__(self, case, run):
        self.source, self.run = FOLDER / case["folder"], run
        for line in case["run"]:
            self.words = shlex.split(line)
            self.said = run(self.words)
        self.warnings = [it for it in self.said["warnings"] if "nits placed" not in it]

    def holds(self, key, value):
        if "error" in self.said and key not in ("refuses", "keeps", "layers"):
            return False
        if key.isupper():
            return self.said[key] == pytest.approx(value, abs=0.01)
        return getattr(self, key)(value)

    def refuses(self, pattern):
        return "error" in self.said and bool(re.search(pattern, self.said["error"], re.IGNORECASE))

    def warns(self, pattern):
        return any(re.search(pattern, it, re.IGNORECASE) for it in self.warnings)

    def logs(self, pattern):
        lines = self.said["log"] + self.warnings
        return any(re.search(pattern, line, re.IGNORECASE) for line in lines)

    def some_in(self, boxes):
        return all(self._points_in(boxes))

    def none_in(self, boxes):
        return not any(self._points_in(boxes))

    def _points_in(self, boxes):
        made = load_layer("out.gpkg")
        lon, lat = transform(made.shapes.x, made.shapes.y, known_crs(made.crs), WGS84)
        return [Extent(*box).holds(lon, lat).sum() for box in boxes]

    def quiet(self, _):
        return not self.warnings

    def keeps(self, names):
        return all(Path(it).read_bytes() == (self.source / it).read_bytes() for it in names)

    def layers(self, names):
        return set(names[1:]) <= set(tables_of(Path(names[0])))

    def x(self, limits):
        """The first unit's longitude, or metres where there is no CRS."""
        units = load_layer("out.gpkg")
        x, crs = units.shapes.x, known_crs(units.crs)
        return (
            limits[0] <= (transform(x, units.shapes.y, crs, WGS84)[0] if crs else x)[0] <= limits[1]
        )

    def moved_m(self, metres):
        return pd.read_csv("out.csv")["moved_m"].sum() == metres

    def trip_s(self, seconds):
        scoring = ["--rsus", "out.gpkg", "--output", "e.gpkg", "--per-vehicle", "v.csv"]
        self.run(["evaluate", *self.words[1:-2], *scoring])
        return pd.read_csv("v.csv")["trip_s"].sum() == pytest.approx(seconds, rel=0.01)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["folder"])
def test_a_case_gives_its_right_answer(case, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(shutil.copytree(FOLDER / case["folder"], tmp_path / "case"))
    monkeypatch.setattr(signal, "signal", lambda *_: None)

    def run(words):
        main([*words, "--json"])
        return json.loads(capsys.readouterr().out)

    outcome = Outcome(case, run)
    assert any(
        all(outcome.holds(key, value) for key, value in one.items()) for one in case["expect"]
    ), f"right is {case['right']}, but: {outcome.said}"
