"""Which CRS a table's positions are in."""

from __future__ import annotations

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.table import Table
from ...geo.projection import WGS84, crs_name, is_geographic, known_crs
from ..columns import samples
from ..columns.roles import NamedRoles, Roles


def crs_of(
    table: Table,
    roles: Roles,
    named: NamedRoles,
    given: str | None,
    several_files: bool,
    feedback: Feedback,
) -> str | None:
    """Return the CRS of a table's positions, from the table or from `given`, the `TRACE_CRS`."""
    uses_own_positions = roles.x is None or ("x" in table.roles and "x" not in named.roles)
    own = known_crs(samples.srid(table, roles) or table.crs) if uses_own_positions else None
    if own and given and own != given:
        # Among several files, TRACE_CRS is for those that do not say their own.
        used, other = (own, given) if several_files else (given, own)
        feedback.warn(
            tr(
                "TRACE_CRS differs from the traces' own CRS: {used} is used, not {other}.",
                used=crs_name(used),
                other=crs_name(other),
            )
        )
        return used
    if not own and given and not is_geographic(given) and samples.hold_degrees(table, roles):
        raise InputError(
            tr(
                'TRACE_CRS is projected, but the columns of "{name}" hold longitude and '
                "latitude. Leave TRACE_CRS empty, or name the projected columns in COLUMNS.",
                name=table.name,
            )
        )
    if own or given or not roles.in_degrees(table):
        return own or given
    feedback.info(tr("The columns hold longitude and latitude: WGS 84 is assumed."))
    return WGS84
