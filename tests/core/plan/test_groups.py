"""Coverage by group, and a target for every group, against counting and trying every plan."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
import toys
from scipy import sparse

from rsu_plugin import api
from rsu_plugin.api import Area, Feedback, Goal, InputError, Strategy, Traces
from rsu_plugin.base.level import Level
from rsu_plugin.plan.plan import make_plan
from rsu_plugin.plan.strategies.limits import Limits
from rsu_plugin.plan.strategies.problem import Problem
from rsu_plugin.visits.groups import Groups
from rsu_plugin.visits.service import Service
from rsu_plugin.visits.stays import Stays

ZONES = 12
#: Line x has the paper's 80 from A to B; y the 20 from A to C and the 15 at B; z the 50 at C.
LINE_OF = ["x"] * 80 + ["y"] * 35 + ["z"] * 50


def paper(**settings):
    layer = toys.fixes(toys.PAPER)
    layer.table["line"] = [LINE_OF[vehicle] for vehicle in layer.table["vehicle"]]
    return Traces(traces=layer, **{"group_field": "line", **settings})


@pytest.mark.usefixtures("_pictures_not_drawn")
def test_each_group_has_its_coverage_and_the_report_lists_the_worst_first(tmp_path):
    result = api.plan(paper(), toys.PAPER_AREA, Goal(1), report=tmp_path / "r.html")
    rows = [["z", 50, 0, 0], ["y", 35, 20, pytest.approx(100 * 20 / 35)], ["x", 80, 80, 100]]
    assert (result.per_group.table.to_numpy().tolist(), result.worst_group) == (rows, 0)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert page.index("<td>z</td>") < page.index('57.1 <meter max="100" value="57.1">')
    scored = api.evaluate(result.output, paper(), toys.PAPER_AREA)
    assert scored.per_group.table.equals(result.per_group.table)
    assert api.plan(paper(group_field=None), toys.PAPER_AREA, Goal(1)).worst_group is None


def test_a_vehicle_is_in_each_group_of_its_rows_and_a_trip_only_in_its_own(log):
    rows = [
        (1, 0, *toys.A),
        (1, 1000, *toys.B),
        (1, 2000, *toys.A),
        (2, 0, *toys.B),
        (3, 0, *toys.B),
    ]
    (layer := toys.fixes(rows)).table["line"] = ["x", "y", "x", "y", None]

    def counted(**settings):
        traces = Traces(traces=layer, group_field="line", **settings)
        result = api.evaluate(toys.points([toys.A]), traces, toys.PAPER_AREA, feedback=log.feedback)
        return result.per_group.table.iloc[:, :3].to_numpy().tolist()

    assert counted() == [["y", 2, 1], ["x", 1, 1]]
    assert counted(split_trips=True) == [["y", 2, 0], ["x", 2, 2]]
    assert "Vehicles in no group: 1." in log.text


def test_a_target_takes_the_fewest_units_and_names_the_groups_that_miss_it(log):
    result = api.plan(paper(), toys.PAPER_AREA, Goal(group_target=100), feedback=log.feedback)
    assert (sorted(result.output.table["cell_id"]), result.worst_group) == ([0, 2], 100)
    assert not log.warned("GROUP_TARGET")
    sites = Area(sites=toys.points([toys.A, toys.B], cost=[1, 5]), range=20)
    goal = Goal(budget=4, cost_field="cost", group_target=90)
    assert api.plan(paper(), sites, goal, feedback=log.feedback).output.table["cost"].tolist() == [
        1
    ]
    assert log.warned("90 %: 2. They are: z (0.0 %); y (57.1 %). Of these, 1 would not reach it")
    with pytest.raises(InputError, match="GROUP_TARGET needs groups"):
        api.plan(paper(group_field=None), toys.PAPER_AREA, Goal(group_target=50))


@pytest.mark.parametrize("kind", ["plain", "costs", "level", "given", "overall"])
def test_a_target_needs_at_most_one_unit_more_than_the_best_plan(kind):
    plans = np.array(
        [
            np.isin(range(ZONES), zones)
            for size in range(ZONES + 1)
            for zones in combinations(range(ZONES), size)
        ]
    )
    for seed in range(6):
        rng = np.random.default_rng(seed)
        passes, members = rng.random((40, ZONES)) < 0.25, rng.random((6, 40)) < 0.25
        passes[:, :2] |= ~(passes.sum(axis=1, keepdims=True) > 1)
        weight, target = rng.integers(1, 4, 40), rng.choice([70, 90, 100])
        given = {
            "costs": {"cost": 1.0 * rng.integers(1, 4, ZONES)},
            "given": {"existing": (3,), "required": (4,)},
            "overall": {"target": 0.95 * weight.sum()},
        }
        limits = Limits(np.ones(ZONES, dtype=bool), group_target=target, **given.get(kind, {}))
        visits = toys.visits_of([np.flatnonzero(row) for row in passes], ZONES).weighted(weight)
        groups = Groups(np.arange(6), sparse.csr_matrix(1.0 * members))
        problem = replace(Problem.of_visits(visits, limits), groups=groups)
        if kind == "level":  # ten seconds in each zone, of which a vehicle needs two
            vehicle, zone = np.nonzero(passes)
            stays = Stays.of_rows(
                vehicle, zone, 10.0 * zone, 10.0 * zone + 10, np.full(40, 120.0), ZONES
            )
            problem = replace(problem, service=Service(Level(min_contact=20), stays))
        zones = make_plan(Strategy.SWAPS, problem, Feedback()).zones

        tried = np.vstack([problem.flags(zones), plans]) | problem.flags(
            [*limits.existing, *limits.required]
        )
        covered = (1 * tried @ passes.T > (kind == "level")) * weight
        is_met = (100 * covered @ members.T >= target * (members @ weight)).all(axis=1)
        is_met &= covered.sum(axis=1) >= (limits.target or 0)
        price = tried @ limits.prices
        assert is_met[0]
        assert price[0] <= price[is_met].min() + 1


@pytest.mark.slow
def test_austins_routes_agree_with_a_separate_count(data):
    traces = Traces(data / "austin", group_field="route_id")
    units = api.plan(Traces(data / "austin"), Area(), Goal(3), folds=0).output
    result = api.evaluate(units, traces, Area())
    rows = pd.concat(pd.read_csv(path, dtype=str) for path in (data / "austin").glob("*.csv"))
    passes = result.per_vehicle.table.set_index("vehicle")["units"] > 0
    rows = rows.drop_duplicates(["route_id", "vehicle_id"]).dropna(subset=["route_id"])
    counted = (
        rows["vehicle_id"].map(passes).groupby(rows["route_id"].to_numpy()).agg(["count", "sum"])
    )
    ours = result.per_group.table.set_index("group").sort_index()
    assert ours[["vehicles", "covered"]].to_numpy().tolist() == counted.to_numpy().tolist()


@pytest.mark.slow
def test_porto_alegres_lines_need_fewer_units_than_an_ordinary_plan_takes(data):
    runs, area = Traces(data / "gtfs/poa_eptc.zip", start="2019-05-13"), Area(cell_size=200)
    every = api.plan(runs, area, Goal(strategy=Strategy.SWAPS, group_target=90), folds=0)
    ordinary = api.plan(runs, area, Goal(len(every.output), Strategy.GREEDY), folds=0)
    assert ordinary.worst_group < 90 <= every.worst_group
