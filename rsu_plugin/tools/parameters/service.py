"""Levels of service and weights, which need the vehicles themselves."""

from ...base.language import tr
from .headings import Heading
from .model import Parameter, Type

LEVELS = (
    Parameter(
        "MIN_CONTACT",
        Type.NUMBER,
        tr("Least contact time (s)"),
        tr(
            "A vehicle is covered only if it is in reach of units for at least this long in all, "
            "for example to receive a map update."
        ),
        minimum=0,
        advanced=True,
        heading=Heading.SERVICE,
    ),
    Parameter(
        "MIN_SHARE",
        Type.NUMBER,
        tr("Least share of the trip (%)"),
        tr("A vehicle is covered only if it is in reach of units for this share of its trip time."),
        minimum=0,
        maximum=100,
        advanced=True,
        heading=Heading.SERVICE,
    ),
    Parameter(
        "MAX_WAIT",
        Type.NUMBER,
        tr("Longest wait (s)"),
        tr(
            "A vehicle is covered only if it passes a unit, and is never out of reach for longer "
            "than this. The start and the end of its trip count too."
        ),
        minimum=0,
        advanced=True,
        heading=Heading.SERVICE,
    ),
)
WEIGHTS = (
    Parameter(
        "WEIGHT_FIELD",
        Type.FIELD,
        tr("Weight or class field"),
        tr(
            "The field of the traces with each vehicle's weight, or with its class. Coverage is "
            "then by weight. For trace files, you can also add weight=name to the columns."
        ),
        parent="TRACES",
        advanced=True,
        heading=Heading.SERVICE,
    ),
    Parameter(
        "WEIGHTS",
        Type.TEXT,
        tr("Weights of the classes"),
        tr(
            "For example bus=5,truck=3. Other classes weigh 1. Leave it empty if the field holds "
            "the weights themselves."
        ),
        advanced=True,
        heading=Heading.SERVICE,
    ),
)
SERVICE = (*LEVELS, *WEIGHTS)


def refused(*parameters: Parameter) -> tuple[Parameter, ...]:
    """Hidden, for a tool that cannot use them, or `qgis_process` would drop them unsaid."""
    return tuple(
        it.but(hidden=True, type=Type.TEXT if it.type is Type.FIELD else it.type, parent=None)
        for it in parameters
    )
