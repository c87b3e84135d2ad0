from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import toys
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import box
from sight import layer_of
from toys import A, B, C

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Strategy,
    Traces,
    aggregate,
    evaluate,
    place,
    place_from_table,
)
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.files.writing import geotiff
from rsu_plugin.flows.raster_reading import read_flows
from rsu_plugin.geo.shapes import Kind

PAPER = Traces(traces=toys.fixes(toys.PAPER))
CELLS = toys.PAPER_AREA
SITES = Area(sites=toys.points([C, A, B], site_id=[0, 1, 2]), range=30)
both = pytest.mark.parametrize("area", [CELLS, SITES], ids=["rasters", "tables"])


class Holder:
    """The data holder's side. Each round is a pair of rasters, or of tables."""

    def __init__(self, folder):
        self.folder, self.rounds = folder, 0

    def __call__(self, area, units=None, traces=PAPER, **more):
        if area.sites is not None:
            result = aggregate(traces, area, covered_by=units, **more)
            return result.site_counts, result.flows
        self.rounds += 1
        density, migration = (self.folder / f"{it}{self.rounds}.tif" for it in "dm")
        aggregate(traces, area, covered_by=units, density=density, migration=migration, **more)
        return density, migration


@pytest.fixture
def holder(tmp_path):
    return Holder(tmp_path)


def planned(pair, goal, **more):
    if getattr(pair[0], "suffix", "") == ".tif":
        return place(*pair, goal, **more)
    return place_from_table(Area(sites=pair[0]), pair[1], goal, **more)


def values(result, field):
    return [None if pd.isna(it) else it for it in result.output.table[field]]


def zones(result):
    return values(result, result.output.table.columns[1])


def counts(pair):
    """The counts of cells, and of pairs of cells, that are not 0."""
    with read_flows(*pair) as source:
        cells, found = source.cells.tolist(), {}
        for zone, cell in enumerate(cells):
            found[cell] = source.flows.density[zone]
            for band, row in enumerate(source.flows.through(zone)):
                found.update({(band, cell, other): n for other, n in zip(cells, row) if n})
        return found, source.flows


PLACES = [(x, y) for x in (50, 150, 250) for y in (50, 150)]
ROUTES = st.lists(st.lists(st.sampled_from(PLACES), min_size=1, max_size=4), max_size=12)


@settings(max_examples=15)
@given(ROUTES, st.sets(st.sampled_from(PLACES[1:]), min_size=1, max_size=2), st.integers(1, 2))
def test_a_round_counts_as_if_the_covered_vehicles_were_deleted(
    tmp_path_factory, routes, units, min_count
):
    holder, routes = Holder(tmp_path_factory.mktemp("round")), [[PLACES[0]]] * 2 + routes
    streets = toys.lines(*([(10, y), (290, y)] for y in (50, 150)))
    rows, units = toys.driving(routes), toys.points(sorted(units))
    for area in (Area(streets, cell_size=100), Area(sites=toys.points(PLACES), range=40)):
        whole = Traces(traces=toys.fixes(rows))
        passed = evaluate(units, whole, replace(area, sites=None)).per_vehicle.table
        covered = set(passed["vehicle"][passed["units"] > 0].astype(int))
        rest = Traces(traces=toys.fixes([row for row in rows if row[0] not in covered]))
        ours = holder(area, units, whole, min_count=min_count)
        expected = holder(area, None, rest, min_count=min_count)
        if area.sites is None:
            (found, flows), (wanted, _) = counts(ours), counts(expected)
            assert found == wanted
            assert (flows.vehicles, flows.left_out) == (len(routes), len(covered))
        else:
            table = ours[0].table
            assert table["vehicles"].tolist() == expected[0].table["vehicles"].tolist()
            assert ours[1].table.iloc[:, :3].equals(expected[1].table)
            assert (table["total_veh"][0], table["left_out"][0]) == (len(routes), len(covered))


