"""The graphs on up to seven vertices: a seeded sample, or all with SPECRUN_WHOLE_ATLAS set."""

import os
from random import Random

import networkx as nx
import pytest
from sympy import Matrix

from tests.solvers.graph.strategies import as_sets, from_networkx, to_networkx
from tests.support import solved


@pytest.fixture(scope="module")
def atlas():
    """Each graph with its neighbours in vertex order."""
    graphs = nx.graph_atlas_g()[1:]
    if not os.environ.get("SPECRUN_WHOLE_ATLAS"):
        graphs = graphs[:18] + Random(0).sample(graphs[18:], 40)
    return [to_networkx(from_networkx(graph)) for graph in graphs]


def answer(type, graph, **keys):
    return solved(f"graph.{type}", {"graph": from_networkx(graph), **keys}).answer


def test_representations(atlas):
    for graph in atlas:
        found = answer("representations", graph)
        assert found["adjacency_matrix"] == nx.to_numpy_array(graph).tolist()
        assert found["adjacency_lists"] == nx.to_dict_of_lists(graph)
        assert found["degrees"] == dict(graph.degree)
        complement = answer("representations", graph, operation="complement")
        assert as_sets(complement["edges"]) == as_sets(nx.complement(graph).edges)


def test_degree_sequence(atlas):
    for graph in atlas:
        for extra in (0, 2):
            degrees = [degree + extra * (vertex == 0) for vertex, degree in graph.degree]
            found = solved("graph.degree_sequence", {"degrees": degrees}).answer
            assert found["exists"] == nx.is_graphical(degrees)


def test_metrics(atlas):
    for graph in atlas:
        found = answer("metrics", graph, root=0)
        assert list(map(set, found["levels"])) == list(map(set, nx.bfs_layers(graph, 0)))
        if not nx.is_connected(graph):
            assert found["radius"] == found["diameter"] == "inf"
            continue
        assert found["eccentricities"] == nx.eccentricity(graph)
        assert (found["radius"], found["diameter"]) == (nx.radius(graph), nx.diameter(graph))
        assert set(found["center"]) == set(nx.center(graph))
        assert set(found["periphery"]) == set(nx.periphery(graph))


def test_traversal(atlas):
    for graph in atlas:
        for kind, edges in ("dfs", nx.dfs_edges), ("bfs", nx.bfs_edges):
            found = answer("traversal", graph, kind=kind)
            assert as_sets(found["tree"]) == as_sets(edges(graph, 0))
            assert found["order"] == [0, *(child for _, child in edges(graph, 0))]


def test_components_and_bridges(atlas):
    for graph in atlas:
        found = answer("components", graph)
        assert as_sets(found["components"]) == as_sets(nx.connected_components(graph))
        assert found["count"] == nx.number_connected_components(graph)
        assert found["connected"] == nx.is_connected(graph)
        assert found["cyclomatic_number"] == len(nx.cycle_basis(graph))
        found = answer("bridges", graph)
        assert as_sets(found["bridges"]) == as_sets(nx.bridges(graph))
        assert set(found["articulation_points"]) == set(nx.articulation_points(graph))
        assert as_sets(found["components"]) == as_sets(nx.k_edge_components(graph, 2))


def test_strong_components_of_a_random_orientation(atlas):
    rng = Random(1)
    for graph in atlas:
        digraph = nx.empty_graph(graph, nx.DiGraph)
        digraph.add_edges_from(rng.sample(edge, 2) for edge in graph.edges)
        found = answer("strong_components", digraph)
        assert as_sets(found["components"]) == as_sets(nx.strongly_connected_components(digraph))
        assert found["strongly_connected"] == nx.is_strongly_connected(digraph)
        assert len(found["condensation"]) == nx.condensation(digraph).size()


def test_euler_path_and_bipartite(atlas):
    for graph in atlas:
        assert answer("bipartite", graph)["bipartite"] == nx.is_bipartite(graph)
        if graph.edges:
            found, touched = answer("euler_path", graph), nx.Graph(graph.edges)
            assert found["exists"] == nx.has_eulerian_path(touched)
            assert (found["kind"] == "closed") == nx.is_eulerian(touched)


def test_trees_and_cycles(atlas):
    for graph in atlas:
        found = answer("spanning_tree", graph)
        laplacian = [[graph.degree[u] * (u == v) - (v in graph[u]) for v in graph] for u in graph]
        assert found["count"] == Matrix(laplacian)[1:, 1:].det()
        assert found["exists"] == nx.is_connected(graph)
        if found["exists"]:
            assert len(answer("fundamental_cycles", graph)["cycles"]) == len(nx.cycle_basis(graph))
        if len(graph) > 1 and nx.is_tree(graph):
            code = [vertex + 1 for vertex in nx.to_prufer_sequence(graph)]
            assert answer("prufer_encode", graph)["code"] == code
