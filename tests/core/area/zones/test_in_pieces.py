import numpy as np
import pytest

from rsu_plugin.area.zones import in_pieces
from rsu_plugin.area.zones.grid import Grid
from rsu_plugin.area.zones.zones import Lines
from rsu_plugin.geo.projection import Plane


@pytest.mark.parametrize("piece", [1, 7, 150])
def test_lines_in_pieces_pass_the_cells_that_they_pass_as_a_whole(monkeypatch, piece):
    random = np.random.default_rng(0)
    joined = np.append(random.random(199) < 0.8, False)
    lines = Lines(*random.uniform(-10, 60, (2, 200)), joined)
    grid = Grid(Plane(None, 1), 0, 50, 10, 10, 5, 5).keeping(np.arange(3, 25))
    whole = grid.passes(lines)
    monkeypatch.setattr(in_pieces, "_WHOLE", 0)
    monkeypatch.setattr(in_pieces, "_PIECE", piece)
    found = grid.passes(lines)
    assert found.zone.tolist() == whole.zone.tolist()
    assert found.enter == pytest.approx(whole.enter)
    assert found.leave == pytest.approx(whole.leave)
