"""GeoPackages as other programs leave them. Reading changes neither the file nor its folder."""

import os
import pickle
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import geopandas
import numpy as np
import pytest
from interrupted import leave_hot_journal
from reading import CLEAN, Reading, frame

from rsu_plugin.api import Feedback, InputError
from rsu_plugin.files import sqlite_file
from rsu_plugin.files.locations import Location
from rsu_plugin.files.sqlite_file import uri_of
from rsu_plugin.files.tables.binary import geopackage
from rsu_plugin.files.tables.table import Read
from rsu_plugin.files.tables.whole.clipped import lazy_layer
from rsu_plugin.files.vector import load_layer
from rsu_plugin.files.writing.atomic_write import staged


@pytest.fixture
def path(tmp_path):
    table = frame().assign(rowid=5, oid=None)
    points = geopandas.points_from_xy(table.pop("lon"), table.pop("lat"))
    path = tmp_path / "fixes #1?%.gpkg"
    layer = geopandas.GeoDataFrame(table, geometry=points, crs=4326)
    layer.to_file(tmp_path / "fixes.gpkg", driver="GPKG", SPATIAL_INDEX="NO")
    return (tmp_path / "fixes.gpkg").rename(path)


def test_a_field_named_rowid_is_only_a_field(path, monkeypatch):
    monkeypatch.setattr(geopackage, "PIECE_ROWS", 3)
    table = geopackage.open_features(path, None, np.array([1, 3, 8]))
    pieces = [pickle.loads(pickle.dumps(it.read_elsewhere)) for it in table.pieces({1: Read.WORD})]
    assert [read().values[1].tolist() for read in pieces] == [[b"007", b"7"], [b"NA"]]
    assert table.sample[1] == ["007", "7", "NA"]
    assert Reading(path).fixes == CLEAN


@pytest.mark.parametrize("key", ["fid,", "1 AS fid,", "NULL AS fid,", ""])
def test_a_view_is_read_whatever_its_key(path, key, monkeypatch):
    monkeypatch.setattr(geopackage, "PIECE_ROWS", 3)
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            f"""CREATE VIEW shown AS SELECT {key} iif(fid = 1, NULL, geom) AS geom, vehicle, time
            FROM fixes WHERE vehicle <> 'NA';
            INSERT INTO gpkg_geometry_columns VALUES ('shown', 'geom', 'POINT', 4326, 0, 0);"""
        )
    reading = Reading(None, traces=f"{path}|layername=shown")
    assert (reading.fixes, reading.crs) == (CLEAN[1:-1], "EPSG:4326")
    assert reading.skipped == {"position is missing or unreadable": 1}


LATE = "INSERT INTO fixes (geom, vehicle, time) SELECT geom, 'late', time FROM fixes WHERE fid = 1"
WITH_LATE = sorted([*CLEAN, ("late", *CLEAN[0][1:])])


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture(params=["", "-wal", "-wal -shm", "-journal"])
def copied_while_open(request, path):
    """A folder that anyone may enter, and the fixes in it."""
    with tempfile.TemporaryDirectory() as folder, closing(sqlite3.connect(path)) as database:
        if request.param == "-journal":
            leave_hot_journal(path, "DELETE FROM fixes")
        else:
            database.executescript(f"PRAGMA journal_mode = WAL; {LATE}")
        for ending in ("", *request.param.split()):
            shutil.copy(f"{path}{ending}", folder)
        yield Path(folder), WITH_LATE if "-wal" in request.param else CLEAN
        Path(folder).chmod(0o700)


def test_a_file_that_was_left_open_is_read_as_last_saved_and_stays_as_it_is(copied_while_open):
    folder, fixes = copied_while_open
    before = contents(folder)
    assert Reading(folder).fixes == fixes
    (path,) = folder.glob("*.gpkg")
    assert len(load_layer(path)) == len(fixes)
    assert len(lazy_layer(path).read(None, Feedback())) == len(fixes)
    with pytest.raises(InputError, match="also an input"), staged(path) as staging:
        staging.layer_at(Location(path, "fixes"))
    assert contents(folder) == before


def test_a_hot_journal_is_rolled_back_once_in_a_copy_that_goes_with_the_run(path, monkeypatch):
    scratch = path.with_name("scratch")
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(geopackage, "PIECE_ROWS", 3)
    leave_hot_journal(path, "DELETE FROM fixes")
    link = path.with_name("link.gpkg")
    link.symlink_to(path)
    with staged():
        assert Reading(path).fixes == CLEAN
        (copy,) = scratch.iterdir()
        assert len(load_layer(link)) == len(CLEAN)
        assert list(scratch.iterdir()) == [copy]
        with closing(sqlite3.connect(path)) as database:
            database.executescript(LATE)
        leave_hot_journal(path, "DELETE FROM fixes")
        assert Reading(path).fixes == WITH_LATE
    assert not list(scratch.iterdir())


