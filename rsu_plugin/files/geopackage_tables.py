"""Lists the tables of a GeoPackage, and adds or replaces tables in a single transaction.

GDAL drops the old table before it writes the new one, so a failure would lose both.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from .locations import Location
from .sqlite_file import TIMEOUT, connect, quoted

_SYSTEM_TABLE = re.compile("gpkg_|rtree_|sqlite_", re.IGNORECASE)
#: The columns that the extension `gpkg_crs_wkt` adds, for a CRS that WKT 1 cannot describe.
_CRS_COLUMNS = {"definition_12_063": "TEXT NOT NULL DEFAULT 'undefined'", "epoch": "DOUBLE"}


def tables_of(path: Path) -> dict[str, str]:
    """Return the SQL that made each of the user's tables, or nothing if it is no GeoPackage."""
    if not path.is_file():
        return {}
    try:
        with closing(connect(path)) as database:
            tables = _objects(database, "main", "table", "view")
    except sqlite3.DatabaseError as error:
        if "not a database" not in str(error):
            raise
        return {}
    if "gpkg_contents" not in tables:
        return {}
    return {name: sql for name, sql in tables.items() if not _SYSTEM_TABLE.match(name)}


def tables_read_by(layer: Location) -> set[str]:
    """Return the layer's table, and those that its filter and views name, in lower case.

    If no table is named, any table of the file may be read.
    """
    tables = {name.lower(): sql for name, sql in tables_of(layer.path).items()}
    read = [layer.table.lower()] if layer.table else list(tables)
    for name in read:  # the list grows during the loop
        queries = [
            sql for sql in (layer.subset, tables.get(name, "")) if re.search(r"(?i)\bselect\b", sql)
        ]
        read += [
            other
            for other in tables
            if other not in read
            and any(re.search(rf"(?i)(?<!\w){re.escape(other)}(?!\w)", sql) for sql in queries)
        ]
    return set(read)


@contextmanager
def adding_tables(target: Path, sources: Sequence[Path]) -> Iterator[None]:
    """Copy each source's only table into the target, replacing any of the same name."""
    # The change is committed only if the block raises no error.
    with closing(sqlite3.connect(target, timeout=TIMEOUT, isolation_level=None)) as database:
        database.execute("PRAGMA secure_delete = ON")  # or the old rows stay readable in the file
        for number, source in enumerate(sources):
            database.execute(f"ATTACH ? AS new{number}", (str(source),))
        database.execute("BEGIN EXCLUSIVE")
        for number in range(len(sources)):
            _Copy(database, f"new{number}").run()
        yield
        database.execute("COMMIT")


def _objects(database: sqlite3.Connection, schema: str, *kinds: str) -> dict[str, str]:
    rows = database.execute(f"SELECT type, name, sql FROM {schema}.sqlite_master")  # noqa: S608 # nosec B608
    return {name: sql for kind, name, sql in rows if kind in kinds and sql}


