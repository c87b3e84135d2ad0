import numpy as np
import pytest
import toys
from shapely.geometry import MultiPolygon, Polygon, box
from sight import Sight, layer_of, random_blocks

from rsu_plugin.api import Area, CancelledError, Feedback, LimitError
from rsu_plugin.area.study_area import load_area
from rsu_plugin.area.zones.zones import Lines
from rsu_plugin.files.tables.whole import clipped
from rsu_plugin.files.vector import save_layer


def shaded(buildings, places=((0, 0),), log=None, **area):
    feedback = (log or toys.Log()).feedback
    layer = layer_of(buildings) if isinstance(buildings, list) else buildings
    area = Area(sites=toys.points(places), buildings=layer, **area)
    return load_area(area, feedback).among_buildings(feedback).sites


def reached(sites, x, y):
    """(points, sites), as the visits find it."""
    passes = sites.passes(Lines(x + toys.EAST, y + toys.NORTH, np.zeros(len(x), dtype=bool)))
    found = np.zeros((len(x), sites.size), dtype=bool)
    found[passes.enter.astype(int), passes.zone] = True
    return found


def eastwards(buildings, **area):
    return float(shaded(buildings, **area).reach[0, 0])


@pytest.mark.parametrize(("metres", "budget"), [(100, 100), (300, 108), (600, 130), (900, 104)])
def test_footprints_agree_with_single_lines_of_sight(metres, budget):
    random = np.random.default_rng(metres)
    houses, places = random_blocks(random, 150, 700), random.uniform(150, 550, (8, 2))
    sites, sight = shaded(houses, places, range=metres, link_budget=budget), Sight(houses)
    found, wanted = [], []
    for site, place in enumerate(places):
        # Evenly by distance, and so most thickly where the answer changes.
        away = metres * random.random(100) * np.exp(2j * np.pi * random.random(100))
        x, y = place[0] + away.real, place[1] + away.imag
        found += reached(sites, x, y)[:, site].tolist()
        wanted += [sight.loss(place, point) <= budget for point in zip(x, y)]
    assert 0.1 < np.mean(wanted) < 0.9
    assert np.mean(np.equal(found, wanted)) >= 0.99


def test_one_house_costs_two_walls_and_its_depth():
    # 108 - 47.85 - 2 * 9 - 0.4 * 10 = 38.15 dB are left for free space.
    assert eastwards([box(20, -50, 30, 50)]) == pytest.approx(10 ** (38.15 / 20), abs=0.05)


def test_a_signal_fades_inside_a_deep_house_and_stops_at_a_far_wall():
    metres = eastwards([box(20, -50, 200, 50)])
    assert 47.85 + 20 * np.log10(metres) + 9 + 0.4 * (metres - 20) == pytest.approx(108, abs=0.01)
    assert eastwards([box(400, -50, 410, 50)], range=1000) == pytest.approx(400, abs=0.01)


def test_a_courtyard_is_open_air_between_four_walls():
    court = box(5, -30, 19, 30).difference(box(7, -20, 17, 20))
    assert eastwards([court], link_budget=120) == pytest.approx(
        10 ** ((120 - 47.85 - 4 * 9 - 0.4 * 4) / 20), abs=0.05
    )


def test_a_unit_in_a_courtyard_is_shaded_by_the_house_round_it():
    court = box(-30, -30, 30, 30).difference(box(-20, -20, 20, 20))
    assert eastwards([court]) == pytest.approx(10 ** (38.15 / 20), abs=0.05)


@pytest.mark.parametrize(
    "houses",
    [
        [box(20, -50, 24, 50), box(24, -50, 30, 50)],
        [box(20, -50, 28, 50), box(22, -60, 30, 60)],
        [box(20, -50, 30, 50)] * 3,
        [box(20, -50, 30, 50), box(22, -5, 26, 5)],
        [box(20, -50, 30, 50, ccw=False)],
        [MultiPolygon([box(-90, 0, -80, 9), box(20, -50, 30, 50)])],
        [Polygon([(20, -50, 3), (30, -50, 3), (30, 50, 9), (20, 50, 9)])],
        [Polygon([(20, -50), (30, -50), (30, 50), (20, 70), (30, 70), (20, 50)])],
    ],
)
def test_a_block_shades_alike_however_it_is_drawn(houses):
    assert eastwards(houses) == pytest.approx(10 ** (38.15 / 20), abs=0.05)


@pytest.mark.parametrize("own", [box(-5, -5, 5, 5), box(0, -5, 5, 5), box(0, 0, 5, 5)])
def test_the_block_that_a_unit_stands_in_or_on_does_not_shade_it(own):
    terrace = [own, box(5, -5, 10, 5), box(10, -5, 15, 5)]
    assert (shaded(terrace).reach == 300).all()
    assert eastwards([*terrace, box(20, -50, 30, 50)]) == pytest.approx(80.8, abs=0.1)


