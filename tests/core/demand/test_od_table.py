"""Trips from an origin-destination table, on one road through three zones."""

from collections import Counter

import numpy as np
import pandas as pd
import pytest
import toys

from rsu_plugin import api
from rsu_plugin.api import Area, InputError
from rsu_plugin.demand import od_pool
from rsu_plugin.geo.shapes import Kind

ROAD = Area(toys.lines([(0, 0), (3000, 0)]))
#: Zone 4 lies beyond the eastern end of the road.
BOXES = [toys.box(west, -200, west + 900, 200) for west in (0, 1000, 2000, 9000)]
ZONES = toys.shaped(Kind.POLYGON, BOXES, zone=[1, 2, 3, 4])
MATRIX = np.array([[0, 30, 10, 0], [5, 0, 0, 0], [0, 0, 0, 0], [15, 0, 0, 0]])
ROWS = "origin,destination,trips\n4,1,15\n1,2,30\n1,3,10\n2,1,5\n"


@pytest.fixture(autouse=True)
def _small_pool(monkeypatch):
    monkeypatch.setattr(od_pool, "ROUTES", 400)


def simulated(table, zones=ZONES, feedback=None, **more):
    feedback = feedback or toys.Log().feedback
    return api.simulate(ROAD, od_table=table, zones=zones, interval=1, feedback=feedback, **more)


def pairs_of(result):
    """The trips by the zones of their ends. The road's last 50 m stand for zone 4."""
    x = pd.Series(result.output.shapes.x - toys.EAST).groupby(result.output.table["vehicle"])
    return Counter(
        zip(*(np.digitize(end, [-50, 950, 1950, 2950]) for end in (x.first(), x.last())))
    )


def written(tmp_path, text):
    (path := tmp_path / "od.csv").write_text(text, encoding="utf-8")
    return path


def test_each_pair_gets_its_trips_and_a_zone_beyond_enters_at_the_edge(tmp_path, log):
    result = simulated(written(tmp_path, ROWS), feedback=log.feedback)
    assert pairs_of(result) == {(1, 2): 30, (1, 3): 10, (2, 1): 5, (4, 1): 15}
    assert (result.trips, result.geh_share, result.count_fit) == (60, None, None)
    assert "whose trips enter at the edge: 1." in log.text


@pytest.mark.parametrize(
    "text",
    [
        ",1,2,3,4\n1,0,30,10,0\n2,5,0,0,0\n3,0,0,0,0\n4,15,0,0,0\n",
        ",1,2,3,\n1,0,30,10,\n2,5,0,0,\n4,15,0,0,\n",
        "from/to;4;3;2;1\n1;;10;30;-\n2;;;;5\n4;;;;15\n",
        "Trips,To,From\n15,001,4\n12.5,2,1\n17.5,2,1\n10,3,1\n5,1,2\n0,9,9\n",
        "a,b,c\n4.0,1.0,15\n1.0,2.0,30\n1.0,3.0,10\n2.0,1.0,5\n",
        "Zone,1,2,3,Grand Total\n1,0,30,10,40\n2,5,0,0,5\n4,15,0,0,15\nGrand Total,20,30,10,60\n",
        "destination,origin,pkw\n1,4,15\n2,1,30\n3,1,10\n1,2,5\n3,3,NA\n",
        "from_name,from_id,to_name,to_id,trips\nd,4,a,1,15\na,1,b,2,30\na,1,c,3,10\nb,2,a,1,5\n",
        "frame",
        "pivot",
        "omx",
    ],
)
def test_every_form_of_the_table_gives_the_same_traffic(text, tmp_path, log):
    expected = simulated(written(tmp_path, ROWS)).output.table
    table = written(tmp_path, text)
    if text == "frame":
        table = pd.DataFrame(MATRIX, [1, 2, 3, 4], [1, 2, 3, 4])
    if text == "pivot":
        table = pd.DataFrame(MATRIX[[0, 1, 3], :3], [1, 2, 4], [1, 2, 3])
    if text == "omx":
        with pytest.importorskip("h5py").File(table := tmp_path / "od.omx", "w") as file:
            file["data/cars"], file["lookup/taz"] = MATRIX[::-1, ::-1], [4, 3, 2, 1]
            file["lookup/area"], file["lookup/district"] = [9.5, 8.5, 7.5, 6.5], [1, 1, 2, 2]
    assert simulated(table, feedback=log.feedback).output.table.equals(expected)
    assert not log.warned("not in ZONES")


def test_a_matrix_whose_zones_are_named_like_columns_is_a_matrix(tmp_path):
    zones = toys.shaped(Kind.POLYGON, BOXES, zone=["A", "B", "D", "E"])
    assert simulated(written(tmp_path, "from,A,B,D,trips\nA,0,2,3,5\n"), zones).trips == 5


def test_a_zone_with_no_id_or_no_shape_gets_no_trips(tmp_path, log):
    zones = toys.shaped(Kind.POLYGON, [*BOXES[:3], []], zone=[1, 2, None, 4])
    table = written(tmp_path, "origin,destination,trips\n1,2,30\n,1,5\n4,1,7\n")
    assert simulated(table, zones, log.feedback).trips == 30
    assert log.warned("37 of 42")


def test_ids_that_do_not_match_are_named(tmp_path, log):
    result = simulated(written(tmp_path, f"{ROWS}1,Z9,40\n"), feedback=log.feedback)
    assert result.trips == 60
    assert log.warned('60 of 100. Ids that are not in ZONES: "z9".')
    with pytest.raises(InputError, match='not in ZONES: "7", "8". Its own begin with: 1, 2'):
        simulated(written(tmp_path, "origin,destination,trips\n7,8,1\n"))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a,b,c,d\n1,2,3,4\n", "is no table of trips"),
        ("1,2,3\n1,3,10\n2,1,5\n", "is no table of trips"),
        (f"{ROWS}1,2,-3\n", "negative trips"),
    ],
)
def test_a_table_that_cannot_be_understood_is_refused(text, said, tmp_path):
    with pytest.raises(InputError, match=said):
        simulated(written(tmp_path, text))
    with pytest.raises(InputError, match="belong together"):
        simulated(written(tmp_path, text), zones=None)


def test_counts_scale_the_table_and_change_the_pairs_that_pass_them(tmp_path):
    """Eastward, 40 trips leave zone 1, and 10 of them go on past zone 2."""
    counts = toys.points([(950, 0), (1950, 0)], count=[400, 200], bearing=90)
    result = simulated(written(tmp_path, ROWS), counts=counts, vehicles=300, through=0)
    pairs = pairs_of(result)
    real = [pairs[pair] * result.trips / 300 for pair in ((1, 2), (1, 3))]
    assert real == pytest.approx([200, 200], abs=10)


def test_desire_lines_are_scaled_to_the_counts():
    lines = toys.lines([(0, 0), (1500, 0)], [(0, 0), (2500, 0)], trips=[1, 1])
    counts = toys.points([(500, 0), (2000, 0)], count=[1000, 200])
    result = api.simulate(ROAD, demand=lines, counts=counts, vehicles=100)
    assert pairs_of(result)[1, 3] == pytest.approx(20, abs=3)
