import pytest
import toys
from in_qgis import RunError

ROWS = toys.driving([[(50, 50), (350, 50)]] * 2 + [[(550, 50)] * 2])


@pytest.fixture
def street(qgis, tmp_path):
    fixes = toys.fixes(ROWS)
    fixes.table["kind"] = ["car"] * 4 + ["bus"] * 2
    roads = toys.lines([(1, 50), (599, 50)])
    return {
        "TRACES": qgis.saved(fixes, tmp_path / "fixes.gpkg"),
        "ROADS": qgis.saved(roads, tmp_path / "roads.gpkg"),
        "CELL_SIZE": 100,
    }


def test_a_level_and_weights_reach_plan_and_evaluate(qgis, street):
    given = {**street, "WEIGHT_FIELD": "kind", "WEIGHTS": "bus=6", "MIN_CONTACT": 30}
    planned = qgis.run("rsu:plan", **given, UNITS=1, STRATEGY=4)
    assert (planned["COVERAGE"], planned["UPPER_BOUND"]) == (75, None)
    assert qgis.run("rsu:evaluate", RSUS=qgis.layer(planned["OUTPUT"]), **given)["COVERAGE"] == 75


@pytest.mark.parametrize("chosen", [[6, 0], "0,6"])
def test_the_strategies_to_compare_can_be_chosen(qgis, street, chosen):
    output = qgis.run("rsu:compare", **street, UNITS=1, STRATEGIES=chosen)["OUTPUT"]
    assert qgis.column(output, "strategy") == ["FPF", "Adjacent flows"]


def test_the_private_plan_refuses_weights_and_does_not_drop_them_unsaid(qgis, street):
    with pytest.raises(RunError, match="takes no weights"):
        qgis.run("rsu:planprivately", **street, WEIGHT_FIELD="kind")
