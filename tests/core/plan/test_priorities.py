"""Weights, required sites, spacing, and Adjacent flows."""

import re
from dataclasses import replace

import numpy as np
import pytest
import toys

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Strategy,
    Traces,
    aggregate,
    compare,
    evaluate,
    place,
    place_from_table,
    plan,
    plan_privately,
    schedule_mobile,
)

pytestmark = pytest.mark.usefixtures("_solver_in_this_process", "_pictures_not_drawn")

STREET = Area(toys.lines([(1, 50), (599, 50)]), cell_size=100)
#: Four cars in the first cell, two trucks in the second and a bus in the third.
KINDS = ["car"] * 4 + ["truck"] * 2 + ["bus"]


def fleet(values, tmp_path=None, separator=",", **settings):
    """Each vehicle has two fixes. A pair of values is one for each."""
    rows = toys.driving([[(x, 50)] * 2 for x in [50] * 4 + [150] * 2 + [250]])
    column = [it for value in values for it in (value if isinstance(value, tuple) else [value] * 2)]
    if tmp_path is None:
        layer = toys.fixes(rows)
        layer.table["kind"] = column
        return Traces(traces=layer, **{"weight_field": "kind", **settings})
    toys.degrees(rows).assign(kind=column).to_csv(tmp_path / "t.csv", sep=separator, index=False)
    return Traces(tmp_path / "t.csv", **{"weight_field": "kind", **settings})


def weights_of(traces, feedback=None):
    scored = evaluate(
        toys.points([(50, 50)]), traces, STREET, feedback=feedback or toys.Log().feedback
    )
    return scored.per_vehicle.table["weight"].tolist()


@pytest.mark.parametrize("strategy", Strategy)
def test_coverage_is_by_weight_and_the_counts_stay_counts(strategy):
    result = plan(fleet(KINDS, weights="bus=7, truck=2.5"), STREET, Goal(2, strategy))
    columns = ["cell_id", "vehicles", "new_veh", "cum_veh", "cover_pct"]
    assert result.output.table[columns].to_numpy().tolist() == [
        [2, 1, 1, 1, 43.75],
        [1, 2, 2, 3, 75],
    ]
    assert (result.coverage, result.vehicles) == (75, 7)
    assert result.upper_bound in (None, 75)


def test_a_target_is_a_share_of_the_weight_whatever_its_decimals():
    result = plan(fleet([0.025] * 4 + [0.1] * 2 + [0.3]), STREET, Goal(target=50))
    assert (len(result.output), result.coverage) == (1, 50)
    thirds = plan(fleet([1 / 3] * 6 + [2e-9]), STREET, Goal(None, Strategy.EXACT, target=100))
    assert (len(thirds.output), thirds.coverage) == (3, 100)


@pytest.mark.parametrize("scale", [1e-9, 1e-40, 1e40])
def test_only_the_proportions_of_the_weights_matter(scale):
    result = plan(fleet([scale] * 4 + [2.5 * scale] * 2 + [7 * scale]), STREET, Goal(1))
    assert (result.output.table["cell_id"].tolist(), result.coverage) == ([2], 43.75)


def test_a_vehicle_counts_however_little_it_weighs_beside_the_others():
    def units(weight):
        goal = Goal(None, Strategy.GREEDY, target=100)
        return plan(fleet([1] * 6 + [weight]), STREET, goal).output.table["cell_id"].tolist()

    assert (units(1e-20), units(0)) == ([0, 1, 2], [0, 1])


def test_weights_too_small_to_measure_are_refused():
    with pytest.raises(InputError, match="largest weight .* is 1e-300"):
        plan(fleet([1e-300] * 7), STREET, Goal(1))


