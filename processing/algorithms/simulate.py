"""`rsu:simulate`."""

from typing import Callable

from ...rsu_plugin.base.language import tr
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class Simulate(Algorithm):
    """Roads in, simulated fixes out."""

    key = "simulate"
    declared = tools.SIMULATE
    section = "prepare"
    title = tr("Simulate traffic")
    about = (
        tr(
            "Routes trips over the roads and writes simulated GPS fixes, for a town that has no "
            "probe data."
        ),
        tr(
            "Trips come from desire lines if you have them, or else from a gravity model in which "
            "nearer and more built-up places attract more. Vehicles drive at free flow, through "
            "one morning. The same seed gives the same traffic."
        ),
        tr("A plan from simulated traffic is only as good as its demand."),
    )
    example = "ROADS=roads.gpkg SPEED_FIELD=speed VEHICLES=1000 OUTPUT=simulated.gpkg"
    keywords = tr("simulation, synthetic, gps, trips, gravity model, origin-destination, demand")
    styles = {"OUTPUT": styles.fixes}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.simulate import simulate

        return simulate
