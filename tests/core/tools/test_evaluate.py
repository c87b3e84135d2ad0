from dataclasses import replace

import pytest
import toys

from rsu_plugin.api import Area, Fill, Goal, Traces, evaluate, plan

STREET = Area(roads=toys.lines([(1, 50), (999, 50)]), cell_size=100)
# At 10 m/s: "a" drives to the far end and back to 550; "b" stays near the start.
ROWS = [
    ("a", 0, 0, 50),
    ("a", 100, 1000, 50),
    ("a", 145, 550, 50),
    ("b", 0, 10, 50),
    ("b", 5, 60, 50),
]
TRACES = Traces(traces=toys.fixes(ROWS))


def test_contacts_by_cell_are_those_worked_out_by_hand():
    result = evaluate(toys.points([(750, 10), (250, 90)], name=["far", "near"]), TRACES, STREET)
    units, vehicles = result.output.table, result.per_vehicle.table
    assert units[
        ["cell_id", "vehicles", "new_veh", "first_veh", "contacts"]
    ].to_numpy().tolist() == [[7, 1, 1, 0, 2], [2, 1, 0, 1, 1]]
    assert units["contact_s"].tolist() == pytest.approx([20, 10])
    assert units["name"].tolist() == ["far", "near"]
    assert vehicles["vehicle"].tolist() == ["a", "b"]
    assert vehicles.iloc[0, 1:6].tolist() == pytest.approx([2, 30, 145, 100 * 30 / 145, 40])
    assert vehicles.iloc[1, 1:6].tolist() == pytest.approx([0, 0, 5, 0, 5])
    assert (result.coverage, result.vehicles) == (50, 2)


def test_overlapping_discs_count_their_time_once_for_the_vehicle():
    result = evaluate(toys.points([(200, 50), (300, 50), (300, 50)]), TRACES, Area(range=100))
    assert result.output.table["contact_s"].tolist() == pytest.approx([20, 20, 20])
    assert result.output.table["first_veh"].tolist() == [1, 0, 0]
    assert result.per_vehicle.table.loc[
        0, ["units", "contact_s", "max_gap_s"]
    ].tolist() == pytest.approx([3, 30, 105])


def test_units_that_no_vehicle_passes_cover_nothing():
    assert evaluate(toys.points([(500, 900)]), TRACES, Area(range=100)).coverage == 0


def test_fixes_in_a_row_in_one_cell_are_one_contact_without_filling():
    result = evaluate(toys.points([(50, 50)]), replace(TRACES, fill=Fill.NONE), STREET)
    assert result.output.table["contacts"].tolist() == [2]


def test_units_are_taken_in_order_of_rank():
    result = evaluate(toys.points([(750, 10), (50, 90)], rank=[2, 1]), TRACES, STREET)
    assert result.output.table["cell_id"].tolist() == [0, 7]


@pytest.mark.parametrize("kind", ["roads", "divisions", "traces alone", "sites"])
def test_a_plan_scores_its_own_coverage(town, kind):
    area = {
        "roads": Area(town.roads),
        "divisions": Area(town.roads, divisions=17),
        "traces alone": Area(),
        "sites": Area(sites=town.signals, range=120),
    }[kind]
    traces = Traces(traces=town.fixes)
    planned = plan(traces, area, Goal(8))
    scored = evaluate(
        planned.output.to_geodataframe().to_crs(4326) if kind == "roads" else planned.output,
        traces,
        area,
    )
    assert (scored.coverage, scored.vehicles) == (planned.coverage, planned.vehicles)
    assert scored.output.table["new_veh"].tolist() == planned.output.table["new_veh"].tolist()
    assert scored.output.table["first_veh"].sum() == (scored.per_vehicle.table["units"] > 0).sum()


def test_several_plans_in_one_layer_are_a_warning(log):
    evaluate(toys.points([(750, 10), (50, 90)], rank=[1, 1]), TRACES, STREET, feedback=log.feedback)
    assert log.warned("Ranks repeat")


def test_a_disc_within_another_does_not_end_the_contact():
    # "a" is in the large disc from 10 s to 50 s, and in the small one from 23 s to 27 s.
    units = toys.points([(300, 50), (250, 50)], reach=[200, 20])
    vehicles = evaluate(units, TRACES, Area(range_field="reach")).per_vehicle.table
    assert vehicles.loc[0, ["contact_s", "max_gap_s"]].tolist() == pytest.approx([40, 95])


def test_an_id_that_is_one_whole_number_is_also_given_as_that_number(tmp_path):
    numbers = {"0": 0, "0042": 42, "-5": -5, str(2**63 - 1): 2**63 - 1}
    others = ["bus", "1.5", "1e3", "\u0663", str(2**63), "7", "007"]
    rows = toys.degrees([(name, 0, 50, 50) for name in (*numbers, *others)])
    rows.to_csv(tmp_path / "a.csv", index=False)
    table = evaluate(toys.points([(50, 50)]), Traces(tmp_path / "a.csv"), Area()).per_vehicle.table
    assert table.set_index("vehicle")["vehicle_no"].dropna().to_dict() == numbers
    assert len(table) == len(numbers) + len(others)


@pytest.mark.parametrize("ids", [["1.5", "2"], ["7.0", "12.0"]])
def test_ids_written_with_decimals_are_given_as_reals(tmp_path, ids):
    toys.degrees([(name, 0, 50, 50) for name in ids]).to_csv(tmp_path / "a.csv", index=False)
    table = evaluate(toys.points([(50, 50)]), Traces(tmp_path / "a.csv"), Area()).per_vehicle.table
    assert table["vehicle_no"].dtype == float
    assert sorted(table["vehicle_no"]) == list(map(float, ids))
