"""`rsu:sitesheets`, the one tool whose output QGIS itself makes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.base.osm_credit import OSM_ID, credits_osm, map_credit
from ..algorithm import Algorithm
from ..fresh_thread import in_fresh_thread

if TYPE_CHECKING:
    from ..reading.inputs import Inputs

#: The share of the progress bar that is done before the first page.
_PREPARED = 0.1


class SiteSheets(Algorithm):
    """Makes the PDF."""

    def work(self, values: dict[str, Any], inputs: Inputs) -> object:
        """The core says what each page holds, and QGIS draws it."""
        from .document import write_sheets

        qgis, values = inputs.feedback, {**values, "NOTE": inputs.note("RSUS")}
        booklet = in_fresh_thread(lambda log: self.tool.call(values, log.part(0, _PREPARED)), qgis)
        watch = Feedback(progress=lambda it: qgis.setProgress(100 * it), cancelled=qgis.isCanceled)
        simulated = tr("The traffic is simulated.") if booklet.is_simulated else ""
        footer = f"{simulated} {_credit(inputs)}"
        write_sheets(booklet, footer.strip(), values["OUTPUT"], watch.part(_PREPARED, 1))
        qgis.pushInfo(tr("Pages: {count:,}.", count=len(booklet.sheets) + 1))
        return booklet


def _credit(inputs: Inputs) -> str:
    """A layer may have lost its note, and OpenStreetMap's ids tell as much."""
    names = ("RSUS", "ROADS", "BUILDINGS", "FOOTPRINTS")
    is_osm = any(credits_osm(inputs.note(name)) or inputs.has_field(name, OSM_ID) for name in names)
    return map_credit() if is_osm else ""
