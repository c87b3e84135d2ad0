"""Real data through QGIS, against figures from an independent implementation."""

import geopandas
import pandas
import pytest
from shapely.geometry import MultiLineString, box
from shapely.prepared import prep

from rsu_plugin import api
from rsu_plugin.files.vector import load_layer

CHICAGO_FPF = [1784, 1375, 1935, 1733, 1787]


def test_the_chain_meets_the_chicago_reference_values(qgis, data, tmp_path):
    roads, fixes = data / "chicago" / "roads.gpkg", data / "chicago" / "fixes.csv"
    rasters = {"DENSITY": tmp_path / "density.tif", "MIGRATION": tmp_path / "migration.tif"}
    grid = qgis.run("rsu:buildgrid", ROADS=roads, CELL_SIZE=100, OUTPUT=tmp_path / "grid.gpkg")[
        "OUTPUT"
    ]
    cells = load_layer(grid).table
    assert (cells["grid_col"].max() + 1, cells["grid_row"].max() + 1) == (70, 45)
    lines = prep(MultiLineString(geopandas.read_file(roads).geometry.tolist()))
    squares = (
        box(x, y - 100, x + 100, y)
        for y in range(4_638_000, 4_633_500, -100)
        for x in range(441_000, 448_000, 100)
    )
    by_shapely = [cell for cell, square in enumerate(squares) if lines.intersects(square)]
    assert cells["cell_id"].tolist() == by_shapely

    aggregated = qgis.run("rsu:aggregate", TRACE_FILES=fixes, GRID=grid, **rasters)
    assert aggregated["VEHICLES"] == 889
    assert "Visits: 30,201." in qgis.log

    placed = load_layer(
        qgis.run("rsu:place", **rasters, UNITS=5, OUTPUT=tmp_path / "placed.gpkg")["OUTPUT"]
    ).table
    assert (placed["cell_id"].tolist(), placed["vehicles"][0]) == (CHICAGO_FPF, 545)

    for strategy, expected in ((2, [81.33, 85.15]), (0, [93.93, 95.95])):
        output = tmp_path / "planned.gpkg"
        qgis.run(
            "rsu:plan",
            TRACE_FILES=fixes,
            ROADS=roads,
            CELL_SIZE=100,
            UNITS=5,
            STRATEGY=strategy,
            OUTPUT=output,
        )
        planned = load_layer(output).table
        assert planned["cover_pct"][[2, 4]].tolist() == pytest.approx(expected, abs=0.005)
    assert planned["cell_id"].tolist() == CHICAGO_FPF


@pytest.mark.parametrize(
    ("strategy", "units", "expected"), [(3, 3, 94.71), (3, 5, 98.65), (5, 3, 95.84), (5, 5, 99.33)]
)
def test_greedy_and_the_optimum_meet_the_chicago_reference_values(
    qgis, data, strategy, units, expected
):
    inputs = {
        "TRACE_FILES": data / "chicago" / "fixes.csv",
        "ROADS": data / "chicago" / "roads.gpkg",
    }
    results = qgis.run(
        "rsu:plan", **inputs, CELL_SIZE=100, UNITS=units, STRATEGY=strategy, OUTPUT="memory:"
    )
    assert results["COVERAGE"] == pytest.approx(expected, abs=0.005)
    assert ("is proven to be the best" in qgis.log) == (strategy == 5)


@pytest.mark.slow
def test_chicagos_own_files_give_the_same_plan(qgis, data, tmp_path):
    traces = {
        "TRACE_FILES": data / "chicago" / "trips",
        "COLUMNS": "x=1,y=2,time=3",
        "TRACE_CRS": "EPSG:32616",
    }
    results = qgis.run(
        "rsu:plan",
        **traces,
        ROADS=data / "chicago" / "roads.gpkg",
        CELL_SIZE=100,
        UNITS=5,
        OUTPUT=tmp_path / "units.gpkg",
    )
    assert load_layer(results["OUTPUT"]).table["cell_id"].tolist() == CHICAGO_FPF
    assert (results["VEHICLES"], round(results["COVERAGE"], 2)) == (889, 95.95)


