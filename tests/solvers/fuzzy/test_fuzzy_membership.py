import math
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, refusal

TYPE = "fuzzy.membership"


def close(written, wanted):
    return np.allclose([float(Fraction(x)) for x in written], wanted, rtol=0, atol=1e-6)


@given(st.lists(st.integers(1, 9), min_size=4, max_size=4, unique=True).map(sorted))
def test_curves_agree_with_numpy(corners):
    a, b, c, _ = corners
    x = np.arange(0, 10.5, 0.5)
    t = np.interp(x, [a, b], [0, 1])
    for kind, parameters, wanted in [
        ("triangular", {"a": a, "b": b, "c": c}, np.interp(x, [a, b, c], [0, 1, 0])),
        ("trapezoidal", dict(zip("abcd", corners)), np.interp(x, corners, [0, 1, 1, 0])),
        ("gaussian", {"c": c, "sigma": a}, np.exp(-(((x - c) / a) ** 2))),
        ("bell", {"a": a, "b": b / 4, "c": c}, 1 / (1 + abs((x - c) / a) ** (b / 2))),
        ("near", {"c": c, "m": b / 2}, (1 + abs(x - c)) ** (-b / 2)),
        ("sigmoid", {"a": -a, "b": b}, 1 / (1 + np.exp(a * (x - b)))),
        ("z_shaped", {"a": a, "b": b}, np.cos(math.pi * t / 2) ** 2),
        ("s_shaped", {"a": a, "b": b}, np.where(t < 0.5, 2 * t**2, 1 - 2 * (1 - t) ** 2)),
    ]:
        answer = agreed(TYPE, {"kind": kind, "parameters": parameters, "points": x.tolist()})
        assert close(answer["degrees"], wanted), kind


@given(st.integers(1, 6), st.randoms(use_true_random=False))
def test_comparisons_agree_with_numpy(n, rng):
    matrix = [[Fraction(1)] * n for _ in range(n)]
    for i, j in combinations(range(n), 2):
        matrix[i][j] = Fraction(rng.randint(1, 9)) ** rng.choice([1, -1])
        matrix[j][i] = 1 / matrix[i][j]
    answer = agreed(TYPE, {"kind": "pairwise", "matrix": matrix})
    values, vectors = np.linalg.eig(np.array(matrix, dtype=float))
    vector = vectors[:, values.real.argmax()].real
    assert close(
        [*answer["degrees"], answer["eigenvalue"]], [*vector / vector.sum(), values.real.max()]
    )


def test_nearly_cyclic_comparisons_converge():
    big, small = 10**12, Fraction(1, 10**12)
    matrix = [[1, big, small], [small, 1, big], [big, small, 1]]
    answer = agreed(TYPE, {"kind": "pairwise", "matrix": matrix})
    assert answer == {"degrees": ["0.333333"] * 3, "eigenvalue": big + 1}


@pytest.mark.parametrize(
    ("kind", "parameters", "wanted"),
    [
        ("sigmoid", {"a": "10^30", "b": 0}, [0, "0.5", 1]),
        ("gaussian", {"c": 0, "sigma": 1}, [0, 1, 0]),
        ("bell", {"a": 1, "b": "10^30", "c": 0}, [0, 1, 0]),
        ("near", {"c": 0, "m": "10^30"}, [0, 1, 0]),
    ],
)
def test_huge_numbers(kind, parameters, wanted):
    problem = {"kind": kind, "parameters": parameters, "points": ["-10^30", 0, "10^30"]}
    assert agreed(TYPE, problem)["degrees"] == wanted


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        ({"kind": "z_shaped", "parameters": {"a": 1, "b": 1}, "points": [1]}, "a < b"),
        ({"kind": "z_shaped", "parameters": {"a": 1}, "points": [1]}, "add `b`"),
        ({"kind": "near", "parameters": {"c": 1, "m": 1, "a": 1}, "points": [1]}, "remove `a`"),
        ({"kind": "frequency", "votes": [1]}, "add `experts`"),
        ({"kind": "frequency", "experts": 2, "votes": [3]}, "more votes"),
        ({"kind": "pairwise", "matrix": [[1, 3], ["0.333", 1]]}, "write 1/3"),
        ({"kind": "pairwise", "matrix": [[1, 3]]}, "square"),
        ({"kind": "pairwise", "matrix": [[-1]]}, "greater than 0"),
    ],
)
def test_bad_input_is_refused(problem, words):
    assert words in refusal(TYPE, problem)
