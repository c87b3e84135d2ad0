"""The compiled catalogue for QGIS's language, as the core's translator."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..rsu_plugin.base.language import use_translator
from .resources import ROOT


def use_qgis_language() -> None:
    """The catalogue of the locale, or else any of its language; English where there is none."""
    locale = QgsApplication.locale()
    folder, catalogue = ROOT / "i18n", QTranslator()
    files = (
        *folder.glob(f"rsu_planner_{locale}.qm"),
        *folder.glob(f"rsu_planner_{locale[:2]}*.qm"),
    )
    if files and catalogue.load(str(files[0])):
        use_translator(lambda text: catalogue.translate("RsuPlanner", text) or text)
