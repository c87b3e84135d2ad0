"""Weights for the routes that meet the counts, and otherwise stay as near to the pool as they can.

First the kinds of trip get their shares, by non-negative least squares. Then each count gets a
factor for all its routes. Those are the weights of maximum entropy.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg, optimize, sparse

from ...base.arrays import Array
from ...base.feedback import Feedback
from ..route_pool import INWARD, USUAL_SHARES, Pool

#: A count whose factor has the logarithm p is missed by a GEH of about `0.15 p + 0.03 p**3`. So one
#: that is easy to meet is met exactly, and one that strains against the others gives way.
_GIVE, _STRAINED_GIVE = 0.15, 0.03
#: The logarithm of the largest factor. So one wrong count cannot take over.
_MOST_PULL = 8.0
#: No kind of trip gets less than this share, since a factor cannot bring back what is not there.
_LEAST_SHARE = 0.005
#: (kinds, shares that are fitted). Counts cannot tell one long trip from two short ones, and long
#: ones flatter a plan. So short and long local trips have one share, which they halve.
_FITTED = linalg.block_diag(np.full((2, 1), 0.5), np.eye(3))


def with_through(shares: Array, through: float | None) -> Array:
    """Scale the kinds' shares, so that `through` of the trips, from 0 to 1, cross the edge."""
    if through is None:
        return shares
    local, outer = shares[:INWARD], shares[INWARD:]
    return np.append((1 - through) * local / local.sum(), through * outer / outer.sum())


@dataclass(frozen=True)
class Balance:
    """The vehicles an hour on each route, and before the counts' factors; and the logs of those."""

    weight: Array
    prior: Array
    pull: Array


@dataclass(frozen=True)
class Balancer:
    """A pool, and the counts that it is to meet."""

    pool: Pool
    #: (counts, routes): how often each route passes each count.
    passes: sparse.csr_matrix
    hourly: Array
    #: The share of the trips that must cross the edge, if it is given.
    through: float | None
    feedback: Feedback

    @cached_property
    def _flows(self) -> Array:
        """The flow at each count from one trip of each kind, as (counts, kinds)."""
        kinds = np.eye(len(USUAL_SHARES))
        return np.column_stack([self.passes @ self.pool.mixed(alone) for alone in kinds])

    def balance(self, used: Array, start: Array | None = None) -> Balance:
        """Meet the counts that are flagged. `start` is an earlier `pull`, which saves time."""
        passes, hourly = self.passes[np.flatnonzero(used)], self.hourly[used]
        prior = self.pool.mixed(with_through(self._shares(used), self.through))
        prior *= hourly.sum() / max((passes @ prior).sum(), 1e-300)
        target, noise, scale = hourly, np.sqrt(hourly), np.sqrt(hourly)
        first = np.zeros(len(hourly)) if start is None else start[used]
        if self.through is not None:  # one more count, which is 0 when the share is right
            surplus = sparse.csr_matrix((self.pool.kind >= INWARD) - self.through)
            passes, first = sparse.vstack([passes, surplus], format="csr"), np.append(first, 0)
            target, noise = np.append(target, 0), np.append(noise, 1e-4 * prior.sum())
            scale = np.append(scale, np.sqrt(prior.sum()) / 2)
        by_route = passes.T.tocsr()

        def weights(pull: Array) -> Array:
            return np.asarray(prior * np.exp(np.minimum(by_route @ pull, 30)))

        def dual(scaled: Array) -> tuple[float, Array]:
            self.feedback.check()
            pull = scaled / scale
            weight = weights(pull)
            give, strain = _GIVE * noise * pull, _STRAINED_GIVE * noise * pull**3
            value = weight.sum() + pull @ (give / 2 + strain / 4 - target)
            return value, (passes @ weight + give + strain - target) / scale

        found = optimize.minimize(
            dual,
            first * scale,
            jac=True,
            method="L-BFGS-B",
            bounds=optimize.Bounds(-_MOST_PULL * scale, _MOST_PULL * scale),
            options={"maxiter": 300, "gtol": 0.02, "ftol": 1e-12},  # the slope is about a GEH
        )
        pull = np.zeros(len(used))
        pull[used] = (found.x / scale)[: len(hourly)]
        return Balance(weights(found.x / scale), prior, pull)

    def _shares(self, used: Array) -> Array:
        """Fit the shares of the kinds. With few counts they stay near the usual ones."""
        flows, hourly = self._flows[used], self.hourly[used]
        usual = USUAL_SHARES * flows.any(axis=0)
        trips = hourly.sum() / max((flows @ usual).sum(), 1e-300)
        error = np.sqrt(hourly.mean() * (hourly + hourly.mean()) / 2)
        system = np.vstack([trips * flows / error[:, None], np.eye(len(usual))]) @ _FITTED
        shares = _FITTED @ optimize.nnls(system, np.append(hourly / error, usual))[0]
        return np.asarray(shares + _LEAST_SHARE * max(shares.sum(), 1e-9))
