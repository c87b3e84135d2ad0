import numpy as np
import pytest

from rsu_plugin.api import CancelledError, Feedback
from rsu_plugin.files.writing import geotiff
from rsu_plugin.files.writing.sparse_tiles import by_tile_row


def write(path, size, corner, feedback=None):
    """A raster of this size with `corner` in its south-east, handed over 100 rows at a time."""
    bands, rows, columns = corner.shape
    place = (0, 1, 0, 0, 0, -2)
    header = geotiff.Header(*size, ("a", "b")[:bands], "float32", None, place, None, {"A": "b"})
    band, y, x = np.nonzero(corner)
    value = corner[band, y, x]
    pixels = (
        part
        for here in (y // 100 == strip for strip in range(rows // 100 + 1))
        for part in by_tile_row(
            y[here] + size[1] - rows, x[here] + size[0] - columns, band[here], value[here], bands
        )
    )
    geotiff.write_sparse(path, header, pixels, feedback or Feedback())


def scattered(shape, share=0.02):
    random = np.random.default_rng(0)
    return (random.integers(1, 50, shape) / 50 * (random.random(shape) < share)).astype(np.float32)


@pytest.mark.usefixtures("_backend")
@pytest.mark.parametrize(
    ("size", "corner", "start"),
    [
        ((30, 20), scattered((1, 20, 30)), b"II*"),
        ((30, 20), scattered((2, 20, 30), share=1), b"II*"),
        ((300, 450), scattered((2, 450, 300)), b"II*"),
        ((300, 450), scattered((2, 450, 300), share=0.00005), b"II*"),
        ((300, 450), scattered((2, 450, 300), share=0), b"II*"),
        ((1_000_000, 1000), scattered((2, 300, 300)), b"II+"),
    ],
    ids=["one tile", "full", "many tiles", "some tiles empty", "no pixel", "widest BigTIFF"],
)
def test_gdal_reads_the_pixels_of_a_sparse_raster(tmp_path, size, corner, start):
    write(tmp_path / "a.tif", size, corner)
    assert (tmp_path / "a.tif").read_bytes().startswith(start)
    _, rows, columns = corner.shape
    with geotiff.opened(tmp_path / "a.tif") as raster:
        assert raster.tags["A"] == "b"
        assert (raster.read(size[0] - columns, size[1] - rows, columns, rows) == corner).all()


@pytest.mark.usefixtures("_backend")
def test_writing_tells_its_progress_and_can_be_cancelled(tmp_path):
    shares = []
    feedback = Feedback(progress=shares.append, cancelled=lambda: len(shares) == 2)
    with pytest.raises(CancelledError):
        write(tmp_path / "a.tif", (300, 450), scattered((2, 450, 300)), feedback)
    assert shares == [0.25, 0.5]
