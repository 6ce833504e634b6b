"""The graphs on up to seven vertices: a seeded sample, or all with SPECRUN_WHOLE_ATLAS set."""

import os
from itertools import count, pairwise
from random import Random

import networkx as nx
import pytest

from tests.solvers.graph.strategies import as_sets, from_networkx, to_networkx
from tests.support import checked, solved

ATLAS = nx.graph_atlas_g()[1:]
WHOLE = os.environ.get("SPECRUN_WHOLE_ATLAS")


@pytest.fixture(scope="module")
def atlas():
    graphs = ATLAS
    if not WHOLE:
        graphs = graphs[:18] + Random(0).sample(graphs[18:], 12)
    return [to_networkx(from_networkx(graph)) for graph in graphs]


def answer(type, graph, method=None, **keys):
    return solved(f"graph.{type}", {"graph": from_networkx(graph), **keys}, method).answer


@pytest.mark.parametrize("method", ["bron_kerbosch", "bitset", "cp_sat"])
def test_cliques(atlas, method):
    for graph in atlas:
        for kind, searched in ("clique", graph), ("independent", nx.complement(graph)):
            found = answer("cliques", graph, method, kind=kind)
            assert as_sets(found["maximal"]) == as_sets(nx.find_cliques(searched))
            assert found["size"] == nx.max_weight_clique(searched, None)[1]


@pytest.mark.parametrize("method", ["backtracking", "refinement", "networkx"])
def test_isomorphism(atlas, method):
    """Neighbours in the atlas often share their degrees, but are never isomorphic."""
    rng = Random(0)
    for graph, following in pairwise(atlas):
        renamed = nx.relabel_nodes(graph, dict(enumerate(rng.sample(list(graph), len(graph)))))
        for other in renamed, following:
            given = from_networkx(other) | {"vertices": sorted(other)}
            found = answer("isomorphism", graph, method, other=given)
            assert found["isomorphic"] == nx.is_isomorphic(graph, other)


@pytest.mark.parametrize("connected", [False, True])
@pytest.mark.parametrize("n", range(1, 7))
def test_nonisomorphic_graphs(n, connected):
    listed = [g for g in ATLAS if len(g) == n and (nx.is_connected(g) or not connected)]
    graphs = [[[u + 1, v + 1] for u, v in graph.edges] for graph in listed]
    given = {"n": n, "connected": connected}
    assert checked("graph.nonisomorphic_graphs", given, {"count": len(graphs), "graphs": graphs})


def test_planarity(atlas):
    for graph in atlas:
        found = answer("planarity", graph)
        assert found["planar"] == nx.is_planar(graph)
        if found["planar"]:
            assert found["faces"] == len(nx.cycle_basis(graph)) + 1
        else:
            assert not nx.is_planar(nx.Graph(found["kuratowski"]))


def test_sequential_coloring(atlas):
    for graph in atlas:
        classes = answer("sequential_coloring", graph)["classes"]
        colors = {vertex: color for color, part in enumerate(classes) for vertex in part}
        assert colors == nx.greedy_color(graph, "largest_first")


def test_chromatic_polynomial_and_number(atlas):
    """Outside the whole atlas, the densest graphs are spared: networkx takes seconds on each."""
    for graph in atlas if WHOLE else [graph for graph in atlas if len(graph.edges) <= 10]:
        polynomial = nx.chromatic_polynomial(graph).as_poly()
        least = next(t for t in count(1) if polynomial(t))
        right = {
            "polynomial": str(polynomial.as_expr()).replace("x", "t"),
            "chromatic_number": least,
            "colorings": int(polynomial(5)),
        }
        given = {"graph": from_networkx(graph), "colors": 5}
        for method in "null_graphs", "complete_graphs", "simplify":
            assert checked("graph.chromatic_polynomial", given, right, method)
        for method in "backtracking", "cp_sat":
            assert answer("chromatic_number", graph, method)["chromatic_number"] == least
