import gzip
import shutil

import numpy as np
import pytest
import toys
from toy_networks import OSM, SUMO

from rsu_plugin.api import (
    Area,
    Goal,
    InputError,
    Traces,
    build_grid,
    make_sites,
    osm_roads,
    plan,
    simulate,
)
from rsu_plugin.files.vector import save_layer
from rsu_plugin.roads.loading import load_roads


def written(folder, name, text):
    (folder / name).write_bytes(gzip.compress(text.encode()) if ".gz" in name else text.encode())
    return folder / name


@pytest.mark.parametrize("name", ["town.net.xml", "TOWN.NET.XML.gz"])
def test_a_sumo_network_gives_its_edges_for_cars_from_junction_to_junction(name, tmp_path, log):
    roads = load_roads(Area(written(tmp_path, name, SUMO)), log.feedback)
    assert roads.layer.table[["edge", "speed", "lanes"]].to_numpy().tolist() == [
        ["ab", 36, 2],
        ["bc", 72, 1],
        ["ca", 36, 1],
    ]
    first = (roads.ends[roads.feature == 0] - complex(toys.EAST, toys.NORTH)).round(2)
    assert first.tolist() == [[0, 200 + 50j], [200 + 50j, 400]]
    assert "no car drives on them: 3. They are:" in log.text


def test_a_sumo_network_is_driven_in_its_directions_at_its_speeds(tmp_path):
    area, demand = Area(written(tmp_path, "t.net.xml", SUMO)), toys.lines([(400, 0), (0, 0)])
    # Round by c: 300 m at 20 m/s, and 500 m at 10.
    assert len(simulate(area, demand=demand, interval=2).output) == 65 // 2 + 1


def test_a_sumo_network_with_no_projection_keeps_the_coordinates_of_its_runs(tmp_path, log):
    text = SUMO.replace("EPSG:32633", "!")
    roads = load_roads(Area(written(tmp_path, "t.net.xml", text)), log.feedback)
    assert (roads.plane.crs, tuple(roads.extent)) == (None, (0, 0, 400, 300))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SUMO[:600], "not well-formed"),
        (SUMO.replace('x="400"', 'x="east"'), "not well-formed"),
        (SUMO.replace("200,50", "200"), "not well-formed"),
        ("<net/>", "no edges"),
    ],
)
def test_a_damaged_sumo_network_is_refused(text, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        make_sites(written(tmp_path, "t.net.xml", text))


@pytest.mark.parametrize("name", ["town.osm", "town.osm.xml.gz", "export.xml"])
def test_an_osm_file_gives_the_roads_and_junctions_of_the_osm_tool(name, tmp_path, log):
    path = written(tmp_path, name, OSM)
    made, sites = osm_roads(osm_file=path), make_sites(path).output
    assert load_roads(Area(path), log.feedback).layer.table.equals(made.output.table)
    assert (sites.shapes.x, sites.shapes.y) == pytest.approx(np.array([[12.501], [41.9]]))
    assert made.junctions.shapes.x == pytest.approx(sites.shapes.x)
    assert len(make_sites(path, keep_classes="footway").output) == 2


def test_only_the_tool_that_marks_signals_warns_that_they_are_not_known(tmp_path, log):
    path = written(
        tmp_path, "town.osm", OSM.replace('<tag k="highway" v="motorway_junction"/>', "")
    )
    make_sites(path, feedback=log.feedback)
    assert "signals" not in log.text
    osm_roads(osm_file=path, feedback=log.feedback)
    assert log.warned("traffic signals are not known")


def test_a_motorway_keeps_its_lanes_and_is_called_by_its_number(tmp_path):
    path = written(tmp_path, "town.osm", OSM)
    made = osm_roads(osm_file=path)
    assert made.output.table["lanes"].fillna(0).tolist() == [3, 0]
    assert made.junctions.table["name"].tolist() == ["A 1 / E 35 / Via Roma"]
    traces = Traces(traces=simulate(Area(path), vehicles=5).output)
    units = plan(traces, Area(path, sites=made.junctions), Goal(1)).output
    assert units.table["street"].tolist() == ["A 1 / E 35 / Via Roma"]


def test_wildaus_network_gives_the_edges_of_its_road_layer(data, log):
    def edges(name):
        roads = load_roads(Area(data / "wildau" / name), log.feedback)
        first = np.unique(roads.feature, return_index=True)[1]
        ends = np.column_stack([roads.ends[first, 0], roads.ends[np.roll(first, -1) - 1, 1]])
        return roads.layer.table[["edge", "lanes"]].to_numpy().tolist(), ends

    ours, theirs = edges("wildau.net.xml.gz"), edges("roads.gpkg")
    assert ours[0] == theirs[0]
    assert np.abs(ours[1] - theirs[1]).max() < 0.05


@pytest.mark.parametrize("packed", [True, False], ids=["zip", "folder"])
def test_of_several_shapefiles_the_one_that_is_named_is_read(packed, tmp_path):
    (source := tmp_path / "town").mkdir()
    save_layer(toys.lines([(0, 0), (90, 0)], n=[1]), source / "railways.shp")
    save_layer(toys.lines([(0, 0), (290, 0)], n=[1]), source / "roads.shp")
    source = shutil.make_archive(source, "zip", source) if packed else source
    with pytest.raises(InputError, match="has these layers: .*roads"):
        build_grid(Area(source))
    assert len(build_grid(Area(f"{source}|layername=roads", cell_size=100)).output) == 3
