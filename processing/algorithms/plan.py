"""`rsu:plan`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Plan(Algorithm):
    """Traces in, units out."""

    key = "plan"
    declared = tools.PLAN
    section = "plan"
    title = tr("Plan roadside units")
    about = (
        tr("Places roadside units so that the most distinct vehicles pass one. Start here."),
        tr(
            "Give GPS traces, as a layer or as files, and the roads if you have them. The units "
            "arrive in placement order, each with the vehicles that it adds and the coverage so "
            "far, measured on the traces."
        ),
        tr(
            "Units go in grid cells, or on your candidate sites if you give some. The radio range "
            "and the buildings apply only to sites. If you set no number and no other limit, 10 "
            "units are placed."
        ),
        tr(
            "A target coverage, a budget, existing units, a level of service and a time period are "
            "under Advanced Parameters. Rest the pointer on an input to read its help."
        ),
    )
    example = "TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=10 OUTPUT=units.gpkg"
    keywords = tr_later(
        "placement, deployment, gps, trajectories, floating car data, maximum coverage, "
        "facility location, traffic signals, traffic lights, budget, costs, level of service, "
        "range, buildings"
    )
    styles = {
        "OUTPUT": styles.units,
        "FOOTPRINTS": styles.footprints,
        "DENSITY": styles.density,
        "MIGRATION": styles.migration,
    }

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.plan import plan

        return plan
