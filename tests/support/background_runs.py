"""A program that runs algorithms as the desktop does: as tasks on a pooled thread.

It is started by a test, since what it looks for is a crash. The arguments are the folder that
holds the plugin, and a JSON file of algorithms and parameters.
"""

import json
import os
import sys
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop, QThreadPool


def main(plugins, runs):
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.insert(0, plugins)
    utils.available_plugins.append("rsu_planner")
    manager = application.taskManager()
    for pool in (
        QThreadPool.globalInstance(),
        getattr(manager, "threadPool", QThreadPool.globalInstance)(),
    ):
        pool.setMaxThreadCount(1)
    for name, parameters in json.loads(Path(runs).read_text()):
        if name == "rsu:buildgrid":  # each round starts as after an upgrade
            utils.unloadPlugin("rsu_planner")
            assert utils.loadPlugin("rsu_planner")
            assert utils.startProcessingPlugin("rsu_planner")
        context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
        algorithm = application.processingRegistry().algorithmById(name)
        assert algorithm.checkParameterValues(parameters, context) == (True, "")
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(lambda ok, _results, loop=loop: loop.exit(0 if ok else 1))
        manager.addTask(task)
        sys.stdout.write(f"{name} failed: {feedback.textLog()}\n" if loop.exec() else f"{name}\n")
    sys.stdout.flush()
    os._exit(0)  # Qt's own shutdown is not what is tested


if __name__ == "__main__":
    main(*sys.argv[1:])
