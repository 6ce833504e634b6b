import pytest
import sympy
from hypothesis import assume, example, given
from hypothesis import strategies as st

from tests.solvers.polynomial.oracle import moduli, poly, polynomials
from tests.support import agreed, checked, refusal, solved

NAMES = "yx"  # not the natural order
SYMBOLS = sympy.symbols("y x")
orders = st.sampled_from(["lex", "grlex", "grevlex"])
any_polynomial = polynomials(NAMES, degree=3, size=4)
small = polynomials(NAMES, degree=2, size=3, min_size=1)
ideals = st.lists(small, min_size=1, max_size=3)

SECANT = ["x1^2 + y1^2 - 1", "x2^2 + y2^2 - 1", "y1*(x2 - z) - y2*(x1 - z)", "(y1 - y2)*w - 1"]


def ring(modulus, order):
    return {"variables": list(NAMES), "modulus": modulus, "order": order}


def polys(texts, modulus):
    return [poly(text, modulus, NAMES) for text in texts]


@given(
    any_polynomial,
    any_polynomial,
    st.sampled_from(["add", "subtract", "multiply"]),
    st.sampled_from([None, 2, 6, 10**30]),
)
def test_arithmetic(a, b, operation, modulus):
    given_ = {"operation": operation, "a": a, "b": b, "variables": list(NAMES), "modulus": modulus}
    answer = agreed("polynomial.arithmetic", given_)
    p, q = polys([a, b], None)
    exact = {"add": p + q, "subtract": p - q, "multiply": p * q}[operation]
    terms = {m: c % modulus if modulus else c for m, c in exact.terms()}
    terms = {m: c for m, c in terms.items() if c}
    assert poly(answer["result"], None, NAMES).as_dict() == terms
    assert answer["exponents"] == list(map(list, terms))
    assert answer["degree"] == max(map(sum, terms), default=None)


@given(any_polynomial, ideals, moduli, orders, st.booleans())
def test_reduction(text, divisors, modulus, order, full):
    p, *qs = polys([text, *divisors], modulus)
    assume(all(qs))
    given_ = {"polynomial": text, "divisors": divisors, "full": full} | ring(modulus, order)
    answer = agreed("polynomial.reduction", given_)
    rest, *quotients = polys([answer["remainder"], *answer["quotients"]], modulus)
    assert sum((t * q for t, q in zip(quotients, qs)), rest) == p
    for monomial in rest.monoms(order)[: None if full else 1] if rest else ():
        assert all(min(m - e for m, e in zip(monomial, q.monoms(order)[0])) < 0 for q in qs)


def test_reduction_stays_with_a_divisor_while_it_fits():
    given_ = {"polynomial": "x^2", "divisors": ["x*y - 1", "x - y"]}
    answer = solved("polynomial.reduction", given_).answer
    assert (answer["remainder"], answer["quotients"]) == ("y^2", [0, "x + y"])


@given(small, small, moduli, orders)
def test_s_polynomial(a, b, modulus, order):
    p, q = polys([a, b], modulus)
    assume(p and q)
    answer = agreed("polynomial.s_polynomial", {"a": a, "b": b} | ring(modulus, order))
    m, n = (
        polys([f"y^{f.monoms(order)[0][0]}*x^{f.monoms(order)[0][1]}"], modulus)[0] for f in (p, q)
    )
    s = p * n.quo(m.gcd(n)) * q.LC(order) - q * m.quo(m.gcd(n)) * p.LC(order)
    assert poly(answer["s_polynomial"], modulus, NAMES).monic() == s.monic()
    assert answer["linked"] == (not m.gcd(n).is_one)


@given(ideals, moduli, orders)
@example(["x", "x + 1"], None, "lex")
@example(["3"], None, "lex")
@example(["x^2*y", "x*y", "x*y", "y^3"], None, "lex")
def test_groebner_basis(generators, modulus, order):
    ps = polys(generators, modulus)
    assume(all(ps))
    answer = agreed("polynomial.groebner_basis", {"polynomials": generators} | ring(modulus, order))
    truth = sympy.groebner(ps, *SYMBOLS, order=order, domain=ps[0].domain, method="f5b")
    found = polys(answer["reduced_basis"], modulus)
    assert {str(p.monic()) for p in found} == {str(p.monic()) for p in truth.polys}