@both
def test_ranks_continue_and_only_what_is_known_is_given(holder, area):
    units = None
    for covered in (100, 150, 165):
        result = planned(holder(area, units), Goal(1, existing=units))
        assert result.coverage == pytest.approx(100 * covered / 165)
        assert result.coverage_floor == pytest.approx(result.coverage)
        units = result.output
        if covered == 150:
            assert values(result, "vehicles") == [100, None]
            assert values(result, "new_veh") == [100, 50]
    assert (values(result, "rank"), zones(result)) == ([1, 2, 3], [1, 0, 2])
    assert values(result, "vehicles") == [None] * 3
    assert values(result, "new_veh") == values(result, "round_veh") == [None, None, 15]
    assert values(result, "cum_veh") == [None, 150, 165]
    assert values(result, "basis") == ["measured", "measured", "estimated"]
    assert not units.has("rsu_format")


@both
@pytest.mark.parametrize(("target", "placed"), [(60, [1]), (90, [1, 0]), (95, [1, 0, 2])])
def test_the_target_counts_the_vehicles_left_out(holder, area, target, placed):
    units = toys.points([A])
    assert zones(planned(holder(area, units), Goal(target=target, existing=units))) == placed


@both
@pytest.mark.parametrize("name", ["units.csv", "units.shp", "units.geojson"])
def test_units_are_recognised_in_any_order_format_and_crs(holder, tmp_path, area, name):
    units = planned(holder(area), Goal(2)).output
    pair = holder(area, units)
    save_layer(load_layer(units.to_geodataframe()[::-1].to_crs(4326)), tmp_path / name)
    assert zones(planned(pair, Goal(1, existing=tmp_path / name))) == [1, 0, 2]


@both
@pytest.mark.parametrize("places", [None, [B], [A, B], [A, B, C], [C]])
def test_missing_and_other_units_are_refused(holder, area, places):
    pair = holder(area, toys.points([A, C]))
    with pytest.raises(InputError, match="not those that" if places else "Give those units"):
        planned(pair, Goal(1, existing=places and toys.points(places)))


@both
def test_files_of_two_rounds_are_refused(holder, area):
    units = [None, toys.points([B]), toys.points([C])]
    pairs = [holder(area, it) for it in units]
    for one, other in ((0, 1), (1, 0), (1, 2)):
        with pytest.raises(InputError, match="different rounds"):
            planned((pairs[one][0], pairs[other][1]), Goal(1, existing=units[one]))


def test_units_of_another_grid_or_range_are_refused(holder):
    on_cells, on_sites = (planned(holder(it), Goal(1)).output for it in (CELLS, SITES))
    finer = replace(CELLS, cell_size=75)
    with pytest.raises(InputError, match="another grid"):
        holder(finer, on_cells, Traces("never read.csv"))
    with pytest.raises(InputError, match="another grid"):
        holder(Area(cell_size=20), on_cells)
    with pytest.raises(InputError, match="another grid"):
        planned(holder(finer, toys.points([C])), Goal(existing=on_cells))
    with pytest.raises(InputError, match="another range"):
        holder(replace(SITES, range=45), on_sites)
    with pytest.raises(InputError, match="No unit of"):
        holder(CELLS, toys.points([(5000, 0)]))


def test_the_grid_is_made_from_all_the_traces(holder):
    area = Area(cell_size=100)
    first, second = holder(area), holder(area, toys.points([B]))
    with read_flows(*first) as one, read_flows(*second) as other:
        assert one.grid.extent == other.grid.extent
        assert other.cells.tolist() == [0, 1]


@both
@pytest.mark.parametrize("min_count", [1, 5])
def test_when_every_vehicle_is_covered_both_parties_are_told(holder, area, min_count):
    units, logs = toys.points([A, B, C]), [toys.Log(), toys.Log()]
    pair = holder(area, units, min_count=min_count, feedback=logs[0].feedback)
    roads = {"roads": area.roads} if area.roads else {}
    result = planned(pair, Goal(2, existing=units), feedback=logs[1].feedback, **roads)
    assert (zones(result), result.coverage) == ([1, 2, 0], 100)
    for log in logs:
        assert ["cover every vehicle already" in it for it in log.warnings] == [True]


