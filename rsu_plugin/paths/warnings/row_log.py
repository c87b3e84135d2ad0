"""What the log says of the traces: every row is used or skipped for a stated reason."""

from __future__ import annotations

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.table import REPEATED
from ...files.tables.xml.gpx import WAYPOINT
from ...files.tables.xml.kml import DRAWING
from ...fixes.decoding import NO_TIME, OUT_OF_PERIOD, Tally
from ...fixes.validity import NOT_VALID
from ..paths import STANDING, PathCounts

#: A step shorter than a city block cuts across none, however small the zones.
_BLOCK_METRES = 150
#: Steps that are not joined get a warning from this share of all the steps, and this number.
MANY_STEPS, FEWEST_STEPS = 0.1, 4
_NO_FAULT = (OUT_OF_PERIOD, REPEATED, STANDING, WAYPOINT, DRAWING)


def reasons(tally: Tally) -> list[str]:
    """Return one line for each reason that rows were skipped, the commonest first."""
    lines = []
    for reason, count in (+tally.skipped).most_common():
        line = tr("Skipped {count:,}: {reason}.", count=count, reason=tr(reason))
        if example := tally.examples.get(reason):
            line += " " + tr('For example "{value}".', value=example)
            if reason == NO_TIME:
                line += " " + tr("Set TIME_FORMAT to say how the times are written.")
        if reason == NOT_VALID:
            line += " " + tr("To keep such rows, add valid=none to COLUMNS.")
        lines.append(line)
    return lines


def nothing_usable(name: str, tally: Tally) -> InputError:
    """Return the error for traces of which every row was skipped."""
    return InputError(
        tr(
            'None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and '
            "any filter.",
            count=tally.read,
            name=name,
            reasons=" ".join(reasons(tally)),
        )
    )


def log_rows(tally: Tally, time_zone: str | None, feedback: Feedback) -> None:
    """Log the rows read, used and skipped. Warn if more than one in twenty is faulty."""
    skipped = sum(tally.skipped.values())
    faulty = skipped - sum(tally.skipped[reason] for reason in _NO_FAULT)
    feedback.info(
        tr(
            "Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.",
            read=tally.read,
            used=tally.read - skipped,
            skipped=skipped,
        )
    )
    for line in reasons(tally):
        (feedback.warn if 20 * faulty > tally.read else feedback.info)(line)
    if tally.offsets[None] and (time_zone or len(tally.offsets) > 1):
        feedback.warn(
            tr(
                "Times without a UTC offset: {count:,}. They are used as written, and not "
                "converted.",
                count=tally.offsets[None],
            )
        )


def log_joining(counts: PathCounts, doubtful_id: bool, feedback: Feedback) -> None:
    """Log how the fixes were joined, and warn of what that suggests is wrong."""
    if counts.fixes == counts.vehicles > 1 and not counts.steps:
        text = tr(
            "Every vehicle has just one fix. If the id column only numbers the rows, name the "
            "vehicle's column in ID_FIELD or COLUMNS."
        )
        if doubtful_id:
            raise InputError(text)
        feedback.warn(text)
    feedback.info(
        tr(
            "Vehicles: {vehicles:,}. Steps between fixes that are joined: {joined:,}; not joined "
            "because of a long gap: {gaps:,}; not joined because the speed is too high: {jumps:,}.",
            **{name: getattr(counts, name) for name in ("vehicles", "joined", "gaps", "jumps")},
        )
    )
    if counts.routed or counts.unrouted:
        (feedback.warn if counts.unrouted > counts.routed else feedback.info)(
            tr(
                "Steps routed along roads: {routed:,}; left as straight lines because no route was "
                "found: {unrouted:,}.",
                routed=counts.routed,
                unrouted=counts.unrouted,
            )
        )
    if counts.stops:
        feedback.info(tr("Stops between two trips: {count:,}.", count=counts.stops))
    if counts.to_the_minute:
        feedback.info(
            tr(
                "The times are whole minutes. Fixes that share a minute: {count:,}. They are put "
                "in the order of the shortest path, and spread over the minute.",
                count=counts.to_the_minute,
            )
        )
    if counts.ties:
        feedback.info(
            tr(
                "Fixes with the same time as another fix: {count:,}. They are ordered by position.",
                count=counts.ties,
            )
        )
    if 2 * counts.joined < counts.steps:
        feedback.warn(
            tr(
                "Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. "
                "Check the id and time columns, the unit of the times (TIME_FORMAT), and both "
                "limits."
            )
        )
    elif counts.jumps >= max(FEWEST_STEPS, MANY_STEPS * counts.steps):
        feedback.warn(
            tr(
                "Steps that are faster than MAX_SPEED, and are not joined: {percent:.0f} %. If "
                "several vehicles share an id, name another column in ID_FIELD. Else check "
                "TIME_FORMAT, or raise MAX_SPEED.",
                percent=100 * counts.jumps / counts.steps,
            )
        )


def warn_of_long_steps(counts: PathCounts, zone_metres: float, feedback: Feedback) -> None:
    """Warn if the steps span several zones, so that straight lines cut across blocks."""
    step = counts.metres / max(counts.joined, 1)
    if step > max(2.5 * zone_metres, _BLOCK_METRES):
        feedback.warn(
            tr(
                "A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut "
                "across blocks. Set ROADS, and set FILL to Along roads.",
                metres=step,
                zones=step / zone_metres,
            )
        )
