import os
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pyproj
import pytest
import toys
from interrupted import leave_hot_journal

from rsu_plugin import api
from rsu_plugin.files.locations import Location
from rsu_plugin.files.tables.binary.geopackage import open_shapes
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.files.writing.atomic_write import staged
from rsu_plugin.geo.layer import Layer


def write(*outputs):
    """Pairs of a layer and where it goes, in one run."""
    with staged() as staging:
        asides = [staging.layer_at(Location.of(address)) for _, address in outputs]
        for (layer, _), output in zip(outputs, asides):
            save_layer(layer, str(output.aside))
    return asides


def query(path, statement):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(statement).fetchall()


def numbered(count, crs=toys.UTM):
    return replace(toys.points([toys.A] * count, n=range(count)), crs=crs)


@pytest.fixture
def city(tmp_path):
    path = tmp_path / "city.gpkg"
    write((numbered(1), f"{path}|layername=signals"), (numbered(2), f"{path}|layername=it's"))
    return path


def test_a_geopackage_keeps_its_other_layers_and_says_which_is_new(city):
    for count in (3, 4):
        (output,) = write((numbered(count), city))
    assert (output.address, "other layers" in output.remark) == (f"{city}|layername=city", True)
    lengths = [len(load_layer(f"{city}|layername={it}")) for it in ("signals", "it's", "city")]
    assert lengths == [1, 2, 4]
    assert query(city, "SELECT count(*) FROM rtree_city_geom") == [(4,)]
    assert query(city, "PRAGMA integrity_check") == [("ok",)]
    assert query(city, "PRAGMA foreign_key_check") == []
    assert os.listdir(city.parent) == ["city.gpkg"]  # noqa: PTH208


def test_layers_with_crs_of_their_own_keep_them_in_one_geopackage(tmp_path):
    systems = [f"+proj=tmerc +lon_0={degrees}.5 +ellps=WGS84" for degrees in (11, 12)]
    for name, crs in enumerate(systems):
        write((numbered(1, crs), f"{tmp_path}/a.gpkg|layername=t{name}"))
    for name, degrees in enumerate(("11.5", "12.5")):
        layer = load_layer(f"{tmp_path}/a.gpkg|layername=t{name}")
        assert (degrees in layer.crs, layer.shapes.x.tolist()) == (True, [toys.EAST + 150])
    ((blob,),), ((number,),) = (
        query(tmp_path / "a.gpkg", it)
        for it in (
            "SELECT geom FROM t1",
            "SELECT srs_id FROM gpkg_contents WHERE table_name = 't1'",
        )
    )
    assert int.from_bytes(blob[4:8], "little") == number


@pytest.mark.parametrize("in_wkt2", [(True, False), (False, True), (True, True)])
def test_a_crs_that_stands_only_in_wkt2_survives_beside_others(tmp_path, in_wkt2):
    for number, only_wkt2 in enumerate(in_wkt2):
        with staged() as staging:
            aside = staging.layer_at(Location(tmp_path / "a.gpkg", f"t{number}")).aside
            save_layer(numbered(1, f"+proj=tmerc +lon_0=1{number}.5 +ellps=WGS84"), str(aside))
            if only_wkt2:
                move_crs_to_wkt2(aside.path)
    for number in range(2):
        assert f"1{number}.5" in open_shapes(tmp_path / "a.gpkg", f"t{number}", list)[0]
        assert f"1{number}.5" in load_layer(f"{tmp_path}/a.gpkg|layername=t{number}").crs


def move_crs_to_wkt2(path):
    """Rebuild the table as GDAL makes it, where the new column has no default."""
    with closing(sqlite3.connect(path)) as database:
        database.create_function("wkt2", 1, lambda wkt: pyproj.CRS(wkt).to_wkt())
        database.executescript(
            """CREATE TEMP TABLE earlier AS SELECT * FROM gpkg_spatial_ref_sys;
            DROP TABLE gpkg_spatial_ref_sys;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name, srs_id INTEGER PRIMARY KEY, organization,
                organization_coordsys_id, definition, description, definition_12_063 TEXT NOT NULL);
            INSERT INTO gpkg_spatial_ref_sys SELECT *, 'undefined' FROM earlier;
            UPDATE gpkg_spatial_ref_sys SET definition_12_063 = wkt2(definition),
                definition = 'undefined' WHERE srs_id > 99999;"""
        )


