"""The program that `exact` starts: it reads problem.npz from a folder, and writes answer.npz.

It runs as a plain script, and so imports nothing of ours.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from scipy import optimize, sparse


def merge_identical(
    matrix: sparse.csr_matrix, weight: np.ndarray
) -> tuple[sparse.csr_matrix, np.ndarray]:
    """Merge the rows of vehicles that visit the same zones, and add up their weights."""
    tags = np.random.default_rng(0).integers(2**63, size=(matrix.shape[1], 2), dtype=np.uint64)
    signature = matrix.astype(np.uint64) @ tags  # 128 bits: equal only for equal sets
    _, first, group = np.unique(signature, axis=0, return_index=True, return_inverse=True)
    return matrix[first], np.bincount(group.ravel(), weight)


def undominated(matrix: sparse.csr_matrix, prices: np.ndarray) -> np.ndarray:
    """Return the zones whose vehicles do not all visit one other zone that costs no more."""
    by_zone = matrix.T.tocsr()
    size = np.diff(by_zone.indptr)
    # Of two zones with the same vehicles, the cheaper stays, and then the lower number.
    standing = np.lexsort((np.arange(len(size)), prices, -size)).argsort()
    kept = size > 0
    for start in range(0, len(size), 256):
        shared = (by_zone[start : start + 256] @ matrix).tocoo()
        zone, other = shared.row + start, shared.col
        within = (shared.data == size[zone]) & (prices[other] <= prices[zone])
        kept[zone[within & (standing[other] < standing[zone])]] = False
    return np.flatnonzero(kept)


def solve(given: Mapping[str, np.ndarray]) -> tuple[np.ndarray, bool]:
    """Maximise the covered vehicles; or, if some number is `needed`, minimise the price."""
    prices, indices = given["prices"], given["indices"]
    shape = (len(given["indptr"]) - 1, len(prices))
    matrix = sparse.csr_matrix((np.ones(len(indices)), indices, given["indptr"]), shape)
    matrix, weight = merge_identical(matrix, given["weight"])
    reach, conflicts = given["reach"], given["conflicts"]
    # A zone that is worse than another may still be the one in reach, or the one far enough away.
    keep_all = reach.size or conflicts.size
    zones = np.flatnonzero(matrix.getnnz(axis=0)) if keep_all else undominated(matrix, prices)
    matrix, weight = merge_identical(matrix[:, zones], weight)
    unit, served = np.nonzero(reach[:, zones]) if reach.size else (zones[:0], zones[:0])

    # The variables: a 0 or 1 for each zone, how far each kind of vehicle is covered, and how far
    # each mobile unit is sent to each zone that it can reach.
    sizes = np.array([len(zones), len(weight), len(unit)])
    pick, cover, send = (
        sparse.eye(size, sizes.sum(), start, format="csr")
        for size, start in zip(sizes, np.cumsum(sizes) - sizes)
    )
    is_zone, price = pick.T @ np.ones(len(zones)), pick.T @ prices[zones]
    scale = max(given["weight"].max(initial=0) / 1e4, 1)  # the solver is made for modest numbers
    vehicles = cover.T @ (weight / scale)
    at_most = [
        (cover - matrix @ pick, 0),
        (sparse.csr_matrix(is_zone), given["units"]),
        (sparse.csr_matrix(price), given["budget"]),
        (sparse.csr_matrix(-vehicles), -given["needed"] / scale),
    ]
    if reach.size:
        at_most.append((pick - sparse.identity(len(zones), format="csr")[served].T @ send, 0))
        at_most.append((sparse.identity(len(reach), format="csr")[unit].T @ send, 1))
    if conflicts.size:
        one, other = np.searchsorted(zones, conflicts[np.isin(conflicts, zones).all(axis=1)]).T
        at_most.append((pick[one] + pick[other], 1))
    most = np.concatenate([np.full(rows.shape[0], limit, dtype=float) for rows, limit in at_most])
    result = optimize.milp(
        price if given["needed"] else -vehicles,
        integrality=np.asarray(is_zone, dtype=np.uint8),
        bounds=optimize.Bounds(0, 1),
        constraints=optimize.LinearConstraint(
            sparse.vstack([rows for rows, _ in at_most]), -np.inf, most
        ),
        options={"time_limit": max(float(given["deadline"]) - time.time(), 0.5), "mip_rel_gap": 0},
    )
    if result.x is None:
        return zones[:0], False
    return zones[result.x[: len(zones)] > 0.5], result.status == 0


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    chosen, proven = solve(np.load(folder / "problem.npz"))
    np.savez(folder / "answer.npz", zones=chosen, proven=proven)