def test_a_file_that_was_left_open_is_read_in_a_folder_that_may_not_be_written(
    copied_while_open, path
):
    folder, fixes = copied_while_open
    Reading(path)  # which imports all that is needed, while the rights are there
    for file in folder.iterdir():
        file.chmod(0o444)
    folder.chmod(0o555)
    user = os.geteuid()
    os.seteuid(user or 65534)  # root may write anywhere
    try:
        assert not os.access(folder, os.W_OK, effective_ids=True)
        assert Reading(folder).fixes == fixes
    finally:
        os.seteuid(user)


def test_rows_that_a_running_program_has_added_are_read(path):
    program = (
        "import sqlite3, sys; database = sqlite3.connect(sys.argv[1]);"
        "database.executescript(sys.argv[2]); print(flush=True); sys.stdin.read()"
    )
    script = f"PRAGMA journal_mode = WAL; {LATE}; BEGIN; DELETE FROM fixes"
    command = [sys.executable, "-I", "-c", program, path, script]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        writer.stdout.readline()
        before = contents(path.parent)
        assert Reading(path).fixes == WITH_LATE
        assert contents(path.parent) == before


def test_a_file_that_another_run_closes_just_as_it_is_opened_is_read(path, monkeypatch):
    writer, usual = sqlite3.connect(path), sqlite_file._open
    writer.executescript(f"PRAGMA journal_mode = WAL; {LATE}")
    monkeypatch.setattr(sqlite_file, "_open", lambda address: writer.close() or usual(address))
    with closing(sqlite_file.connect(path)) as database:
        assert database.execute("SELECT count(*) FROM fixes").fetchone() == (len(WITH_LATE),)


def test_a_zip_file_whose_wal_holds_rows_is_refused(path, tmp_path):
    with (
        closing(sqlite3.connect(path)) as database,
        zipfile.ZipFile(tmp_path / "a.zip", "w") as packed,
    ):
        database.executescript(f"PRAGMA journal_mode = WAL; {LATE}")
        for ending in ("", "-wal", "-shm"):
            packed.write(f"{path}{ending}", f"fixes.gpkg{ending}")
    with pytest.raises(InputError, match="Extract the zip file first"):
        Reading(tmp_path / "a.zip")


@pytest.mark.parametrize("read", [Reading, load_layer])
def test_a_zip_file_with_a_journal_is_refused_only_if_that_is_hot(path, tmp_path, read):
    with zipfile.ZipFile(tmp_path / "cold.zip", "w") as packed:
        packed.write(path, "fixes.gpkg")
        packed.writestr("fixes.gpkg-journal", bytes(512))
    assert Reading(tmp_path / "cold.zip").fixes == CLEAN
    leave_hot_journal(path, "DELETE FROM fixes")
    with zipfile.ZipFile(tmp_path / "hot.zip", "w") as packed:
        for ending in ("", "-journal"):
            packed.write(f"{path}{ending}", f"fixes.gpkg{ending}")
    with pytest.raises(InputError, match="-journal file beside it. Extract"):
        read(tmp_path / "hot.zip")


@pytest.mark.parametrize(
    ("name", "wkt1", "wkt2", "crs"),
    [
        ("Own", "undefined", "WKT 2", "WKT 2"),
        ("Own", "WKT 1", "WKT 2", "WKT 2"),
        ("Own", "WKT 1", "undefined", "WKT 1"),
        ("Own", "undefined", "undefined", None),
        ("Undefined SRS", 'LOCAL_CS["Undefined SRS"]', "undefined", None),
    ],
)
def test_a_crs_with_no_code_is_read_from_either_definition(path, name, wkt1, wkt2, crs):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("ALTER TABLE gpkg_spatial_ref_sys ADD COLUMN definition_12_063 TEXT")
        database.execute(
            "UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', srs_name = ?, definition = ?, "
            "definition_12_063 = ?",
            (name, wkt1, wkt2),
        )
    assert geopackage.open_geopackage(path, "fixes").crs == crs


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\my é.gpkg"), "file:////server/share/my%20%C3%A9.gpkg"),
        (PureWindowsPath(r"C:\data\a#1.gpkg"), "file:///C:/data/a%231.gpkg"),
        (PureWindowsPath(r"\\?\UNC\server\share\a.gpkg"), "file:////%3F/UNC/server/share/a.gpkg"),
        (PurePosixPath("/data/100%?.gpkg"), "file:///data/100%25%3F.gpkg"),
    ],
)
def test_a_path_is_never_a_host_or_an_option_to_sqlite(path, uri):
    assert uri_of(path) == uri