@pytest.mark.parametrize("others", [[], ["signals"]])
@pytest.mark.parametrize("side_file", ["-journal", "-wal"])
def test_an_output_that_a_killed_program_left_keeps_what_was_saved(tmp_path, others, side_file):
    path, left = tmp_path / "open" / "a.gpkg", tmp_path / "left" / "a.gpkg"
    write(*((numbered(2), f"{path}|layername={name}") for name in ("a", *others)))
    with closing(sqlite3.connect(path)) as database:
        if side_file == "-wal":
            database.executescript("PRAGMA journal_mode = WAL; DELETE FROM a WHERE fid = 1")
        else:
            leave_hot_journal(path, "DELETE FROM gpkg_contents")
        shutil.copytree(path.parent, left.parent, ignore=shutil.ignore_patterns("*-shm"))
    write((numbered(5), left))
    assert [file.name for file in left.parent.iterdir()] == ["a.gpkg"]
    lengths = [len(load_layer(f"{left}|layername={name}")) for name in ("a", *others)]
    assert lengths == [5] + [2] * len(others)
    assert query(left, "PRAGMA integrity_check") == [("ok",)]


def test_the_journal_of_a_deleted_geopackage_does_not_damage_the_new_one(city):
    leave_hot_journal(city, "DELETE FROM signals")
    city.unlink()
    write((numbered(5), city))
    assert query(city, "SELECT table_name FROM gpkg_contents") == [("city",)]


def test_a_failure_while_committing_undoes_the_tables_and_the_files(city, monkeypatch):
    first, last = city.with_name("a.csv"), city.with_name("z.csv")
    for path in (first, last):
        path.write_text("earlier")
    move = Path.replace

    def fail_at_the_last(source, target):
        if target == last:
            raise OSError("no way")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", fail_at_the_last)
    with pytest.raises(api.OutputError, match='"z.csv": no way'):
        write(*((numbered(5), it) for it in (first, f"{city}|layername=signals", last)))
    assert [first.read_text(), last.read_text()] == ["earlier"] * 2
    assert len(load_layer(f"{city}|layername=signals")) == 1


def test_a_file_that_windows_holds_open_is_found_before_the_work(city, monkeypatch):
    def in_use(*_):
        raise PermissionError(32, "used by another process")

    alone = city.with_name("alone.gpkg")
    write((numbered(1), city.with_name("a.shp")), (numbered(1), alone))
    for method in ("rename", "replace"):
        monkeypatch.setattr(Path, method, in_use)
    with pytest.raises(api.OutputError, match="is open"), staged() as staging:
        staging.layer_at(Location(city.with_name("a.shp")))
    write((numbered(7), alone))  # a GeoPackage takes the table while it is open
    assert len(load_layer(alone)) == 7


def test_the_folder_aside_has_the_usual_rights_and_is_tried_once(tmp_path, monkeypatch):
    (tmp_path / "usual").mkdir()
    with staged() as staging:
        aside = staging.path_for(tmp_path / "a.tif")
        assert aside.parent.stat().st_mode == (tmp_path / "usual").stat().st_mode
    tries = []

    def refuse(path, *_):
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", lambda path, **_: path == tmp_path or refuse(path))
    with pytest.raises(api.OutputError, match="Access is denied"), staged() as staging:
        staging.path_for(tmp_path / "a.tif")
    assert len(tries) == 1


def test_an_ending_in_capitals_gives_that_file_and_no_stale_one(tmp_path):
    write((numbered(1), tmp_path / "a.shp"))
    write((numbered(2), tmp_path / "a.SHP"))
    assert len(load_layer(tmp_path / "a.SHP")) == 2


@pytest.mark.parametrize("has_geometry", [True, False])
def test_a_layer_with_no_rows_keeps_its_fields(tmp_path, has_geometry):
    table = pd.DataFrame({"unit": [1], "km": [0.5], "site": ["a"], "at": pd.to_datetime([0])})
    shapes = numbered(0).shapes if has_geometry else None
    save_layer(Layer("", table.iloc[:0], shapes, toys.UTM), tmp_path / "t.gpkg")
    assert query(tmp_path / "t.gpkg", "SELECT count(*) FROM t") == [(0,)]
    fields = query(tmp_path / "t.gpkg", "SELECT name, type FROM pragma_table_info('t')")
    assert fields[-4:] == [
        ("unit", "INTEGER"),
        ("km", "REAL"),
        ("site", "TEXT"),
        ("at", "DATETIME"),
    ]


@pytest.mark.parametrize("many", [2, 100])
def test_times_in_a_geopackage_are_utc_with_three_decimals(tmp_path, monkeypatch, many):
    monkeypatch.setattr("rsu_plugin.files.writing.vector_bulk.MANY_ROWS", many)
    clock = pd.Series(pd.to_datetime(["2026-03-02 08:00:00.5", "2026-03-02 09:00:00.0", None]))
    table = pd.DataFrame({"zoned": clock.dt.tz_localize("Europe/Rome"), "plain": clock})
    save_layer(Layer("", table, numbered(3).shapes, toys.UTM), tmp_path / "t.gpkg")
    assert query(tmp_path / "t.gpkg", "SELECT zoned, plain FROM t") == [
        ("2026-03-02T07:00:00.500Z", "2026-03-02T08:00:00.500"),
        ("2026-03-02T08:00:00.000Z", "2026-03-02T09:00:00.000"),
        (None, None),
    ]
