"""Folders, patterns and archives; and which CRS and id are taken."""

import zipfile

import pytest
import toys
from reading import CLEAN, Reading, frame, text

from rsu_plugin.api import Area, Goal, InputError, Traces, plan


@pytest.fixture
def days(tmp_path):
    folder = tmp_path / "traces [é]"
    (folder / "march").mkdir(parents=True)
    frame()[::2].to_csv(folder / "march" / "1.csv", index=False)
    frame()[1::2].iloc[:, ::-1].to_csv(folder / "march" / "2.csv.gz", index=False, sep=";")
    (folder / "3.csv").write_text(text().splitlines()[0])
    (folder / "4.csv").touch()
    (folder / "README").write_text("Bus positions, 2026.\nOne file a day; 4 columns, 30 s apart.\n")
    (folder / ".DS_Store").write_bytes(bytes(99))
    return folder


def test_ids_continue_across_the_files_of_a_folder_and_the_rest_is_reported(days):
    reading = Reading(days)
    assert reading.fixes == CLEAN
    assert reading.log.warnings == [
        'Skipped "3.csv": it has a header and no rows.',
        'Skipped "4.csv": it is empty.',
        'Skipped "README": it is not a table of positions.',
    ]


@pytest.mark.parametrize("pattern", ["march/*.csv*", "**/[12].*", "m*"])
def test_a_pattern(days, pattern):
    assert Reading(days / pattern).fixes == CLEAN


def test_a_zip_is_a_folder(days, tmp_path):
    with zipfile.ZipFile(tmp_path / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in days.rglob("*"):
            archive.write(path, path.relative_to(days))
    assert Reading(tmp_path / "all.zip").fixes == CLEAN


def test_a_path_that_names_nothing_is_refused(tmp_path):
    with pytest.raises(InputError, match="names no file"):
        Reading(tmp_path / "*.csv")


def one_file_a_vehicle(folder, **more):
    for depot in "ab":
        (folder / depot).mkdir()
        frame().drop(columns="vehicle").assign(**more).to_csv(folder / depot / "1.csv", index=False)
    return folder


@pytest.mark.parametrize(
    ("more", "columns"),
    [
        ({"speed": 30, "fuel": 0.5}, None),
        ({"kennung": 7}, "id=file"),
        ({"kennung": 7}, "time=time"),
    ],
)
def test_the_relative_path_is_the_id_of_a_file_a_vehicle(tmp_path, more, columns):
    assert {
        fix[0] for fix in Reading(one_file_a_vehicle(tmp_path, **more), columns=columns).fixes
    } == {"a/1.csv", "b/1.csv"}


def test_ids_written_as_floats_continue_those_written_as_integers(tmp_path):
    for name, ids in (("a.csv", [1, 2]), ("b.csv", [1.0, 2.0])):
        frame("%T")[:2].assign(vehicle=ids).to_csv(tmp_path / name, index=False)
    reading = Reading(tmp_path)
    assert {fix[0] for fix in reading.fixes} == {"1", "2"}
    assert reading.log.warned("no date")


@pytest.mark.parametrize("where", ["", "**/*.csv"])
def test_no_output_replaces_a_file_of_a_folder_or_pattern(days, where):
    with pytest.raises(InputError, match="also an input"):
        plan(
            Traces(days / where),
            Area(),
            Goal(),
            report=days / "march" / "1.csv",
        )


@pytest.mark.parametrize("name", ["kennung", "Electric_Bus", "ALT_ID"])
def test_an_unrecognised_id_column_is_asked_for(tmp_path, name):
    with pytest.raises(InputError, match="names the vehicle is not clear"):
        Reading(one_file_a_vehicle(tmp_path, **{name: 7}))


def test_an_id_column_that_columns_passes_over_is_pointed_out(days):
    assert Reading(days, columns="time=time").log.warned("add id=vehicle")


def saved(folder, table):
    table.to_csv(folder / "fixes.csv", index=False)
    return Traces(folder / "fixes.csv")


IN_DEGREES = toys.degrees(toys.PAPER).rename(columns={"lon": "x", "lat": "y"})
IN_METRES = IN_DEGREES.assign(x=[toys.EAST + row[2] for row in toys.PAPER], y=toys.NORTH + 50)


def test_degrees_are_assumed_where_they_put_the_fixes_on_the_area(tmp_path, log):
    assert (
        plan(saved(tmp_path, IN_DEGREES), toys.PAPER_AREA, Goal(), feedback=log.feedback).vehicles
        == 165
    )
    assert "WGS 84 is assumed" in log.text


def test_plain_metres_give_a_plan_where_no_area_is_georeferenced(tmp_path):
    units = plan(saved(tmp_path, IN_METRES), Area(cell_size=100), Goal(2)).output
    assert (units.crs, units.table["new_veh"].tolist()) == (None, [100, 50])


@pytest.mark.parametrize(
    ("table", "area", "words"),
    [
        (IN_DEGREES, Area(), "Set TRACE_CRS"),
        (IN_METRES, toys.PAPER_AREA, "Set TRACE_CRS"),
        (IN_METRES, Area(crs=toys.UTM), "Set TRACE_CRS"),
        (IN_METRES.rename(columns={"x": "lon", "y": "lat"}), Area(), "not possible in EPSG:4326"),
        (IN_DEGREES.rename(columns={"x": "y", "y": "x"}), toys.PAPER_AREA, "probably swapped"),
        (IN_DEGREES.assign(lon=30.3, lat=-97.7), Area(), "probably swapped"),
        (IN_DEGREES.assign(lon=41.8, lat=-87.6), Area(), "probably swapped"),
        (IN_DEGREES.assign(lon=0, lat=0), Area(), r"None of the 265 rows.*\(0, 0\)"),
        (IN_DEGREES.assign(time="soon"), toys.PAPER_AREA, 'For example "soon". Set TIME_FORMAT'),
    ],
    ids=range(9),
)
def test_anything_else_names_its_cause(tmp_path, table, area, words):
    with pytest.raises(InputError, match=words):
        plan(saved(tmp_path, table), area, Goal())


def test_degrees_are_not_taken_for_the_metres_of_trace_crs(tmp_path):
    with pytest.raises(InputError, match="TRACE_CRS is projected"):
        Reading(saved(tmp_path, toys.degrees(toys.PAPER)).trace_files, trace_crs=toys.UTM)


@pytest.mark.parametrize(
    "area", [toys.PAPER_AREA, Area(cell_size=100)], ids=["roads", "traces alone"]
)
def test_a_dirty_newest_first_file_gives_the_clean_plan(tmp_path, log, area):
    clean = toys.degrees(toys.PAPER)
    dirty = clean.reindex([*clean.index, 0, 2, 4, 6, 8]).reset_index(drop=True)
    dirty.loc[265:268, "time"] = "2026-03-02T06:00:10Z"
    dirty.loc[265:268, ["lon", "lat"]] = [[0, 0], [12.5, 96], [13.7, 41.9], [float("nan")] * 2]
    expected = plan(saved(tmp_path, clean), area, Goal(2)).output.table
    assert plan(
        saved(tmp_path, dirty[::-1]), area, Goal(2), feedback=log.feedback
    ).output.table.equals(expected)
    assert "Rows read: 270; used: 265; skipped: 5." in log.infos
    assert log.text.count("Skipped 1: ") == 5
