"""Sites and flows in table files, as paths and as layers."""

import gzip

import pytest
import toys
from in_qgis import RunError

SITES = "site_id,lon,lat,vehicles\n007,9.01,47.5,6000\n008,9.02,47.5,5900\n009,9.03,47.5,4000\n"
FLOWS = "from_id;to_id;vehicles\n007;008;5.100\n008;007;750\n"


@pytest.fixture
def files(tmp_path):
    (tmp_path / "sites.csv").write_text(SITES)
    (tmp_path / "flows.csv").write_text(FLOWS)
    return tmp_path


def placed(qgis, sites, flows):
    output = qgis.run("rsu:placefromtable", SITES=sites, FLOWS=flows, UNITS=2)["OUTPUT"]
    return qgis.column(output, "site_id")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("utf16.csv", FLOWS.replace(";", "\t").encode("utf-16")),
        ("titled.csv", f"Flows in March\n\n{FLOWS}".encode()),
        ("flows.dat", FLOWS.encode()),
        ("packed.csv.gz", gzip.compress(FLOWS.encode())),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_paths_go_through_our_own_reader(qgis, files, name, content):
    (files / name).write_bytes(content)
    assert placed(qgis, files / "sites.csv", files / name) == ["007", "009"]


def test_a_file_that_qgis_cannot_open_is_not_overwritten(qgis, files):
    (files / "flows.dat").write_text(FLOWS)
    (files / "link.csv").symlink_to(files / "flows.dat")
    with pytest.raises(RunError, match="input"):
        qgis.run(
            "rsu:placefromtable",
            SITES=files / "sites.csv",
            FLOWS=files / "flows.dat",
            OUTPUT=files / "link.csv",
        )
    assert (files / "flows.dat").read_text() == FLOWS


def test_text_layers_keep_their_zeros_and_thousands(qgis, files):
    points = "type=csv&xField=lon&yField=lat&crs=EPSG:4326&detectTypes=yes"
    sites = qgis.add(f"{(files / 'sites.csv').as_uri()}?{points}", "delimitedtext")
    table = "type=csv&delimiter=;&geomType=none&detectTypes=yes"
    flows = qgis.add(f"{(files / 'flows.csv').as_uri()}?{table}", "delimitedtext")
    assert placed(qgis, sites, flows) == ["007", "009"]
    assert "read as 5100" in qgis.log
    sites.setSubsetString("vehicles > 5000")
    assert placed(qgis, sites, flows) == ["007", "008"]


def test_a_filter_on_a_table_without_points_is_obeyed(qgis, files):
    sites = qgis.add(files / "sites.csv")
    sites.setSubsetString("site_id <> '009'")
    assert placed(qgis, sites, qgis.add(files / "flows.csv")) == ["007", "008"]


def test_a_plan_in_a_csv_is_scored_by_its_own_range(qgis, tmp_path):
    traces = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg")
    sites = qgis.saved(toys.points([toys.A, toys.C], range_m=[900, 900]), tmp_path / "sites.gpkg")
    plan = tmp_path / "plan.csv"
    qgis.run("rsu:plan", TRACES=traces, SITES=sites, RANGE=40, UNITS=2, OUTPUT=plan)
    scored = qgis.run("rsu:evaluate", TRACES=traces, RSUS=plan)
    assert scored["COVERAGE"] == pytest.approx(100 * 150 / 165)


def test_the_path_of_a_geopackage_with_several_layers_is_refused(qgis, files):
    for name in ("poles", "lamps"):
        frame = toys.points([toys.A], site_id=[name], vehicles=[5]).to_geodataframe()
        frame.to_file(files / "city.gpkg", layer=name, driver="GPKG")
    (files / "none.csv").write_text("from,to,flow\n")
    with pytest.raises(RunError, match="these layers: lamps, poles"):
        placed(qgis, files / "city.gpkg", files / "none.csv")
    assert placed(qgis, files / "city.gpkg|layername=lamps", files / "none.csv") == ["lamps"]


def test_positions_are_found_and_checked_in_any_layer(qgis, tmp_path):
    traces = qgis.saved(toys.fixes(toys.PAPER), tmp_path / "fixes.gpkg")
    shapes, path = toys.points([toys.A, toys.B, toys.C], "EPSG:4326").shapes, tmp_path / "s.csv"

    def layers(header, row, y):
        rows = [row.format(*values) for values in zip("ABC", shapes.x, y)]
        path.write_text("\n".join([header, *rows, ""]))
        table = qgis.add(f"{path.as_uri()}?type=csv&geomType=none", "delimitedtext")
        return path, table, qgis.in_memory(table)

    for header, row in (
        ("name,place", '{},"{{""type"": ""Point"", ""coordinates"": [{}, {}]}}"'),
        ("name,lon,lat,wkt", "{},,,POINT ({} {})"),
        ("name,lon,lat", "{},{},{}"),
    ):
        for sites in layers(header, row, shapes.y):
            assert qgis.run("rsu:plan", TRACES=traces, SITES=sites, RANGE=40)["COVERAGE"] == 100
        for sites in layers(header, row, shapes.y * [1, 1, 10]):
            with pytest.raises(RunError, match=r"row 3 \(C\)"):
                qgis.run("rsu:plan", TRACES=traces, SITES=sites)
