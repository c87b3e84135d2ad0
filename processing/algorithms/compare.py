"""`rsu:compare`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Compare(Algorithm):
    """Traces in, every strategy's plan out."""

    key = "compare"
    declared = tools.COMPARE
    section = "check"
    title = tr("Compare strategies")
    about = (
        tr(
            "Runs every strategy on the same traces, and reports how they compare and how much "
            "coverage each unit adds."
        ),
        tr(
            "Each strategy makes three plans: for your number of units, for twice that number, and "
            "on half of the vehicles. The last plan is measured on the other half. The three "
            "searches of the exact strategy share the time limit."
        ),
        tr("If you choose no strategies, all but Adjacent flows are compared."),
    )
    example = (
        "TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=5 OUTPUT=all.gpkg REPORT=comparison.html"
    )
    keywords = tr_later(
        "coverage, comparison, benchmark, report, fpf, greedy, ilp, optimum, upper bound"
    )
    styles = {"OUTPUT": styles.strategies}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.compare import compare

        return compare
