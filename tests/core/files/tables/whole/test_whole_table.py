"""Sites, units and flows from table files."""

import gzip
import zipfile

import pandas as pd
import pytest
import toys
from pyproj import CRS

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Traces,
    aggregate,
    evaluate,
    place_from_table,
    plan,
)
from rsu_plugin.files.vector import load_layer, load_table, save_layer

FLOWS = "from_id,to_id,vehicles\n007,S\u00fcd,5100\nS\u00fcd,007,850\n"
ROWS = [["007", "S\u00fcd", 5100], ["S\u00fcd", "007", 850]]
PAPER = Traces(traces=toys.fixes(toys.PAPER))


def saved(tmp_path, content, name="table.csv"):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return tmp_path / name


@pytest.mark.parametrize(
    "content",
    [
        FLOWS.replace(",", "\t").encode("utf-16"),
        FLOWS.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        FLOWS.replace(",", "|").replace("\n", "\r").encode("utf-8-sig"),
        FLOWS.replace(",", "   "),
        "sep=;\n" + FLOWS.replace(",", ";"),
        "Flows, March 2026\nExported,2026-04-01,12:00\n\n" + FLOWS + ",,\n",
        FLOWS.replace("\n", ",,\n"),
        FLOWS.replace("007", '="007"') + "\x1a",
        gzip.compress(FLOWS.encode()),
    ],
    ids=range(9),
)
def test_flows_are_read_however_they_were_saved(tmp_path, content):
    layer = load_table(saved(tmp_path, content))
    assert (list(layer.table), layer.warnings) == (["from_id", "to_id", "vehicles"], ())
    assert layer.table.to_numpy().tolist() == ROWS


def test_a_header_of_unknown_names_is_found_under_a_title(tmp_path):
    layer = load_table(saved(tmp_path, "Z\u00e4hlung;;\nvon;nach;Kfz\nx;y;60\ny;x;\n"))
    assert (list(layer.table), len(layer)) == (["von", "nach", "Kfz"], 2)
    assert "not read: 1" in layer.remarks[0]


@pytest.mark.parametrize(
    "content",
    [
        FLOWS + "Total,,5950\n",
        FLOWS + "from_id,to_id,vehicles\n",
        FLOWS.replace("vehicles\n", "vehicles\n-,-,veh/day\n"),
    ],
    ids=["totals", "header", "units"],
)
def test_rows_that_are_no_data_are_skipped_and_counted(tmp_path, content):
    layer = load_table(saved(tmp_path, content))
    assert layer.table.to_numpy().tolist() == ROWS
    assert "units or totals: 1," in layer.warnings[0]


@pytest.mark.parametrize(
    ("name", "code_page"), [("\u041c\u0438\u0440\u0430", "cp1251"), ("\u4e2d\u5c71", "gbk")]
)
def test_another_code_page_is_a_warning(tmp_path, name, code_page):
    layer = load_table(saved(tmp_path, FLOWS.replace("S\u00fcd", name).encode(code_page)))
    assert "save the file as UTF-8" in layer.warnings[0]


def test_a_site_may_be_called_total(tmp_path):
    assert len(load_table(saved(tmp_path, FLOWS + "Total,007,12\n"))) == 3


@pytest.mark.parametrize("rows", ["1,2,5,100\n2,3,6,200\n3,1,7,300", "1,2,5\n2,3,6\n3,1,7,300"])
def test_a_bare_comma_in_a_number_is_refused(tmp_path, rows):
    with pytest.raises(InputError, match="fields"):
        load_table(saved(tmp_path, f"from,to,flow\n{rows}\n"))


