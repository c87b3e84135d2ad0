import threading

import pytest
import toys
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QMetaObject, QThread


@pytest.mark.usefixtures("qgis_app")
def test_a_crs_that_a_thread_asked_for_outlives_the_thread():
    from rsu_planner.processing.main_thread import make_crs

    made = []

    class Task(QThread):
        def run(self):
            made.append(make_crs("EPSG:32705"))  # which nothing else here uses

    task, loop = Task(), QEventLoop()
    task.finished.connect(loop.quit)
    task.start()
    loop.exec()
    task.wait()
    QThread.msleep(100)  # the thread's PROJ context goes last of all
    assert "5S" in made[0].toWkt()
    assert "5S" in QgsCoordinateReferenceSystem("EPSG:32705").toWkt()


def test_an_output_keeps_its_crs_after_the_thread_that_wrote_it_has_ended(qgis, tmp_path):
    rows = toys.degrees(toys.PAPER)
    rows.assign(lon=rows["lon"] + 120).to_csv(tmp_path / "fixes.csv")  # a zone used nowhere else
    values = {"TRACE_FILES": str(tmp_path / "fixes.csv"), "OUTPUT": str(tmp_path / "u.gpkg")}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("rsu:plan")
    feedback, ran, may_end, loop = QgsProcessingFeedback(), [], threading.Event(), QEventLoop()

    class Task(QThread):
        def run(self):
            try:
                ran.append(algorithm.runPrepared(values, qgis.context, feedback))
            finally:
                QMetaObject.invokeMethod(loop, "quit")
                may_end.wait()  # as a pooled thread waits for more work

    assert algorithm.prepare(values, qgis.context, feedback)
    task = Task()
    task.start()
    loop.exec()
    layer = QgsVectorLayer(ran[0]["OUTPUT"])
    may_end.set()
    task.wait()
    QThread.msleep(100)
    assert "53N" in layer.crs().toWkt()
    assert "53N" in QgsVectorLayer(ran[0]["OUTPUT"]).crs().toWkt()


def test_the_threads_that_run_algorithms_do_not_expire(qgis, tmp_path):
    from rsu_planner.processing.compat import task_pool

    task_pool().setExpiryTimeout(30_000)
    qgis.run("rsu:buildgrid", ROADS=qgis.saved(toys.PAPER_AREA.roads, tmp_path / "roads.gpkg"))
    assert task_pool().expiryTimeout() < 0
