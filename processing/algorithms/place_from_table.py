"""`rsu:placefromtable`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class PlaceFromTable(Algorithm):
    """Counts and flows in, units out."""

    key = "placefromtable"
    declared = tools.PLACE_FROM_TABLE
    section = "aggregates"
    title = tr("Place units from a flow table")
    about = (
        tr(
            "Chooses among sites from their vehicle counts and a table of the flows between them. "
            "It needs no traces."
        ),
        tr(
            "A flow is the number of vehicles seen at one site and later at another. Such counts "
            "come from data vendors (pass-through matrices), number plate cameras or installed "
            "units. Aggregate traces writes such tables when it is given sites. A missing pair "
            "counts as zero."
        ),
        tr(
            "An origin-destination matrix of trip ends is a different thing: it leaves out the "
            "vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one "
            "into traces."
        ),
    )
    example = "SITES=counts.gpkg FLOWS=flows.csv UNITS=5 OUTPUT=chosen.gpkg"
    keywords = tr_later(
        "placement, coverage, matrix, pass-through, anpr, bluetooth, counts, traffic signals, "
        "traffic lights, budget, costs"
    )
    styles = {"OUTPUT": styles.units, "FOOTPRINTS": styles.footprints}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.place_from_table import place_from_table

        return place_from_table
