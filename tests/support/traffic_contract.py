"""What every kind of `Traffic` must answer, by brute force on the vehicles' routes."""

import numpy as np

from rsu_plugin.api import Feedback
from rsu_plugin.flows.flows import Flows
from rsu_plugin.visits.visits import Visits

ZONES = 5
EVERY = range(ZONES)


def check_traffic(traffic, routes, plans, kept):
    """Check it with weights and without, and so each traffic that can be made from it."""
    weights = list(range(2, len(routes) + 2))
    weighted = traffic.weighted(np.array(weights))
    left = [vehicle for vehicle, route in enumerate(routes) if not set(route) & set(plans[-1])]
    for whole, given in ((weighted, weights), (weighted.weighted(None), None)):
        for some, vehicles in (
            (whole, range(len(routes))),
            (whole.of_vehicles(np.array(kept, dtype=np.int64)), kept),
            (whole.without(plans[-1]), left),
        ):
            assert type(some) is type(traffic)
            assert some.is_weighted == bool(given)
            own_weights = [given[vehicle] if given else 1 for vehicle in vehicles]
            _check_answers(some, [routes[vehicle] for vehicle in vehicles], own_weights, plans)


def _check_answers(traffic, routes, weights, plans):
    def covered(zones):
        return sum(weight for weight, route in zip(weights, routes) if set(route) & set(zones))

    def flow(i, j):
        return sum(w for w, r in zip(weights, routes) if i in r and j in r[r.index(i) + 1 :])

    traffic.index(lambda: None)
    assert (traffic.vehicles, traffic.total) == (len(routes), sum(weights))
    assert traffic.density.tolist() == [covered([zone]) for zone in EVERY]
    assert traffic.per_vehicle(Visits.weights).tolist() == weights

    flows = np.array([[flow(i, j) for j in EVERY] for i in EVERY])
    both, counted = np.hstack([flows, flows.T]), Flows.from_visits(traffic)
    assert np.array_equal(counted.through(0), [flows[0], flows[:, 0]])
    rows = np.arange(20) % ZONES
    block = counted.published(3).block(rows, Feedback())
    assert np.array_equal(block.toarray(), (both * (both >= 3))[rows])

    for zones in plans:
        passed = [len(set(route) & set(zones)) for route in routes]
        assert traffic.per_vehicle(Visits.units_passed, [*zones, -1]).tolist() == passed
        assert traffic.per_vehicle(Visits.covered_by, zones).tolist() == [*map(bool, passed)]
        assert traffic.summed(Visits.gains, zones).sum() == covered(zones)
        gained = traffic.summed(Visits.density_gained, 0, zones)
        assert gained[0] == covered([*zones, 0]) - covered(zones)

    whole = traffic.gathered()
    assert whole is traffic.gathered()
    assert whole.weights().tolist() == weights
    assert [whole.zone[a:b].tolist() for a, b in zip(whole.starts, whole.starts[1:])] == routes
