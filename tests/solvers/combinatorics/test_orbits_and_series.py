from fractions import Fraction
from itertools import product
from math import factorial

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.combinatorics import Permutation, PermutationGroup

from tests.support import agreed, checked, refusal

PERMUTATIONS = st.lists(st.permutations([1, 2, 3, 4]), min_size=1, max_size=3)
COUNTS = st.lists(st.integers(0, 2), min_size=1, max_size=3).filter(any)


def answer(name, **spec):
    return agreed(f"combinatorics.{name}", spec)


@given(st.integers(0, 60), st.lists(st.integers(1, 12), min_size=1, max_size=4, unique=True))
def test_sieve_counts_multiples(total, divisors):
    hits = [sum(k % d == 0 for d in divisors) for k in range(1, total + 1)]
    found = answer("inclusion_exclusion", total=total, divisors=divisors, query=f"d{divisors[0]}")
    assert found["exactly"] == {r: hits.count(r) for r in range(len(divisors) + 1)}
    assert found["count"] == total // divisors[0]


@given(st.integers(1, 200))
def test_inversion_undoes_summation(n):
    g = {m: sum(d * d - 3 for d in sympy.divisors(m)) for m in sympy.divisors(n)}
    assert answer("moebius_inversion", n=n, g=g)["f"] == {d: d * d - 3 for d in g}


@given(COUNTS)
def test_necklaces_against_enumeration(counts):
    n, letters = sum(counts), "abc"[: len(counts)]
    least = {min(w[i:] + w[:i] for i in range(n)) for w in map("".join, product(letters, repeat=n))}
    assert answer("necklaces", n=n, alphabet=list(letters))["necklaces"] == sorted(least)
    fixed = sorted(w for w in least if list(map(w.count, letters)) == counts)
    assert answer("necklaces", counts=counts, alphabet=list(letters))["necklaces"] == fixed


@pytest.mark.parametrize(("degree", "p", "count"), [(1, 5, 5), (4, 2, 3), (3, 3, 8), (8, 2, 30)])
def test_irreducible_polynomials(degree, p, count):
    found = answer("irreducible_polynomials", degree=degree, modulus=p)
    assert found["count"] == len(found["polynomials"]) == count


@given(PERMUTATIONS, st.integers(-5, 5))
def test_products_groups_and_orbits_against_sympy(images, power):
    factors = [Permutation([i - 1 for i in p]) for p in images]
    result = sympy.prod(factors, Permutation(3)) ** power
    found = answer("permutation_product", factors=images, power=power)
    assert found["product"] == [i + 1 for i in result.array_form]
    group = PermutationGroup(factors)
    found = answer("permutation_group", generators=images, subgroup=images[:1])
    assert (found["order"], found["cyclic"]) == (group.order(), group.is_cyclic)
    assert found["order"] < 24 or len(found["subgroups"]) == 30
    orbits = {min(tuple(g(w)) for g in group.elements) for w in product(range(3), repeat=4)}
    assert answer("burnside", generators=images, colors=3)["count"] == len(orbits)
    fixed = sum(sorted(w) == [0, 0, 1, 2] for w in orbits)
    assert answer("burnside", generators=images, counts=[2, 1, 1])["count"] == fixed


@pytest.mark.parametrize(
    ("shape", "part", "count"),
    [("cube", "edges", 218), ("octahedron", "faces", 23), ("triangular_prism", "vertices", 16)],
)
def test_known_counts_for_solids(shape, part, count):
    assert answer("burnside", shape=shape, part=part, colors=2)["count"] == count


@given(st.integers(-3, 3), st.integers(1, 3), st.integers(-3, 3), st.integers(0, 5))
def test_coefficients_are_derivatives(a, b, k, n):
    z = sympy.Symbol("z")
    function = (b + a * z) ** k / (1 - z - z**2) + (z + a * z**2) ** 2
    found = answer("coefficient", function=str(function), term=f"z^{n}")
    assert Fraction(found["coefficient"]) == function.diff(z, n).subs(z, 0) / sympy.factorial(n)


@given(st.lists(st.integers(-2, 2), min_size=1, max_size=3), st.integers(0, 2), st.integers(0, 12))
def test_recurrences_against_iteration(a, c, start):
    a[-1] = a[-1] or 1
    terms = list(range(1, len(a) + 1))
    for n in range(start + len(a), start + 21):
        terms.append(sum(k * f for k, f in zip(a, reversed(terms))) + c * n)
    equation = f"f(n) = {c}n" + "".join(f" + {k}f(n-{j})" for j, k in enumerate(a, 1))
    initial = terms[: len(a)]
    found = answer("recurrence", equation=equation, initial=initial, start=start, index=start + 20)
    assert (found["terms"], found["term"]) == (terms[:8], terms[20])


@pytest.mark.parametrize(
    ("general", "reason"),
    [
        ("A*2^n", "1 arbitrary constants"),
        ("A*2^n + B*2^n", "linearly dependent"),
        ("A*2^n + B*3^n", "does not satisfy"),
        ("A*2^n + A*B*n*2^n", "not linear"),
        ("A*9^9^9^9^n + B/0", "not linear"),
    ],
)
def test_wrong_general_solutions(general, reason):
    spec = {"equation": "f(n+2) = 4f(n+1) - 4f(n)"}
    assert checked("combinatorics.recurrence", spec, {"general": "(C_1 + C_2n)2^n"})
    assert reason in str(checked("combinatorics.recurrence", spec, {"general": general}).feedback)


@pytest.mark.parametrize(
    ("equation", "initial", "start"),
    [
        ("f(n+4) = 2f(n+3) + f(n+2) - 2f(n+1) - f(n) + n", [1, 0, 2, 5], 2),  # (z^2 - z - 1)^2
        ("f(n+3) = 3f(n+2) - 3f(n+1) + f(n) + n^2", [1, 0, 2], 0),
        ("f(n+2) = -f(n)", [0, 0], 0),
        ("3f(n+2) = -f(n) + 1", [1, "1/2"], 12),
        ("f(n+2) = 2x*f(n+1) - x^2*f(n) + 1", [1, "x"], 1),
        ("f(n+2) = 2x*f(n+1) - f(n)", [1, "x"], 0),
    ],
)
def test_partial_fractions_give_the_closed_form(equation, initial, start):
    spec = {"equation": equation, "initial": initial, "start": start}
    found = agreed("combinatorics.recurrence", spec, "generating_function", ["closed_form"])
    assert found["closed_form"] is not None


def test_symmetric_and_alternating_groups_of_high_degree():
    turn, group = [*range(2, 64), 1], "combinatorics.permutation_group"
    even = {"generators": ["(1 2 3)", turn], "subgroup": ["(1 2)(3 4)"]}
    every = {"generators": ["(1 2)", turn], "subgroup": ["(5 9)"]}
    assert agreed(group, even, "sympy", ["order"])["order"] == factorial(63) // 2
    assert agreed(group, every, "sympy", ["order"])["order"] == factorial(63)
    assert "not in the group" in refusal(group, even | {"subgroup": ["(5 9)"]})


def test_input_errors():
    assert "constant" in refusal("combinatorics.recurrence", {"equation": "f(n+1) = n*f(n)"})
    assert "constant term" in refusal("combinatorics.coefficient", {"function": "1/z", "term": "z"})
    spec = {"properties": ["A", "B"], "facts": {"A": 1}}
    assert "do not settle" in refusal("combinatorics.inclusion_exclusion", spec)
