"""`rsu:sitesheets`, the one tool whose output QGIS itself makes."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr
from ...rsu_plugin.base.osm_credit import OSM_CREDIT
from ..algorithm import Algorithm
from ..fresh_thread import in_fresh_thread

if TYPE_CHECKING:
    from ..inputs import Inputs

#: The share of the progress bar that is done before the first page.
_PREPARED = 0.1
#: In each of our languages, since a layer's note is in the one that it was made in.
_SIMULATED = re.compile(r"\bsimul(ated|iert|ad[oa])", re.IGNORECASE)


class SiteSheets(Algorithm):
    """Makes the PDF."""

    def work(self, values: dict[str, Any], inputs: Inputs) -> object:
        """The core says what each page holds, and QGIS draws it."""
        from .document import write_sheets

        qgis = inputs.feedback
        booklet = in_fresh_thread(lambda log: self.tool.call(values, log.part(0, _PREPARED)), qgis)
        booklet = replace(booklet, summary=f"{booklet.summary} {_caveats(inputs)}".strip())
        watch = Feedback(progress=lambda it: qgis.setProgress(100 * it), cancelled=qgis.isCanceled)
        simulated = tr("The traffic is simulated.") if _SIMULATED.search(_caveats(inputs)) else ""
        footer = f"{simulated} {_credit(inputs)}"
        write_sheets(booklet, footer.strip(), values["OUTPUT"], watch.part(_PREPARED, 1))
        qgis.pushInfo(tr("Pages: {count:,}.", count=len(booklet.sheets) + 1))
        return booklet


def _caveats(inputs: Inputs) -> str:
    """Our units have them in their metadata, before the settings. Others may say "simulated"."""
    note = inputs.note("RSUS")
    caveats, parted, _ = note.partition("\n\n")
    if parted and inputs.has_field("RSUS", "basis"):
        return caveats
    return tr("The traffic is simulated.") if _SIMULATED.search(note) else ""


def _credit(inputs: Inputs) -> str:
    """A layer may have lost its note, and OpenStreetMap's ids tell as much."""
    names = ("RSUS", "ROADS", "BUILDINGS", "FOOTPRINTS")
    is_osm = any(
        "openstreetmap" in inputs.note(it).lower() or inputs.has_field(it, "osm_id") for it in names
    )
    return tr("Map data: {credit}", credit=OSM_CREDIT) if is_osm else ""