def test_with_no_building_near_it_is_the_disc_up_to_the_free_space_range(log):
    far = [box(9000, 0, 9010, 10)]
    assert (shaded(far, log=log).reach == 300).all()
    assert log.warned('No building of "houses" is near a site')
    assert shaded(far, log=log, range=2000).reach == pytest.approx(1017.4, abs=0.05)
    assert "no unit reaches further than 1,017 m" in log.text


def test_what_is_repaired_or_skipped_is_counted(log):
    bow, flat = Polygon([(9, 0), (19, 9), (19, 0), (9, 9)]), Polygon([(0, 9), (1, 9), (2, 9)])
    shaded([box(20, 20, 30, 30), bow, flat, None], log=log)
    assert "repaired: 1; skipped because they have no area: 2." in log.text


def test_buildings_that_cover_only_some_sites_are_warned_of(log):
    shaded([box(20, 20, 30, 30)], [(0, 0), (40, 0)], log)
    assert not log.warnings
    shaded([box(20, 20, 30, 30)], [(0, 0), (4000, 0)], log)
    assert log.warned("cover only some of the sites: 1 of 2")


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
@pytest.mark.parametrize("crs", [toys.UTM, "EPSG:4326"])
def test_only_a_corner_of_a_large_file_is_read(tmp_path, monkeypatch, ending, crs):
    court = box(5, -30, 19, 30).difference(box(7, -20, 17, 20))
    houses = layer_of([court, *(box(x, 0, x + 9, 9) for x in range(5000, 9000, 100))])
    houses.to_geodataframe().assign(n=1).to_crs(crs).to_file(tmp_path / "a.shp")
    if ending == "gpkg":
        save_layer(clipped.load_layer(tmp_path / "a.shp"), tmp_path / "a.gpkg")
    monkeypatch.setattr(clipped, "READ_WHOLE", 0)
    layer, sizes = clipped.lazy_layer(tmp_path / f"a.{ending}"), []

    def read(*asked):
        sizes.append(len(found := layer.read(*asked)))
        return found

    metres = eastwards(clipped.LazyLayer(layer.name, layer.crs, read))
    assert (metres, sizes) == (pytest.approx(eastwards([court]), abs=0.01), [1])


def test_shading_shows_progress_and_can_be_cancelled(log):
    random = np.random.default_rng(0)
    area = Area(
        sites=toys.points(random.uniform(0, 500, (64, 2))),
        buildings=layer_of(random_blocks(random, 20, 500)),
    )
    loaded = load_area(area, log.feedback)
    loaded.among_buildings(log.feedback)
    assert len(set(log.shares)) > 3
    with pytest.raises(CancelledError):
        loaded.among_buildings(Feedback(cancelled=lambda: True))


def test_a_line_is_in_a_footprint_exactly_where_its_points_are():
    random = np.random.default_rng(1)
    sites = shaded(random_blocks(random, 80, 500), random.uniform(0, 500, (6, 2)), range=200)
    x, y = random.uniform(-100, 600, (2, 60))
    x[7], y[7] = x[6], y[6]  # a vehicle that stands
    lines = Lines(x + toys.EAST, y + toys.NORTH, np.arange(60) % 10 < 9)
    passes, at = sites.passes(lines), random.uniform(0, 59, 20_000)
    at = at[lines.joined[at.astype(int)]]
    offsets = np.interp(at, range(60), lines.x + 1j * lines.y)[:, None] - (sites.x + 1j * sites.y)
    sector = np.floor(np.angle(offsets) / (2 * np.pi) * 2048).astype(int)
    wanted = np.abs(offsets) <= sites.reach[np.arange(6), sector]
    during = (passes.enter <= at[:, None]) & (at[:, None] <= passes.leave)
    found = np.column_stack([during[:, passes.zone == site].any(axis=1) for site in range(6)])
    assert wanted.sum() > 5000
    assert (found == wanted).all()

    def first_entries(passes):
        firsts = {}
        for zone, enter in zip(passes.zone, passes.enter):
            firsts.setdefault((int(enter // 10), zone), pytest.approx(enter))
        return firsts

    quick = sites.passes(lines, first=True)
    assert first_entries(quick).keys() == first_entries(passes).keys()
    assert all(
        it.expected == first_entries(passes)[key] for key, it in first_entries(quick).items()
    )


def test_more_sites_than_memory_bears_are_refused():
    with pytest.raises(LimitError, match="100,001 sites"):
        shaded([box(0, 0, 9, 9)], [(x, 0) for x in range(100_001)])
