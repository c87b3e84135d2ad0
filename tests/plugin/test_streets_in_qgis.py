"""Streets and the record of the grid, through QGIS's own readers and writers."""

import pytest
import toys

from rsu_plugin.area.plan_record import PlanRecord
from rsu_plugin.files.vector import load_layer

ROADS = toys.lines(
    [(10, 30), (100, 30)], [(100, 30), (290, 30)], name=[None, "Stra\u00dfe"], title=["a", "b"]
)


@pytest.mark.parametrize("kind", ["gpkg", "shp", "memory"])
def test_the_names_are_read_from_any_kind_of_layer(qgis, tmp_path, kind):
    roads = qgis.saved(ROADS, tmp_path / f"roads.{kind.replace('memory', 'gpkg')}")
    roads = qgis.in_memory(roads) if kind == "memory" else roads
    fixes = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg")
    for field, expected in ((None, ["Stra\u00dfe", None]), ("title", ["b", "a"])):
        given = {"TRACES": fixes, "ROADS": roads, "NAME_FIELD": field}
        units = qgis.run("rsu:plan", **given, CELL_SIZE=100, UNITS=2)["OUTPUT"]
        assert [it or None for it in qgis.column(units, "street")] == expected


@pytest.mark.parametrize("ending", ["shp", "xlsx"])
def test_a_custom_crs_survives_in_a_file_that_qgis_writes(qgis, tmp_path, ending):
    fixes = qgis.saved(toys.fixes(toys.PAPER[:4]), tmp_path / "fixes.gpkg")
    crs = "PROJ:+proj=tmerc +lat_0=41.9 +lon_0=12.4 +ellps=GRS80 +units=ft"
    qgis.run("rsu:plan", TRACES=fixes, CRS=crs, OUTPUT=tmp_path / f"units.{ending}")
    grid = PlanRecord.of(load_layer(tmp_path / f"units.{ending}")).grid()
    assert (grid.width, grid.plane.scale) == (250, 0.3048)
    assert '"Longitude of natural origin",12.4' in grid.plane.crs
