"""`rsu:sitesheets`."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Callable

from ...rsu_plugin.base.feedback import Feedback
from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.base.osm_credit import OSM_CREDIT
from ...rsu_plugin.base.settings import MAX_SHEETS
from ...rsu_plugin.tools.parameters import tools
from ...rsu_plugin.tools.parameters.model import call
from ..algorithm import Algorithm
from ..fresh_thread import in_fresh_thread

if TYPE_CHECKING:
    from ..inputs import Inputs

#: The share of the progress bar that is done before the first page.
_PREPARED = 0.1
#: In each of our languages, since a layer's note is in the one that it was made in.
_SIMULATED = re.compile(r"\bsimul(ated|iert|ad[oa])", re.IGNORECASE)


class SiteSheets(Algorithm):
    """Units in, a PDF out."""

    key = "sitesheets"
    declared = tools.SITE_SHEETS
    section = "handon"
    title = tr("Make site sheets")
    about = (
        tr("Makes a PDF for a client or a crew: an overview, and then a page for each unit."),
        tr(
            "A page has the unit's street, coordinates and figures, a map of what it covers, and a "
            "close-up. The maps show only the layers that you give, so no internet is needed. The "
            "limit is {limit} units.",
            limit=MAX_SHEETS,
        ),
    )
    example = "RSUS=units.gpkg ROADS=roads.gpkg BUILDINGS=buildings.gpkg OUTPUT=sheets.pdf"
    keywords = tr_later("pdf, print, atlas, layout, map book, site survey")
    styles = {}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.site_sheets import site_sheets

        return site_sheets

    def work(self, tool: Callable[..., object], values: dict[str, Any], inputs: Inputs) -> object:
        """The core says what each page holds, and QGIS draws it."""
        from ..sheets.document import write_sheets

        qgis, shown = inputs.feedback, {**values, "RSUS": inputs.to_show("RSUS", values["RSUS"])}
        booklet = in_fresh_thread(lambda voice: call(tool, shown, voice.part(0, _PREPARED)), qgis)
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
