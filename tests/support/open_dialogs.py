"""A program that runs a tool headless, then opens the real dialogs, and prints what it saw.

It is started by a test, which so keeps QGIS's Processing plugin out of its own process.
"""

import gc
import importlib.util
import json
import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel, QMessageBox, QVBoxLayout

ROOT = Path(__file__).parents[2]


def load_plugin():
    spec = importlib.util.spec_from_file_location("rsu_planner", ROOT / "__init__.py")
    sys.modules["rsu_planner"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    plugin = module.classFactory(None)
    plugin.initProcessing()
    return plugin


def create(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"rsu:{name}")


def advanced_lines(dialog):
    """List from the top each heading after a #, and a parameter's id for its label and widget."""
    names = {
        widget: name
        for name, wrapper in dialog.mainWidget().wrappers.items()
        for widget in (wrapper.wrappedLabel(), wrapper.wrappedWidget())
    }
    column = dialog.findChild(QVBoxLayout, "mAdvancedGroupLayout")
    for widget in (column.itemAt(at).widget() for at in range(column.count())):
        heading = widget.findChild(QLabel, "heading")
        if heading and heading.isVisibleTo(widget) and not widget.isHidden():
            yield f"# {heading.text()}"
        elif widget in names:
            yield names[widget]


def warning_on_run(dialog):
    """Press Run, and read and close the message box."""
    said = []

    def close():
        box = dialog.findChild(QMessageBox)
        said.append(box.text())
        box.accept()

    QTimer.singleShot(0, close)
    dialog.runButton().click()
    return said


def move_the_dialog_as_qgis_4_2_does():
    """Give this QGIS's own dialog the module and the name that it has from 4.2, and no other."""
    module = sys.modules["processing.gui.AlgorithmDialog"]
    module.AlgorithmWidget = module.AlgorithmDialog
    sys.modules.update({module.__name__: None, "processing.gui.algorithm_widget": module})


def main(fixes):
    application = QgsApplication([], True)
    application.initQgis()
    application.plugin = load_plugin()
    seen, context = {}, QgsProcessingContext()
    values = {"TRACE_FILES": fixes, "OUTPUT": "memory:"}
    plan = create("plan")
    seen["ran"] = (
        plan.checkParameterValues(values, context)[0]
        and plan.run(values, context, QgsProcessingFeedback())[1]
    )
    # The package `qgis` imports `qgis.gui` itself, so look for those of our modules that need it.
    desktop = (
        "processing",
        "rsu_planner.processing.desktop.dialog",
        "rsu_planner.processing.desktop.sample",
    )
    seen["imported"] = [it for it in desktop if it in sys.modules]
    sys.modules["processing"] = None  # conda has it on the path from the start
    seen["without_processing"] = create("plan").createCustomParametersWidget(None)
    del sys.modules["processing"]

    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from rsu_planner.processing.reading.inputs import Inputs

    tools = [it.name() for it in create("plan").provider().algorithms()]
    dialogs = {it: create(it).createCustomParametersWidget(None) for it in tools}
    gc.collect()
    seen["lines"] = {name: list(advanced_lines(dialog)) for name, dialog in dialogs.items()}
    seen["warning"] = warning_on_run(dialogs["plan"])
    compare = dialogs["compare"]
    untouched = Inputs(compare.algorithm(), compare.createProcessingParameters(), context, None)
    seen["untouched"] = untouched.settings(compare.algorithm().tool.declared)
    box = compare.mainWidget().wrappers["UNITS"].wrappedWidget()
    box.lineEdit().end(False)  # as after a click behind "Not set"
    QTest.keyClicks(box, "25")
    box.interpretText()
    seen["typed"] = compare.createProcessingParameters()["UNITS"]
    move_the_dialog_as_qgis_4_2_does()
    moved = create("plan").createCustomParametersWidget(None)
    seen["lines_after_the_move"] = moved and list(advanced_lines(moved))
    sys.stdout.write(json.dumps(seen))
    sys.stdout.flush()
    os._exit(0)  # Qt's own shutdown is not what is tested


if __name__ == "__main__":
    main(*sys.argv[1:])
