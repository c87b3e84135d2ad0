import pytest
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QEventLoop, QThread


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
