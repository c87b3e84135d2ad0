"""What units record of their place and range, and what is made of that later."""

import numpy as np
import pandas as pd
import pytest
import toys
from pyproj import Transformer
from shapely.geometry import Point

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Traces,
    aggregate,
    evaluate,
    place_from_table,
    plan,
    schedule_mobile,
)
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.shapes import Shapes

PAPER = Traces(traces=toys.fixes(toys.PAPER))


def sites(**fields):
    return toys.points([toys.A, toys.B, toys.C], site_id=["A", "B", "C"], **fields)


def assert_located(layer, lon="lon", lat="lat"):
    to_degrees = Transformer.from_crs(layer.crs, 4326, always_xy=True)
    right = to_degrees.transform(layer.shapes.x, layer.shapes.y)
    assert pytest.approx(np.array(right), abs=1e-8) == layer.table[[lon, lat]].to_numpy().T


def test_units_on_cells_have_degrees_and_no_range():
    units = plan(PAPER, toys.PAPER_AREA, Goal(2)).output
    assert list(units.table.columns[8:-7]) == [
        "existing",
        "lon",
        "lat",
        "cell_m",
        "street",
        "rsu_grid",
    ]
    assert_located(units)


def test_degrees_are_null_with_no_crs():
    rows = pd.DataFrame({"id": [1, 1], "time": [0, 60], "x": [0, 900], "y": [500, 500]})
    poles = Layer("poles", pd.DataFrame(index=[0]), Shapes.points(*np.array([[400.0], [510.0]])))
    table = plan(Traces(traces=rows), Area(sites=poles, range=40), Goal(1)).output.table
    assert table.loc[0, ["lon", "lat", "range_m"]].tolist() == pytest.approx(
        [np.nan, np.nan, 40], nan_ok=True
    )


def test_a_sites_own_field_keeps_its_name_and_ours_gets_the_prefix():
    area = Area(sites=sites(LON=["e", "f", "g"], range_m=[1, 2, 3]), range=40)
    units = plan(PAPER, area, Goal(1)).output
    assert list(units.table.columns[-13:-7]) == [
        "rsu_lon",
        "lat",
        "rsu_range_m",
        "street",
        "LON",
        "range_m",
    ]
    assert units.table.iloc[0, -11:-7].tolist() == [40, None, "e", 1]
    assert_located(units, lon="rsu_lon")


@pytest.mark.parametrize("own", [{}, {"range_m": [900] * 3}], ids=["plain", "prefixed"])
@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_saved_plan_is_scored_by_its_own_ranges(tmp_path, ending, own):
    area = Area(sites=sites(r=[40, 10, 20], **own), range_field="r")
    planned = plan(PAPER, area, Goal(2))
    save_layer(planned.output, tmp_path / f"plan.{ending}")
    scored = evaluate(tmp_path / f"plan.{ending}", PAPER, Area())
    assert scored.coverage == planned.coverage == pytest.approx(100 * 150 / 165)
    assert scored.output.table["rsu_range_m" if own else "range_m"].tolist() == [40, 20]
    assert [name for name in scored.output.table if name.endswith("lon")] == ["lon"]


def test_a_range_that_is_given_wins_and_is_recorded():
    planned = plan(PAPER, Area(sites=sites(), range=40), Goal(1)).output
    scored = evaluate(planned, PAPER, Area(range=500))
    assert scored.coverage == 100
    assert scored.output.table.loc[0, ["range_m", "src_range_m"]].tolist() == [500, 40]
    assert evaluate(scored.output, PAPER, Area()).coverage == 100


def test_a_plan_from_our_tables_has_the_range_that_they_were_counted_at():
    tables = aggregate(PAPER, Area(sites=sites(), range=40))
    units = place_from_table(Area(sites=tables.site_counts), tables.flows, Goal(2)).output
    assert units.table["range_m"].tolist() == [40, 40]
    assert not [name for name in units.table if name.startswith("rsu_")]
    assert evaluate(units, PAPER, Area()).coverage == pytest.approx(100 * 150 / 165)


def test_mobile_units_are_located_too():
    traces = Traces(traces=toys.fixes([(0, 0, *toys.A), (1, 1300, *toys.A)]))
    units = schedule_mobile(traces, Area(sites=sites(), range=40), Goal(1)).output
    assert units.table["range_m"].tolist() == [40]
    assert_located(units)


@pytest.mark.parametrize("crs", [4326, 32633])
@pytest.mark.parametrize("role", ["sites", "existing"])
def test_a_point_at_zero_is_named_also_where_it_could_be_projected(crs, role):
    points = sites().to_geodataframe().to_crs(crs)
    points.loc[1, "geometry"] = Point(0, 0)
    given = (Area(sites=points), Goal(1)) if role == "sites" else (Area(), Goal(1, existing=points))
    with pytest.raises(InputError, match=r"at \(0, 0\).*: 1\. The first is feature 2"):
        plan(PAPER, *given)
