"""primality.count, primality.fermat_divisors and primality.factored_parts."""

import math

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.ntheory.primetest import mr

import specrun
from specrun.core import WorkLimit
from tests.support import agreed, refusal, solved, spec_data

COUNT = "primality.count"


def proper_sum(x):
    return int(sympy.divisor_sigma(x)) - x


def is_member(x, kind, bases):
    if kind == "prime":
        return sympy.isprime(x)
    if kind == "perfect":
        return x > 1 and proper_sum(x) == x
    if kind == "amicable":
        return x > 1 and proper_sum(x) != x and proper_sum(proper_sum(x)) == x
    if x % 2 == 0 or x == 1:
        return False
    if kind == "pseudosquare":
        return math.isqrt(x) ** 2 != x and all(sympy.jacobi_symbol(b, x) == 1 for b in bases)
    if kind == "carmichael":
        bases = [b for b in range(2, 100) if math.gcd(b, x) == 1]
    if sympy.isprime(x) or any(pow(b, x - 1, x) != 1 for b in bases):
        return False
    if kind == "euler":
        return all(pow(b, x // 2, x) == sympy.jacobi_symbol(b, x) % x for b in bases)
    return kind != "strong" or all(b % x == 1 or mr(x, [b % x]) for b in bases)


@pytest.mark.parametrize(
    "kind",
    ["prime", "fermat", "euler", "strong", "carmichael", "perfect", "amicable", "pseudosquare"],
)
@given(
    st.integers(0, 10) | st.integers(0, 2500),
    st.integers(0, 300),
    st.lists(st.integers(-3, 30), min_size=1, max_size=2),
)
def test_a_range_agrees_with_the_definition(kind, low, length, bases):
    wanted = [x for x in range(low, low + length + 1) if is_member(x, kind, bases)]
    answer = agreed(COUNT, {"kind": kind, "from": low, "to": low + length, "bases": bases})
    assert answer == {"count": len(wanted), "least": min(wanted, default=None), "numbers": wanted}


@pytest.mark.parametrize("base", [2, 3, 10, 15])
def test_the_sieve_of_orders_loses_no_pseudoprime(base):
    wanted = [x for x in range(50_000) if is_member(x, "fermat", [base])]
    assert (
        solved(COUNT, {"kind": "fermat", "to": 50_000, "bases": [base]}).answer["numbers"] == wanted
    )


def test_mersenne_exponents():
    wanted = [e for e in range(200) if sympy.isprime(2**e - 1)]
    assert agreed(COUNT, {"kind": "mersenne", "to": 199})["numbers"] == wanted


def test_primes_up_to_ten_billion():
    result = solved(COUNT, {"kind": "prime", "to": "10^10"}, ask=["count"])
    assert (result.method, result.answer) == ("legendre", {"count": 455052511})


def test_a_short_range_far_away():
    given = {"kind": "prime", "from": 10**30, "to": 10**30 + 300, "modulus": 4, "residue": -1}
    result = solved(COUNT, given)
    assert result.answer["numbers"] == [
        p for p in sympy.primerange(10**30, 10**30 + 301) if p % 4 == 3
    ]
    assert "probable-prime" in str(result.notes[0])


def test_the_least_alone_needs_no_count():
    given = {"kind": "carmichael", "to": "10^30"}
    assert specrun.solve(spec_data(COUNT, given, ask=["least"]), steps=False).answer["least"] == 561
    with pytest.raises(WorkLimit):
        solved(COUNT, given)


def test_refusals():
    assert "kind: prime" in refusal(COUNT, {"kind": "strong", "to": 9, "modulus": 4, "residue": 1})
    assert "residue" in refusal(COUNT, {"kind": "prime", "to": 9, "modulus": 4})
    assert "sieve" in refusal(COUNT, {"kind": "strong", "to": 9}, "legendre")


@given(st.sets(st.integers(2, 12), max_size=3), st.integers(1, 130), st.integers(2, 14))
def test_fermat_divisors_agree_with_division(indices, k_max, span):
    wanted = [
        [n, k, m]
        for n in indices
        for k in range(1, k_max + 1, 2)
        for m in range(n + 2, n + span + 1)
        if k * 2**m < 2**2**n and (2**2**n + 1) % (k * 2**m + 1) == 0
    ]
    given = {"indices": sorted(indices), "k_max": k_max, "span": span}
    assert sorted(agreed("primality.fermat_divisors", given)["divisors"]) == sorted(wanted)


def test_both_factors_of_the_fifth_fermat_number():
    answer = solved(
        "primality.fermat_divisors", {"indices": [5], "k_max": 60_000, "span": 2}
    ).answer
    assert answer["divisors"] == [[5, 5, 7], [5, 52347, 7]]


@given(st.integers(3, 50) | st.integers(3, 10**6), st.integers(2, 300))
def test_factored_parts_agree_with_sympy(n, bound):
    *parts, cost = agreed("primality.factored_parts", {"n": n, "bound": bound}).values()
    assert parts == [
        math.prod(p**e for p, e in sympy.factorint(x).items() if p <= bound)
        for x in (n - 1, n + 1, n * n + n + 1, n * n + 1, n * n - n + 1)
    ]
    estimate = math.exp(math.sqrt(math.log(n) * math.log(math.log(n))))
    assert cost == round(estimate, -1 if estimate >= 100 else 0)
