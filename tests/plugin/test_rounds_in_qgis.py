import pytest
import toys

from rsu_planner.processing.desktop import styles


def test_rounds_of_tables_go_on_through_temporary_layers(qgis, tmp_path):
    sites = toys.points([toys.C, toys.A, toys.B], site_id=[0, 1, 2])
    given = {
        "TRACES": qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg"),
        "SITES": qgis.saved(sites, tmp_path / "sites.gpkg"),
        "RANGE": 30,
        "SITE_COUNTS": "memory:",
        "FLOWS": "memory:",
    }
    units = None
    for covered in (100, 150, 165):
        counted = qgis.run("rsu:aggregate", COVERED_BY=units, **given)
        tables = {"SITES": counted["SITE_COUNTS"], "FLOWS": counted["FLOWS"]}
        placed = qgis.run("rsu:placefromtable", UNITS=1, EXISTING=units, **tables)
        assert placed["COVERAGE"] == pytest.approx(100 * covered / 165)
        units = placed["OUTPUT"]
    assert qgis.column(units, "site_id") == [1, 0, 2]
    styles.units(qgis.layer(units))
    categories = qgis.layer(units).renderer().categories()
    assert "/ 15)" in categories[0].symbol().dataDefinedSize().expressionString()