def test_the_austin_folder_runs_with_no_column_named(qgis, data):
    results = qgis.run("rsu:plan", TRACE_FILES=data / "austin", OUTPUT="memory:")
    days = pandas.concat(map(pandas.read_csv, (data / "austin").glob("2016*.csv")))
    assert results["VEHICLES"] == days["vehicle_id"].nunique()
    assert f"Rows read: {len(days):,};" in qgis.log


@pytest.mark.slow
def test_both_wildau_files_agree(qgis, data, tmp_path):
    folder = data / "wildau"
    degrees, placed, plain = (
        qgis.run("rsu:plan", **traces, UNITS=3, OUTPUT=tmp_path / "units.gpkg")
        for traces in (
            {"TRACE_FILES": folder / "fcd_geo.xml.gz"},
            {"TRACE_FILES": folder / "fcd.xml.gz", "SUMO_NET": folder / "wildau.net.xml.gz"},
            {"TRACE_FILES": folder / "fcd.xml.gz"},
        )
    )
    assert degrees["VEHICLES"] == placed["VEHICLES"] == plain["VEHICLES"] == 2381
    assert placed["COVERAGE"] == pytest.approx(degrees["COVERAGE"], abs=0.5)
    scored = qgis.run(
        "rsu:evaluate", RSUS=plain["OUTPUT"], TRACE_FILES=folder / "fcd.xml.gz", OUTPUT="memory:"
    )
    assert scored["COVERAGE"] == plain["COVERAGE"]


@pytest.mark.slow
def test_luxembourg_gives_signals_to_simulate_and_plan_on(qgis, data, tmp_path):
    roads, junctions, fixes = (
        tmp_path / f"{name}.gpkg" for name in ("roads", "junctions", "fixes")
    )
    qgis.run(
        "rsu:osmroads",
        OSM_FILE=data / "luxembourg" / "roads.osm",
        OUTPUT=roads,
        JUNCTIONS=junctions,
    )
    qgis.run(
        "rsu:simulate",
        ROADS=roads,
        ONEWAY_FIELD="oneway",
        SPEED_FIELD="speed",
        VEHICLES=500,
        OUTPUT=fixes,
    )
    signals = f'{junctions}|layername=junctions|subset="signal" = 1'
    results = qgis.run(
        "rsu:plan", TRACES=fixes, SITES=signals, RANGE=100, OUTPUT=tmp_path / "units.gpkg"
    )
    assert load_layer(results["OUTPUT"]).table["signal"].tolist() == [1] * 10
    assert (results["VEHICLES"], results["COVERAGE"] > 40) == (500, True)


def test_bad_hersfeld_meets_its_reference_among_buildings(qgis, data, tmp_path):
    town = data / "bad_hersfeld"
    goal = {"SITES": town / "junctions.gpkg", "UNITS": 10, "STRATEGY": 3}
    among, found = {"BUILDINGS": town / "buildings.gpkg"}, []
    for number, (tool, more) in enumerate(
        [
            ("plan", goal),
            ("evaluate", {"RSUS": tmp_path / "0.gpkg", **among}),
            ("plan", goal | among),
        ]
    ):
        output = tmp_path / f"{number}.gpkg"
        qgis.run(f"rsu:{tool}", TRACE_FILES=town / "fixes.csv.gz", OUTPUT=output, **more)
        found += load_layer(output).table["cover_pct"][[2, 4, 9]].tolist()
    assert found == pytest.approx([77.1, 86.0, 94.3, 54.6, 70.8, 82.6, 77.1, 85.1, 93.2], abs=0.5)


def test_a_plan_from_bolognas_counts_covers_the_true_trips(data):
    """From the roads alone, six units cover under 65 %."""
    folder = data / "bologna"
    area = api.Area(folder / "roads.gpkg", cell_size=100)
    fitted = api.simulate(api.Area(area.roads), counts=folder / "counts.csv")
    made = api.plan(api.Traces(traces=fitted.output), area, api.Goal(6, api.Strategy.GREEDY))
    true = api.evaluate(made.output, api.Traces(folder / "truth.csv.gz"), area).coverage
    assert fitted.geh_share >= 85
    assert made.coverage - 6 < true > 87