@pytest.mark.parametrize(
    ("header", "first", "warns"),
    [
        *((name, 1, True) for name in ("route_id", "ROUTEID", "Line No.", "vehType", "cod_linha")),
        ("service", "007", True),
        *((name, 1, False) for name in ("route_weight", "passenger_number", "paid", "baseline")),
        ("class", 1.5, False),
    ],
)
def test_numbers_that_are_names_are_pointed_out_as_weights(header, first, warns):
    def warned(**settings):
        traces, log = fleet([first] * 4 + [7] * 2 + [803], **settings), toys.Log()
        traces.traces.table.rename(columns={"kind": header}, inplace=True)
        plan(replace(traces, weight_field=header), STREET, Goal(1), feedback=log.feedback)
        return log.warned(f'"{header}" look like names')

    assert (warned(), warned(weights="803=5")) == (warns, False)


def test_the_log_and_the_report_give_coverage_by_class(tmp_path, log):
    traces = fleet([*KINDS[:-1], "<b>us"], weights="<b>us=7")
    plan(traces, STREET, Goal(2), report=tmp_path / "r.html", feedback=log.feedback)
    rows = re.sub(
        "(</td><td>)|</?td>", lambda it: "|" * bool(it[1]), (tmp_path / "r.html").read_text()
    )
    assert "<tr>&lt;b&gt;us|7|1|100.0</tr>\n<tr>car|1|4|100.0</tr>\n<tr>truck|1|2|0.0</tr>" in rows
    assert "car (weight 1): 4 of 4; truck (weight 1): 0 of 2" in log.text
    assert "vehicles covered: 5, which is 84.62 % by weight" in log.text


def test_many_different_weights_are_reported_in_bands(log):
    layer = toys.fixes([(vehicle, 0, 50 + 100 * (vehicle >= 18), 50) for vehicle in range(20)])
    layer.table["load"] = np.arange(1, 21)
    evaluate(
        toys.points([(150, 50)]),
        Traces(traces=layer, columns="weight=load,id=vehicle"),
        STREET,
        feedback=log.feedback,
    )
    assert "17 \u2013 20 (weight 18.5): 2 of 4; 13 \u2013 16 (weight 14.5): 0 of 4" in log.text


@pytest.mark.parametrize(
    ("values", "settings", "expected"),
    [
        ([(1, 4), (3, 2), 0, 1, 1, 1, 1], {}, [4, 3, 0]),
        (["1,5", ("", "2"), "1,250", *"1111"], {"separator": ";"}, [1.5, 2, 1.25]),
        (["1,500", "2,500.5", ("1,200", "900"), *"1111"], {}, [1500, 2500.5, 1200]),
        ([("car", "bus"), "BUS", " bus ", *KINDS[:4]], {"weights": "Bus=5"}, [5, 5, 5]),
        ([("car", ""), "Car", "", *KINDS[:4]], {"weights": "car=0"}, [0, 0, 1]),
        (["true", "False", "", *"1111"], {}, [1, 0, 1]),
        (["a", "A", "", *KINDS[:4]], {"weights": "a=2,A=3"}, [2, 3, 1]),
        (["3.0", "4", "5", *KINDS[:4]], {"weights": "3=1,5; 4=0"}, [1.5, 0, 1]),
    ],
)
def test_a_vehicle_has_its_largest_weight_however_it_is_written(
    values, settings, expected, tmp_path
):
    assert weights_of(fleet(values, tmp_path, **settings))[:3] == expected


def test_numbers_in_a_typed_field_have_only_one_reading(tmp_path):
    traces = fleet([1.125, 2.375, *[1.0] * 5])
    table = toys.degrees(toys.driving([[(50, 50)] * 2] * 7))
    table.assign(kind=traces.traces.table["kind"]).to_json(
        tmp_path / "t.jsonl", orient="records", lines=True
    )
    for given in (traces, Traces(tmp_path / "t.jsonl", weight_field="kind")):
        assert weights_of(given)[:3] == [1.125, 2.375, 1]


def test_mobile_units_say_that_they_take_no_level(log):
    schedule_mobile(TRACES, STREET, Goal(1, min_contact=99), window=20, feedback=log.feedback)
    assert log.warned("MIN_CONTACT is not used: this tool does not take it")


def test_a_vehicle_with_no_weight_is_counted_in_a_warning(log):
    assert weights_of(fleet([np.nan, 2, 2, 2, 2, 2, 2]), log.feedback)[:2] == [1, 2]
    assert log.warned('Vehicles with no value in "kind": 1. They weigh 1.')


