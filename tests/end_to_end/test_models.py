from rsu_plugin.files.vector import load_layer


def run(profile, model, inputs, outputs):
    path = str(profile.plugins / "rsu_planner" / "resources" / "models" / f"{model}.model3")
    # QGIS 3.22 names a model's outputs step:name, and later versions by the name alone.
    profile.run(
        path,
        **inputs,
        **outputs,
        **{name.partition(":")[2]: file for name, file in outputs.items()},
    )
    return load_layer(next(file for name, file in outputs.items() if name.endswith(":plan"))).table


def test_roads_and_traces_to_an_evaluated_plan(profile, sample, tmp_path):
    files = {
        "grid:grid": "grid.gpkg",
        "evaluate:plan": "plan.gpkg",
        "evaluate:report": "report.html",
    }
    inputs = {
        "roads": sample / "roads.gpkg",
        "traces": sample / "fixes.gpkg",
        "cell_size": 250,
        "units": 6,
    }
    table = run(
        profile,
        "plan_and_evaluate",
        inputs,
        {name: tmp_path / file for name, file in files.items()},
    )
    assert (table["basis"].tolist(), table["src_basis"][0]) == (["measured"] * 6, "estimated")
    assert table["new_veh"][:2].tolist() == table["src_new_veh"][:2].tolist()
    assert "6 units cover" in (tmp_path / "report.html").read_text()


def test_signals_to_a_budgeted_plan(profile, sample, tmp_path):
    inputs = {"osm_file": sample / "town.osm", "cost": 9000, "budget": 20_000, "range": 100}
    table = run(
        profile,
        "signals_budget",
        inputs,
        {"osm:roads": tmp_path / "roads.gpkg", "plan:plan": tmp_path / "plan.gpkg"},
    )
    assert table[["signal", "cum_cost"]].to_numpy().tolist() == [[1, 9000]]
