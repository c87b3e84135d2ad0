"""Buildings without walls cast no shade, and 3D buildings cast that of their ground plan."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import solids
import toys
from shapely.geometry import Polygon, box
from sight import layer_of

from rsu_plugin.api import Area
from rsu_plugin.area.study_area import load_area
from rsu_plugin.files.tables.whole import clipped
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.wkb import from_wkb

BLOCK = box(20, -50, 60, 50)


def reach(buildings, log):
    area = Area(sites=toys.points([(0, 0)]), buildings=buildings)
    return load_area(area, log.feedback).among_buildings(log.feedback).sites.reach[0]


def tagged(polygons, rows):
    return replace(layer_of(polygons), table=pd.DataFrame(rows))


@pytest.mark.parametrize(
    "fields",
    [
        {"building": "roof"},
        {"BUILDING": " Carport"},
        {"building": "yes", "location": "underground"},
        {"building": "yes", "wall": "no"},
        {"building": "parking", "parking": "underground"},
        {"building:levels": 0, "building:levels:underground": 2},
        {"building_levels": "0", "building_levels_underground": "1"},
        {"building": "yes", "other_tags": '"layer"=>"-1","location"=>"underground"'},
        {"tags": {"building": "roof"}},
        {"fclass": "building", "type": "roof"},
        {"class": "carport", "is_underground": False},
        {"class": None, "is_underground": True},
        {"is_undergr": 1},
    ],
    ids=str,
)
def test_what_has_no_walls_casts_no_shade_and_is_counted(log, fields):
    # The second has no values, and the third is far away.
    others = [box(-60, -50, -20, 50), box(9000, 0, 9010, 10)]
    metres = reach(tagged([BLOCK, *others], [fields, {}, fields]), log)
    assert (metres[0], metres[len(metres) // 2] < 60) == (300, True)
    assert "underground or have no walls: 1 of 2." in log.text


@pytest.mark.parametrize(
    "fields",
    [
        {"building": "garage", "location": "outdoor", "wall": "brick"},
        {"building": "house", "layer": -1, "building:levels": 0},
        {"building": "apartments", "parking": "underground", "building:levels:underground": 2},
        {"class": "parking", "is_underground": False, "roof_shape": "flat"},
        {"building": "yes", "other_tags": '"roof:shape"=>"flat","name"=>"underground"'},
    ],
    ids=str,
)
def test_other_buildings_shade(log, fields):
    assert reach(tagged([BLOCK], [fields]), log)[0] < 60
    assert "no walls" not in log.text


@pytest.mark.parametrize("read_whole", [0, clipped.READ_WHOLE])
@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_the_fields_are_read_from_any_file(tmp_path, monkeypatch, log, ending, read_whole):
    monkeypatch.setattr(clipped, "READ_WHOLE", read_whole)
    blocks = [box(9000, 0, 9010, 10), BLOCK, BLOCK, box(-60, -50, -20, 50)]
    fields = {
        "class": ["roof", "roof", None, "house"],
        "is_underground": [False, False, True, False],
    }
    save_layer(tagged(blocks, fields), tmp_path / f"a.{ending}")
    metres = reach(tmp_path / f"a.{ending}", log)
    assert (metres[0], metres[len(metres) // 2] < 60) == (300, True)


@pytest.mark.parametrize(("count", "warnings"), [(1, 0), (21, 1)])
def test_only_a_whole_town_of_roofs_is_a_warning(log, count, warnings):
    assert reach(tagged([BLOCK] * count, [{"class": "roof"}] * count), log).min() == 300
    assert (len(log.warnings), log.warned("these fields: class.")) == (warnings, bool(warnings))


@pytest.mark.parametrize("byte_order", [0, 1])
@pytest.mark.parametrize("form", solids.FORMS)
def test_a_solid_shades_as_its_ground_plan(log, form, byte_order):
    ogr = pytest.importorskip("osgeo.ogr")
    blob = bytes(ogr.CreateGeometryFromWkt(solids.written(form)).ExportToIsoWkb(byte_order))
    solid = reach(replace(layer_of([BLOCK]), shapes=from_wkb([blob])), log)
    assert "near the sites: 1; repaired: 0; skipped because they have no area: 0." in log.text
    flat = reach(layer_of([Polygon(solids.CORNERS)]), log)
    assert flat.min() < 100
    np.testing.assert_allclose(solid, flat, atol=0.05)


@pytest.mark.parametrize("form", ["POLYHEDRALSURFACE", "TIN"])
def test_a_solid_is_read_from_a_table(tmp_path, log, form):
    (tmp_path / "a.csv").write_text(f'id,wkt\n1,"SRID=32633;{solids.written(form)}"\n')
    flat = reach(layer_of([Polygon(solids.CORNERS)]), log)
    np.testing.assert_allclose(reach(tmp_path / "a.csv", log), flat, atol=0.05)