class _Copy:
    """The copying of one table from an attached file into the main one."""

    def __init__(self, database: sqlite3.Connection, new: str) -> None:
        self._database, self._new = database, new
        #: The geometry column and its CRS's new number, if it needs one.
        self._renumbered: tuple[str, int] | None = None
        (self._table,) = self._sql("SELECT table_name FROM {new}.gpkg_contents").fetchone()

    def run(self) -> None:
        self._drop_old_table()
        self._match_crs_columns()
        self._renumber_crs()
        self._renumber_metadata()
        self._sql(
            "UPDATE {new}.gpkg_contents SET identifier = NULL "
            "WHERE identifier IN (SELECT identifier FROM main.gpkg_contents)"
        )
        for name, sql in _objects(self._database, self._new, "table").items():
            # A spatial index makes and fills its own three tables.
            if not re.fullmatch("sqlite_.*|rtree_.*_(node|parent|rowid)", name):
                self._create(name, sql)
                self._copy_rows(name)
        # Last, since the triggers call functions that only GDAL has.
        for name, sql in _objects(self._database, self._new, "index", "trigger").items():
            self._create(name, sql)

    def _sql(self, statement: str, *values: object, **names: str) -> sqlite3.Cursor:
        spelt = {key: quoted(name) for key, name in names.items()}
        return self._database.execute(statement.format(new=self._new, **spelt), values)

    def _columns(self, schema: str, table: str) -> list[str]:
        rows = self._sql("SELECT name FROM pragma_table_info(?, ?)", table, schema)
        return [name for (name,) in rows]

    def _drop_old_table(self) -> None:
        tables = _objects(self._database, "main", "table")
        kinds = "SELECT data_type FROM main.gpkg_contents WHERE table_name = ? COLLATE NOCASE"
        if {*self._sql(kinds, self._table)} - {("features",), ("attributes",), ("aspatial",)}:
            raise sqlite3.IntegrityError(f"{self._table} is a raster")
        if "gpkg_geometry_columns" in tables:
            indexes = (
                "SELECT 'rtree_' || table_name || '_' || column_name "
                "FROM main.gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"
            )
            for (index,) in self._sql(indexes, self._table).fetchall():
                self._sql("DROP TABLE IF EXISTS main.{index}", index=index)
        is_view = self._table.lower() in map(str.lower, _objects(self._database, "main", "view"))
        self._sql(f"DROP {'VIEW' if is_view else 'TABLE'} IF EXISTS main.{{old}}", old=self._table)
        for name in tables:
            if name.startswith("gpkg_") and "table_name" in self._columns("main", name):
                delete = "DELETE FROM main.{name} WHERE table_name = ? COLLATE NOCASE"
                self._sql(delete, self._table, name=name)

    def _match_crs_columns(self) -> None:
        """Give each file the columns that the other has, or the CRS would be lost on the way."""
        table = "gpkg_spatial_ref_sys"
        columns = {schema: self._columns(schema, table) for schema in ("main", self._new)}
        for column, kind in _CRS_COLUMNS.items():
            lacking = [schema for schema, names in columns.items() if column not in names]
            if len(lacking) == 1:
                self._sql(f"ALTER TABLE {lacking[0]}.{table} ADD COLUMN {column} {kind}")

    def _renumber_crs(self) -> None:
        """Give the table's CRS a free number, if the main file uses its number for another."""
        present = _CRS_COLUMNS.keys() & self._columns("main", "gpkg_spatial_ref_sys")
        differs = " OR ".join(f"a.{name} IS NOT b.{name}" for name in ("definition", *present))
        taken = self._sql(
            "SELECT srs_id, column_name FROM {new}.gpkg_geometry_columns "  # noqa: S608 # nosec B608
            "JOIN {new}.gpkg_spatial_ref_sys AS a USING (srs_id) "
            "JOIN main.gpkg_spatial_ref_sys AS b USING (srs_id) "
            f"WHERE srs_id > 0 AND ({differs}) AND NOT (upper(a.organization) = "
            "'EPSG' AND upper(b.organization) = 'EPSG' AND "
            "a.organization_coordsys_id = b.organization_coordsys_id)"
        ).fetchone()
        if taken is None:
            return
        old, column = taken
        highest = "SELECT max(max(srs_id), 99999) + 1 FROM main.gpkg_spatial_ref_sys"
        (free,) = self._sql(highest).fetchone()
        for name in ("gpkg_spatial_ref_sys", "gpkg_contents", "gpkg_geometry_columns"):
            self._sql("UPDATE {new}.{name} SET srs_id = ? WHERE srs_id = ?", free, old, name=name)
        self._renumbered = column, free

    def _renumber_metadata(self) -> None:
        if all(self._columns(schema, "gpkg_metadata") for schema in ("main", self._new)):
            (last,) = self._sql("SELECT ifnull(max(id), 0) FROM main.gpkg_metadata").fetchone()
            self._sql("UPDATE {new}.gpkg_metadata SET id = -id")  # so that no two ids collide
            self._sql("UPDATE {new}.gpkg_metadata SET id = ? - id", last)
            self._sql("UPDATE {new}.gpkg_metadata_reference SET md_file_id = md_file_id + ?", last)

    def _create(self, name: str, sql: str) -> None:
        if not self._sql("SELECT 1 FROM main.sqlite_master WHERE name = ?", name).fetchone():
            self._database.execute(sql)

    def _copy_rows(self, table: str) -> None:
        present = self._columns("main", table)
        names = [name for name in self._columns(self._new, table) if name in present]
        values = {name: quoted(name) for name in names}
        if table == self._table and self._renumbered:
            column, number = quoted(self._renumbered[0]), struct.pack("<i", self._renumbered[1])
            values[self._renumbered[0]] = (
                f"CAST(substr({column}, 1, 4) || x'{number.hex()}' || substr({column}, 9) AS BLOB)"
            )
        into = f"main.{quoted(table)} ({', '.join(map(quoted, names))})"
        rows = f"{', '.join(values.values())} FROM {self._new}.{quoted(table)}"
        self._database.execute(f"INSERT OR IGNORE INTO {into} SELECT {rows}")  # nosec B608
