"""Traffic that is fitted to counts, on small networks whose flows are known."""

import html

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin import api
from rsu_plugin.api import Area, CountRows, Goal, InputError, Traces
from rsu_plugin.demand import gravity_pool
from rsu_plugin.files.vector import save_layer

#: One road comes in from the west, and forks to the north-east and the south-east.
FORK = toys.lines(
    [(0, 0), (400, 0), (1000, 0)], [(1000, 0), (2000, 600)], [(1000, 0), (2000, -600)], oneway=1
)
IN, UP, DOWN = (500, 0), (1500, 300), (1500, -300)
STREET = toys.lines([(0, 0), (1000, 0), (2000, 0)])


@pytest.fixture(autouse=True)
def _small_pool(monkeypatch):
    monkeypatch.setattr(gravity_pool, "_ORIGINS", (32, 32))
    monkeypatch.setattr(gravity_pool, "_ROUTES", 500)


def fitted(roads, counts, log=None, **more):
    feedback = (log or toys.Log()).feedback
    return api.simulate(Area(roads), counts=counts, feedback=feedback, **{"vehicles": 200, **more})


def passing(result, place):
    """The real trips that the simulated ones past a place stand for."""
    fixes = result.output
    is_near = (
        np.hypot(fixes.shapes.x - toys.EAST - place[0], fixes.shapes.y - toys.NORTH - place[1])
        < 120
    )
    vehicles = fixes.table["vehicle"]
    return result.trips * vehicles[is_near].nunique() / vehicles.nunique()


@pytest.mark.parametrize("hours", [1, 24])
def test_what_does_not_take_one_branch_takes_the_other(hours):
    counts = toys.points([IN, UP], count=[1000 * hours, 700 * hours])
    result = fitted(FORK, counts, count_hours=hours)
    flows = [passing(result, place) / hours for place in (IN, UP, DOWN)]
    assert flows == pytest.approx([1000, 700, 300], abs=12)
    table = result.count_fit.table
    modelled, count = table["modelled"] / hours, table["count"] / hours
    assert list(table["geh"]) == pytest.approx(
        list(np.sqrt(2 * (modelled - count) ** 2 / (modelled + count))), abs=0.02
    )
    assert result.geh_share == 100


def test_a_count_that_is_left_out_is_told_by_the_others_and_not_by_itself():
    counts = toys.points([IN, UP, DOWN], count=[1000, 700, 300])
    assert list(fitted(FORK, counts).count_fit.table["held_out"]) == pytest.approx(
        [1000, 700, 300], abs=70
    )
    # With the way in alone, half take each branch.
    table = fitted(FORK, toys.points([IN, UP], count=[1000, 900])).count_fit.table
    assert table["held_out"][1] == pytest.approx(500, abs=50)


def test_counts_that_contradict_are_named_and_the_others_are_still_met(log):
    counts = toys.points([IN, UP, DOWN, (200, 0)], count=[1000, 700, 300, 9000])
    table = fitted(FORK, counts, log).count_fit.table
    assert table["status"].tolist() == ["used"] * 3 + ["contradicts"]
    assert list(table["modelled"]) == pytest.approx([1000, 700, 300, 1000], abs=30)
    assert log.warned("row 4 (9,000) against row 1 (1,000)")


@pytest.mark.parametrize(
    ("east", "west"), [(90, 270), ("E", "w"), ("EB", "WB"), ("Eastbound", "NW"), ("Ost", "oeste")]
)
def test_each_direction_has_its_own_count(east, west):
    counts = toys.points([(500, 5), (500, 5)], count=[900, 100], way=[east, west])
    fixes = fitted(STREET, counts, bearing_field="way", through=100).output
    trips = pd.Series(fixes.shapes.x).groupby(fixes.table["vehicle"])
    is_eastward = (trips.last() > trips.first())[trips.min() < toys.EAST + 500]
    assert is_eastward.mean() == pytest.approx(0.9, abs=0.02)


