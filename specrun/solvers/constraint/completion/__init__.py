"""Hilbert bases by completion, one equation at a time (Pottier's dual algorithm)."""

import heapq
from collections.abc import Mapping, Sequence
from operator import add, le, mul

Vector = tuple[int, ...]


def hilbert_basis(
    rows: Sequence[Sequence[int]], unknowns: int, bounds: Mapping[int, int] | None = None
) -> list[Vector]:
    """The minimal non-zero solutions in N of rows·x = 0 with x[j] <= bounds[j], ascending."""
    bounds = bounds or {}
    basis = [tuple(int(i == j) for i in range(unknowns)) for j in range(unknowns)]
    for row in rows:
        basis = _cut(basis, row, bounds)
    return sorted(x for x in basis if all(x[j] <= b for j, b in bounds.items()))


def _cut(basis: list[Vector], row: Sequence[int], bounds: Mapping[int, int]) -> list[Vector]:
    queue = sorted((sum(x), x) for x in basis)
    seen = set(basis)
    sides: dict[int, list[Vector]] = {-1: [], 0: [], 1: []}
    while queue:
        _, x = heapq.heappop(queue)
        value = sum(map(mul, row, x))
        sign = (value > 0) - (value < 0)
        full = (*x, abs(value))
        if any(all(map(le, y, full)) for side in {0, sign} for y in sides[side]):
            continue
        sides[sign].append(full)
        for y in sides[-sign] if sign else ():
            z = tuple(map(add, x, y))
            if z not in seen and all(z[j] <= b for j, b in bounds.items()):
                seen.add(z)
                heapq.heappush(queue, (sum(z), z))
    return [x[:-1] for x in sides[0]]
