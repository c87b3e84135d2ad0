"""Mobile units in the temporal controller."""

import time

import pytest
import toys
from qgis.core import (
    QgsDateTimeRange,
    QgsTemporalNavigationObject,
    QgsVectorLayerTemporalContext,
)


@pytest.fixture
def temporal(qgis_app):  # noqa: ARG001
    from rsu_planner.processing.desktop import temporal

    return temporal


@pytest.fixture
def _far_from_greenwich():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "JST-9")
        time.tzset()
        yield
    time.tzset()


def positions(qgis, temporal, folder, output="memory:", zone="Z"):
    """One unit in the windows 2 to 4, of ten minutes each, from 06:10."""
    rows = toys.degrees([(window, 600 * window + 5, *toys.A) for window in range(4)])
    rows.assign(time=rows["time"].str.replace("Z", zone)).to_csv(folder / "a.csv", index=False)
    results = qgis.run(
        "rsu:schedulemobile", TRACE_FILES=folder / "a.csv", UNITS=1, WINDOW=600, OUTPUT=output
    )
    layer = qgis.project.addMapLayer(
        qgis.context.takeResultLayer(qgis.layer(results["OUTPUT"]).id())
    )
    temporal.show_by_window(layer)
    return layer


@pytest.mark.usefixtures("_far_from_greenwich")
@pytest.mark.parametrize("ending", ["", "gpkg", "shp"])
@pytest.mark.parametrize(("zone", "start"), [("-05:00", "11:10"), ("", "06:10")])
def test_each_frame_shows_one_window(qgis, temporal, tmp_path, ending, zone, start):
    output = tmp_path / f"units.{ending}" if ending else "memory:"
    layer, controller = (
        positions(qgis, temporal, tmp_path, output, zone),
        QgsTemporalNavigationObject(),
    )
    temporal.set_frames(controller, qgis.project, *temporal.frames_of(layer))
    context, shown = QgsVectorLayerTemporalContext(), []
    context.setLayer(layer)
    for frame in map(controller.dateTimeRangeForFrameNumber, range(3)):
        within = layer.temporalProperties().createFilterString(context, frame)
        shown.append([feature["window"] for feature in layer.getFeatures(within)])
    assert shown == [[2], [3], [4]]
    span = controller.temporalExtents()
    assert (span.begin().toString("hh:mm"), span.begin().secsTo(span.end())) == (start, 1800)


def test_the_controller_is_the_users_once_they_have_a_range_or_a_layer_in_it(
    qgis, temporal, tmp_path
):
    span, step = temporal.frames_of(positions(qgis, temporal, tmp_path))
    temporal.set_frames(QgsTemporalNavigationObject(), qgis.project, span, step)
    theirs = qgis.from_wkt("Point?field=time:datetime")
    assert not temporal.is_in_use(qgis.project)
    theirs.temporalProperties().setIsActive(True)
    assert temporal.is_in_use(qgis.project)
    qgis.project.removeMapLayer(theirs)
    qgis.project.timeSettings().setTemporalRange(
        QgsDateTimeRange(span.begin(), span.end().addDays(1))
    )
    assert temporal.is_in_use(qgis.project)