@pytest.mark.parametrize("values", [["in", "out"], [1, 2], ["O", "W"]])
def test_what_is_no_bearing_is_refused_or_if_not_asked_for_added_up(values, log):
    counts = toys.points([(500, 5), (500, 5)], count=[900, 100], direction=values)
    with pytest.raises(InputError, match="which is no direction"):
        fitted(STREET, counts, bearing_field="direction")
    assert fitted(STREET, counts, log).count_fit.table["count"].tolist() == [1000]
    assert log.warned("of both directions")


DUAL = toys.lines([(0, 0), (2000, 0)], [(2000, 20), (0, 20)], oneway=1)


@pytest.mark.parametrize(
    ("counts", "trips"),
    [
        (toys.points([(900, -8)], count=[1000]), 1000),
        (toys.points([(900, -8), (900, 2)], count=[300, 1000], bearing=[270, 90]), 1300),
        (toys.lines([(0, 0), (2000, 0)], [(2000, 20), (0, 20)], count=[1000, 300]), 1300),
    ],
    ids=["both carriageways", "the further carriageway", "a field of the roads"],
)
def test_a_count_on_a_dual_carriageway(counts, trips):
    result = fitted(DUAL, counts)
    assert (result.trips, result.geh_share) == (pytest.approx(trips, rel=0.03), 100)


@pytest.mark.parametrize(
    ("fields", "metres"),
    [
        ({"count": [300]}, 2),
        ({"count": [300], "bearing": ["EB"]}, 12),
        ({"count": [300], "name": ["A 7, at the bridge"]}, 12),
        ({"count": [5000]}, 12),
    ],
)
def test_a_count_by_a_bridge_goes_by_its_direction_name_and_size(fields, metres):
    roads = toys.lines(
        [(0, 0), (2000, 0)],
        [(1000, -900), (1000, 900)],
        highway=["motorway", "residential"],
        name=["A 7", "Mill Lane"],
        bridge=[0, 1],
    )
    assert fitted(roads, toys.points([(1002, 12)], **fields)).count_fit.table["away_m"][0] == metres


def test_lanes_are_added_up_and_other_rows_are_asked_about():
    places, lanes = [(500, 2), (500, 5)] * 2, [1, 2, 1, 2]
    counts = toys.points(places, count=[100, 200, 300, 600], lane=lanes, year=[20, 20, 21, 21])
    with pytest.raises(
        InputError, match="Rows 1 and 2 .* differ in: count, lane, year. Set COUNT_"
    ):
        fitted(STREET, counts)
    for rule, count in ((CountRows.MEAN, 600), (CountRows.SUM, 1200)):
        table = fitted(STREET, counts, count_rows=rule).count_fit.table
        assert table[["count", "rows"]].to_numpy().tolist() == [[count, 4]]
    one_year = toys.points(places[:2], count=[100, 200], lane=lanes[:2])
    assert fitted(STREET, one_year).count_fit.table["count"].tolist() == [300]


def test_a_missing_interval_counts_as_the_mean_of_the_others():
    counts = toys.points([(500, 2)] * 4, count=[100, None, 0, 200], quarter=[1, 2, 3, 4])
    assert fitted(STREET, counts, count_rows=CountRows.SUM).count_fit.table["count"][0] == 400


def counted(counts, log=None, **more):
    return fitted(STREET, counts, log, **more).count_fit.table["count"].tolist()


@pytest.mark.parametrize(
    "parts",
    [
        {"LANENO": ["1", "2", "Total"]},
        {"Direction of travel": ["in", "out", "both"]},
        {"Richtung": ["1", "2", "Gesamt"], "lane": ["all"] * 3},
    ],
)
def test_a_row_of_totals_is_not_added_to_its_parts(parts):
    assert counted(toys.points([(500, 2)] * 3, count=[600, 400, 1000], **parts)) == [1000]


