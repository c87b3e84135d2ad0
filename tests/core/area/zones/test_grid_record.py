"""The lattice that units carry comes back to the last bit, or is refused."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin.api import Area, Goal, InputError, Layer, Traces, build_grid, plan
from rsu_plugin.area.candidates import Candidates
from rsu_plugin.area.plan_record import PlanRecord, units_layer
from rsu_plugin.area.positions import Positions
from rsu_plugin.area.study_area import load_area
from rsu_plugin.area.zones.grid import Grid
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.geo.projection import Plane, known_crs

CUSTOM = "+proj=tmerc +lat_0=41.9 +lon_0=12.4 +ellps=intl +towgs84=-104.1,-49.1,-9.9 +units={}"
LINE = [(10.1, 29.7), (290.3, 71.9)]
AREAS = {
    "divisions": lambda: Area(toys.lines(LINE), divisions=7),
    "grid layer": lambda: Area(grid=build_grid(Area(toys.lines(LINE), divisions=3)).output),
    "custom in feet": lambda: Area(toys.lines(LINE), cell_size=100, crs=CUSTOM.format("us-ft")),
    "no CRS": lambda: Area(toys.lines(LINE, crs=None), cell_size=33.3),
}


def recorded_grid(layer):
    return PlanRecord.of(layer).grid()


def grid_record(grid):
    cell = np.array([0])
    at = Positions(*grid.centres(cell), cell)
    table = units_layer("units", pd.DataFrame({"rank": [1]}), Candidates(grid, cell), at).table
    return table.filter(like="rsu_").iloc[0].to_dict()


@pytest.mark.parametrize("ending", ["csv", "shp"])
@pytest.mark.parametrize("kind", AREAS)
def test_a_saved_plan_gives_back_its_whole_lattice(kind, ending, tmp_path, log):
    area = AREAS[kind]()
    fixes = toys.fixes(toys.PAPER[:4], None if kind == "no CRS" else toys.UTM)
    save_layer(plan(Traces(traces=fixes), area, Goal(1)).output, tmp_path / f"units.{ending}")
    used = replace(load_area(area, log.feedback).grid, kept=None)
    assert recorded_grid(load_layer(tmp_path / f"units.{ending}")) == used


def grid(crs="EPSG:2263", west=-1234567.8901234567):
    third = 1e-5 / 3
    return Grid(Plane(known_crs(crs), 1200 / 3937), west, west / 7, third, third, 5000, 5000)


def units(*records):
    return Layer("units", pd.DataFrame(records))


@pytest.mark.parametrize("crs", ["EPSG:2263", CUSTOM.format("m")])
def test_every_field_fits_a_shapefile_and_is_plain_text_to_a_spreadsheet(crs):
    record = grid_record(grid(crs))
    for field, text in record.items():
        assert len(field) <= 10
        assert len(text.encode()) <= 254
        assert text[0].isalpha()
        assert set(text).isdisjoint(',;"\t\n')
    shouted = {field.upper(): text for field, text in record.items()}
    assert recorded_grid(units(shouted)) == grid(crs)


def test_units_with_no_record_have_none_or_go_with_the_others():
    assert recorded_grid(units({"grid": "B4"})) is None
    assert recorded_grid(units({"rsu_grid": None}, {"rsu_grid": " "})) is None
    assert recorded_grid(units({}, grid_record(grid()))) == grid()


@pytest.mark.parametrize(
    "damage",
    [
        lambda it: {**it, "rsu_grid": it["rsu_grid"][:80]},
        lambda it: {**it, "rsu_grid": it["rsu_grid"].replace("rows=5000", "rows=500")},
        lambda it: {**it, "rsu_crs1": it["rsu_crs1"][:80]},
        lambda it: {"rsu_grid": it["rsu_grid"]},
        lambda _: {"rsu_grid": 7},
    ],
    ids=["cut", "edited", "CRS cut", "CRS deleted", "a number"],
)
def test_a_damaged_record_is_refused(damage):
    with pytest.raises(InputError, match='feature 2 of "units" .* cannot be read'):
        recorded_grid(units({}, damage(grid_record(grid(CUSTOM.format("m"))))))


def test_units_of_two_grids_are_refused():
    one, other = grid_record(grid()), grid_record(grid(west=0))
    with pytest.raises(InputError, match="different grids.*features 1 and 3"):
        recorded_grid(units(one, one, other))
