import pandas as pd
import pytest
import toys

from rsu_plugin.api import Area, Goal, InputError, Traces, aggregate, place_from_table, plan
from rsu_plugin.files.vector import save_layer

SITES = Area(
    sites=toys.points([toys.A, toys.B, toys.C], site_id=["A", "B", "C"], count=[100, 95, 70])
)
FLOWS = [("A", "B", 80), ("A", "C", 20), ("B", "C", 0)]


def placed(rows=FLOWS, goal=None, **more):
    return place_from_table(
        SITES, pd.DataFrame(rows, columns=["From", "To", "Flow"]), goal or Goal(2), **more
    )


def test_the_papers_example_as_a_table_gives_a_then_c(log):
    result = placed(feedback=log.feedback)
    table = result.output.table
    assert (table["site_id"].tolist(), table["new_veh"].tolist()) == (["A", "C"], [100, 50])
    assert (table["cover_pct"].isna().all(), result.coverage, result.coverage_floor) == (
        True,
        None,
        None,
    )
    assert "known flow: 3 of 6." in log.text


def test_percentages_and_a_target_need_the_total():
    with pytest.raises(InputError, match="Set TOTAL_VEHICLES"):
        placed(goal=Goal(target=50))
    with pytest.raises(InputError, match="less than one site's count"):
        placed(total_vehicles=99)
    assert placed(goal=Goal(target=70), total_vehicles=200).coverage == 75


def test_unknown_ids_repeats_and_excess_are_reported(log):
    rows = [
        ("A", "B", 999),
        ("A", "C", 5),
        (" A", "C", 15),
        ("A", "Z", 3),
        ("B", "B", 1),
        ("C", "B", None),
    ]
    assert placed(rows, Goal(3, 2), feedback=log.feedback).output.table["new_veh"].tolist() == [
        100,
        0,
        50,
    ]
    for words in (
        '1, for example "Z"',
        "repeat a pair of sites: 1",
        "when both directions are added: 1",
        "to itself: 2",
    ):
        assert log.warned(words)
    with pytest.raises(InputError, match="no site has their id"):
        placed([(1, 2, 3)])


def test_an_existing_unit_is_taken_to_be_at_the_site_near_it():
    table = placed(goal=Goal(1, existing=toys.points([(160, 70)]))).output.table
    assert (table["site_id"].tolist(), table["existing"].tolist()) == (["A", "C"], [1, 0])


@pytest.mark.parametrize("strategy", [0, 1, 2])
@pytest.mark.parametrize(
    "limit", [{"units": 12}, {"budget": 90_000, "cost_field": "cost"}], ids=["units", "budget"]
)
def test_aggregate_then_place_picks_what_plan_picks(town, tmp_path, strategy, limit):
    traces, area, goal = (
        Traces(traces=town.fixes),
        Area(sites=town.signals, range=200),
        Goal(strategy=strategy, **limit),
    )
    tables = aggregate(traces, area)
    save_layer(tables.site_counts, tmp_path / "counts.gpkg")
    save_layer(tables.flows, tmp_path / "flows.csv")
    from_table = place_from_table(
        Area(sites=tmp_path / "counts.gpkg"), tmp_path / "flows.csv", goal
    )
    planned = plan(traces, area, goal)
    assert from_table.output.table["site_id"].tolist() == planned.output.table["site_id"].tolist()
    assert 0 < from_table.coverage_floor <= planned.coverage


def test_min_count_blanks_sites_and_pairs():
    tables = aggregate(
        Traces(traces=toys.fixes(toys.PAPER)), Area(sites=SITES.sites, range=40), min_count=75
    )
    assert tables.site_counts.table["vehicles"].tolist() == [100, 95, 0]
    assert tables.flows.table.to_numpy().tolist() == [["A", "B", 80]]
    result = place_from_table(Area(sites=tables.site_counts), tables.flows, Goal(1))
    assert (result.coverage, result.coverage_floor) == (pytest.approx(100 * 100 / 165), None)


def test_a_filtered_table_has_no_floor_and_odd_ids_survive_csv(tmp_path):
    sites = toys.points([toys.A, toys.B, toys.C], site_id=["-A", "=B", "C"])
    tables = aggregate(Traces(traces=toys.fixes(toys.PAPER)), Area(sites=sites, range=40))
    save_layer(tables.flows, tmp_path / "flows.csv")
    assert (
        place_from_table(
            Area(sites=tables.site_counts), tmp_path / "flows.csv", Goal(2)
        ).coverage_floor
        > 75
    )
    assert (
        place_from_table(
            Area(sites=tables.site_counts), tables.flows.table[1:], Goal(2)
        ).coverage_floor
        is None
    )


def test_row_numbers_are_not_taken_for_ids_when_a_field_matches_too():
    sites = toys.points([toys.A, toys.B, toys.C], id=[3, 1, 2], count=[100, 95, 70])
    flows = pd.DataFrame({"from": [3, 3], "to": [1, 2], "flow": [80, 20]})
    with pytest.raises(InputError, match='field "id". Set SITE_ID_FIELD'):
        place_from_table(Area(sites=sites), flows, Goal(2))


def own_tables():
    tables = aggregate(Traces(traces=toys.fixes(toys.PAPER)), Area(sites=SITES.sites, range=40))
    return tables.site_counts, tables.flows.table


@pytest.mark.parametrize(
    "change",
    [{"vehicles": None}, {"to_id": "Z"}, {"to_id": "A"}, {"to_id": "C"}, {"vehicles": 999}],
)
def test_a_spoilt_flow_leaves_no_floor(change):
    counts, flows = own_tables()
    flows = pd.DataFrame([{**flows.iloc[0], **change}, *flows.iloc[1:].to_dict("records")])
    assert place_from_table(Area(sites=counts), flows, Goal(2)).coverage_floor is None


def test_a_site_with_no_count_leaves_no_floor():
    pairs = [(a, b, 0) for a in "ABC" for b in "ABC"]
    flows = pd.DataFrame(pairs, columns=["from", "to", "flow"])

    def floor(counts):
        sites = toys.points([toys.A, toys.B, toys.C], site_id=list("ABC"), count=counts)
        return place_from_table(Area(sites=sites), flows, Goal(2), total_vehicles=50).coverage_floor

    assert (floor([10, 20, 5]), floor([10, 20, None])) == (60, None)


def test_missing_rows_are_a_warning(log):
    counts, flows = own_tables()
    place_from_table(Area(sites=counts), flows, Goal(2), feedback=log.feedback)
    assert not log.warned("Rows are missing")
    place_from_table(Area(sites=counts), flows[1:], Goal(2), feedback=log.feedback)
    assert log.warned("it has 1, and was written with 2")
    placed([], feedback=log.feedback)
    assert log.warned("has no rows")