def test_sumo_vehicles_are_weighted_by_their_type(tmp_path):
    steps = (
        f'<timestep time="{time}"><vehicle id="a" x="{10 + time}" y="5" type="bus"/>'
        f'<vehicle id="b" x="900" y="{time}" type="car"/></timestep>'
        for time in (1, 2)
    )
    (tmp_path / "fcd.xml").write_text(f"<fcd-export>{''.join(steps)}</fcd-export>")
    traces = Traces(tmp_path / "fcd.xml", weight_field="type", weights="bus=3")
    assert plan(traces, Area(), Goal(1)).coverage == 75


@pytest.mark.parametrize(
    ("values", "settings", "message"),
    [
        ([(1, -2), *[1] * 6], {}, 'holds "-2", and a weight must be a number that is 0 or more'),
        (KINDS, {}, 'holds "car".*give their weights in WEIGHTS'),
        (["inf", *"111111"], {}, 'holds "inf"'),
        (["1,500", *"111111"], {}, "may be 1500 or 1.5"),
        ([0] * 7, {}, "largest weight .* is 0"),
        (KINDS, {"weights": "bus=5,tram=2"}, 'class "tram".*The classes are: bus, car, truck'),
        (KINDS, {"weights": "bus=-5"}, 'WEIGHTS holds "bus=-5"'),
        (KINDS, {"weights": "bus=1,5"}, 'WEIGHTS holds "5"'),
        (KINDS, {"weights": "bus=many"}, 'WEIGHTS holds "bus=many"'),
        (KINDS, {"weights": "bus=5", "weight_field": None}, "Set WEIGHT_FIELD"),
        (KINDS, {"weight_field": "type"}, 'no single column "type" for the weight'),
    ],
)
def test_faulty_weights_are_refused_with_the_cause(values, settings, message):
    with pytest.raises(InputError, match=message):
        plan(fleet(values, **settings), STREET, Goal())


def test_rasters_and_private_plans_are_never_weighted(tmp_path):
    traces, rasters = fleet(KINDS, weights="bus=7"), (tmp_path / "d.tif", tmp_path / "m.tif")
    plan(traces, STREET, Goal(1), density=rasters[0], migration=rasters[1])
    assert place(*rasters, Goal(1)).output.table[["cell_id", "vehicles"]].to_numpy().tolist() == [
        [0, 4]
    ]
    with pytest.raises(InputError, match="takes no weights"):
        plan_privately(traces, STREET, Goal())


TRACES = fleet(KINDS, weight_field=None)
PLACES = [(50, 50), (150, 50), (250, 50), (550, 50)]


def sites(must):
    return Area(sites=toys.points(PLACES, must=must, price=[1, 2, 3, 4]), range=40)


@pytest.mark.parametrize("strategy", toys.USUAL)
def test_a_required_site_is_a_new_unit_and_costs_money_even_with_no_traffic(strategy):
    goal = Goal(None, strategy, budget=6, cost_field="price", required_field="must")
    table = plan(TRACES, sites(["no", None, "0", "Yes"]), goal).output.table
    assert table[["site_id", "existing", "cum_cost"]].to_numpy().tolist() == [[4, 0, 4], [1, 0, 5]]


@pytest.mark.parametrize("strategy", Strategy)
def test_no_new_unit_is_nearer_to_another_than_the_spacing(strategy, log):
    spaced = plan(TRACES, STREET, Goal(3, strategy, min_spacing=200), feedback=log.feedback)
    assert spaced.output.table["cell_id"].tolist() == [0, 2]
    assert log.warned("MIN_SPACING leaves no room")
    beside = Goal(1, strategy, toys.points([(50, 140)]), min_spacing=100)  # in no cell
    assert plan(TRACES, STREET, beside).output.table["cell_id"].tolist()[1:] == [1]


