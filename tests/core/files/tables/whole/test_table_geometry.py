"""The positions of sites in a table: however they are written, and when one is mistyped."""

import json
import struct

import pandas as pd
import pytest
import toys
from shapely.geometry import Point, box, mapping

from rsu_plugin.api import Area, Goal, InputError, Traces, plan
from rsu_plugin.files.vector import load_layer

PLACES = [(11.55587, 48.094828), (11.556004, 48.097524)]
PAPER = Traces(traces=toys.fixes(toys.PAPER))


def point(x, y):
    return {"type": "Point", "coordinates": [x, y]}


def placed(source):
    layer = load_layer(source)
    return list(zip(layer.points().x.tolist(), layer.points().y.tolist())), layer.crs


def saved(tmp_path, **columns):
    pd.DataFrame(columns).to_csv(tmp_path / "sites.csv", index=False)
    return tmp_path / "sites.csv"


FORMS = {
    "GeoJSON": lambda x, y: json.dumps(point(x, y)),
    "indented": lambda x, y: json.dumps(point(x, y), indent=2),
    "no-break space": lambda x, y: f"POINT\xa0({x}\xa0{y})",
    "type last": lambda x, y: json.dumps({"coordinates": [x, y, 520], "type": "Point"}),
    "feature": lambda x, y: json.dumps({"type": "Feature", "geometry": point(x, y)}),
    "dictionary": lambda x, y: mapping(Point(x, y)),
    "WKT": lambda x, y: f"POINT ({x} {y})",
    "hexadecimal": lambda x, y: Point(x, y).wkb_hex,
    "big-endian": lambda x, y: "\\x" + struct.pack(">BIdd", 0, 1, x, y).hex(),
    "PostGIS": lambda x, y: struct.pack("<BIIdd", 1, 0x20000001, 4326, x, y).hex(),
}


@pytest.mark.parametrize("beside", [{}, {"lon": None, "lat": None}, {"lon": 0, "lat": 0}], ids=str)
@pytest.mark.parametrize("form", FORMS)
def test_a_column_of_geometry_gives_the_positions(tmp_path, form, beside):
    columns = {"name": ["A", "B"], **beside, "geometry": [FORMS[form](*at) for at in PLACES]}
    assert placed(saved(tmp_path, **columns)) == (PLACES, "EPSG:4326")
    assert placed(pd.DataFrame(columns)) == (PLACES, "EPSG:4326")


def test_wkb_may_be_bytes():
    assert placed(pd.DataFrame({"shape": [Point(at).wkb for at in PLACES]}))[0] == PLACES


def test_geojson_is_in_degrees_unless_it_says_or_shows_otherwise(tmp_path):
    stated = {"crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}}}
    shapes = (
        point(9, 48),
        point(5e5, 53e5),
        {**point(5e5, 53e5), **stated},
        mapping(box(9, 7, 10, 8)),
    )
    systems = [load_layer(saved(tmp_path, id=[1], at=[json.dumps(one)])).crs for one in shapes]
    assert systems == ["EPSG:4326", None, "EPSG:25832", "EPSG:4326"]


@pytest.mark.parametrize("srid", ["", "SRID=4326;"])
def test_each_row_has_the_position_of_the_column_that_gives_one(tmp_path, srid):
    (x, y), (other_x, other_y) = PLACES
    wkt = ["NULL", f"{srid}POINT ({other_x} {other_y})"]
    assert placed(saved(tmp_path, lon=[x, None], lat=[y, None], wkt=wkt)) == (PLACES, "EPSG:4326")


def test_our_own_plan_in_plain_metres_is_not_taken_for_degrees(tmp_path):
    path = saved(tmp_path, cum_veh=[5], lon=[None], lat=[None], geometry=["POINT (9.12345 47.5)"])
    assert load_layer(path).crs is None


@pytest.mark.parametrize(
    "cell", ['{"type": "Point", "coordinates": [11.5', '{"type": "Point"}x', "[1]", "01" + "0" * 39]
)
def test_a_damaged_geometry_is_refused_with_its_row(tmp_path, cell):
    with pytest.raises(InputError, match="Row 2 .* no position"):
        load_layer(saved(tmp_path, id=[1, 2], at=[json.dumps(point(*PLACES[0])), cell]))


def with_a_fourth(tmp_path, form, mistype):
    sites = toys.points([toys.A, toys.B, toys.C, toys.A], "EPSG:4326", name=[*"ABCD"])
    x, y = sites.shapes.x, sites.shapes.y
    x[3], y[3] = mistype(x[3], y[3])
    if form == "layer":
        return sites
    cells = {"lon": x, "lat": y} if form == "degrees" else {"at": list(map(FORMS[form], x, y))}
    return saved(tmp_path, name=[*"ABCD"], **cells)


@pytest.mark.parametrize("form", ["degrees", "WKT", "GeoJSON", "layer"])
def test_an_impossible_position_is_refused_by_name(tmp_path, form):
    sites = with_a_fourth(tmp_path, form, lambda x, y: (x, 10 * y))
    with pytest.raises(InputError, match=r": 1. The first is in row 4 \(D\): x 12.4\d+, y 418"):
        plan(PAPER, Area(sites=sites), Goal(3))


@pytest.mark.parametrize("form", ["degrees", "WKT"])
@pytest.mark.parametrize(
    "mistype", [lambda x, y: (y, x), lambda x, y: (x, -y), lambda x, y: (x + 1, y)]
)
def test_a_position_far_from_the_others_is_named_and_the_others_serve(tmp_path, log, form, mistype):
    area = Area(sites=with_a_fourth(tmp_path, form, mistype), range=40)
    assert plan(PAPER, area, Goal(3), feedback=log.feedback).coverage == 100
    assert log.warned("far from the others: 1. The first is in row 4 (D)")


def test_sites_along_a_long_road_out_of_town_are_not_taken_for_mistyped(log):
    places = [toys.A, toys.B, toys.C] * 5 + [(30_000 * step, 0) for step in range(1, 8)]
    plan(PAPER, Area(sites=toys.points(places), range=40), Goal(1), feedback=log.feedback)
    assert not log.warnings
