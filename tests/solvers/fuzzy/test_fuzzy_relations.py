from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import agreed, refusal, solved

TYPE = "fuzzy.relation_properties"

DEFINITIONS = {
    "reflexive": lambda r, x, y, z: r[x][x] == 1,
    "weakly_reflexive": lambda r, x, y, z: r[x][y] <= r[x][x],
    "strongly_reflexive": lambda r, x, y, z: (r[x][y] == 1) == (x == y),
    "antireflexive": lambda r, x, y, z: r[x][x] == 0,
    "weakly_antireflexive": lambda r, x, y, z: r[x][x] <= r[x][y],
    "strongly_antireflexive": lambda r, x, y, z: (r[x][y] == 0) == (x == y),
    "symmetric": lambda r, x, y, z: r[x][y] == r[y][x],
    "asymmetric": lambda r, x, y, z: r[x][y] * r[y][x] == 0,
    "antisymmetric": lambda r, x, y, z: x == y or r[x][y] * r[y][x] == 0,
    "strongly_complete": lambda r, x, y, z: 1 in (r[x][y], r[y][x]),
    "weakly_complete": lambda r, x, y, z: x == y or r[x][y] + r[y][x] > 0,
    "transitive": lambda r, x, y, z: r[x][z] >= min(r[x][y], r[y][z]),
    "cotransitive": lambda r, x, y, z: r[x][z] <= max(r[x][y], r[y][z]),
}


@settings(max_examples=200)
@given(st.integers(1, 4), st.sampled_from([None, 0, 1]), st.randoms(use_true_random=False))
def test_agrees_with_the_definitions(n, diagonal, rng):
    r = [[Fraction(rng.randint(0, 3), 3) for _ in range(n)] for _ in range(n)]
    for x in range(n) if diagonal is not None else ():
        r[x][x] = diagonal
    triples = list(product(range(n), repeat=3))
    wanted = [name for name, law in DEFINITIONS.items() if all(law(r, *t) for t in triples)]
    assert agreed(TYPE, {"relation": {"matrix": r}})["properties"] == wanted


def test_properties_use_exact_degrees():
    answer = solved(TYPE, {"relation": {"matrix": [[1, "0.3333333"], ["1/3", 1]]}}).answer
    assert "symmetric" not in answer["properties"]


@pytest.mark.parametrize(
    ("relation", "words"),
    [
        ({"matrix": []}, "square"),
        ({"matrix": [[1, 0]]}, "square"),
        ({"matrix": [["1.5"]]}, "not a degree"),
        ({"elements": ["a"], "pairs": [["a", "b", 1]]}, "not an element"),
        ({"elements": ["a"], "pairs": [["a", "a", 1], ["a", "a", 0]]}, "two different degrees"),
        ({"elements": ["a"]}, "needs either"),
    ],
)
def test_bad_relations_are_refused(relation, words):
    assert words in refusal(TYPE, {"relation": relation})
