"""`rsu:sitesheets`, the one tool whose output QGIS itself makes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...rsu_plugin.base.language import tr
from ...rsu_plugin.base.osm_credit import OSM_ID, credits_osm, map_credit
from ..algorithm import Algorithm
from ..fresh_thread import in_fresh_thread, progress_of

if TYPE_CHECKING:
    from ..reading.inputs import Inputs

#: The share of the progress bar that is done before the first page.
_PREPARED = 0.1


class SiteSheets(Algorithm):
    """The algorithm that makes the PDF of the site sheets."""

    def work(self, values: dict[str, Any], inputs: Inputs) -> object:
        """Get the content of each page from the core, and draw it with QGIS."""
        from .document import write_sheets

        qgis, values = inputs.feedback, {**values, "NOTE": inputs.note("RSUS")}
        booklet = in_fresh_thread(lambda log: self.tool.call(values, log.part(0, _PREPARED)), qgis)
        feedback = progress_of(qgis).part(_PREPARED, 1)
        write_sheets(booklet, _credit(inputs), values["OUTPUT"], feedback)
        qgis.pushInfo(tr("Pages: {count:,}.", count=len(booklet.sheets) + 1))
        return booklet


def _credit(inputs: Inputs) -> str:
    """Return OpenStreetMap's credit if the note or the id field of any input calls for it."""
    names = ("RSUS", "ROADS", "BUILDINGS", "FOOTPRINTS")
    is_osm = any(credits_osm(inputs.note(name)) or inputs.has_field(name, OSM_ID) for name in names)
    return map_credit() if is_osm else ""
