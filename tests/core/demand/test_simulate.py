import numpy as np
import pytest
import toys

from rsu_plugin.api import Area, Goal, InputError, Traces, plan, simulate
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.files.writing import vector_bulk

STREET = Area(toys.lines([(0, 0), (1000, 0), (2000, 0)], kmh=[36]), speed_field="kmh")


def test_the_seed_decides_the_traffic_and_the_output_is_labelled(town):
    first, again, other = (
        simulate(Area(town.roads), vehicles=50, seed=seed).output for seed in (1, 1, 2)
    )
    assert first.table.equals(again.table)
    assert not first.table.equals(other.table)
    assert (first.table["vehicle"].nunique(), set(first.table["source"])) == (50, {"simulated"})
    assert "not observations" in first.note


def test_demand_lines_give_their_trips_at_the_roads_speed(log):
    demand = toys.lines(
        [(0, 90), (990, 90)], [(2000, 0), (500, 700), (0, 0)], [(0, 0), (9000, 0)], n=[2, 1, 5]
    )
    fixes = simulate(
        STREET, demand=demand, trips_field="n", interval=20, feedback=log.feedback
    ).output
    trips = fixes.table.assign(x=fixes.shapes.x - toys.EAST).groupby("vehicle")
    assert trips["x"].agg(["first", "last", "count"]).to_numpy() == pytest.approx(
        np.array([[0, 1000, 6], [0, 1000, 6], [2000, 0, 11]]), abs=12
    )
    assert set(trips["time"].diff().dropna().dt.total_seconds()) == {20}
    assert log.warned("Demand lines used: 2 of 3.")


@pytest.mark.parametrize(("vehicles", "expected"), [(None, 10), (37, 37)])
def test_fractions_of_trips_add_up_and_can_be_rescaled(vehicles, expected):
    demand = toys.lines(*[[(0, 0), (1000, 0)]] * 40, trips=[0.25] * 40)
    assert (
        simulate(STREET, demand=demand, vehicles=vehicles).output.table["vehicle"].nunique()
        == expected
    )


def test_demand_from_elsewhere_is_refused():
    with pytest.raises(InputError, match="gives 0 trips"):
        simulate(STREET, demand=toys.lines([(0, 9000), (1000, 9000)]))


def test_one_way_streets_are_driven_one_way():
    ring = toys.lines([(0, 0), (900, 0), (900, 900), (0, 900), (0, 0)], way=[1])
    fixes = simulate(Area(ring, oneway_field="way"), vehicles=30).output
    turn = np.arctan2(fixes.shapes.y - toys.NORTH - 450, fixes.shapes.x - toys.EAST - 450)
    assert (
        fixes.table.assign(turn=turn).groupby("vehicle")["turn"].diff().dropna() % (2 * np.pi) < 1
    ).all()


@pytest.mark.parametrize("name", ["fixes.gpkg", "fixes.csv"])
def test_the_bulk_writer_gives_the_same_traces(town, tmp_path, monkeypatch, name):
    monkeypatch.setattr(vector_bulk, "MANY_ROWS", 100)
    monkeypatch.setattr(vector_bulk, "_ROWS_AT_ONCE", 1000)
    save_layer(town.fixes, tmp_path / name)
    both = Traces(tmp_path / name, hours="7-8"), Traces(traces=town.fixes, hours="7-8")
    plans = [plan(traces, Area(town.roads), Goal(5)) for traces in both]
    assert plans[0].output.table.equals(plans[1].output.table)
    assert len(load_layer(tmp_path / name)) == len(town.fixes)
    if name.endswith(".gpkg"):  # which also stores its count
        dataset = pytest.importorskip("osgeo.gdal").OpenEx(str(tmp_path / name))
        assert dataset.GetLayer(0).GetFeatureCount() == len(town.fixes)


def test_a_trip_may_lie_within_one_long_road():
    fixes = simulate(
        Area(toys.lines([(0, 0), (10_000, 0)])), demand=toys.lines([(4400, 0), (4900, 0)])
    ).output
    assert 4380 < fixes.shapes.x.min() - toys.EAST < fixes.shapes.x.max() - toys.EAST < 4920
