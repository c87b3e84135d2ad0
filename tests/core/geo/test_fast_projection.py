import numpy as np
import pytest

from rsu_plugin.geo.fast_projection import Projector
from rsu_plugin.geo.projection import WGS84, Extent, Plane, transform


@pytest.mark.parametrize(
    ("crs", "lon", "lat", "radius", "fits"),
    [
        ("EPSG:32633", 12.5, 41.9, 15_000, True),
        ("EPSG:32633", 15.6, 78.2, 30_000, True),
        ("EPSG:32618", -76.6, 39.0, 200_000, True),
        ("EPSG:32760", 179.99, -16.8, 15_000, False),
    ],
    ids=["city", "arctic", "state", "across 180"],
)
def test_the_error_is_under_a_millimetre_inside_the_area_and_out(crs, lon, lat, radius, fits):
    area = Extent.of(*transform(np.array([lon]), np.array([lat]), WGS84, crs)).grown(radius)
    project = Projector.fitted(WGS84, Plane(crs), area)
    wider, random = area.grown(radius), np.random.default_rng(0)
    east, north = random.uniform(wider[:2], wider[2:], (50_000, 2)).T
    x, y = project(*transform(east, north, crs, WGS84))
    assert (project.weights is not None) == fits
    assert np.hypot(x - east, y - north).max() < 0.001
