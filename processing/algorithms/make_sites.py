"""`rsu:makesites`."""

from typing import Callable

from ...rsu_plugin.base.language import tr, tr_later
from ...rsu_plugin.tools.parameters import tools
from .. import styles
from ..algorithm import Algorithm


class MakeSites(Algorithm):
    """Roads in, candidate sites out."""

    key = "makesites"
    declared = tools.MAKE_SITES
    section = "prepare"
    title = tr("Make sites from roads")
    about = (
        tr(
            "Makes candidate sites from any road layer: one at each intersection, and more along "
            "the roads if you set a spacing."
        ),
        tr(
            "A bridge gets no site. A roundabout, or a crossing of dual carriageways, is one "
            "site. Where the lines share no vertices, bridges are known from the fields bridge, "
            "tunnel and layer, or from Z values."
        ),
    )
    example = "ROADS=roads.gpkg SPACING=300 OUTPUT=sites.gpkg"
    keywords = tr_later(
        "sites, candidates, intersections, junctions, poles, points along roads, spacing"
    )
    styles = {"OUTPUT": styles.made_sites}

    @staticmethod
    def tool() -> Callable[..., object]:
        """The function of the core."""
        from ...rsu_plugin.tools.make_sites import make_sites

        return make_sites