def test_plans_from_aggregates_keep_to_required_sites_and_spacing():
    tables = aggregate(TRACES, sites([0, 1, 0, 0]))
    counts = replace(tables.site_counts, table=tables.site_counts.table.assign(must=[0, 0, 1, 0]))
    goal = Goal(3, required_field="must", min_spacing=101)
    result = place_from_table(Area(sites=counts), tables.flows, goal)
    assert result.output.table["site_id"].tolist() == [3, 1]


def test_a_required_site_that_has_a_unit_needs_no_other():
    goal = Goal(1, existing=toys.points([PLACES[2]]), required_field="must", min_spacing=50)
    assert plan(TRACES, sites([0, 0, 1, 0]), goal).output.table["site_id"].tolist() == [3, 1]


@pytest.mark.parametrize(
    ("limits", "message"),
    [
        ({"units": 1}, "marks 2 sites, and UNITS allows only 1"),
        ({"budget": 4, "cost_field": "price"}, "cost 5, and the BUDGET is 4"),
        ({"min_spacing": 101}, "Sites 2 and 3 are both required, but are 100.0 m apart"),
        ({"min_spacing": 50, "existing": toys.points([(260, 50)])}, "Site 3 .* existing unit"),
        (
            {"exclude": toys.shaped(toys.Kind.POLYGON, [toys.box(100, 0, 200, 99)])},
            "Site 2 .* EXCLUDE",
        ),
    ],
)
def test_a_conflict_is_named_before_any_trace_is_read(limits, message, tmp_path):
    with pytest.raises(InputError, match=message):
        plan(
            Traces(tmp_path / "absent.csv"),
            sites([0, 1, 1, 0]),
            Goal(required_field="must", **limits),
        )


def test_required_sites_need_sites_and_a_field_of_yes_and_no():
    with pytest.raises(InputError, match="REQUIRED_FIELD is a field of SITES"):
        plan(TRACES, STREET, Goal(required_field="must"))
    with pytest.raises(InputError, match='holds "maybe". Write 1 or yes'):
        plan(TRACES, sites(["maybe", 1, 1, 1]), Goal(required_field="must"))


#: Five vehicles drive through four cells, and one stays in the sixth.
THROUGH = Traces(traces=toys.fixes(toys.driving([[(50, 50), (350, 50)]] * 5 + [[(550, 50)] * 2])))


def test_adjacent_flows_counts_the_same_vehicles_again_two_cells_on(tmp_path):
    result = compare(
        THROUGH, STREET, Goal(2), report=tmp_path / "r.html", strategies=[Strategy.ADJACENT, 0]
    )
    assert result.output.table[["strategy", "cell_id"]].to_numpy().tolist() == [
        ["FPF", 0], ["FPF", 5], ["Adjacent flows", 0], ["Adjacent flows", 2],
    ]  # fmt: skip
    rasters = tmp_path / "d.tif", tmp_path / "m.tif"
    aggregate(THROUGH, STREET, density=rasters[0], migration=rasters[1])
    assert place(*rasters, Goal(2, Strategy.ADJACENT)).output.table["cell_id"].tolist() == [0, 2]
    assert len(schedule_mobile(THROUGH, STREET, Goal(1, Strategy.ADJACENT), window=20).output) == 1


def test_cells_that_share_a_corner_are_neighbours_and_the_ends_of_two_rows_are_not():
    def second(route):
        rows = toys.driving([route] * 5 + [[(250, 150)]])
        traces = Traces(traces=toys.fixes(rows), fill=1)
        area = Area(toys.lines([(1, 50), (499, 50)], [(1, 150), (499, 150)]), cell_size=100)
        return plan(traces, area, Goal(2, Strategy.ADJACENT)).output.table["cell_id"][1]

    assert (second([(50, 150), (150, 50)]), second([(450, 150), (50, 50)])) == (2, 5)


def test_sites_have_no_adjacent_flows(tmp_path):
    unread = Traces(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="Adjacent flows needs grid cells"):
        plan(unread, sites([0] * 4), Goal(1, Strategy.ADJACENT))
    with pytest.raises(InputError, match="Adjacent flows needs grid cells"):
        compare(unread, sites([0] * 4), Goal(1), strategies=[Strategy.ADJACENT])
