import math
import re

from osm_maps import Map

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
    assert (table["basis"].tolist(), table["src_basis"][0]) == (["simulated"] * 6, "estimated")
    assert table["new_veh"][:2].tolist() == table["src_new_veh"][:2].tolist()
    assert "6 units cover" in (tmp_path / "report.html").read_text()


def test_three_rounds_of_rasters_to_an_evaluated_plan(profile, sample, tmp_path):
    inputs = {
        "roads": sample / "roads.gpkg",
        "traces": sample / "fixes.gpkg",
        "cell_size": 250,
        "units": 2,
    }
    outputs = {"grid:grid": tmp_path / "grid.gpkg", "evaluate:plan": tmp_path / "plan.gpkg"}
    table = run(profile, "three_rounds", inputs, outputs)
    assert table["src_basis"].tolist() == ["measured"] * 4 + ["estimated"] * 2
    assert table["cum_veh"][3:5].tolist() == table["src_cum_veh"][3:5].tolist()


def test_signals_to_a_budgeted_plan(profile, sample, tmp_path):
    inputs = {"osm_file": sample / "town.osm", "cost": 9000, "budget": 20_000, "range": 100}
    table = run(
        profile,
        "signals_budget",
        inputs,
        {"osm:roads": tmp_path / "roads.gpkg", "plan:plan": tmp_path / "plan.gpkg"},
    )
    assert table[["signal", "cum_cost"]].to_numpy().tolist() == [[1, 9000]]


def test_an_openstreetmap_file_to_a_plan_among_its_buildings(profile, tmp_path):
    """A building of 100 m parts the avenue from the lane. One disc would cover both."""
    town = Map()
    town.way([(3, 2), (17, 2), (17, 20), (3, 20), (3, 2)], building="yes")
    (tmp_path / "town.osm").write_bytes(town.xml())
    for vehicle, lon in (("a", 6.1001), ("b", 6.1001), ("c", 6.102)):
        (tmp_path / f"fixes_{vehicle}.csv").write_text(
            "vehicle,time,lon,lat\n"
            f"{vehicle},2026-03-02T08:00:00Z,{lon},49.6007\n"
            f"{vehicle},2026-03-02T08:00:05Z,{lon},49.601\n"
        )
    inputs = {
        "osm_file": tmp_path / "town.osm",
        "trace_files": tmp_path / "fixes_*.csv",
        "units": 2,
    }
    names = ("osm:roads", "osm:buildings", "plan:plan", "plan:footprints")
    outputs = {name: tmp_path / f"{name.partition(':')[2]}.gpkg" for name in names}
    table = run(profile, "among_buildings", inputs, outputs)
    assert table["new_veh"].tolist() == [2, 1]
    assert table["lon"].round(4).tolist() == [6.1, 6.102]
    assert len(load_layer(outputs["osm:buildings"])) == 1
    footprints = load_layer(outputs["plan:footprints"]).to_geodataframe().to_crs("EPSG:32632")
    assert (footprints.area / (math.pi * 300**2)).between(0.7, 0.9).tolist() == [True, True]


def test_one_model_gives_all_that_is_handed_on(profile, sample, tmp_path):
    inputs = {name: sample / f"{name}.gpkg" for name in ("roads", "buildings")}
    inputs.update(trace_files=sample / "fixes.csv", sites=sample / "signals.gpkg", units=2)
    files = {
        "plan:plan": "plan.gpkg",
        "evaluate:road_coverage": "missed.gpkg",
        "evaluate:report": "report.html",
        "sheets:sheets": "sheets.pdf",
        "export:kml": "plan.kml",
    }
    table = run(profile, "plan_and_hand_on", inputs, {k: tmp_path / it for k, it in files.items()})
    answer = f"2 units cover {table['cover_pct'][1]:.1f} % of 300 simulated vehicles."
    assert answer in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (
        0 < load_layer(tmp_path / "missed.gpkg").table["missed"].max() <= 300 - table["cum_veh"][1]
    )
    assert (tmp_path / "plan.kml").read_text(encoding="utf-8").count("<Placemark") == 2
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "sheets.pdf").read_bytes())) == 3


def test_counts_to_a_plan(profile, sample, tmp_path):
    inputs = {"roads": sample / "roads.gpkg", "counts": sample / "traffic_counts.gpkg", "units": 3}
    files = {"simulate:count_fit": "fit.gpkg", "plan:plan": "plan.gpkg", "plan:report": "plan.html"}
    outputs = {name: tmp_path / file for name, file in files.items()}
    assert run(profile, "counts_to_plan", inputs, outputs)["basis"].tolist() == ["simulated"] * 3
    assert set(load_layer(tmp_path / "fit.gpkg").table["status"]) == {"used"}
    assert "Counts that the traffic was fitted to" in (tmp_path / "plan.html").read_text()
