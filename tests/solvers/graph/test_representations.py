"""Matrices and operations, and graphs with given degrees."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.solvers.graph.strategies import graphs, to_networkx
from tests.support import agreed, checked, refusal, solved

TYPE = "graph.representations"


def operated(oracle, operation, pair):
    if operation == "complement":
        return nx.complement(oracle)
    if operation == "transpose" and oracle.is_directed():
        return oracle.reverse()
    if operation == "contract":
        return nx.contracted_nodes(oracle, *pair, self_loops=False)
    if operation == "subdivide":
        oracle.remove_edge(*pair)
        nx.add_path(oracle, [pair[0], "w", pair[1]])
    if operation == "line_graph":
        place = list(oracle).index
        return nx.relabel_nodes(nx.line_graph(oracle), lambda e: "-".join(sorted(e, key=place)))
    return oracle


@pytest.mark.parametrize(
    "operation", ["none", "complement", "transpose", "line_graph", "contract", "subdivide"]
)
@given(graphs(directed=None, connected=True, min_size=2, max_size=5))
def test_agrees_with_networkx(operation, graph):
    graph["directed"] &= operation != "line_graph"
    pair = graph["edges"][0] if operation in ("contract", "subdivide") else None
    answer = agreed(TYPE, {"graph": graph, "operation": operation, "pair": pair})
    oracle = operated(to_networkx(graph), operation, pair)
    lists, edges = answer["adjacency_lists"], answer["edges"]
    assert {u: set(heads) for u, heads in lists.items()} == {u: set(oracle[u]) for u in oracle}
    assert answer["degrees"] == dict(oracle.degree)
    assert len(edges) == oracle.size()
    assert answer["adjacency_matrix"] == [[oracle.has_edge(u, v) for v in lists] for u in lists]
    sign = -1 if graph["directed"] else 1
    incidence = [[{u: sign, v: 1}.get(vertex, 0) for u, v in edges] for vertex in lists]
    assert answer["incidence_matrix"] == incidence


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"operation": "contract"}, "two different vertices"),
        ({"operation": "subdivide", "pair": ["a", "w"]}, "a-w is not an edge"),
        ({"operation": "subdivide", "pair": ["a", "b"]}, "that name is taken"),
        ({"pair": ["a", "b"]}, "goes only with"),
    ],
)
def test_bad_input_is_named(keys, reason):
    assert reason in refusal(TYPE, {"graph": {"edges": [["a", "b"], ["b", "w"]]}, **keys})


def test_a_large_graph_keeps_its_lists_and_loses_its_matrices():
    result = solved(TYPE, {"graph": {"edges": [[i, i + 1] for i in range(2000)]}})
    assert len(result.answer["degrees"]) == 2001
    assert "adjacency_matrix" not in result.answer
    assert "left out" in result.notes[0]


@given(
    st.lists(st.integers(0, 5), min_size=1, max_size=9)
    | graphs(max_size=9).map(lambda graph: [d for _, d in to_networkx(graph).degree])
)
def test_degree_sequences_agree_with_erdos_and_gallai(degrees):
    answer = agreed("graph.degree_sequence", {"degrees": degrees})
    assert answer["exists"] == nx.is_graphical(degrees, "eg") == (answer["edges"] is not None)


@pytest.mark.parametrize(
    ("edges", "reason"),
    [
        ([[1, 3]], "outside 1..2"),
        ([[1, 1]], "loop"),
        ([[1, 2], [2, 1]], "repeated"),
        ([], "degree 0, not 1"),
    ],
)
def test_a_wrong_graph_is_refuted(edges, reason):
    verdict = checked("graph.degree_sequence", {"degrees": [1, 1]}, {"edges": edges})
    assert reason in verdict.feedback[0]


def test_a_huge_degree():
    assert not solved("graph.degree_sequence", {"degrees": ["10^30", 2]}).answer["exists"]
