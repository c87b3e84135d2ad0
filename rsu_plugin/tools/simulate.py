"""The tool that simulates traffic on roads."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, LayerInput
from ..base.settings.parameter import Heading, Parameter, Type
from ..base.settings.traces import MAX_TRIPS
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


DEFAULT_TRIPS, _MOST_OF_A_TABLE = 5000, 50_000


class CountRows(IntEnum):
    """What is done with several rows for one lane of a counting station.

    Attributes:
        SUM: They are added up, as the intervals of one day are.
        MEAN: They are averaged, as days or years are.
    """

    SUM = 0
    MEAN = 1


def _check_demand(
    vehicles: int | None = None,
    demand: object = None,
    counts: object = None,
    od_table: object = None,
    zones: object = None,
    through: float | None = None,
    report: object = None,
) -> None:
    TOOL.takes["VEHICLES"].but(maximum=MAX_TRIPS).check(vehicles)
    if (od_table is None) != (zones is None):
        raise InputError(tr("OD_TABLE and ZONES belong together. Give both, or neither."))
    if demand is not None and (od_table is not None or through is not None):
        raise InputError(
            tr("DEMAND says where the trips begin and end. Leave OD_TABLE and THROUGH empty.")
        )
    if report and counts is None:
        raise InputError(tr("This REPORT shows the fit to COUNTS. Give those, or skip the report."))


def _field(name: str, label: str, text: str) -> Parameter:
    return Parameter(name, Type.FIELD, label, text, parent="COUNTS", under=Heading.DEMAND)


TOOL = Tool(
    id="simulate",
    command="simulate",
    group=Group.PREPARE,
    title=tr("Simulate traffic"),
    about=(
        tr(
            "Routes trips over the roads and writes simulated GPS fixes, for a town that has no "
            "GPS traces."
        ),
        tr(
            "Give traffic counts if you have them: the traffic is then fitted to them, with trips "
            "into, out of and through the area. A table of trips between zones, or desire lines, "
            "say where the trips go. With none of these, places that are nearer and have more "
            "roads attract more trips."
        ),
        tr(
            "Vehicles drive during one morning, without congestion. The same seed gives the same "
            "traffic. Simulated trips can differ much from real ones: check the plan on real "
            "traces when you have some."
        ),
    ),
    example="ROADS=roads.gpkg SPEED_FIELD=speed VEHICLES=1000 OUTPUT=simulated.gpkg",
    keywords=tr_later(
        "simulation, synthetic, gps, trips, gravity model, origin-destination, demand, "
        "traffic counts, loop detectors, aadt, od matrix, omx, calibration, geh"
    ),
    declared=(
        shared.ROADS.but(
            required=True,
            whole=True,
            help=tr("Any line layer. Its lines need not be split at junctions."),
        ),
        Parameter(
            "VEHICLES",
            Type.INTEGER,
            tr("Number of trips"),
            tr(
                "How many trips are simulated. When empty: those of the desire lines or of the "
                "table, up to 50,000 of a table, or else 5,000."
            ),
            minimum=1,
        ),
        Parameter(
            "COUNTS",
            Type.TABLE,
            tr("Traffic counts"),
            tr(
                "Points near the roads, lines, or a table with coordinates. It may be the road "
                "layer itself."
            ),
        ),
        _field(
            "COUNT_FIELD",
            tr("Count field"),
            tr("The vehicles that were counted. When empty: a field such as count or aadt."),
        ).but(under=None),
        Parameter(
            "COUNT_HOURS",
            Type.NUMBER,
            tr("Hours that a count spans"),
            tr("1, or 24 for daily traffic. When empty: 24 for a field such as aadt, or else 1."),
            minimum=0,
            maximum=8784,
        ),
        _field(
            "BEARING_FIELD",
            tr("Direction field of the counts"),
            tr(
                "The direction that was counted, in degrees from north or as N, NB or northbound. "
                "When empty: a field named bearing or direction. With none, a count is of both "
                "directions."
            ),
        ),
        Parameter(
            "COUNT_ROWS",
            Type.CHOICE,
            tr("Several rows for one count"),
            tr(
                "What to do if a station has a row for each interval, day or year. When empty, "
                "such rows are refused. Rows for each lane are always added up."
            ),
            choices=CountRows,
            options=(tr("Add them up"), tr("Average them")),
            under=Heading.DEMAND,
        ),
        Parameter(
            "THROUGH",
            Type.NUMBER,
            tr("Trips from or to outside (%)"),
            tr(
                "The share of the trips that begin or end beyond the roads. When empty: fitted to "
                "the counts, or else none."
            ),
            minimum=0,
            maximum=100,
            may_be_zero=True,
            under=Heading.DEMAND,
        ),
        Parameter(
            "OD_TABLE",
            Type.TABLE,
            tr("Trips between zones"),
            tr(
                "An origin-destination table: the columns origin, destination and trips; a square "
                "matrix; or an OMX file. It needs the zones."
            ),
            under=Heading.DEMAND,
        ),
        Parameter(
            "ZONES",
            Type.TABLE,
            tr("Traffic zones"),
            tr(
                "The polygons of the table's zones, or their centres. Trips of a zone beyond the "
                "roads enter at the edge."
            ),
            under=Heading.DEMAND,
        ),
        _field(
            "ZONE_FIELD",
            tr("Zone id field"),
            tr("The id that the table gives each zone. When empty: a field such as zone or id."),
        ).but(parent="ZONES"),
        Parameter(
            "DEMAND",
            Type.LINES,
            tr("Desire lines"),
            tr("Lines from origin to destination, in place of the gravity model."),
            under=Heading.DEMAND,
        ),
        Parameter(
            "TRIPS_FIELD",
            Type.FIELD,
            tr("Trips field"),
            tr(
                "The trips of each desire line. When empty: a field named trips, or else one trip "
                "for each line."
            ),
            parent="DEMAND",
            under=Heading.DEMAND,
        ),
        *(field.but(under=None) for field in settings("ONEWAY_FIELD", "SPEED_FIELD")),
        SETTINGS["KEEP_CLASSES"],
        SETTINGS["CRS"].but(label=tr("CRS of the fixes"), under=Heading.OTHER),
        Parameter(
            "INTERVAL",
            Type.NUMBER,
            tr("Time between fixes (s)"),
            tr("How often each vehicle reports its position."),
            default=10.0,
            minimum=0,
            under=Heading.OTHER,
        ),
        Parameter(
            "SEED",
            Type.INTEGER,
            tr("Random seed"),
            tr("The same seed gives the same traffic."),
            default=1,
            minimum=0,
            under=Heading.OTHER,
        ),
        Parameter(
            "OUTPUT",
            Type.POINTS_OUT,
            tr("Simulated fixes"),
            tr("One point for each fix, with the vehicle, the time, and source = simulated."),
            required=True,
            style="fixes",
        ),
        Parameter(
            "COUNT_FIT",
            Type.POINTS_OUT,
            tr("Fit to the counts"),
            tr(
                "Each count with the modelled flow, the GEH, and the flow of a fit without it. "
                "Counts that are not used say why."
            ),
            style="count_fit",
            usual=True,
            needs="COUNTS",
        ),
        shared.REPORT.but(help=tr("The fit to the counts in pictures, as one HTML file.")),
        Parameter(
            "TRIPS",
            Type.FIGURE,
            tr("Real trips"),
            tr("The trips that the counts imply in their hours, or else those of the table."),
        ),
        Parameter(
            "GEH_SHARE",
            Type.FIGURE,
            tr("Counts that are met (%)"),
            tr("The share of the counts on the roads whose GEH is under 5."),
        ),
    ),
    checks=(_check_demand,),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class SimulateResult:
    """What `simulate` returns."""

    output: Layer
    count_fit: Layer | None = None
    trips: float | None = None
    geh_share: float | None = None


@TOOL.runs
def simulate(
    area: Area,
    *,
    vehicles: int | None = None,
    demand: LayerInput | None = None,
    trips_field: str | None = None,
    interval: float = TOOL.takes["INTERVAL"].default,
    seed: int = TOOL.takes["SEED"].default,
    feedback: Feedback = LOGGED,
    counts: LayerInput | None = None,
    count_field: str | None = None,
    bearing_field: str | None = None,
    count_hours: float | None = None,
    count_rows: CountRows | None = None,
    od_table: LayerInput | None = None,
    zones: LayerInput | None = None,
    zone_field: str | None = None,
    through: float | None = None,
    report: FilePath | None = None,
) -> SimulateResult:
    """Route trips over roads, and give the GPS fixes that they would report."""
    import numpy as np

    from ..demand.desire_lines import demand_trips
    from ..demand.simulation import LONGEST_LINK, gravity_trips, route_trips, simulate_fixes
    from ..demand.traffic_model import Demand, TrafficModel
    from ..files.vector import load_layer
    from ..files.writing.atomic_write import staged
    from ..outputs.count_fit import count_fit_layer, log_fit, marked_as_fitted
    from ..outputs.reports.page import Report
    from ..roads.gateways import warn_of_main_roads
    from ..roads.loading import load_roads
    from ..roads.routing import network_for_routes
    from .common.captions import Captions

    average = None if count_rows is None else count_rows == CountRows.MEAN
    counted = counts, count_field, bearing_field, count_hours, average
    given = Demand(*counted, od_table, zones, zone_field, demand, trips_field, through)
    with staged(area, counts, od_table, zones, demand) as staging:
        page = Report.prepare(report, staging, None)
        feedback = page.listening(feedback)
        roads, rng, model = load_roads(area, feedback), np.random.default_rng(seed), None
        if roads is None:
            raise InputError(tr("Traffic is simulated on roads. Give ROADS."))
        if any(evidence is not None for evidence in (counts, od_table, through)):
            model = TrafficModel.of(roads, given, rng, feedback.part(0, 0.8))
            usual = DEFAULT_TRIPS if model.table_trips is None else round(model.table_trips)
            count = vehicles or min(max(usual, 1), _MOST_OF_A_TABLE)
            network, routed = model.network, model.drawn(count, rng, feedback.part(0.8, 0.9))
        else:
            network = network_for_routes(roads, feedback.without_progress())
            if demand is None:
                trips = gravity_trips(network, vehicles or DEFAULT_TRIPS, rng)
                warn_of_main_roads(network, roads, feedback)
            else:
                network = network.cut_to(LONGEST_LINK)
                lines = load_layer(demand)
                trips = demand_trips(
                    lines, trips_field, vehicles, network, roads.plane, rng, feedback
                )
            count, routed = (
                len(trips.origin),
                route_trips(network, trips, rng, feedback.part(0, 0.9)),
            )
        fixes = simulate_fixes(network, roads.plane, routed, interval, rng)
        feedback.info(
            tr(
                "Simulated trips: {trips:,}; fixes: {fixes:,}. These are not observations.",
                trips=count,
                fixes=len(fixes),
            )
        )
        if model is None or model.fit is None:
            return SimulateResult(fixes, trips=model.table_trips if model else None)
        fit = model.fit
        log_fit(model, fit, feedback)
        if page.wanted:
            from ..outputs.reports.count_fit import write_fit

            inputs = {"COUNTS": counts, "OD_TABLE": od_table, "ZONES": zones, "DEMAND": demand}
            page.settings = Captions.of(
                TOOL, **inputs, ROADS=area.roads, THROUGH=through, SEED=seed
            ).rows
            write_fit(page, model, fit, roads)
        figures = float(fit.weight.sum()), fit.share_met(fit.modelled)
        return SimulateResult(
            marked_as_fitted(fixes, fit), count_fit_layer(fit, roads.plane), *figures
        )
