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
            "Each unit covers the disc or the cell that it was planned for, unless you set a radio "
            "range or a cell size. For each unit you get its vehicles, contacts and contact time; "
            "for each vehicle, the units that it passes and its longest time without contact."
        ),
        tr(
            "The road coverage shows where the traffic is that the plan still misses. With another "
            "plan, you see which vehicles each of the two covers."
        ),
    )
    example = (
        "RSUS=units.gpkg TRACE_FILES=fixes.csv RANGE=300 OUTPUT=scored.gpkg REPORT=evaluation.html"
    )
    keywords = tr("roadside units, coverage, score, validate, contacts, contact time")
    styles = {
        "OUTPUT": styles.units,
        "FOOTPRINTS": styles.footprints,
        "ROAD_COVERAGE": styles.road_coverage,
    }

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.evaluate import evaluate

        return evaluate