@given(ideals, st.lists(small, min_size=3, max_size=3), st.just("0") | small, moduli, orders)
@example(["x*y - 1", "x"], ["0", "0", "0"], "1", None, "lex")
def test_ideal_membership(generators, multipliers, extra, modulus, order):
    text = " + ".join([extra, *(f"({p})*({q})" for p, q in zip(generators, multipliers))])
    p, *ps = polys([text, *generators], modulus)
    assume(all(ps))
    given_ = {"polynomial": text, "generators": generators} | ring(modulus, order)
    answer = agreed("polynomial.ideal_membership", given_)
    _, rest = sympy.groebner(ps, *SYMBOLS, order=order, domain=p.domain).reduce(p)
    assert poly(answer["normal_form"], modulus, NAMES) == rest
    assert answer["member"] == rest.is_zero == (answer["cofactors"] is not None)


@given(polynomials(), st.lists(polynomials(min_size=1), min_size=1, max_size=3), moduli)
def test_membership_in_one_variable(text, generators, modulus):
    p, divisor, *others = (poly(t, modulus) for t in [text, *generators])
    assume(divisor and all(others))
    for other in others:
        divisor = divisor.gcd(other)
    given_ = {"polynomial": text, "generators": generators, "modulus": modulus}
    answer = agreed("polynomial.ideal_membership", given_, method="gcd")
    assert poly(answer["normal_form"], modulus) == p.rem(divisor)


def test_the_engine_proves_the_secant_theorem_in_the_order_that_defeats_the_book():
    given_ = {
        "polynomial": "((z - x1)^2 + y1^2)*((z - x2)^2 + y2^2) - (1 - z^2)^2",
        "generators": SECANT,
        "variables": ["x1", "x2", "y1", "y2", "z", "w"],
    }
    result = solved("polynomial.ideal_membership", given_)
    assert (result.method, result.answer["member"]) == ("fast", True)


@pytest.mark.parametrize(
    ("basis", "reason"),
    [
        ([], "none of these leading terms"),
        (["x^2 - y", "x*y - 1"], "none of these leading terms"),
        (["x - y^2", "y^3 - 1", 0], "0 cannot"),
        (["x - y^2", "y^3 + 1"], "y^3 + 1 is not in the ideal"),
    ],
)
def test_wrong_bases(basis, reason):
    given_ = {"polynomials": ["x^2 - y", "x*y - 1"]}
    assert reason in checked("polynomial.groebner_basis", given_, {"basis": basis}).feedback[0]


@pytest.mark.parametrize(
    ("cofactors", "reason"), [([], "2 polynomials are needed"), ([1, "y"], "is y^2 + x")]
)
def test_wrong_cofactors(cofactors, reason):
    given_ = {"polynomial": "x*y", "generators": ["x", "y"], "order": "grlex"}
    verdict = checked("polynomial.ideal_membership", given_, {"cofactors": cofactors})
    assert reason in verdict.feedback[0]


@pytest.mark.parametrize(
    ("name", "given_", "reason"),
    [
        ("arithmetic", {"operation": "add", "a": "x"}, "`b` is missing"),
        ("arithmetic", {"operation": "expand", "a": "x", "b": 1}, "remove `b`"),
        ("arithmetic", {"operation": "multiply", "a": "x^1000000", "b": "x"}, "size limit"),
        ("groebner_basis", {"polynomials": ["x", "y - y"]}, "is 0"),
        ("s_polynomial", {"a": "x", "b": "z", "variables": ["x", "y"]}, "`z` is not a variable"),
    ],
)
def test_refusals(name, given_, reason):
    assert reason in refusal(f"polynomial.{name}", given_)
