"""Passes QGIS's language and number format to the core."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..rsu_plugin.base.language import use_translator
from ..rsu_plugin.base.number_style import use_number_signs
from .resources import ROOT


def use_qgis_language() -> None:
    """Translate with the catalogue of QGIS's locale, else one of its language, else not at all."""
    _use_qgis_numbers()
    locale = QgsApplication.locale()
    folder, catalogue = ROOT / "i18n", QTranslator()
    files = (
        *folder.glob(f"rsu_planner_{locale}.qm"),
        *folder.glob(f"rsu_planner_{locale[:2]}*.qm"),
    )
    if files and catalogue.load(str(files[0])):
        use_translator(lambda text: catalogue.translate("RsuPlanner", text) or text)


def _use_qgis_numbers() -> None:
    """Use the user's number signs. The desktop tells Qt of them, but `qgis_process` does not."""
    settings, locale = QgsSettings(), QLocale()
    if settings.value("locale/overrideFlag", False, type=bool):
        chosen = settings.value("locale/globalLocale") or settings.value("locale/userLocale")
        locale = QLocale(chosen) if chosen else locale
    use_number_signs(locale.decimalPoint(), locale.groupSeparator())
