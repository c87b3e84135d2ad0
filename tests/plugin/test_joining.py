"""The contacts of each vehicle, joined back to the traces by QGIS."""

import pytest
import toys
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication


@pytest.fixture(scope="module", autouse=True)
def _native_algorithms(qgis_app):  # noqa: ARG001
    if QgsApplication.processingRegistry().providerById("native") is None:
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())


@pytest.mark.parametrize("stored", [False, True], ids=["memory", "gpkg"])
@pytest.mark.parametrize(
    ("kind", "ids"),
    [("integer", [7, 12]), ("long", [2**62 + 1, 2**62 + 2]), ("double", [7.0, 12.0])],
)
def test_the_table_joins_to_ids_that_are_numbers(qgis, tmp_path, kind, ids, stored):
    traces = qgis.from_wkt(
        f"Point?crs={toys.UTM}&field=id:{kind}&field=time:integer",
        *(
            (f"POINT ({toys.EAST + 50} {toys.NORTH + 50})", vehicle, toys.MORNING + seconds)
            for vehicle, last in zip(ids, (10, 20))
            for seconds in (0, last)
        ),
    )
    if stored:
        traces = qgis.run("native:savefeatures", INPUT=traces, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    units = qgis.saved(toys.points([toys.C]), tmp_path / "units.gpkg")
    each = qgis.run("rsu:evaluate", TRACES=traces, RSUS=units, PER_VEHICLE=tmp_path / "each.gpkg")
    joined = qgis.run(
        "native:joinattributestable",
        INPUT=traces,
        FIELD="id",
        INPUT_2=each["PER_VEHICLE"],
        FIELD_2="vehicle_no",
    )
    assert qgis.column(joined["OUTPUT"], "trip_s") == [10, 10, 20, 20]
