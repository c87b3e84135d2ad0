"""Site sheets as a PDF, and what QGIS adds to an export."""

import re
import shutil
import subprocess
import unicodedata
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import toys
from in_qgis import RunError
from osgeo import gdal
from qgis.core import QgsProcessingFeedback
from toys import A, C

from rsu_plugin.base.osm_credit import OSM_NOTE
from rsu_plugin.files.vector import save_layer

FIRST = Path(__file__).parents[1] / "released" / "first-plans"
RUDE = "[% 6*7 %] <b>x</b> $CURRENT_DATE"


def pages_of(path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
    text = unicodedata.normalize("NFKC", text)  # which takes ligatures apart
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_each_unit_has_a_page_on_which_its_words_stay_text(qgis, tmp_path):
    units = replace(toys.points([A, C], street=[RUDE, "Ash"], owner=[RUDE] * 2), note="Simulated")
    save_layer(units, tmp_path / "units.gpkg")
    save_layer(replace(toys.PAPER_AREA.roads, note=OSM_NOTE), tmp_path / "roads.gpkg")
    given = {"RSUS": tmp_path / "units.gpkg", "TITLE": f"T {RUDE}", "OUTPUT": tmp_path / "a.pdf"}
    qgis.run("rsu:sitesheets", **given, ROADS=tmp_path / "roads.gpkg")
    overview, first, second = pages_of(tmp_path / "a.pdf")
    assert overview.startswith(f"T {RUDE} Units: 2. The traffic is simulated, and")
    assert first.startswith(f"T {RUDE} Unit 1 {RUDE}")
    assert f"owner {RUDE}" in second
    assert all("OpenStreetMap contributors" in it for it in (overview, first, second))
    qgis.run("rsu:sitesheets", **given)
    assert "OpenStreetMap" not in pages_of(tmp_path / "a.pdf")[0]


def test_the_credit_is_found_beside_a_shapefile(qgis, tmp_path):
    from rsu_planner.processing.desktop.styling import describe

    roads = qgis.saved(toys.lines([A, C], n=[1]), tmp_path / "roads.shp")
    describe(roads, replace(toys.points([]), note=OSM_NOTE))
    roads.saveDefaultMetadata()
    qgis.project.clear()
    given = {"RSUS": FIRST / "sites.geojson", "ROADS": tmp_path / "roads.shp"}
    qgis.run("rsu:sitesheets", **given, OUTPUT=tmp_path / "a.pdf")
    assert "OpenStreetMap" in pages_of(tmp_path / "a.pdf")[0]


def test_the_disc_and_the_scale_bar_are_true_to_scale_on_paper(qgis, tmp_path):
    units = qgis.saved(toys.points([A], range_m=[300]), tmp_path / "units.gpkg")
    qgis.run("rsu:sitesheets", RSUS=units, OUTPUT=tmp_path / "a.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) == 2
    page = gdal.OpenEx(f"PDF:2:{tmp_path / 'a.pdf'}", gdal.OF_RASTER, open_options=["DPI=101.6"])
    red, _, blue = page.ReadAsArray()[:3].astype(int)  # four pixels a millimetre

    def millimetres(marked, top, bottom):
        return np.ptp(np.flatnonzero(marked[4 * top : 4 * bottom, :780].any(axis=0))) / 4

    # At 1:5,000, the disc's 600 m and the bar's 100 m.
    assert millimetres(blue - red > 25, 109, 111) == pytest.approx(120, abs=1)
    assert millimetres((blue < 60)[:, :300], 181, 183) == pytest.approx(20, abs=1)
    assert (blue[4 * 47 : 4 * 52, 4 * 186 : 4 * 192] < 80).sum() > 50, "the north arrow"


def test_cancelling_between_pages_leaves_the_earlier_file(qgis, tmp_path):
    (tmp_path / "a.pdf").write_text("earlier")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(RunError, match="Cancelled"):
        qgis.run(
            "rsu:sitesheets", feedback, RSUS=FIRST / "cells.geojson", OUTPUT=tmp_path / "a.pdf"
        )
    assert {it.name: it.read_text() for it in tmp_path.iterdir()} == {"a.pdf": "earlier"}


def test_a_temporary_export_ends_as_its_format_does(qgis):
    given = {"RSUS": FIRST / "cells.geojson", "OUTPUT": "TEMPORARY_OUTPUT"}
    for chosen, ending in ((None, "kml"), (1, "gpx")):
        path = Path(qgis.run("rsu:export", **given, FORMAT=chosen)["OUTPUT"])
        assert (path.suffix, f"<{ending} " in path.read_text()) == (f".{ending}", True)


def test_qts_times_are_exported_as_iso_8601(qgis, tmp_path):
    from qgis.PyQt.QtCore import QDate

    units = qgis.from_wkt("Point?crs=EPSG:4326&field=built:date", ("POINT(1 2)", QDate(2026, 3, 4)))
    qgis.run("rsu:export", RSUS=units, OUTPUT=tmp_path / "a.kml")
    assert '"built">2026-03-04<' in (tmp_path / "a.kml").read_text()
