"""Graphs as plain input for property tests, and the same graphs for networkx."""

from itertools import combinations, permutations
from string import ascii_lowercase

import networkx as nx
from hypothesis import strategies as st


@st.composite
def graphs(
    draw, directed=False, simple=True, connected=False, weights=None, min_size=1, max_size=7
):
    """Vertices are letters in any order. `directed=None` draws both sorts, and `weights` is a
    strategy. In a `connected` digraph the first vertex reaches the others."""
    directed = draw(st.booleans()) if directed is None else directed
    size = draw(st.integers(min_size, max_size))
    vertices = draw(st.permutations(ascii_lowercase[:size]))
    if simple:
        pairs = (permutations if directed else combinations)(vertices, 2)
        tenths = draw(st.integers(1, 7))
        edges = [pair for pair in pairs if draw(st.integers(0, 9)) >= 10 - tenths]
    else:
        vertex = st.sampled_from(vertices)
        edges = draw(st.lists(st.tuples(vertex, vertex), max_size=2 * size))
    for index in range(1, size) if connected else ():
        pair = vertices[draw(st.integers(0, index - 1))], vertices[index]
        edges += [] if pair in edges else [pair]
    listed = [list(edge) for edge in draw(st.permutations(edges))]
    for edge in listed:
        if not directed and draw(st.booleans()):
            edge.reverse()
        if weights is not None:
            edge.append(draw(weights))
    return {"directed": directed, "vertices": list(vertices), "edges": listed}


def to_networkx(graph, multi=False):
    """Nodes, and the neighbours of each, come in vertex order."""
    sorts = (nx.MultiGraph, nx.MultiDiGraph) if multi else (nx.Graph, nx.DiGraph)
    oracle = sorts[graph.get("directed", False)]()
    oracle.add_nodes_from(graph["vertices"])

    def places(edge):
        ends = [graph["vertices"].index(end) for end in edge[:2]]
        return ends if oracle.is_directed() else sorted(ends)

    for u, v, *weight in sorted(graph["edges"], key=places):
        oracle.add_edge(u, v, weight=weight[0] if weight else 1)
    return oracle


def from_networkx(oracle):
    edges = [list(edge) for edge in oracle.edges()]
    return {"directed": oracle.is_directed(), "vertices": list(oracle), "edges": edges}


def as_sets(lists):
    """Components or undirected edges, in a form that compares in any order."""
    return {frozenset(items) for items in lists}
