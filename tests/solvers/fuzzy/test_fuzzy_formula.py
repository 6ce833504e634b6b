from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import agreed, refusal, solved

TYPE = "fuzzy.formula"

CHOICES = {
    "negation": {"zadeh": lambda a: 1 - a, "sugeno": lambda a: (1 - a) / (1 + 2 * a)},
    "conjunction": {
        "min": min,
        "product": lambda a, b: a * b,
        "lukasiewicz": lambda a, b: a - min(a, 1 - b),
        "weber": lambda a, b: a * b * (max(a, b) == 1),
    },
    "disjunction": {
        "max": max,
        "algebraic": lambda a, b: 1 - (1 - a) * (1 - b),
        "lukasiewicz": lambda a, b: a + min(1 - a, b),
        "weber": lambda a, b: 1 if a * b else a + b,
    },
    "implication": {
        "zadeh": lambda a, b: 1 - min(a, 1 - b),
        "mamdani": min,
        "lukasiewicz": lambda a, b: 1 - max(a - b, 0),
        "bounded_sum": lambda a, b: a + min(1 - a, b),
        "product": lambda a, b: a * b,
        "wadi": lambda a, b: max(1 - a, a * b),
    },
}
SIGNS = {"!": "negation", "&": "conjunction", "|": "disjunction", "->": "implication"}

trees = st.recursive(
    st.sampled_from("XYXY01"),
    lambda parts: (
        st.tuples(st.just("!"), parts)
        | st.tuples(st.sampled_from(["&", "|", "->", "<->"]), parts, parts)
    ),
    max_leaves=6,
)
degrees = st.lists(st.integers(0, 4).map(lambda k: Fraction(k, 4)), min_size=1, max_size=3)
choices = st.fixed_dictionaries({k: st.sampled_from(list(v)) for k, v in CHOICES.items()})


def text(tree):
    if isinstance(tree, str):
        return tree
    return f"!{text(tree[1])}" if tree[0] == "!" else f"({text(tree[1])} {tree[0]} {text(tree[2])})"


def value(tree, at, chosen):
    if isinstance(tree, str):
        return Fraction(at.get(tree, tree))
    sign, *parts = tree
    if sign == "<->":
        return value(("&", ("->", *parts), ("->", *parts[::-1])), at, chosen)
    return CHOICES[SIGNS[sign]][chosen[SIGNS[sign]]](*[value(p, at, chosen) for p in parts])


@settings(max_examples=100)
@given(trees, trees, degrees, degrees, choices)
def test_agrees_with_plain_recursion(f, g, ys, xs, chosen):
    problem = {"formula": text(f), "values": {"Y": ys, "X": xs}, "parameter": 2} | chosen
    rows = [{"Y": y, "X": x} for y, x in product(ys, xs)]
    for written, at in zip(agreed(TYPE, problem)["truth"], rows, strict=True):
        assert abs(Fraction(written) - value(f, at, chosen)) < 1e-6
    answer = agreed(TYPE, problem | {"other": text(g)})
    least = min(value(("<->", f, g), at, chosen) for at in rows)
    assert abs(Fraction(answer["equivalence_degree"]) - least) < 1e-6
    verdicts = ["not_equivalent", "indifferent", "equivalent"]
    assert answer["verdict"] == verdicts[(2 * least >= 1) + (2 * least > 1)]


@pytest.mark.parametrize("p", [2, "1/2", "3.7", 50])
def test_yager_negation_undoes_itself_exactly(p):
    problem = {"formula": "!!X", "other": "1", "values": {"X": ["0.5", "0.7", 1]}}
    answer = agreed(TYPE, problem | {"negation": "yager", "parameter": p})
    assert answer == {
        "truth": ["0.5", "0.7", 1],
        "equivalence_degree": "0.5",
        "verdict": "indifferent",
    }


def test_a_repeated_subformula_has_one_column():
    problem = {"formula": "X & Y & !X | (X & Y)", "values": {"X": "0.7", "Y": "0.6"}}
    assert solved(TYPE, problem).steps["values"] == [["0.7", "0.6", "0.6", "0.3", "0.3", "0.6"]]


def test_a_long_product_stays_short():
    problem = {
        "formula": " & ".join("X" * 3000),
        "values": {"X": "0.999"},
        "conjunction": "product",
    }
    assert solved(TYPE, problem).answer["truth"] == [f"{0.999**3000:.6f}"]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"formula": "X ^ X"}, "no fuzzy meaning"),
        ({"other": "Y"}, "Y has no degree"),
        ({"values": {"X": []}}, "at least 1"),
        ({"values": {"X": 2}}, "not a degree"),
        ({"negation": "yager"}, "greater than 0"),
        ({"negation": "sugeno", "parameter": -1}, "greater than -1"),
    ],
)
def test_bad_input_is_refused(more, words):
    assert words in refusal(TYPE, {"formula": "X", "values": {"X": 1}} | more)