@pytest.mark.parametrize(
    "fields",
    [
        {"lane_count": [2, 3]},
        {"DIR_FACTOR": [52, 55]},
        {"bearing": [88, 92]},
        {"direction": ["EB", "East"]},
    ],
)
def test_years_are_not_taken_for_lanes_because_another_field_changes(fields):
    counts = toys.points([(500, 2)] * 2, count=[600, 640], year=[2020, 2021], **fields)
    assert counted(counts, count_rows=CountRows.MEAN) == [620]


def test_a_whole_day_of_0_is_no_part_of_the_mean_but_an_hour_is():
    counts = toys.points([(500, 2)] * 3 + [(1500, 2)] * 2, count=[600, 0, 900, 0, 0])
    assert counted(counts, count_rows=CountRows.MEAN, count_hours=24) == [750, 0]
    assert counted(counts, count_rows=CountRows.MEAN) == [500, 0]


def test_sums_of_unequally_many_rows_are_warned_of(log):
    places = [(500, 2)] * 4 + [(1500, 2)] * 2
    counted(toys.points(places[2:], count=100), log, count_rows=CountRows.SUM)
    assert not log.warned("same hours")
    counted(toys.points(places, count=100), log, count_rows=CountRows.SUM)
    assert log.warned("from 2 rows, as at row 5, to 4, as at row 1")


@pytest.mark.parametrize("field", ["AADT2019", "AADT_2019", "AAWDT", "DTVKFZ", "Kfz_24h"])
def test_daily_traffic_is_known_by_its_usual_names(field, log):
    counted(toys.points([(500, 2)], **{field: [9000]}), log, count_field=field)
    assert "Hours that each one spans: 24." in log.text


def test_a_count_field_may_end_in_its_year():
    assert counted(toys.points([(500, 2)], id=[1], AADT_2019=[9000])) == [9000]


def test_a_dir_of_0_is_a_code_but_a_bearing_of_0_is_north():
    roads = toys.lines([(0, 0), (2000, 0)], count=[500], dir=[0])
    assert fitted(roads, roads).geh_share == 100
    with pytest.raises(InputError, match="no road in their direction"):
        counted(toys.points([(500, 2)], count=[500], bearing=[0]))


@pytest.mark.parametrize("factor", [1, 10])
def test_a_count_far_above_what_the_others_imply_is_named(factor, log):
    """Eight roads that share no route, so no count contradicts another."""
    norths = range(0, 800, 100)
    roads = toys.lines(*([(0, y), (2000, y)] for y in norths), oneway=1)
    counts = [500, 450, 550 * factor, 600, 400, 520, 480, 500]
    fitted(roads, toys.points([(900, y) for y in norths], count=counts), log)
    assert log.warned("far above") == log.warned("row 3 (5,500, not about ") == (factor == 10)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_published_table_has_every_row_accounted_for(ending, log, tmp_path):
    places = [(200, 5), (600, 5), (900, 5), (1200, 5), (1500, 300)]
    shapes = toys.points(places, "EPSG:4326").shapes
    counts = ["24,000", "", "0", "n/a", "1,200"]
    table = pd.DataFrame(
        {"Longitude": shapes.x, "Latitude": shapes.y, "AADT": counts, "status": "x"}
    )
    if ending == "xlsx":
        pytest.importorskip("openpyxl")
    getattr(table, "to_csv" if ending == "csv" else "to_excel")(
        path := tmp_path / f"c.{ending}", index=False
    )
    result = fitted(STREET, path, log)
    fit = result.count_fit.table
    assert fit["rsu_status"].tolist() == ["used", "blank", "zero", "blank", "no road"]
    assert (fit["count"][0], fit["status"][0], result.geh_share) == (24_000, "x", 100)
    assert "Hours that each one spans: 24." in log.text
    assert log.warned("Rows of counts: 5, of which blank: 2. Stations used: 1, of which made of")
    assert log.warned("counted 0: 1; because no road in their direction is within 50 m: 1.")


