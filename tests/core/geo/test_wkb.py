import pytest

from rsu_plugin.api import InputError
from rsu_plugin.geo.shapes import Kind
from rsu_plugin.geo.wkb import from_wkb

ogr = pytest.importorskip("osgeo.ogr")


def wkb(text, order=ogr.wkbNDR):
    return text and bytes(ogr.CreateGeometryFromWkt(text).ExportToIsoWkb(order))


@pytest.mark.parametrize("order", [ogr.wkbNDR, ogr.wkbXDR])
@pytest.mark.parametrize(
    ("texts", "x", "feature", "m"),
    [
        (["POINT (1 2)", None, "POINT EMPTY", "POINT (3 4)"], [1, 3], [0, 3], None),
        (["POINT ZM (1 2 9 7)"], [1], [0], [7]),
        (["POINT Z (1 2 9)", "MULTIPOINT ((3 4), (5 6))"], [1, 3, 5], [0, 1, 1], None),
        (["LINESTRING M (1 2 7, 3 4 8)", "LINESTRING M EMPTY"], [1, 3], [0, 0], [7, 8]),
        (
            ["MULTILINESTRING ((1 2, 3 4))", "MULTILINESTRING ((5 6, 7 8))"],
            [1, 3, 5, 7],
            [0, 0, 1, 1],
            None,
        ),
        (["MULTILINESTRING EMPTY"], [], [], None),
    ],
)
def test_wkb_gives_its_vertices(texts, x, feature, m, order):
    shapes = from_wkb([wkb(text, order) for text in texts])
    assert (shapes.x.tolist(), shapes.feature.tolist()) == (x, feature)
    assert shapes.y.tolist() == [value + 1 for value in x]
    assert (shapes.m if m is None else shapes.m.tolist()) == m


def test_the_parts_of_a_line_stay_apart():
    shapes = from_wkb([wkb("MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))")])
    assert (shapes.kind, shapes.part.tolist()) == (Kind.LINE, [0, 0, 1, 1])


@pytest.mark.parametrize(
    "blob", [wkb("LINESTRING (0 0, 1 1)")[:-3], wkb("CIRCULARSTRING (0 0, 1 1, 2 0)")]
)
def test_damaged_and_curved_geometry_is_refused(blob):
    with pytest.raises(InputError, match="damaged or curved"):
        from_wkb([blob])
