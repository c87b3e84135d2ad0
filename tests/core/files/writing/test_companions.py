"""What happens to the files and tables that lie beside an output."""

import pytest
import toys

from rsu_plugin.api import InputError
from rsu_plugin.files.locations import Location
from rsu_plugin.files.vector import save_layer
from rsu_plugin.files.writing.atomic_write import staged


def test_a_new_raster_loses_the_statistics_and_overviews_of_the_earlier_one(tmp_path):
    for name in ("a.tif", "a.tif.aux.xml", "a.tif.ovr", "a.qml", "b.tif.ovr"):
        (tmp_path / name).write_text("earlier")
    with staged() as staging:
        staging.path_for(tmp_path / "a.tif").write_text("new")
    left = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert left == {"a.tif": "new", "a.qml": "earlier", "b.tif.ovr": "earlier"}


@pytest.mark.parametrize(("read", "written"), [("roads", "Roads"), ("Roads", "roads")])
def test_an_input_table_is_guarded_in_any_letter_case(tmp_path, read, written):
    source = Location(tmp_path / "city.gpkg", read)
    save_layer(toys.PAPER_AREA.roads, str(source))
    with pytest.raises(InputError, match="also an input"), staged(source) as staging:
        staging.layer_at(Location(source.path, written))