@pytest.mark.parametrize(
    ("counts", "said"),
    [
        (toys.points([IN], cars=[5], lorries=[2]), "Set COUNT_FIELD to one of: cars, lorries"),
        (toys.points([(500, 900)], count=[5]), "No count can be used"),
        (toys.points([IN], count=["many"]), "not a plain number"),
    ],
)
def test_counts_that_cannot_be_used_are_refused(counts, said):
    with pytest.raises(InputError, match=said):
        fitted(STREET, counts)


@pytest.mark.parametrize("counts", [None, toys.points([(700, 3)], count=[500])])
def test_the_given_share_of_trips_begins_or_ends_outside(counts):
    """A ring, with one road out of the layer. The layer's edge is at that road's far end."""
    ring = toys.box(0, 0, 1000, 1000)
    roads = toys.lines(ring, [(1000, 0), (1010, 0)], [(1010, 0), (1020, 0)])
    fixes = fitted(roads, counts, through=30, interval=0.5).output
    outside = pd.Series(fixes.shapes.x - toys.EAST > 1013).groupby(fixes.table["vehicle"]).any()
    assert outside.mean() == pytest.approx(0.3, abs=0.07)


def test_a_motorway_that_only_crosses_the_layer_is_warned_of_and_gets_its_count(log):
    roads = toys.lines(
        toys.box(500, 200, 1500, 900),
        [(0, 0), (2000, 0)],
        highway=["residential", "motorway"],
        oneway=[0, 1],
    )
    api.simulate(Area(roads, oneway_field="oneway"), vehicles=5, feedback=log.feedback)
    assert log.warned("Places where a main road leaves the layer: 2.")
    result = fitted(roads, toys.points([(900, 0), (900, 200)], count=[3000, 100]))
    assert passing(result, (300, 0)) == pytest.approx(3000, rel=0.03)


def test_drivers_share_two_ways_that_are_alike_and_prefer_the_wider():
    def share_to_the_north(lanes):
        ways = ([(500, 0), (1000, side), (1500, 0)] for side in (200, -200))
        ends = [(0, 0), (500, 0)], [(1500, 0), (2000, 0)]
        roads = toys.lines(*ways, *ends, lanes=[lanes, 1, 1, 1], oneway=1)
        fixes = fitted(roads, None, through=100).output
        return fixes.table["vehicle"][fixes.shapes.y - toys.NORTH > 100].nunique() / 200

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(gravity_pool, "_ORIGINS", (3200, 3200))
        alike, wider = share_to_the_north(1), share_to_the_north(4)
    assert 0.35 < alike < 0.65
    assert wider > alike


@pytest.mark.usefixtures("_pictures_not_drawn")
def test_the_reports_say_how_well_the_traffic_fits_also_after_a_csv(log, tmp_path):
    counts, report = toys.points([IN, UP], count=[1000, 100]), tmp_path / "r.html"
    result = fitted(FORK, counts, log, report=report)
    said = "Counts that the traffic was fitted to: 2; met with a GEH under 5: 100 %. A count that"
    assert said in html.unescape(report.read_text(encoding="utf-8"))
    assert log.warned("badly predicted")
    save_layer(result.output, tmp_path / "fixes.csv")
    api.plan(Traces(tmp_path / "fixes.csv"), Area(), Goal(1), report=report)
    assert said in report.read_text(encoding="utf-8").partition("<h2>")[0]


def test_roads_far_from_every_count_are_warned_of(log):
    roads = toys.lines([(x, 0) for x in range(0, 10_001, 1000)])
    fitted(roads, toys.points([(100, 0)], count=[500]), log)
    assert log.warned("80% of the roads are over 2,000 m from any count")


def test_progress_rises_and_the_fit_can_be_cancelled(log):
    counts = toys.points([IN, UP], count=[1000, 700])
    fitted(FORK, counts, log)
    assert log.shares == sorted(log.shares)
    shares = []
    stop = api.Feedback(progress=shares.append, cancelled=lambda: max(shares, default=0) > 0.6)
    with pytest.raises(api.CancelledError):
        api.simulate(Area(FORK), counts=counts, feedback=stop)
    assert max(shares) < 0.8
