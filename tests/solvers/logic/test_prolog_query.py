import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import specrun
from tests.support import agreed, checked, refusal, solved

PATHS = ["path(X, Y) :- edge(X, Y).", "edge(X, Z), path(Z, Y) -> path(X, Y)"]
NUMBERS = ["nat(0)", "nat(s(X)) :- nat(X)"]


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)).filter(lambda e: e[0] < e[1])))
def test_paths_agree_with_networkx(edges):
    program = PATHS + [f"edge({a}, {b})" for a, b in edges[:10]]
    answer = agreed("logic.prolog_query", {"program": program, "query": "?- path(X, Y)."})
    pairs = sorted((solution["X"], solution["Y"]) for solution in answer["answers"])
    assert pairs == sorted(nx.transitive_closure(nx.DiGraph(edges[:10])).edges)
    assert answer["first"] == (dict(zip("XY", edges[0])) if edges else None)


def test_unbound_and_anonymous_variables():
    given = {"program": "same(X, X). % equality\nany(_, _).", "query": "same(A, B), any(_, C)"}
    assert checked("logic.prolog_query", given, {"first": "A = U, B = U, C = _"})
    assert not checked("logic.prolog_query", given, {"first": "A = _, B = _, C = _"})
    assert agreed("logic.prolog_query", given | {"query": "any(a, b)"})["first"] == {}
    assert not agreed("logic.prolog_query", given | {"query": "same(X, f(X))"})["success"]


def test_endless_searches_are_not_decided():
    given = {"program": NUMBERS, "query": "nat(N)"}
    answers = agreed("logic.prolog_query", given | {"max_answers": 2})["answers"]
    assert answers == [{"N": 0}, {"N": "s(0)"}]
    assert solved("logic.prolog_query", given, ask=["success"]).answer == {"success": True}
    for rule in "p(X) :- p(s(X))", "p(X) :- p(X), q":
        with pytest.raises(specrun.WorkLimit, match="not decided"):
            solved("logic.prolog_query", {"program": [rule], "query": "p(a)"})


def test_a_capital_predicate_is_explained():
    assert "small letter" in refusal("logic.prolog_query", {"program": ["P(a)"], "query": "p"})
