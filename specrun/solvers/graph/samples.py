"""Random graphs for personal variants."""

from itertools import combinations
from random import Random
from string import ascii_uppercase
from typing import Any


def connected_graph(
    rng: Random, vertices: int, edges: int, directed: bool = False, max_weight: int | None = None
) -> dict[str, Any]:
    """A simple graph on A, B, ... as plain input; every vertex can be reached from A."""
    names = list(ascii_uppercase[:vertices])
    order = [names[0], *rng.sample(names[1:], vertices - 1)]
    chosen = [(rng.choice(order[:index]), order[index]) for index in range(1, vertices)]
    others = [pair for pair in combinations(order, 2) if pair not in chosen]
    for pair in rng.sample(others, min(len(others), edges - len(chosen))):
        chosen.append(pair if rng.random() < 0.7 else (pair[1], pair[0]))
    listed: list[list[Any]] = sorted(list(pair) if directed else sorted(pair) for pair in chosen)
    for edge in listed if max_weight else ():
        edge.append(rng.randint(1, max_weight or 1))
    return {"directed": directed, "vertices": names, "edges": listed}
