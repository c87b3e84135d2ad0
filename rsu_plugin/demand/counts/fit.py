"""The fit of a pool of routes to the counts, and how well it tells counts that it has not seen."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ...base.arrays import Array, offsets
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ..route_pool import Pool
from .balancing import Balance, Balancer
from .stations import USED, Stations

NO_ROUTE, CONTRADICTS = "no route", "contradicts"
#: A count is met if its GEH is below this.
GOOD_GEH = 5
#: Up to `_ONE_BY_ONE` counts are left out singly, and more in `_FOLDS` groups.
_ONE_BY_ONE, _FOLDS = 60, 5
#: Counts contradict each other if one has this `pull`, and others pull half as hard back.
_STRAIN, _ROUNDS = 5.0, 3
#: A count stands out at this many times what the others imply, if that error is also this many
#: times the usual one. A digit too many gives about twice as much.
_STANDS_OUT = 5


@dataclass(frozen=True)
class Fit:
    """The routes' weights, and what they give at each station. Flows are of a count's hours."""

    stations: Stations
    #: The vehicles on each route.
    weight: Array
    status: Array
    modelled: Array
    held_out: Array
    #: (pairs, 2): a station that was left out, and the one that it contradicts most.
    conflicts: Array
    #: The routes in an order that keeps those together which pass the same busy counts.
    order: Array

    @classmethod
    def of(cls, stations: Stations, pool: Pool, through: float | None, feedback: Feedback) -> Fit:
        """Fit the pool to the stations that can be used, and again without each of them."""
        status, usable = stations.status, np.flatnonzero(stations.status == USED)
        # The lines of one road often repeat one count, which is then fitted and left out as one.
        alike = pd.DataFrame(stations.stretches[usable]).assign(count=stations.count[usable])
        count = alike.groupby([0, 1, "count"], sort=False).ngroup().to_numpy()
        station = usable[np.unique(count, return_index=True)[1]]
        passes = passes_of(stations.arcs[station], pool)
        balancer = Balancer(pool, passes, stations.hourly[station], through, feedback)
        is_passed = np.diff(passes.indptr) > 0
        if not is_passed.any():
            raise InputError(
                tr("No trip passes any count. Check BEARING_FIELD, ONEWAY_FIELD and the zones.")
            )
        used, conflicts, balance = _without_contradictions(balancer, is_passed)
        feedback.step(0.3)

        modelled = passes @ balance.weight
        held_out = np.where(used, np.nan, modelled)
        folds = used.sum() if used.sum() <= _ONE_BY_ONE else _FOLDS
        fold = np.where(used, (np.cumsum(used) - 1) % max(folds, 1), -1)
        for number in range(folds if folds > 1 else 0):
            feedback.step(0.3 + 0.7 * number / folds)
            without = balancer.balance(used & (fold != number), balance.pull)
            held_out[fold == number] = (passes @ without.weight)[fold == number]

        status[usable] = np.where(used, USED, np.where(is_passed, CONTRADICTS, NO_ROUTE))[count]
        hours, flows = stations.rows.hours, np.full((2, len(status)), np.nan)
        flows[:, usable] = hours * np.array([modelled, held_out])[:, count]
        digits = 0.5 ** np.argsort(np.argsort(-balancer.hourly))
        order = np.argsort(passes.T @ digits, kind="stable")
        weight, conflicts = hours * balance.weight, station[conflicts]
        return cls(stations, weight, status, flows[0], flows[1], conflicts, order)

    def geh(self, flows: Array) -> Array:
        """Return the GEH of these flows at each station. It is defined on vehicles an hour."""
        count, hours = self.stations.count, self.stations.rows.hours
        return np.asarray(np.abs(flows - count) * np.sqrt(2 / hours / (flows + count)))

    def share_met(self, flows: Array) -> float | None:
        """Return the percent of the counts on the roads that these flows meet, if any has one."""
        known = np.isfinite(flows)
        return 100 * float((self.geh(flows)[known] < GOOD_GEH).mean()) if known.any() else None

    @property
    def outliers(self) -> Array:
        """The fitted stations that count far more than the others imply, the worst first.

        They stay in the fit, since the only count on a motorway may look the same.
        """
        known = np.flatnonzero((self.status == USED) & np.isfinite(self.held_out))
        if not len(known):
            return known
        excess = self.stations.count[known] / self.held_out[known].clip(1)
        # An outlier raises what is told for all the others, so that is undone for their usual GEH.
        usual = np.median(self.geh(self.held_out * np.median(excess))[known])
        geh = self.geh(self.held_out)[known]
        is_far = (excess > _STANDS_OUT) & (geh > _STANDS_OUT * max(usual, GOOD_GEH))
        return np.asarray(known[is_far][np.argsort(-geh[is_far], kind="stable")])

    @property
    def held_out_error(self) -> float | None:
        """The percent by which the fitted counts are missed in all, when each is left out."""
        known = (self.status == USED) & np.isfinite(self.held_out)
        count = self.stations.count[known]
        return (
            100 * float(np.abs(self.held_out[known] - count).sum() / count.sum())
            if known.any()
            else None
        )


def passes_of(arcs: Array, pool: Pool) -> sparse.csr_matrix:
    """Return how often each route takes the arcs of each row, as (rows, routes). -1 is no arc."""
    routes, (row, side) = pool.routes, np.nonzero(arcs >= 0)
    size = max(routes.arcs.max(initial=0), arcs.max()) + 1
    counted = sparse.csr_matrix((np.ones(len(row)), (arcs[row, side], row)), (size, len(arcs)))
    steps = np.flatnonzero(np.diff(counted.indptr)[routes.arcs])
    taken = (
        np.ones(len(steps)),
        routes.arcs[steps],
        np.searchsorted(steps, offsets(routes.lengths)),
    )
    return (sparse.csr_matrix(taken, (len(routes.lengths), size)) @ counted).T.tocsr()


def _without_contradictions(balancer: Balancer, used: Array) -> tuple[Array, Array, Balance]:
    """Of two counts that no traffic can meet together, leave out the one that fits the rest worse.

    Return the flags of the counts that stay, the pairs, and the balance without those left out.
    """
    passes, balance, conflicts = balancer.passes, balancer.balance(used), [np.empty((0, 2), int)]
    for _ in range(_ROUNDS):
        strained = np.flatnonzero(np.abs(balance.pull) > _STRAIN)
        # (strained, counts): how hard each other count pulls the opposite way on this one's routes
        own = passes[strained] @ sparse.diags(balance.prior)
        against = sparse.diags(-np.sign(balance.pull[strained]) / own.sum(axis=1).A1.clip(1e-300))
        against = (against @ own @ passes.T @ sparse.diags(balance.pull)).maximum(0).tocsr()
        is_opposed = against.sum(axis=1).A1 > _STRAIN / 2
        if not is_opposed.any():
            break
        pairs = np.column_stack([strained, np.ravel(against.argmax(axis=1))])[is_opposed]
        others = used & ~np.isin(np.arange(len(used)), pairs)
        told = passes @ (balancer.balance(others).weight if others.any() else balance.prior)
        error = np.abs(np.log((told + 10) / (balancer.hourly + 10)))
        pairs = np.where((error[pairs[:, 0]] >= error[pairs[:, 1]])[:, None], pairs, pairs[:, ::-1])
        conflicts.append(pairs[np.unique(pairs[:, 0], return_index=True)[1]])
        if len(conflicts[-1]) == used.sum():  # two that are equally wrong
            conflicts[-1] = conflicts[-1][:-1]
        used = used & ~np.isin(np.arange(len(used)), conflicts[-1][:, 0])
        balance = balancer.balance(used)
    return used, np.concatenate(conflicts), balance