def test_a_zip_must_hold_one_table(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("flows.csv", FLOWS)
        archive.writestr("README.txt", "Counted in March.")
    assert load_table(tmp_path / "a.zip").table.to_numpy().tolist() == ROWS
    with zipfile.ZipFile(tmp_path / "a.zip", "a") as archive:
        archive.writestr("april.csv", FLOWS)
    with pytest.raises(InputError, match="several tables: april.csv, flows.csv"):
        load_table(tmp_path / "a.zip")


def test_a_workbooks_numbers_are_not_in_doubt_and_a_sheet_can_be_named(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["note", "by"])
    sheet = book.create_sheet("poles")
    for row in (["Poles"], ["site_id", "lon", "lat", "cost"], ["007", 9.125, 47.5, 5.125]):
        sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    layer = load_layer(tmp_path / "a.xlsx")
    assert (layer.table["site_id"][0], layer.shapes.x[0]) == ("007", 9.125)
    assert layer.numbers("cost").tolist() == [5.125]
    assert 'only "poles" is read' in layer.warnings[0]
    assert list(load_table(f"{tmp_path / 'a.xlsx'}|layername=Sheet").table) == ["note", "by"]


def test_parquet_keeps_its_types(tmp_path):
    pytest.importorskip("pyarrow")
    table = pd.DataFrame({"site_id": ["007"], "lng": [9.5], "lat": [47.5], "cost": [5.125]})
    table.to_parquet(tmp_path / "a.parquet")
    layer = load_layer(tmp_path / "a.parquet")
    assert layer.table.to_numpy().tolist() == table.to_numpy().tolist()
    assert (layer.shapes.x[0], layer.crs) == (9.5, "EPSG:4326")


@pytest.mark.parametrize(
    ("content", "x", "y", "crs"),
    [
        ("Latitude;Longitude\n47,125;-9,125\n", -9.125, 47.125, "EPSG:4326"),
        ("stop_id,stop_lat,stop_lon\nA,47.5,9.5\n", 9.5, 47.5, "EPSG:4326"),
        ("Lat (S),Lon (W)\n33.5,70.5\n", -70.5, -33.5, "EPSG:4326"),
        ("lat,NS,lon,side\n33.5,S,70.5,W\n", 70.5, -33.5, "EPSG:4326"),
        ("rsu_lon,lat,lon\n9.5,47.5,7\n", 9.5, 47.5, "EPSG:4326"),
        ("WKT\nPOINT (9.12345 47.5)\n", 9.12345, 47.5, "EPSG:4326"),
        ("id,geom\n1,SRID=32632;POINT(500000 5300000)\n", 500_000, 5_300_000, "EPSG:32632"),
        ("lon,lat,geometry\n,,POINT (9.125 47.5)\n", 9.125, 47.5, None),
        ("id,x,y\nA,150,50\n", 150, 50, None),
    ],
)
def test_points_come_from_the_columns(tmp_path, content, x, y, crs):
    layer = load_layer(saved(tmp_path, content))
    assert (layer.points().x.tolist(), layer.points().y.tolist(), layer.crs) == ([x], [y], crs)


def test_long_wkt_keeps_the_crs_of_its_prj_file(tmp_path):
    line = ", ".join(f"{500_000 + k} 5300000" for k in range(100))
    path = saved(tmp_path, f'WKT,name\n"LINESTRING ({line})","The ""Ring"""\n')
    saved(tmp_path, CRS(32632).to_wkt(), "table.prj")
    layer = load_layer(path)
    assert (len(layer.shapes.x), CRS(layer.crs).to_epsg()) == (100, 32632)
    assert layer.table.to_dict("list") == {"name": ['The "Ring"']}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,lon,lat\nA,9.5,47.5\nB,,47.5\n", 'Row 2 .* no position: its field "lon"'),
        ("id,wkt\nA,POINT (1 2)\nB,POINT (1\n", "Row 2 .* no position"),
        ("id,x,y\nA,9.12345,47.12345\n", "seem to hold degrees"),
        ("id,street\nA,Ring 5\n", "columns lon and lat. This one has: id, street"),
    ],
)
def test_a_table_without_clear_positions_is_refused(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        load_layer(saved(tmp_path, content)).points()


def test_our_own_csv_files_are_read_back(tmp_path):
    area = Area(sites=toys.points([toys.A, toys.B, toys.C], site_id=["007", "=B", "7"]), range=40)
    tables = aggregate(PAPER, area)
    save_layer(tables.site_counts, tmp_path / "counts.csv")
    save_layer(tables.flows, tmp_path / "flows.csv")
    placed = place_from_table(Area(sites=tmp_path / "counts.csv"), tmp_path / "flows.csv", Goal(3))
    assert placed.output.table["site_id"].tolist() == ["007", "7", "=B"]
    assert placed.coverage_floor is not None
    save_layer(placed.output, tmp_path / "plan.csv")
    scored = evaluate(tmp_path / "plan.csv", PAPER, Area()).output.table
    assert scored[["cum_veh", "existing", "range_m"]].to_numpy().tolist() == [
        [100, 0, 40],
        [150, 0, 40],
        [165, 0, 40],
    ]
    again = plan(PAPER, area, Goal(1, existing=tmp_path / "plan.csv")).output.table
    assert again["site_id"].tolist()[:3] == ["007", "7", "=B"]


def test_a_geopackage_with_several_layers_needs_a_name(tmp_path):
    def add(name):
        frame = toys.points([toys.A], what=[name]).to_geodataframe()
        frame.to_file(tmp_path / "city.gpkg", layer=name, driver="GPKG")

    add("layer_styles")
    add("poles")
    assert load_layer(tmp_path / "city.gpkg").table["what"][0] == "poles"
    add("lamps")
    for address in ("city.gpkg", "city.gpkg|layername=masts"):
        with pytest.raises(InputError, match="these layers: lamps, poles"):
            load_layer(tmp_path / address)
    assert load_layer(tmp_path / "city.gpkg|layername=lamps").table["what"][0] == "lamps"
