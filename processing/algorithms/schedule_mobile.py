"""`rsu:schedulemobile`."""

from typing import Any, Callable

from ...rsu_plugin.base.language import tr
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm
from ..main_thread import on_main_thread
from ..playing import keep_range, note_range


class ScheduleMobile(Algorithm):
    """Traces in, positions over time out."""

    key = "schedulemobile"
    declared = tools.SCHEDULE_MOBILE
    section = "plan"
    title = tr("Schedule mobile units")
    about = (
        tr("Moves units from one time window to the next, so that they follow the traffic."),
        tr(
            "The positions for each window are planned on the traffic of the window before, as in "
            "real operation. Coverage is measured on the window itself. No unit moves further than "
            "the maximum move. Open the temporal controller to play the positions."
        ),
    )
    example = "TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=4 AUTONOMY=1500 OUTPUT=positions.gpkg"
    keywords = tr("roadside units, mobile, drone, schedule, temporal, time window")
    styles = {"OUTPUT": styles.positions, "MOVES": styles.moves, "WINDOWS": keep_range}

    def prepareAlgorithm(self, *arguments: Any) -> bool:
        """Also note how the temporal controller is set."""
        on_main_thread(note_range)
        return super().prepareAlgorithm(*arguments)

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.schedule_mobile import schedule_mobile

        return schedule_mobile
