"""What a crew reads off the printed site sheets: coordinates, north and distances."""

import cmath
import math
import re
import subprocess

import numpy as np
import pytest
from scipy import ndimage

#: Pixels in a millimetre.
FINE = 10
#: The page, and the left, top, right and bottom of a map in millimetres. The overview has this
#: height for one unit.
OVERVIEW, MAP, CLOSE_UP = (1, 15, 40, 195, 248.2), (2, 15, 40, 195, 180), (2, 123, 191, 195, 263)


def cut(program, pdf, page, left, top, right, bottom):
    """Return what one of Poppler's programs prints for a part of a page."""
    box = zip("xyWH", (left, top, right - left, bottom - top))
    options = [word for flag, mm in box for word in (f"-{flag}", str(round(mm * FINE)))]
    options += ["-f", str(page), "-l", str(page), "-r", str(25.4 * FINE)]
    return subprocess.check_output([*program, *options, pdf, *["-"] * (program[0] == "pdftotext")])


def words(pdf, *box):
    return " ".join(cut(["pdftotext", "-layout"], pdf, *box).decode().split())


def greys(pdf, *box):
    """Return the pixels in rows from the top, from 0 for black to 255 for white."""
    _, size, _, pixels = cut(["pdftoppm", "-gray"], pdf, *box).split(b"\n", 3)
    return np.frombuffer(pixels, np.uint8).reshape(-1, int(size.split()[0])).astype(int)


def width_of(marked):
    return np.ptp(np.flatnonzero(marked.any(axis=0))) + 1


@pytest.fixture
def printed(qgis, tmp_path):
    """Print units, which may have a range, and perhaps a building."""

    def run(crs, *places, reach=None, building=None):
        points = [(f"POINT({x} {y})", reach) for x, y in places]
        given = {"RSUS": qgis.from_wkt(f"Point?crs={crs}&field=range_m:double", *points)}
        if building:
            given["BUILDINGS"] = qgis.from_wkt(f"Polygon?crs={crs}", [building])
        return qgis.run("rsu:sitesheets", **given, OUTPUT=tmp_path / "sheets.pdf")["OUTPUT"]

    return run


@pytest.mark.parametrize(
    ("crs", "places", "degrees"),
    [
        (
            "EPSG:4326",
            [(-43.1729, -22.9068), (-43.1751, -22.9035)],
            ["-22.906800, -43.172900", "-22.903500, -43.175100"],
        ),
        # The zone's middle is at 15° east. 0.9996 times the meridian's arc to 42° and to 45°.
        (
            "EPSG:32633",
            [(500000, 4649776.22), (500000, 4982950.40)],
            ["42.000000, 15.000000", "45.000000, 15.000000"],
        ),
    ],
)
def test_each_unit_has_its_own_latitude_and_then_its_longitude(printed, crs, places, degrees):
    pdf = printed(crs, *places)
    overview, *sheets = (words(pdf, page, 0, 0, 210, 297) for page in (1, 2, 3))
    assert f"Latitude, longitude 1 {degrees[0]} 2 {degrees[1]}" in overview
    for sheet, (x, y), expected in zip(sheets, places, degrees):
        assert f"Latitude, longitude {expected}" in sheet
        assert (f"x, y ({crs}) {x:.1f}, {y:.1f}" in sheet) == (crs != "EPSG:4326")


def bearings(pdf, page, _left, top, right, _bottom):
    """Return the degrees clockwise from the page's top of the arrow, and of the N seen from it."""
    box = (page, right - 15, top + 1, right - 1, top + 15)
    parts, count = ndimage.label(greys(pdf, *box) < 100)
    pixels = (np.argwhere(parts == part + 1) @ [-1, 1j] for part in range(count))
    *_crumbs, letter, arrow = sorted(pixels, key=len)
    # With up as 1 and right as 1j, a phase is a bearing. A dart is longest along its axis, and
    # its tip is further from its middle than its barbs are.
    spread = arrow - arrow.mean()
    axis = cmath.sqrt((spread**2).sum())
    axis *= np.sign(((spread / axis).real ** 3).sum())
    return [math.degrees(cmath.phase(way)) for way in (axis, letter.mean() - arrow.mean())]


def test_each_arrow_points_to_the_pole_and_has_its_letter_at_its_tip(printed):
    # On a polar map the pole is at 0, 0. This one is true to scale at 70°, 2,188 km from there.
    norths = [-30, 135]
    places = [
        (-2_188_000 * math.sin(math.radians(north)), -2_188_000 * math.cos(math.radians(north)))
        for north in norths
    ]
    house = rectangle(*places[0], 10, 10)
    pdf = printed("EPSG:3413", *places, building=house)
    for north, page, (_, *box) in [
        *((-30, 1, OVERVIEW), (-30, 2, MAP), (-30, 2, CLOSE_UP)),
        *((135, 3, MAP), (135, 3, CLOSE_UP)),
    ]:
        arrow, letter = bearings(pdf, page, *box)
        assert arrow == pytest.approx(north, abs=1.5)
        assert letter == pytest.approx(north, abs=6)


def rectangle(x, y, width, height):
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    ring = (f"{x + east * width / 2} {y + north * height / 2}" for east, north in corners)
    return f"POLYGON(({', '.join(ring)}))"


def by_the_scale_bar(pdf, page, left, top, right, bottom):
    """Measure in metres what lies across the middle of a map, as a reader with a ruler does."""
    middle = (top + bottom) / 2
    across = greys(pdf, page, left + 1, middle - 0.5, right - 1, middle + 0.5) < 240
    bar = greys(pdf, page, left, bottom + 1, left + 45, bottom + 3.4) < 128
    labels = words(pdf, page, left, bottom + 1, left + 45, bottom + 8)
    half, whole, unit = re.fullmatch(r"0 ([\d,]+) ([\d,]+) (k?m)", labels).groups()
    half, whole = (int(text.replace(",", "")) for text in (half, whole))
    assert 2 * half == whole
    line = 0.3 * FINE  # the bar's outline
    return width_of(across) / (width_of(bar) - line) * whole * {"m": 1, "km": 1000}[unit]


@pytest.mark.parametrize(
    ("crs", "place", "side"),
    [
        ("EPSG:32633", (500_000, 4_650_000), 60),
        ("EPSG:2263", (990_000, 200_000), 60 * 3937 / 1200),  # US feet
        ("EPSG:3857", (1_670_000, 8_399_738), 120),  # at 60° north, where it doubles all lengths
        ("EPSG:4326", (15, 60), 60 / 55_800),  # a degree of longitude is 55.8 km there
    ],
)
def test_a_house_of_60_m_measures_that_on_every_map(printed, crs, place, side):
    pdf = printed(crs, place, building=rectangle(*place, side, side / 4))
    measured = [by_the_scale_bar(pdf, *box) for box in (OVERVIEW, MAP, CLOSE_UP)]
    assert measured == pytest.approx([60] * 3, rel=0.02)


def test_a_wide_map_is_measured_in_kilometres(printed):
    pdf = printed("EPSG:32633", (500_000, 4_650_000), reach=5000)
    assert by_the_scale_bar(pdf, *MAP) == pytest.approx(10_000, rel=0.02)
    assert "0 1 2 km" in words(pdf, 2, 0, 0, 210, 297)
