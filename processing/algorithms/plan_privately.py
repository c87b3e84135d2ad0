"""`rsu:planprivately`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class PlanPrivately(Algorithm):
    """Traces in, and units out that say almost nothing of any one vehicle."""

    key = "planprivately"
    declared = tools.PLAN_PRIVATELY
    section = "plan"
    title = tr("Plan roadside units privately")
    about = (
        tr(
            "For the owner of the traces: makes a plan that can be handed on, because it says "
            "almost nothing about any one vehicle (differential privacy)."
        ),
        tr(
            "The plan is drawn at random, and strongly favours busy places. With tens of thousands "
            "of vehicles it covers nearly as many as Greedy. A small fleet pays more: with a few "
            "hundred vehicles and a small epsilon, some units may land where no vehicle drives."
        ),
        tr(
            "Run it once, and hand on only the units. The log is not private, and each further run "
            "adds its epsilon. The other layers must not have been made from the same traces."
        ),
    )
    example = "TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=10 EPSILON=1 OUTPUT=units.gpkg"
    keywords = tr_later(
        "placement, coverage, differential privacy, anonymous, data protection, gdpr, gps"
    )
    styles = {"OUTPUT": styles.units}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.plan_privately import plan_privately

        return plan_privately
