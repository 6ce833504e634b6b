from itertools import combinations

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.solvers.graph.strategies import as_sets, from_networkx, to_networkx
from tests.support import agreed, checked, refusal, solved

TYPE = "graph.matching"
LADDER = {
    "graph": {"edges": [["a", "x"], ["a", "y"], ["b", "x"], ["c", "y"], ["c", "z"]]},
    "left": ["a", "b", "c"],
}


@st.composite
def bipartite_inputs(draw):
    """Two of the vertices have the names of the dummy ones."""
    left, right = "abSc"[: draw(st.integers(1, 4))], "xTyz"[: draw(st.integers(0, 4))]
    edges = [[u, v] for u in left for v in right if draw(st.booleans())]
    graph = {"vertices": draw(st.permutations(left + right)), "edges": edges}
    options = {"left": st.just(list(left)), "search": st.sampled_from(["dfs", "bfs"])}
    return {"graph": graph, "all": True, **draw(st.fixed_dictionaries({}, optional=options))}


@settings(max_examples=60)
@given(bipartite_inputs())
def test_against_networkx_and_brute_force(input_):
    found, oracle = agreed(TYPE, input_), to_networkx(input_["graph"])
    assert found["size"] == len(nx.max_weight_matching(oracle))
    assert found["perfect"] == nx.is_perfect_matching(oracle, set(map(tuple, found["matching"])))
    subsets = combinations(oracle.edges, found["size"])
    every = [as_sets(edges) for edges in subsets if nx.is_matching(oracle, set(edges))]
    assert len(found["all_matchings"]) == len(every)
    assert as_sets(map(as_sets, found["all_matchings"])) == as_sets(every)


def row(*path):
    added, removed = list(zip(path[::2], path[1::2])), list(zip(path[2::2], path[1::2]))
    return [["S", *path, "T"], [["S", path[0]], [path[-1], "T"]], added, removed or None]


def share(table, rows, method=None):
    return checked(TYPE, LADDER, {"steps": {table: rows}}, method).shares[f"steps.{table}"]


def test_any_augmenting_path_is_a_right_step():
    assert share("paths", [row(*"cy"), row(*"bx"), row(*"aycz")]) == 1
    assert share("paths", [row(*"cy"), row(*"bx")]) < 1
    assert share("paths", [row(*"cy"), row(*"bx"), row(*"ay")]) < 1


def test_a_slip_in_one_cell_costs_that_cell():
    rows = [row(*"cy"), row(*"bx"), row(*"aycz")]
    rows[0][0] = ["S", "c", "x", "T"]
    assert share("paths", rows) * 10 == 9


def test_a_phase_may_take_other_paths_but_must_take_all_it_can():
    other = [[["a", "b", "c"], 1, [["a", "y"], ["b", "x"], ["c", "z"]], 3]]
    assert share("phases", other, "hopcroft_karp") == 1
    lazy = [[["a", "b", "c"], 1, [["a", "y"], ["b", "x"]], 2], [["c"], 1, [["c", "z"]], 3]]
    assert share("phases", lazy, "hopcroft_karp") < 1


def test_wrong_matchings_are_told_why():
    for claim, reason in [
        ([["a", "x"], ["x", "b"]], "share the vertex x"),
        ([["a", "z"]], "a-z is not an edge"),
        ([], "there is a larger one"),
    ]:
        assert reason in str(checked(TYPE, LADDER, {"matching": claim}).feedback)


def test_bad_input():
    assert "not bipartite" in refusal(TYPE, {"graph": from_networkx(nx.cycle_graph(5))})
    assert "exactly one end" in refusal(TYPE, LADDER | {"left": ["a", "x"]})
    assert "matched already" in refusal(TYPE, LADDER | {"paths": [["a", "x"], ["b", "x"]]})
    assert "from the left part" in refusal(TYPE, LADDER | {"paths": [["x", "a"]]})


def test_an_augmenting_path_through_thousands_of_vertices():
    graph = from_networkx(nx.path_graph(4000))
    left = [*range(2, 4000, 2), 0]  # the first phase leaves only the two ends free
    graph["vertices"] = [*left, *range(1, 4000, 2)]
    found = solved(TYPE, {"graph": graph, "left": left})
    assert (found.method, found.answer["perfect"]) == ("hopcroft_karp", True)
    assert found.steps["phases"][-1][1] == 3999
