"""`rsu:simulate`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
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
            "GPS traces."
        ),
        tr(
            "Trips come from desire lines if you have them, or else from a gravity model in which "
            "places that are nearer and have more roads attract more trips. Vehicles drive during "
            "one morning, without congestion. The same seed gives the same traffic."
        ),
        tr(
            "Simulated trips can differ much from real ones. Check the plan on real traces when "
            "you have some."
        ),
    )
    example = "ROADS=roads.gpkg SPEED_FIELD=speed VEHICLES=1000 OUTPUT=simulated.gpkg"
    keywords = tr_later(
        "simulation, synthetic, gps, trips, gravity model, origin-destination, demand"
    )
    styles = {"OUTPUT": styles.fixes}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.simulate import simulate

        return simulate