@pytest.mark.parametrize("name", ["counts.csv", "counts.shp", "counts.gpkg"])
def test_a_unit_at_no_site_has_its_own_disc(holder, tmp_path, name):
    """It is 40 m from B, and its own range takes in the vehicles that stand there."""
    area = replace(SITES, sites=toys.points([C, A, B], reach=[30] * 3), range_field="reach")
    units = toys.points([(290, 50)], reach=[45])
    site_counts, flows = holder(area, units)
    assert site_counts.table["vehicles"].tolist() == [70, 20, 0]
    pair = tmp_path / name, tmp_path / "flows.csv"
    save_layer(site_counts, pair[0])
    save_layer(flows, pair[1])
    result = planned(pair, Goal(1, existing=toys.points([(290, 50)], "EPSG:4326", reach=[45])))
    assert (zones(result), values(result, "range_m")) == ([None, 1], [45, 30])
    assert values(result, "cum_veh") == [95, 165]
    assert holder(area, result.output)[0].table["left_out"][0] == 165
    for other in (toys.points([(294, 50)], reach=[45]), toys.points([(290, 50)], reach=[35])):
        with pytest.raises(InputError, match="not those that"):
            planned(pair, Goal(1, existing=other))


@both
def test_a_round_keeps_to_the_study_area(holder, area, log):
    """The district holds A and B, so the 50 vehicles that see only C do not count."""
    area = replace(area, study_area=toys.shaped(Kind.POLYGON, [toys.box(110, 0, 300, 100)]))
    units = toys.points([B])
    result = planned(holder(area, units), Goal(2, existing=units))
    assert (zones(result), values(result, "cum_veh")) == ([2, 1], [95, 115])
    units = toys.points([A, B])
    planned(holder(area, units), Goal(2, existing=units), feedback=log.feedback)
    assert log.warned("cover every vehicle already")


def test_earlier_units_are_shaded_by_buildings(holder):
    routes = [[(-400, 0), (400, 0)]] * 6 + [[(-400, 200), (400, 200)]] * 4
    traces, units = Traces(traces=toys.fixes(toys.driving(routes, 80))), toys.points([(20, 0)])
    area = Area(sites=toys.points([(0, 190)]), buildings=layer_of([box(-500, 50, 500, 150)]))
    result = planned(holder(area, units, traces), Goal(1, existing=units))
    assert values(result, "cum_veh") == [6, 10]


@both
def test_hidden_counts_leave_no_floor_and_still_add_to_those_left_out(holder, area):
    units = toys.points([A])
    result = planned(holder(area, units, min_count=20), Goal(2, existing=units))
    assert (values(result, "cum_veh"), result.coverage_floor) == ([100, 150], None)


def test_only_a_later_round_has_format_2(holder):
    for units, version in ((None, "1"), (toys.points([A]), "2")):
        for path in holder(CELLS, units):
            with geotiff.opened(path) as raster:
                assert raster.tags["RSU_FORMAT"] == version
                assert ("RSU_LEFT_OUT" in raster.tags) == (version == "2")
    again, _ = holder(replace(SITES, sites=holder(SITES, toys.points([A]))[0]))
    assert not again.has("rsu_format")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"rsu_format": 3}, "newer than this release"),
        ({"left_out": [95, 95, 3]}, "was edited"),
        ({"left_out": np.nan}, "was edited"),
        ({"total_veh": 120}, "is too small"),
    ],
)
def test_newer_and_edited_counts_are_refused(holder, change, cause):
    units = toys.points([B])
    site_counts, flows = holder(SITES, units)
    edited = replace(site_counts, table=site_counts.table.assign(**change))
    with pytest.raises(InputError, match=cause):
        planned((edited, flows), Goal(existing=units))


@pytest.mark.parametrize("shares", [(3, 2), (2, 2, 1)])
def test_rounds_in_chicago_reach_what_greedy_does(holder, data, shares):
    traces, area, units = Traces(data / "chicago" / "fixes.csv"), Area(cell_size=100), None
    for share in shares:
        units = place(*holder(area, units, traces), Goal(share, Strategy.FPF_PLUS, units)).output
    assert len(units) == 5
    assert evaluate(units, traces, area).coverage == pytest.approx(98.65, abs=0.2)
