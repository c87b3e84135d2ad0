"""`rsu:evaluate`."""

from typing import Callable

from ...rsu_plugin.base.language import tr
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Evaluate(Algorithm):
    """Units and traces in, contacts out."""

    key = "evaluate"
    declared = tools.EVALUATE
    section = "plan"
    title = tr("Evaluate roadside units")
    about = (
        tr(
            "Measures the coverage of any units on any traces, such as a plan on another day's "
            "traffic."
        ),
        tr(
            "A unit covers the cell that it is in, or a disc if you set the radio range or it "
            "has one in its field range_m. For each "
            "unit you get its vehicles, contacts and contact time; for each vehicle, the units "
            "that it passes and its longest time without contact."
        ),
    )
    example = (
        "RSUS=units.gpkg TRACE_FILES=fixes.csv RANGE=300 OUTPUT=scored.gpkg REPORT=evaluation.html"
    )
    keywords = tr("roadside units, coverage, score, validate, contacts, contact time")
    styles = {"OUTPUT": styles.units, "FOOTPRINTS": styles.footprints}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.evaluate import evaluate

        return evaluate
