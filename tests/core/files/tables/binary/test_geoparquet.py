"""Parquet as Spark, Dask and GeoArrow writers leave it."""

import json

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from reading import CLEAN, Reading, frame

from rsu_plugin.api import InputError
from rsu_plugin.files.archives import File
from rsu_plugin.files.tables.binary.parquet import open_parquet
from rsu_plugin.geo.shapes import Kind


def test_the_files_beside_a_tables_parts_are_not_traces(tmp_path):
    table, layouts = pa.Table.from_pandas(frame()), []
    for at, part in enumerate((table[:3], table[3:])):
        pq.write_table(part, tmp_path / f"part.{at}.parquet", metadata_collector=layouts)
        layouts[-1].set_file_path(f"part.{at}.parquet")
    pq.write_metadata(table.schema, tmp_path / "_metadata", layouts)
    pq.write_metadata(table.schema, tmp_path / "_common_metadata")
    (tmp_path / "_SUCCESS").touch()
    reading = Reading(tmp_path)
    assert (reading.fixes, reading.log.warnings) == (CLEAN, [])
    with pytest.raises(InputError, match="only describes other Parquet files"):
        Reading(tmp_path / "_metadata")


def write(path, encoding, geometries, axes="xy", interleaved=False):
    """Each vertex is a number, from which its axes are made."""

    def nested(value):
        if not isinstance(value, int):
            return value and [nested(it) for it in value]
        vertex = {axis: float(value + 100 * "xyzm".index(axis)) for axis in axes}
        return list(vertex.values()) if interleaved else vertex

    kind = pa.struct([(axis, pa.float64()) for axis in axes])
    kind = pa.list_(pa.field(axes, pa.float64()), len(axes)) if interleaved else kind
    for _ in range({"point": 0, "multilinestring": 2, "polygon": 2}.get(encoding, 1)):
        kind = pa.list_(kind)
    table = pa.table({"trip": range(len(geometries)), "shape": pa.array(nested(geometries), kind)})
    geo = {"primary_column": "shape", "columns": {"shape": {"encoding": encoding}}}
    pq.write_table(table.replace_schema_metadata({"geo": json.dumps(geo)}), path)
    return File(path, path.name, path.stat().st_size)


@pytest.mark.parametrize(
    ("axes", "interleaved"), [("xy", False), ("xym", False), ("xyz", True), ("xyzm", True)]
)
@pytest.mark.parametrize(
    ("encoding", "geometries", "kind", "features", "parts"),
    [
        ("point", [1, 2, 3, 4], Kind.POINT, [0, 1, 2, 3], [0, 1, 2, 3]),
        ("multipoint", [[1, 2], None, [3, 4]], Kind.POINT, [0, 0, 2, 2], [0, 1, 2, 3]),
        ("linestring", [[1, 2], None, [], [3, 4]], Kind.LINE, [0, 0, 3, 3], [0, 0, 3, 3]),
        ("multilinestring", [None, [[1, 2], [3, 4]]], Kind.LINE, [1, 1, 1, 1], [0, 0, 1, 1]),
        ("polygon", [[[1, 2, 3, 4]]], Kind.POLYGON, [0, 0, 0, 0], [0, 0, 0, 0]),
    ],
)
def test_geoarrow_geometries(
    tmp_path, axes, interleaved, encoding, geometries, kind, features, parts
):
    shapes = open_parquet(
        write(tmp_path / "a.parquet", encoding, geometries, axes, interleaved)
    ).shapes
    assert (shapes.kind, shapes.feature.tolist(), shapes.part.tolist()) == (kind, features, parts)
    assert (shapes.x.tolist(), shapes.y.tolist()) == ([1, 2, 3, 4], [101, 102, 103, 104])
    assert shapes.m.tolist() == [301, 302, 303, 304] if "m" in axes else shapes.m is None


@pytest.mark.parametrize(
    ("encoding", "geometries"), [("point", [1, None, 2]), ("linestring", [[1, 2], None])]
)
def test_geoarrow_rows_without_geometry_are_counted(tmp_path, encoding, geometries):
    write(tmp_path / "a.parquet", encoding, geometries)
    reading = Reading(tmp_path / "a.parquet", columns="time=none")
    assert [fix[2:] for fix in reading.fixes] == [(1, 101), (2, 102)]
    assert reading.skipped == {"position is missing or unreadable": 1}
