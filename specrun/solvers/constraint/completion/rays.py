"""The extreme rays of the cone of solutions, by the double description method."""

from collections.abc import Sequence
from math import gcd

from specrun.solvers.constraint.completion.lattice import Tableau, Vector


def extreme_rays(tableau: Tableau, limit: int) -> list[Vector] | None:
    """The least integer point of each ray, or None if that takes over `limit` comparisons.

    It starts from the cone where only the free unknowns are non-negative. Each further x_j >= 0
    keeps the rays on its side, and adds one on each edge that crosses x_j = 0. Two rays span an
    edge when no third is 0 wherever both of them are.
    """
    rays = [_free_ray(tableau, j) for j in tableau.free]
    dimension = len(rays)
    imposed = tableau.free
    for j in tableau.rows:
        zeros = [sum(1 << i for i in imposed if ray[i] == 0) for ray in rays]
        above = [p for p, ray in enumerate(rays) if ray[j] > 0]
        below = [q for q, ray in enumerate(rays) if ray[j] < 0]
        kept = [ray for ray in rays if ray[j] >= 0]
        for p in above:
            limit -= len(below)
            for q in below:
                face = zeros[p] & zeros[q]
                if face.bit_count() < dimension - 2:
                    continue
                limit -= len(rays)
                if sum(face & other == face for other in zeros) == 2:
                    u, v = rays[p], rays[q]
                    kept.append(_primitive([u[j] * b - v[j] * a for a, b in zip(u, v)]))
            if limit < 0:
                return None
        rays = kept
        imposed.append(j)
    return rays


def _free_ray(tableau: Tableau, free: int) -> Vector:
    ray = [0] * tableau.unknowns
    ray[free] = tableau.determinant
    for j, row in tableau.rows.items():
        ray[j] = -row[free]
    return _primitive(ray)


def _primitive(vector: Sequence[int]) -> Vector:
    common = gcd(*vector)
    return tuple(a // common for a in vector)
