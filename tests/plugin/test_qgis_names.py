"""A translation calls QGIS's own tools what QGIS calls them, or the user cannot find them."""

import pytest
from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QTranslator

from scripts import translations

TOOLS = (
    "Assign projection",
    "Create grid",
    "Fix geometries",
    "Multipart to singleparts",
    "Remove null geometries",
    "Segmentize by maximum angle",
    "Split with lines",
    "Swap X and Y coordinates",
)


@pytest.mark.skipif(Qgis.versionInt() < 34000, reason="QGIS renames its tools now and then")
@pytest.mark.usefixtures("qgis_app")
@pytest.mark.parametrize("language", translations.LANGUAGES[1:])
def test_messages_use_the_names_of_qgis_for_its_tools(language):
    theirs, ours = QTranslator(), translations.translated(language)
    assert theirs.load(f"qgis_{language}", f"{QgsApplication.pkgDataPath()}/i18n")
    for tool in TOOLS:
        name, texts = theirs.translate("QObject", tool), [it for it in ours if tool in it]
        assert name
        assert texts
        assert [it for it in texts if name not in ours[it]] == []
