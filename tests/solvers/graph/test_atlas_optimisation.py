"""The graphs on up to seven vertices: a seeded sample, or all with SPECRUN_WHOLE_ATLAS set."""

import os
from random import Random

import networkx as nx
import pytest

from tests.solvers.graph.strategies import from_networkx
from tests.support import solved


@pytest.fixture(scope="module")
def atlas():
    """Each graph with random weights, many of them equal."""
    graphs, rng = nx.graph_atlas_g()[1:], Random(0)
    if not os.environ.get("SPECRUN_WHOLE_ATLAS"):
        graphs = graphs[:18] + rng.sample(graphs[18:], 30)
    for graph in graphs:
        nx.set_edge_attributes(graph, {edge: rng.randint(1, 5) for edge in graph.edges}, "weight")
    return graphs


def answers(type, graph, methods, **keys):
    plain = from_networkx(graph) | {"edges": list(graph.edges(data="weight"))}
    return [solved(f"graph.{type}", {"graph": plain, **keys}, method).answer for method in methods]


def test_matching(atlas):
    for graph in filter(nx.is_bipartite, atlas):
        best = nx.max_weight_matching(graph, weight=None)
        for found in answers("matching", graph, ["augmenting_paths", "hopcroft_karp"]):
            assert found["size"] == len(best) == len(found["matching"])
            assert nx.is_matching(graph, set(map(tuple, found["matching"])))
            assert found["perfect"] == nx.is_perfect_matching(graph, best)


def test_minimum_spanning_tree(atlas):
    methods = ["prim", "kruskal", "kruskal_coloring"]
    for graph in atlas:
        for maximum, best in (False, nx.minimum_spanning_tree), (True, nx.maximum_spanning_tree):
            weight = best(graph).size("weight") if nx.is_connected(graph) else None
            for found in answers("minimum_spanning_tree", graph, methods, maximum=maximum):
                assert (found["exists"], found["weight"]) == (nx.is_connected(graph), weight)


def test_all_pairs_shortest_paths(atlas):
    for graph in atlas:
        for found in answers("all_pairs_shortest_paths", graph, ["floyd", "numpy"]):
            distances = [list(map(float, row)) for row in found["distances"]]
            assert distances == nx.floyd_warshall_numpy(graph).tolist()


def test_max_flow(atlas):
    for graph in atlas[1:]:
        sink, methods = len(graph) - 1, ["ford_fulkerson", "unit_steps", "networkx"]
        value = nx.maximum_flow_value(graph, 0, sink, "weight", flow_func=nx.flow.edmonds_karp)
        for found in answers("max_flow", graph, methods, source=0, sink=sink):
            assert found["value"] == value == nx.cut_size(graph, found["min_cut"], weight="weight")


def test_hamiltonian_cycles_and_paths(atlas):
    for graph in atlas[1:]:
        n = len(graph)
        has_cycle = any(len(cycle) == n for cycle in nx.simple_cycles(graph))
        for found in answers("hamiltonian", graph, ["backtracking", "cp_sat"]):
            assert found["exists"] == has_cycle
        paths = (path for u in graph for path in nx.all_simple_paths(graph, u, range(u + 1, n)))
        weights = [nx.path_weight(graph, path, "weight") for path in paths if len(path) == n]
        for found in answers("hamiltonian", graph, ["backtracking", "cp_sat"], kind="path"):
            assert found["exists"] == bool(weights)
        methods = ["path_bound", "mst_bound", "cp_sat"]
        for found in answers("shortest_hamiltonian_path", graph, methods):
            assert found["length"] == min(weights, default=None)
