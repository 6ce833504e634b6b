from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, checked, refusal, solved

TYPE = "graph.generalized_coloring"
LISTS = {"a": [1, 2], "b": [2, 3, 4]}


@st.composite
def labelled_graphs(draw):
    own = st.lists(st.integers(1, 4), min_size=1, max_size=draw(st.integers(2, 3)), unique=True)
    labels = {vertex: draw(own) for vertex in "abcdef"[: draw(st.integers(1, 6))]}
    bans = [[u, v, *ab] for u, v in combinations(labels, 2) for ab in product(labels[u], labels[v])]
    return {"labels": labels, "forbidden": [ban for ban in bans if draw(st.integers(0, 4)) == 4]}


@given(labelled_graphs())
def test_against_every_assignment(given):
    choices = (dict(zip(given["labels"], own)) for own in product(*given["labels"].values()))
    solvable = any(
        all((choice[u], choice[v]) != (a, b) for u, v, a, b in given["forbidden"])
        for choice in choices
    )
    assert agreed(TYPE, given)["solvable"] == solvable


def test_a_long_chain_needs_no_recursion():
    labels = {vertex: [0, 1] for vertex in range(1200)}
    forbidden = [[v, v + 1, a, a] for v in range(1199) for a in (0, 1)]
    assert solved(TYPE, {"labels": labels, "forbidden": forbidden}).answer["solvable"]


@pytest.mark.parametrize(
    ("assignment", "reason"),
    [
        ({"a": 1}, "b has no label"),
        ({"a": 3, "b": 3}, "3 is not a label of a"),
        ({"a": 2, "b": 2}, "a may not take 2 while b takes 2"),
    ],
)
def test_wrong_assignments(assignment, reason):
    given = {"labels": LISTS, "forbidden": [["a", "b", 2, 2]]}
    verdict = checked(TYPE, given, {"assignment": assignment})
    assert not verdict
    assert reason in str(verdict.feedback)


def test_refused_input():
    assert "named twice" in refusal(TYPE, {"labels": LISTS, "forbidden": [["a", "a", 1, 2]]})
    assert "not a label of b" in refusal(TYPE, {"labels": LISTS, "forbidden": [["a", "b", 1, 1]]})
    assert "at most two" in refusal(TYPE, {"labels": LISTS}, "resolution")
