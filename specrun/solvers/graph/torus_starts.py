"""First embeddings on the torus: of a planar graph, and of a Kuratowski graph."""

from collections.abc import Iterator

from specrun.core import Trace
from specrun.notation.graph import Edge, Graph, Pair
from specrun.solvers.graph.all_rotations import rotations_up_to_mirror
from specrun.solvers.graph.pieces import planar_rotation
from specrun.solvers.graph.rotations import Rotation, around, trace_faces
from specrun.solvers.graph.search import search


def with_handle(planar: Rotation) -> Rotation | None:
    """A rotation of genus 1: where three faces meet at a vertex, exchanging two of the runs of
    edges between them makes them one. Without such a vertex, every rotation is planar."""
    face_of = {step: n for n, face in enumerate(trace_faces(planar)) for step in around(face)}
    for vertex, order in planar.items():
        places = {face_of[vertex, other]: place for place, other in enumerate(order)}
        if len(places) >= 3:
            i, j, k = sorted(places.values())[:3]
            return {**planar, vertex: [*order[:i], *order[j:k], *order[i:j], *order[k:]]}
    return None


def kuratowski_edges(graph: Graph, trace: Trace) -> list[Pair]:
    """A subdivided K3,3 or K5 in a graph that is not planar. Runs of edges are dropped while the
    rest is not planar. A spanning tree goes last, so that few tests are made on a large graph."""
    branches = {graph.pair(u, v) for u, v in search(graph.neighbours, breadth_first=True).edges}
    edges = sorted(graph.pairs, key=lambda edge: edge not in branches)
    needed: list[Pair] = []
    run = len(edges) // 2
    while edges:
        rest = _chains(needed + edges[:-run])
        trace.spend(len(needed) + len(edges) + 60 * len(rest))
        if planar_rotation(rest) is None:
            del edges[-run:]
            run *= 2
        elif run > 1:
            run //= 2
        else:
            needed.append(edges.pop())
    return needed


def _chains(edges: list[Pair]) -> list[Pair]:
    """The graph with vertices of degree 1 removed and those of degree 2 smoothed out. It is
    planar just when the graph is, and is much quicker to test."""
    joined: dict[str, dict[str, None]] = {}
    for u, v in edges:
        joined.setdefault(u, {})[v] = None
        joined.setdefault(v, {})[u] = None
    waiting = list(joined)
    for vertex in waiting:
        if vertex in joined and len(joined[vertex]) <= 2:
            ends = joined.pop(vertex)
            for end in ends:
                del joined[end][vertex]
                joined[end].update((other, None) for other in ends if other != end)
                waiting.append(end)
    return [(u, v) for u, others in joined.items() for v in others if u < v]


def toroidal_rotations(edges: list[Pair]) -> Iterator[Rotation]:
    """Those of genus 1, up to mirror image: 20 for K3,3 and 231 for K5."""
    vertices = tuple(dict.fromkeys(vertex for edge in edges for vertex in edge))
    subgraph = Graph(vertices, tuple(Edge(u, v) for u, v in edges))
    return (dict(rotation) for genus, rotation in rotations_up_to_mirror(subgraph) if genus == 1)
