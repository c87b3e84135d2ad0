import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import LineString, Point, box

from rsu_plugin.area.zones.grid_crossings import traverse

COLUMNS, ROWS = 5, 4
# Quarters land on lines and corners all the time; the others almost never do.
coordinate = st.one_of(
    st.integers(-8, 28).map(lambda n: n / 4), st.integers(-2000, 7000).map(lambda n: n / 1009)
)
vertices = st.lists(st.tuples(coordinate, coordinate, st.booleans()), min_size=1, max_size=7)


def cell_of(u, v):
    inside = 0 <= u <= COLUMNS and 0 <= v <= ROWS
    return min(int(v), ROWS - 1) * COLUMNS + min(int(u), COLUMNS - 1) if inside else None


def by_shapely(path):
    """(cell, enter, leave): shapely cuts each step, and each piece's middle says whose it is."""
    stays = []

    def stay(cell, enter, leave, continues):
        if continues and stays and stays[-1][0] == cell:
            stays[-1][2] = leave
        else:
            stays.append([cell, enter, leave])

    for k, (u, v, joined) in enumerate(path):
        stay(cell_of(u, v), k, k, continues=k > 0 and path[k - 1][2])
        if not joined or (u, v) == path[k + 1][:2]:
            continue
        step = LineString([(u, v), path[k + 1][:2]])
        pieces = (
            step.intersection(box(c, r, c + 1, r + 1)) for c in range(COLUMNS) for r in range(ROWS)
        )
        cuts = {
            step.project(Point(end), normalized=True)
            for piece in pieces
            if not piece.is_empty
            for end in piece.coords
        }
        cuts = sorted({round(cut, 10) for cut in cuts} | {0, 1})
        for start, end in zip(cuts, cuts[1:]):
            middle = step.interpolate((start + end) / 2, normalized=True)
            stay(cell_of(middle.x, middle.y), k + start, k + end, continues=True)
    return [stay for stay in stays if stay[0] is not None]


def passes(path):
    u, v, joined = map(np.array, zip(*path))
    return traverse(u.astype(float), v.astype(float), joined, COLUMNS, ROWS)


@given(vertices)
def test_passes_are_those_that_shapely_finds(path):
    path[-1] = (*path[-1][:2], False)
    found, expected = passes(path), np.array(by_shapely(path)).reshape(-1, 3)
    assert found.zone.tolist() == expected[:, 0].tolist()
    assert np.allclose(found.enter, expected[:, 1])
    assert np.allclose(found.leave, expected[:, 2])


def test_a_diagonal_through_corners_visits_only_the_diagonal():
    assert passes([(0.5, 0.5, True), (3.5, 3.5, False)]).zone.tolist() == [0, 6, 12, 18]
    assert passes([(3.5, 0.5, True), (0.5, 3.5, False)]).zone.tolist() == [3, 7, 11, 15]


def test_a_step_from_far_outside_to_far_outside_visits_what_lies_between():
    assert passes([(-1e6, 1.5, True), (1e6, 1.5, False)]).zone.tolist() == [5, 6, 7, 8, 9]
