from collections import namedtuple
from dataclasses import replace

import numpy as np
import pytest
import toys
from pyproj import CRS

from rsu_plugin.api import Area, Goal, InputError, LimitError, Traces, aggregate, place, plan
from rsu_plugin.base.dependencies import optional
from rsu_plugin.flows.raster_reading import read_flows

rasterio, gdal = optional("rasterio"), optional("osgeo.gdal")
Opened = namedtuple("Opened", "bands bounds crs tags")
PAPER = Traces(traces=toys.fixes(toys.PAPER))


def opened(path):
    """A raster as rasterio reads it, or GDAL where there is none."""
    if rasterio is not None:
        with rasterio.open(path) as file:
            return Opened(file.read(masked=True), file.bounds, file.crs.to_wkt(), file.tags())
    file = gdal.Open(str(path))
    west, width, _, north, _, height = file.GetGeoTransform()
    pixels = np.array(file.ReadAsArray(), ndmin=3)
    return Opened(
        np.ma.array(pixels, mask=pixels == file.GetRasterBand(1).GetNoDataValue()),
        (west, north + height * file.RasterYSize, west + width * file.RasterXSize, north),
        file.GetProjection(),
        file.GetMetadata(),
    )


def set_format(path, version):
    if rasterio is None:
        file = gdal.Open(str(path), gdal.GA_Update)
        file.SetMetadataItem("RSU_FORMAT", version)
    else:
        with rasterio.open(path, "r+") as file:
            file.update_tags(RSU_FORMAT=version)


def write(folder, traces=PAPER, area=toys.PAPER_AREA, **more):
    paths = folder / "density.tif", folder / "migration.tif"
    aggregate(traces, area, density=paths[0], migration=paths[1], **more)
    return paths


@pytest.mark.usefixtures("_backend")
def test_the_rasters_hold_the_papers_counts_and_ratios(tmp_path):
    density, migration = map(opened, write(tmp_path))
    assert density.bands[0].tolist() == [[70, 100, 95]]
    assert migration.bands[0, 0].tolist() == pytest.approx([0, 0, 0, 0.2, 0, 0.8, 0, 0, 0])
    assert migration.bands[1, 0].tolist() == pytest.approx([0, 20 / 70, 0, 0, 0, 0, 0, 80 / 95, 0])
    assert density.bounds == pytest.approx(
        (toys.EAST, toys.NORTH, toys.EAST + 300, toys.NORTH + 100)
    )
    assert migration.bounds == pytest.approx(density.bounds)
    assert CRS(density.crs) == CRS(migration.crs) == CRS(toys.UTM)
    assert density.tags["RSU_VEHICLES"] == "165"


@pytest.mark.usefixtures("_backend")
def test_every_count_comes_back_exactly(tmp_path, town):
    area = Area(roads=town.roads)
    routes = toys.routes_of(town.fixes, area).values()
    with read_flows(*write(tmp_path, Traces(traces=town.fixes), area)) as stored:
        flow = np.zeros((stored.grid.size,) * 2)
        for route in routes:
            flow[np.ix_(route, route)] += np.triu(np.ones((len(route),) * 2), 1)
        for zone, cell in enumerate(stored.cells):
            onward, arriving = stored.flows.through(zone)
            assert (onward == flow[cell, stored.cells]).all()
            assert (arriving == flow[stored.cells, cell]).all()
    density = opened(tmp_path / "density.tif").bands[0]
    assert density.count() == len(stored.grid.cells) < stored.grid.size


@pytest.mark.parametrize("strategy", [0, 1, 2])
def test_place_picks_the_cells_that_plan_picks(tmp_path, town, strategy):
    traces, area, goal = Traces(traces=town.fixes), Area(roads=town.roads), Goal(15, strategy)
    placed, planned = (
        place(*write(tmp_path, traces, area), goal, roads=town.roads),
        plan(traces, area, goal),
    )
    assert placed.output.table["cell_id"].tolist() == planned.output.table["cell_id"].tolist()
    assert placed.footprints.shapes.x == pytest.approx(planned.footprints.shapes.x)
    assert (placed.output.table["basis"][0], planned.output.table["basis"][0]) == (
        "estimated",
        "simulated",
    )
    assert placed.coverage_floor <= min(planned.coverage, placed.coverage)


def test_min_count_blanks_cells_and_pairs_and_leaves_no_floor(tmp_path, log):
    paths = write(tmp_path, min_count=75, feedback=log.feedback)
    density, migration = map(opened, paths)
    assert density.bands[0].tolist() == [[0, 100, 95]]
    assert np.flatnonzero(migration.bands).tolist() == [5, 16]
    assert "hidden by MIN_COUNT: 1." in log.text
    assert place(*paths, Goal(2)).coverage_floor is None


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ({"area": replace(toys.PAPER_AREA, cell_size=50)}, "different grids"),
        ({"traces": Traces(traces=toys.fixes(toys.PAPER[2:]))}, "different traces"),
    ],
)
def test_rasters_of_two_runs_are_refused(tmp_path, other, words):
    with pytest.raises(InputError, match=words):
        place(write(tmp_path)[0], write(tmp_path / "other", **other)[1], Goal())


def test_swapped_newer_and_damaged_rasters_are_refused(tmp_path):
    density, migration = write(tmp_path)
    with pytest.raises(InputError, match="not swapped"):
        place(migration, density, Goal())
    set_format(migration, "3")
    with pytest.raises(InputError, match="newer than this release"):
        place(density, migration, Goal())
    migration.write_text("not a raster")
    with pytest.raises(InputError, match="cannot be read"):
        place(density, migration, Goal())


def test_the_migration_limit_is_checked_before_any_trace_is_read(tmp_path):
    with pytest.raises(LimitError, match="rsu:plan"):
        write(tmp_path, Traces(tmp_path / "absent.csv"), replace(toys.PAPER_AREA, divisions=401))
