"""Small random towns whose vehicles are followed second by second, by no code of the plugin's.

Vehicles drive at 10 m/s between the middles of 100 m cells, or stand. The rim of every zone is a
whole number of seconds from there, so the middle of a second speaks for all of it.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import toys

from rsu_plugin.api import Area, Traces

COLUMNS = 12


@dataclass
class Town:
    traces: Traces
    area: Area
    #: For each vehicle, (seconds, zones): whether it is in the zone.
    inside: list
    weights: list

    @classmethod
    def drawn(cls, random, *, discs, weighted=False, vehicles=12):
        """One street with overlapping discs, or three streets of cells."""
        columns, rows = (COLUMNS, 1) if discs else (COLUMNS // 3, 3)
        sites, radius = random.integers(0, COLUMNS + 1, COLUMNS), random.choice([1, 1, 2], COLUMNS)
        sites, radius = np.unique([sites, radius], axis=1) * 100
        fixes, inside = [], []
        for vehicle in range(vehicles):
            place, way = [random.integers(0, (columns, rows))], (1, 0)
            for _ in range(random.integers(1, 12)):
                if random.random() < 0.4:
                    way = [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)][random.integers(5)]
                place.append(np.clip(place[-1] + way, 0, (columns - 1, rows - 1)))
            x, y = 50 + 100 * np.array(place).T
            time = 10 * np.arange(len(x))
            fixes += [(vehicle, t + 7 * vehicle, *at) for t, *at in zip(time, x, y)]
            x, y = (np.interp(np.arange(time[-1]) + 0.5, time, it)[:, None] for it in (x, y))
            cell = (rows - 1 - y // 100) * columns + x // 100
            inside.append(np.abs(x - sites) < radius if discs else cell == np.arange(COLUMNS))
        weights = random.integers(1, 6, vehicles).tolist() if weighted else [1] * vehicles
        layer = toys.fixes(fixes)
        layer.table["load"] = np.array(weights)[layer.table["vehicle"]]
        streets = [
            [(1, 50 + 100 * row), (100 * columns - 1, 50 + 100 * row)] for row in range(rows)
        ]
        area = Area(toys.lines(*streets), cell_size=100)
        if discs:
            own = {
                "site_id": range(len(sites)),
                "r": radius,
                "price": random.integers(1, 5, len(sites)),
            }
            area = Area(sites=toys.points([(x, 50) for x in sites], **own), range_field="r")
        return cls(
            Traces(traces=layer, weight_field="load" if weighted else None), area, inside, weights
        )

    def served(self, zones, min_contact=0, min_share=0, max_wait=np.inf):
        verdicts = []
        for inside in self.inside:
            in_reach = inside[:, list(zones)].any(axis=1).tolist()
            longest = wait = 0
            for second in in_reach:
                wait = 0 if second else wait + 1
                longest = max(longest, wait)
            contact = sum(in_reach)
            enough = contact >= min_contact and 100 * contact >= min_share * len(in_reach)
            verdicts.append(contact > 0 and enough and longest <= max_wait)
        return verdicts

    def coverage(self, zones, **level):
        return 100 * np.average(self.served(zones, **level), weights=self.weights)

    def optimum(self, units, **level):
        zones = range(self.inside[0].shape[1])
        return max(self.coverage(it, **level) for it in combinations(zones, min(units, len(zones))))


def some_level(random):
    options = {"min_contact": [10, 20, 25, 40], "min_share": [25, 50, 75], "max_wait": [10, 15, 30]}
    names = random.choice(list(options), random.choice([1, 1, 2, 3]), replace=False)
    return {str(name): int(random.choice(options[name])) for name in names}


def zones_of(units):
    return units.table.iloc[:, 1].tolist()
